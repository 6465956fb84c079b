package org.verdict.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.words.Names;

/** The rows above the data, and the headings that they give each column. */
public final class Header {
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[{].*[)\\]}]|%|#|\\p{Sc}|°[cf]|[mkµμcn]?[mgsl]|min|hr?s?"
                    + "|units?|pcs|lbs?|mpa|psi|bar|ppm|usd|eur|gbp|(?:in|per)"
                    + " \\S+|[\\p{L}²³\\d]{1,3}/[\\p{L}²³\\d]{1,4}");
    private final Outline outline;
    private final Grid grid;
    private final int[] rows;

    /** The row that names the columns, or -1. */
    private final int naming;

    private final String[] headings;
    private final Map<String, Long> uses;

    Header(Outline outline, int[] rows) {
        this.outline = outline;
        this.grid = outline.grid();
        this.rows = rows;
        // Of equally good rows the lowest, since a title stands above the headings.
        this.naming = Arrays.stream(rows)
                .boxed()
                .filter(row -> !isTitle(row))
                .max(Comparator.comparingLong(this::headingsIn).thenComparing(row -> row))
                .orElse(-1);
        String[] own = IntStream.range(0, grid.columns()).mapToObj(this::own).toArray(String[]::new);
        Map<String, Long> shared = uses(own);
        this.headings = IntStream.range(0, own.length)
                .mapToObj(column ->
                        !own[column].isEmpty() && shared.getOrDefault(own[column].toLowerCase(Locale.ROOT), 0L) > 1
                                ? (spanning(column) + " " + own[column]).strip()
                                : own[column])
                .toArray(String[]::new);
        this.uses = uses(headings);
    }

    /** The first row that may hold data. */
    int end() {
        return rows.length == 0 ? 0 : rows[rows.length - 1] + 1;
    }

    int[] rows() {
        return rows;
    }

    /** Whether a row further down repeats one of the headings' rows. */
    boolean isRepeatedBy(int row) {
        for (int above : rows) {
            if (outline.areAlike(above, row)) {
                return true;
            }
        }
        return false;
    }

    /** A column's heading, or "". One that other columns share is joined to the heading that spans it. */
    public String heading(int column) {
        return headings[column];
    }

    /** Whether no other column has the same heading. */
    public boolean isUnique(int column) {
        return uses.getOrDefault(headings[column].toLowerCase(Locale.ROOT), 0L) <= 1;
    }

    /** The row that names the columns, if there is one. */
    public OptionalInt namingRow() {
        return naming < 0 ? OptionalInt.empty() : OptionalInt.of(naming);
    }

    /** The heading that spans a column, such as a year above its months; or "". */
    public String above(int column) {
        return naming > 0 && Arrays.binarySearch(rows, naming - 1) >= 0 && !isTitle(naming - 1) ? spanning(column) : "";
    }

    /** Every way to name a column, as {@link Names#key}s: by each row above it, and with its unit or without. */
    public List<String> aliases(int column) {
        List<String> aliases = new ArrayList<>(List.of(spanning(column) + own(column)));
        String joined = "";
        for (int row : rows) {
            String text = isTitle(row) ? "" : grid.shown(row, column);
            joined += row >= naming ? text : "";
            aliases.addAll(List.of(text, joined, text.replaceFirst("[(\\[].*", "")));
        }
        return aliases.stream().map(Names::key).filter(key -> !key.isEmpty()).toList();
    }

    private Map<String, Long> uses(String[] names) {
        return Arrays.stream(outline.main())
                .mapToObj(column -> names[column].toLowerCase(Locale.ROOT))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    }

    private String own(int column) {
        String own = naming < 0 ? "" : grid.shown(naming, column);
        for (int i = rows.length - 1; i >= 0 && own.isEmpty() && naming >= 0; i--) {
            own = isTitle(rows[i]) || Math.abs(rows[i] - naming) > 1 ? "" : grid.shown(rows[i], column);
        }
        return Cell.singleSpaced(own);
    }

    /** A merged cell holds its text in its first column. */
    private String spanning(int column) {
        for (int left = column; left >= 0 && naming > 0; left--) {
            if (!grid.isBlank(naming - 1, left)) {
                return Cell.singleSpaced(grid.shown(naming - 1, left));
            }
        }
        return "";
    }

    private boolean isTitle(int row) {
        int[] dense = outline.dense();
        return dense.length > 1 && outline.filled(row) == 1 && !grid.isBlank(row, outline.main()[0]);
    }

    /** Units count for a little, since a column may be headed "g" or "%" and nothing else. */
    private long headingsIn(int row) {
        return Arrays.stream(outline.main())
                .filter(column -> !grid.isBlank(row, column))
                .mapToLong(column -> UNIT.matcher(grid.shown(row, column)).matches() ? 2 : 3)
                .sum();
    }
}
