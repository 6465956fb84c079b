package org.verdict.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Grid;
import org.verdict.table.words.DateText;
import org.verdict.table.words.DurationText;
import org.verdict.table.words.Missing;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Quantity;
import org.verdict.table.words.SummaryLabel;

/**
 * A first look at a grid, before its headings are known: which columns hold numbers or dates, and which stand apart
 * from the table. A long grid is judged by a sample of its rows.
 */
public final class Outline {
    /** What a cell is to the column in which it stands. */
    public enum Role {
        BLANK,
        MISSING,
        WORD,
        /** A number in a column of numbers, or a date in a column of dates. */
        DATUM,
        /** Text with digits, a date among numbers, or the like: a heading at the top, but a slip further down. */
        ODD
    }

    private static final int SAMPLED_AT_EACH_END = 300;
    private static final int SAMPLED_BETWEEN = 400;

    /** A column with less than this share of the fullest one's entries says nothing about where the table starts. */
    private static final double DENSE = 0.25;

    private static final String WORD = "word";
    private static final String MISSING = "missing";
    private static final String DATE = "date";
    private static final String UNREADABLE = "unreadable";
    private static final String NUMBER = "number ";
    private static final String DURATION = NUMBER + "h:m";
    private static final Pattern NUMERIC_TEXT = Pattern.compile("[-+−(<>≤≥~=\\h]*[.,]?\\d[-–+\\d.,:/*()%\\h]*");

    private final Grid grid;
    private final int[] sample;
    private final Map<String, String> forms = new HashMap<>();
    private final List<Map<String, Integer>> wordCounts = new ArrayList<>();
    private final int[] filled;
    private final String[] usualForm;
    private final int[] main;
    private final int[] dense;
    private final int[] typed;

    Outline(Grid grid) {
        this.grid = grid;
        this.sample = sample(IntStream.range(0, grid.rows()).toArray());
        this.filled = new int[grid.columns()];
        this.usualForm = new String[grid.columns()];
        for (int column = 0; column < grid.columns(); column++) {
            survey(column);
        }
        this.main = mainColumns();
        int fullest = Arrays.stream(filled).max().orElse(0);
        this.dense = Arrays.stream(main)
                .filter(column -> filled[column] >= DENSE * fullest)
                .toArray();
        boolean[] hasData = new boolean[sample.length];
        for (int i = 0; i < sample.length; i++) {
            int row = sample[i];
            hasData[i] =
                    Arrays.stream(dense).anyMatch(column -> form(row, column).equals(usualForm[column]));
        }
        for (int column = 0; column < grid.columns(); column++) {
            usualForm[column] = dataOutweighWords(column, hasData) ? usualForm[column] : null;
        }
        this.typed = Arrays.stream(dense).filter(this::isTyped).toArray();
    }

    /** All of a few rows; of many, both ends and an even spread of the rest. */
    public static int[] sample(int[] rows) {
        int between = rows.length - 2 * SAMPLED_AT_EACH_END;
        // An odd stride does not fall in step with alternating rows.
        int stride = Math.max(1, between / SAMPLED_BETWEEN) | 1;
        IntStream.Builder sample = IntStream.builder();
        for (int i = 0; i < rows.length; i++) {
            if (i < SAMPLED_AT_EACH_END || i >= rows.length - SAMPLED_AT_EACH_END || i % stride == 0) {
                sample.add(rows[i]);
            }
        }
        return sample.build().toArray();
    }

    public Grid grid() {
        return grid;
    }

    /** The columns of the table itself, without empty ones and without workings at its side. */
    public int[] main() {
        return main;
    }

    /** The main columns that are well filled. */
    int[] dense() {
        return dense;
    }

    /** The dense columns of numbers or dates. */
    int[] typed() {
        return typed;
    }

    /** Whether the column holds numbers or dates. */
    public boolean isTyped(int column) {
        return usualForm[column] != null;
    }

    /** Whether most of the sampled rows have an entry in the column. */
    boolean isFull(int column) {
        return 2 * filled[column] > sample.length;
    }

    public boolean holdsDates(int column) {
        return DATE.equals(usualForm[column]);
    }

    /** Whether it holds text such as 1:23:45 or "1h 20m". */
    public boolean holdsDurations(int column) {
        return DURATION.equals(usualForm[column]);
    }

    public Role role(int row, int column) {
        String form = form(row, column);
        if (form.equals(usualForm[column])) {
            return Role.DATUM;
        }
        return switch (form) {
            case "" -> Role.BLANK;
            case MISSING -> Role.MISSING;
            case WORD -> Role.WORD;
            default -> isTyped(column) ? Role.ODD : Role.WORD;
        };
    }

    /** How many of the row's cells in typed columns have that role. */
    int count(int row, Role role) {
        return count(typed, column -> role(row, column) == role);
    }

    /** How many of the row's cells in the main columns are not blank. */
    int filled(int row) {
        return count(main, column -> !grid.isBlank(row, column));
    }

    /** The text of the first cell that is not blank, or "" if that holds a number. */
    String label(int row) {
        for (int column : main) {
            if (!grid.isBlank(row, column)) {
                return grid.isNumber(row, column) ? "" : grid.text(row, column);
            }
        }
        return "";
    }

    /** How often a word stands in the sampled rows of a column. */
    int occurrences(int column, String word) {
        return wordCounts.get(column).getOrDefault(Names.key(word), 0);
    }

    /** Whether the row holds, in a column of names, a name that other rows have too. */
    boolean hasRecurringName(int row) {
        return count(dense, column -> !isTyped(column) && recurs(row, column)) > 0;
    }

    /** Whether the cell's word stands elsewhere in its column too. */
    boolean recurs(int row, int column) {
        return role(row, column) == Role.WORD
                && !grid.isNumber(row, column)
                && occurrences(column, grid.text(row, column)) > 1;
    }

    /** Whether two rows hold the same in every main column. */
    boolean areAlike(int row, int other) {
        for (int column : main) {
            if (Double.compare(grid.number(row, column), grid.number(other, column)) != 0
                    || !String.valueOf(grid.text(row, column))
                            .equalsIgnoreCase(String.valueOf(grid.text(other, column)))) {
                return false;
            }
        }
        return true;
    }

    private static int count(int[] columns, IntPredicate test) {
        int count = 0;
        for (int column : columns) {
            count += test.test(column) ? 1 : 0;
        }
        return count;
    }

    private void survey(int column) {
        Map<String, Integer> data = new HashMap<>();
        Map<String, Integer> words = new HashMap<>();
        for (int row : sample) {
            String form = form(row, column);
            filled[column] += form.isEmpty() ? 0 : 1;
            if (form.equals(DATE) || form.startsWith(NUMBER)) {
                data.merge(form, 1, Integer::sum);
            }
            if (grid.text(row, column) != null && !form.equals(MISSING) && !form.equals(NUMBER)) {
                words.merge(Names.key(grid.text(row, column)), 1, Integer::sum);
            }
        }
        wordCounts.add(words);
        usualForm[column] = data.isEmpty()
                ? null
                : Collections.max(data.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Titles, headings and notes do not count against a column: their words are unique, and in rows without data. */
    private boolean dataOutweighWords(int column, boolean[] rowHasData) {
        int data = 0;
        int words = 0;
        for (int i = 0; i < sample.length; i++) {
            String form = form(sample[i], column);
            String text = grid.text(sample[i], column);
            if (form.equals(usualForm[column])) {
                data++;
            } else if (text != null && !form.equals(MISSING) && !form.equals(NUMBER) && !form.equals(UNREADABLE)) {
                boolean amongData = rowHasData[i] || occurrences(column, text) > 1;
                words += amongData && SummaryLabel.of(text).isEmpty() ? 1 : 0;
            }
        }
        return data > words;
    }

    /** Empty columns cut the grid into blocks. A block with far fewer rows than the longest is something else. */
    private int[] mainColumns() {
        int longest = Arrays.stream(filled).max().orElse(0);
        IntStream.Builder columns = IntStream.builder();
        for (int from = 0, to = 0; from < filled.length; from = to + 1) {
            to = from;
            while (to < filled.length && filled[to] > 0) {
                to++;
            }
            if (Arrays.stream(filled, from, to).anyMatch(entries -> 2 * entries > longest)) {
                IntStream.range(from, to).forEach(columns);
            }
        }
        return columns.build().toArray();
    }

    /** A cell's form, which for a number includes its unit; "" for a blank. */
    private String form(int row, int column) {
        if (grid.isNumber(row, column)) {
            return grid.format(row, column).meaning() == Format.Meaning.DATE ? DATE : NUMBER;
        }
        String text = grid.text(row, column);
        return text == null ? "" : forms.computeIfAbsent(text, Outline::formOf);
    }

    private static String formOf(String text) {
        if (Missing.replacesNumber(text)) {
            return MISSING;
        }
        if (text.chars().noneMatch(Character::isDigit)) {
            return WORD;
        }
        if (DateText.looksLikeDate(text)) {
            return DATE;
        }
        if (DurationText.isCompound(text)) {
            return DURATION;
        }
        Optional<Quantity> quantity = Quantity.parse(text);
        if (quantity.isPresent()) {
            return NUMBER + quantity.get().unit();
        }
        return NUMERIC_TEXT.matcher(text).matches() || NumberText.isAnnotatedNumber(text) ? UNREADABLE : WORD;
    }
}
