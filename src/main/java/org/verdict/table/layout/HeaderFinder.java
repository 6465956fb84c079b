package org.verdict.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.verdict.internal.Text;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Grid;
import org.verdict.table.layout.Outline.Role;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Outcome;
import org.verdict.table.words.SummaryLabel;

/** Finds the rows above the data: titles, headings and units. */
final class HeaderFinder {
    private static final int MOST_ROWS = 40;
    private static final int MOST_HEADER_ROWS = 5;

    /** Fewer values cannot show that a first row of numbers does not belong with them. */
    private static final int FEWEST_VALUES = 4;

    private static final int FEWEST_ANSWERS = 10;

    private final Outline outline;
    private final Grid grid;
    private final List<String> doubts;

    /** The first rows that are not empty. */
    private final int[] top;

    HeaderFinder(Outline outline, List<String> doubts) {
        this.outline = outline;
        this.grid = outline.grid();
        this.doubts = doubts;
        this.top = IntStream.range(0, grid.rows())
                .filter(row -> outline.filled(row) > 0)
                .limit(MOST_ROWS)
                .toArray();
    }

    /** Finds them. A heading that the user has named, by its {@link Names#key}, is above the data too. */
    Header find(Set<String> named) {
        int count = outline.typed().length > 0 ? aboveData() : aboveNames();
        int found = count;
        for (String heading : named) {
            int at = IntStream.range(0, Math.min(top.length - 1, found + 2))
                    .filter(i -> holds(top[i], heading))
                    .findFirst()
                    .orElse(-1);
            // A name may also label a series that runs across the sheet.
            boolean isName = at >= found
                    && at > 0
                    && (outline.hasRecurringName(top[at])
                            || (found > 0 && outline.count(top[at], Role.DATUM) >= FEWEST_VALUES));
            count = isName ? count : Math.max(count, at + 1);
        }
        if (count == found) {
            doubtFirstRow(count);
        }
        return new Header(outline, Arrays.copyOf(top, count));
    }

    private boolean holds(int row, String heading) {
        return Arrays.stream(outline.main())
                .anyMatch(column -> Names.key(grid.shown(row, column)).equals(heading));
    }

    /** The header ends at the last row of labels that has nothing but titles above it. */
    private int aboveData() {
        int count = 0;
        List<Integer> withData = new ArrayList<>();
        boolean headed = false;
        for (int i = 0; i < top.length - 1; i++) {
            if (!isLabels(i, headed)) {
                if (outline.count(top[i], Role.DATUM) + outline.count(top[i], Role.ODD) > 0) {
                    withData.add(i);
                }
            } else if (withData.isEmpty() || areTitles(withData, i)) {
                count = i + 1;
                withData.clear();
                headed |= isWide(top[i]);
            }
        }
        boolean named = IntStream.range(0, count).anyMatch(i -> namesLastColumn(top[i]));
        int first = withData.isEmpty() ? count : withData.get(0);
        if (!named && first < top.length && isNumbersAsHeadings(top[first])) {
            return first + 1;
        }
        // Without headings, titles may still stand in a column of names.
        return count > 0 || outline.main().length == 1
                ? count
                : (int) Arrays.stream(top, 0, first)
                        .takeWhile(row -> outline.filled(row) == 1 && !outline.hasRecurringName(row))
                        .count();
    }

    private boolean isLabels(int index, boolean headed) {
        int row = top[index];
        if (outline.count(row, Role.DATUM) > 0 || repeatsEarlierRow(index)) {
            return false;
        }
        if (headed
                && (outline.hasRecurringName(row)
                        || (index + 1 < top.length && outline.areAlike(row, top[index + 1])))) {
            return false;
        }
        // "10 mg" may head a column, but below a heading it is a value.
        return outline.count(row, Role.WORD) > 0
                || (!headed
                        && outline.count(row, Role.ODD) > 0
                        && !outline.label(row).matches("[<>≤≥~].*"));
    }

    private boolean repeatsEarlierRow(int index) {
        return IntStream.range(0, index).anyMatch(i -> outline.areAlike(top[i], top[index]));
    }

    /** Titles can hold numbers, as in "Batch: 17", but they start with text and are set off from the headings. */
    private boolean areTitles(List<Integer> withData, int labels) {
        int row = top[labels];
        boolean headed = IntStream.range(0, labels).anyMatch(i -> !withData.contains(i) && labelsAsMuch(top[i], row));
        boolean dataFollow = Arrays.stream(top, labels, top.length).anyMatch(r -> outline.count(r, Role.DATUM) > 0);
        if (!isWide(row) || !dataFollow || outline.hasRecurringName(row)) {
            return false;
        }
        return endsPreamble(labels) || standApart(withData, labels, headed);
    }

    private boolean standApart(List<Integer> withData, int labels, boolean headed) {
        int row = top[labels];
        int last = withData.get(withData.size() - 1);
        boolean setOff = row - top[last] > labels - last;
        boolean few = withData.size() <= (headed ? 2 : MOST_HEADER_ROWS);
        return withData.stream().map(i -> top[i]).allMatch(title -> {
            boolean narrow = outline.filled(title) < outline.filled(row);
            if (hasNoLabel(title)) {
                return !headed && few && outline.filled(title) == 1 && (narrow || (setOff && withData.size() == 1));
            }
            return isLabelledTitle(title, few && (setOff || narrow || !headed));
        });
    }

    /** Headings that are wider than any row above them end a preamble, such as a program's settings. */
    private boolean endsPreamble(int labels) {
        return outline.count(top[labels], Role.WORD) == outline.typed().length
                && Arrays.stream(top, 0, labels).allMatch(above -> outline.filled(above) < outline.filled(top[labels]));
    }

    private boolean hasNoLabel(int row) {
        return outline.label(row).isEmpty() || outline.count(row, Role.DATUM) == outline.filled(row);
    }

    private boolean labelsAsMuch(int row, int other) {
        return outline.count(row, Role.WORD) >= outline.count(other, Role.WORD)
                && outline.filled(row) >= outline.filled(other);
    }

    private boolean isLabelledTitle(int row, boolean standsApart) {
        boolean misfit = outline.count(row, Role.WORD) + outline.count(row, Role.ODD) > 0;
        return !outline.hasRecurringName(row) && (outline.label(row).endsWith(":") || misfit || standsApart);
    }

    /** Whether the row has entries across the table, which a title has not. */
    private boolean isWide(int row) {
        int width = outline.dense().length;
        return outline.filled(row) >= Math.max(Math.min(2, width), (width + 1) / 2);
    }

    private boolean namesLastColumn(int row) {
        return !grid.isBlank(row, outline.typed()[outline.typed().length - 1]);
    }

    /** Years, machine numbers or doses can be headings: rising, and unlike what stands below them. */
    private boolean isNumbersAsHeadings(int row) {
        int[] columns = numbered(row);
        boolean labelled = outline.count(row, Role.WORD) > 0
                && SummaryLabel.of(outline.label(row)).isEmpty();
        return columns.length >= (labelled ? 1 : 2)
                && rises(row, columns, Double.POSITIVE_INFINITY)
                && ((labelled && columns.length > 1) || areWhole(row, columns))
                && (labelled || Arrays.stream(columns).allMatch(column -> standsApart(row, column)));
    }

    private int[] numbered(int row) {
        return Arrays.stream(outline.typed())
                .filter(column -> !Double.isNaN(number(row, column)))
                .toArray();
    }

    /** The cell's number, which for 5% is 5. */
    private double number(int row, int column) {
        String text = grid.text(row, column);
        if (text != null) {
            return text.endsWith("%")
                    ? NumberText.parse(text.replace("%", ""), true).orElse(Double.NaN)
                    : Double.NaN;
        }
        return isPercent(row, column) ? Precision.round(100 * grid.number(row, column), 9) : grid.number(row, column);
    }

    private boolean isPercent(int row, int column) {
        return grid.isNumber(row, column)
                ? grid.format(row, column).meaning() == Format.Meaning.PERCENT
                : grid.shown(row, column).endsWith("%");
    }

    private boolean areWhole(int row, int[] columns) {
        return Arrays.stream(columns).allMatch(column -> number(row, column) % 1 == 0 || isPercent(row, column));
    }

    private boolean rises(int row, int[] columns, double longestStep) {
        return NumberedHeadings.rise(
                Arrays.stream(columns)
                        .mapToDouble(column -> number(row, column))
                        .toArray(),
                longestStep);
    }

    private boolean standsApart(int row, int column) {
        if (isPercent(row, column)) {
            return Arrays.stream(top).noneMatch(other -> other > row && isPercent(other, column));
        }
        DoubleSummaryStatistics below = Arrays.stream(top)
                .filter(other -> other > row && grid.isNumber(other, column))
                .mapToDouble(other -> grid.number(other, column))
                .limit(2 * FEWEST_VALUES)
                .summaryStatistics();
        double value = grid.number(row, column);
        if (DateNumbers.isYear(value)
                && below.getCount() > 0
                && (below.getMax() < value / 2 || below.getMin() > 2 * value)) {
            return true;
        }
        return below.getCount() >= FEWEST_VALUES && NumberedHeadings.liesApart(value, below, 1);
    }

    /** Where all is text, headings are told from answers by not recurring, and by their look. */
    private int aboveNames() {
        int count = top.length == 1 ? 1 : 0;
        boolean headed = false;
        for (int i = 0; i < top.length - 1 && (isUnique(top[i]) || headsPastedParts(i, headed)); i++) {
            int row = top[i];
            boolean afterTitle = i > 0 && outline.main().length == 1 && (top[i - 1] < row - 1) && count == i;
            if (!headed || afterTitle || looksLikeHeadings(row)) {
                count = i + 1;
            } else if (i >= MOST_HEADER_ROWS) {
                break;
            }
            headed |= isWide(row);
        }
        return count;
    }

    private boolean isUnique(int row) {
        return !outline.hasRecurringName(row)
                && Arrays.stream(outline.dense()).anyMatch(column -> outline.role(row, column) == Role.WORD)
                && Arrays.stream(outline.dense())
                        .anyMatch(column -> !grid.isBlank(row, column)
                                && Outcome.of(grid.shown(row, column))
                                        .filter(any -> grid.shown(row, column).length() > 1)
                                        .isEmpty());
    }

    /** Exports pasted below one another repeat their headings, always together, which answers would not. */
    private boolean headsPastedParts(int index, boolean headed) {
        int row = top[index];
        if (headed || outline.filled(row) < 2) {
            return false;
        }
        long alike = IntStream.range(0, grid.rows())
                .filter(other -> outline.areAlike(row, other))
                .count();
        return alike * FEWEST_ANSWERS <= grid.rows()
                && Arrays.stream(outline.dense())
                        .allMatch(column -> outline.occurrences(column, grid.shown(row, column)) <= alike);
    }

    private boolean looksLikeHeadings(int row) {
        int[] named = Arrays.stream(outline.dense())
                .filter(column -> !grid.isBlank(row, column))
                .toArray();
        long categorical = Arrays.stream(named).filter(this::hasRecurringNames).count();
        return categorical >= 2 || Arrays.stream(named).allMatch(column -> Heading.isQuestion(grid.shown(row, column)));
    }

    private boolean hasRecurringNames(int column) {
        return 4 * Arrays.stream(top).filter(row -> outline.recurs(row, column)).count() >= 3L * top.length - 9
                && top.length >= FEWEST_ANSWERS;
    }

    private void doubtFirstRow(int count) {
        if (count >= top.length) {
            return;
        }
        int row = top[count];
        int[] numbered = numbered(row);
        boolean counts =
                (numbered.length >= 3 || (numbered.length == 2 && DateNumbers.isYear(grid.number(row, numbered[0]))))
                        && areWhole(row, numbered)
                        && rises(row, numbered, 1)
                        && IntStream.range(0, count).noneMatch(i -> namesLastColumn(top[i]));
        boolean lone = outline.typed().length == 0
                && count > 0
                && isUnique(row)
                && Arrays.stream(outline.dense()).anyMatch(this::hasRecurringNames);
        if (counts || lone) {
            doubts.add(Text.format(
                    "Row %s was read as data, but may hold headings; if so, %s.",
                    grid.sheetRow(row),
                    counts ? "put a word before each number" : "start the range there, or name the column by it"));
        }
    }
}
