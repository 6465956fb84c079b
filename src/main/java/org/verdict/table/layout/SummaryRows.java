package org.verdict.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.layout.Outline.Role;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Names;
import org.verdict.table.words.SummaryLabel;

/** Finds totals, means and the like among the data, by their labels and formulas, and then by their figures. */
final class SummaryRows {
    private static final int MOST_REMEMBERED = 50_000;
    private static final int MOST_DOUBTFUL = 50;

    /** A label that may also be a name, as "Average" is in a rating and "Max" among people. */
    private record Doubtful(int row, int column, SummaryLabel label) {}

    private final Outline outline;
    private final Grid grid;
    private final Header header;
    private final int[] rows;
    private final BitSet summaries = new BitSet();
    private final Map<Integer, BitSet> summaryCells = new HashMap<>();
    private final Map<String, Optional<SummaryLabel>> labels = new HashMap<>();
    private final List<Doubtful> doubtful = new ArrayList<>();

    /** Judges these rows, none of which is empty. */
    SummaryRows(Outline outline, Header header, int[] rows, List<String> doubts) {
        this.outline = outline;
        this.grid = outline.grid();
        this.header = header;
        this.rows = rows;
        for (int i = 0; i < rows.length; i++) {
            judgeFormulas(rows[i]);
            judgeLabels(i);
        }
        BitSet others = new BitSet();
        doubtful.forEach(row -> others.set(row.row()));
        doubtful.stream().filter(row -> isConfirmed(row, others)).forEach(row -> summaries.set(row.row()));
        for (Doubtful row : doubtful) {
            boolean follows = summaries.get(Math.max(0, row.row() - 1)) && isAmongLast(row.row(), others);
            if (follows) {
                summaries.set(row.row());
            } else if (!summaries.get(row.row())
                    && row.row() == rows[rows.length - 1]
                    && row.label() != SummaryLabel.OTHER) {
                doubts.add(Text.format(
                        "Row %s, labelled %s, was read as data; if it sums up the others, end the range above it.",
                        grid.sheetRow(row.row()), Cell.describe(grid.text(row.row(), row.column()))));
            }
        }
        new SummingRows(outline, this::holdsPeriods, this::cellsOf, summaries).judge(rows, doubts);
    }

    boolean contains(int row) {
        return summaries.get(row);
    }

    /** The rows in which this column alone is summed up, beside data in longer columns. */
    BitSet cellsOf(int column) {
        return summaryCells.getOrDefault(column, new BitSet());
    }

    private void judgeFormulas(int row) {
        Map<Integer, String> formulas = grid.formulas(row);
        if (formulas.isEmpty()) {
            return;
        }
        int[] summing = Arrays.stream(outline.main())
                .filter(column -> formulas.containsKey(column)
                        && SummaryFormula.sumsUpColumn(formulas.get(column), grid.letters(column), grid.sheetRow(row)))
                // Row numbers and dates are often =MAX(A$1:A4)+1.
                .filter(column -> !formulas.get(column).matches("=(MAX|COUNTA?)\\([^()]*\\)\\+\\d+"))
                .toArray();
        boolean typedNumber = Arrays.stream(outline.main())
                .anyMatch(column -> grid.isNumber(row, column) && !formulas.containsKey(column));
        if (typedNumber) {
            Arrays.stream(summing)
                    .forEach(column -> summaryCells
                            .computeIfAbsent(column, any -> new BitSet())
                            .set(row));
        } else if (summing.length > 0) {
            summaries.set(row);
        }
    }

    private void judgeLabels(int index) {
        int row = rows[index];
        for (int column : outline.main()) {
            String text = grid.text(row, column);
            Optional<SummaryLabel> label = text == null ? Optional.empty() : labelOf(text);
            if (label.isEmpty()) {
                continue;
            }
            if (Arrays.binarySearch(outline.typed(), column) >= 0) {
                judgeAmongData(index, label.get());
            } else if (labelsFigures(row, column)) {
                if ((label.get() == SummaryLabel.CERTAIN && !isName(row, column)) || namesPartOfTable(text, column)) {
                    summaries.set(row);
                } else if (outline.occurrences(column, text) <= 1
                        && doubtful.size() < MOST_DOUBTFUL
                        && !isRating(column)) {
                    doubtful.add(new Doubtful(row, column, label.get()));
                }
            }
        }
    }

    /** "Total" names a series or a group if it labels several rows, and these have all the entries that others have. */
    private boolean isName(int row, int column) {
        return SummaryLabel.mayBeName(grid.text(row, column))
                && outline.recurs(row, column)
                && Arrays.binarySearch(outline.dense(), column) >= 0
                && Arrays.stream(outline.dense()).noneMatch(other -> grid.isBlank(row, other) && outline.isFull(other));
    }

    /** A label where a date or a number belongs. Alone in its row it may head the figures that end the table. */
    private void judgeAmongData(int index, SummaryLabel label) {
        int row = rows[index];
        boolean alone = outline.filled(row) == 1;
        boolean headsFigures =
                alone && index + 1 < rows.length && rows[index + 1] == row + 1 && onlySummariesFrom(index + 2);
        if (headsFigures) {
            summaries.set(row, row + 2);
        } else if (!alone || label == SummaryLabel.CERTAIN || outline.main().length > 1) {
            summaries.set(row);
        }
    }

    /** Whether the rows from there on are labels with their figures below, or notes. */
    private boolean onlySummariesFrom(int index) {
        int next = index;
        while (next < rows.length && outline.count(rows[next], Role.DATUM) == 0) {
            next += labelOf(outline.label(rows[next])).isPresent() ? 2 : 1;
        }
        return next >= rows.length;
    }

    private Optional<SummaryLabel> labelOf(String text) {
        return labels.size() < MOST_REMEMBERED ? labels.computeIfAbsent(text, SummaryLabel::of) : SummaryLabel.of(text);
    }

    /**
     * A label stands before its figures, or after them in a margin. After a row's number "Total" is an answer, and
     * beside a date or a name it is a comment.
     */
    private boolean labelsFigures(int row, int column) {
        int[] figures = Arrays.stream(outline.main())
                .filter(other -> grid.isNumber(row, other) || outline.role(row, other) == Role.DATUM)
                .toArray();
        if (figures.length == 0) {
            return false;
        }
        if (Arrays.stream(outline.dense()).noneMatch(other -> other == column)) {
            return figures.length == outline.filled(row) - 1
                    && Arrays.stream(figures).noneMatch(this::holdsPeriods)
                    && (column < figures[0] || !grid.text(row, column).contains(" "));
        }
        return figures[figures.length - 1] > column
                && Arrays.stream(figures).filter(other -> other < column).allMatch(this::holdsPeriods);
    }

    private boolean holdsPeriods(int column) {
        return outline.holdsDates(column) || Heading.namesPeriod(header.heading(column));
    }

    /** "South Total" beside the name South, "Total 2023", or "Total cases" under the heading cases. */
    private boolean namesPartOfTable(String text, int column) {
        String subject = SummaryLabel.subject(text);
        if (subject.isEmpty() || subject.equalsIgnoreCase(text)) {
            return false;
        }
        return subject.matches("\\d+|q[1-4].*|all.*|overall|grand|year|month|week")
                || outline.occurrences(column, subject) > 0
                || Arrays.stream(outline.main())
                        .anyMatch(other -> header.aliases(other).contains(Names.key(subject)));
    }

    private boolean isRating(int column) {
        return Stream.of("good", "poor", "excellent", "fair", "bad", "high", "low")
                .anyMatch(word -> outline.occurrences(column, word) > 0);
    }

    /**
     * It must stand at an end of the table, and be set off there or agree with the figures. Max may well be largest.
     */
    private boolean isConfirmed(Doubtful row, BitSet others) {
        boolean last = isAmongLast(row.row(), others);
        if (last && row.row() > rows[0] && outline.filled(row.row() - 1) == 0) {
            return true;
        }
        return (last || row.row() <= rows[Math.min(rows.length - 1, 1)])
                && Arrays.stream(outline.typed())
                        .anyMatch(column -> grid.isNumber(row.row(), column)
                                && row.label().agrees(grid.number(row.row(), column), dataOf(column, others)));
    }

    private boolean isAmongLast(int row, BitSet others) {
        return Arrays.stream(rows)
                .filter(below -> below > row)
                .allMatch(below -> summaries.get(below) || others.get(below) || outline.count(below, Role.DATUM) == 0);
    }

    private double[] dataOf(int column, BitSet others) {
        return Arrays.stream(rows)
                .filter(row -> !summaries.get(row) && !others.get(row) && grid.isNumber(row, column))
                .mapToDouble(row -> grid.number(row, column))
                .toArray();
    }
}
