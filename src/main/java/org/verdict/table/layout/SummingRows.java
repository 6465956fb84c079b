package org.verdict.table.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.verdict.internal.Text;
import org.verdict.table.layout.Outline.Role;
import org.verdict.table.layout.Parts.Aggregate;

/** Finds rows under any label, or none, whose figures sum up the others. */
record SummingRows(Outline outline, IntPredicate holdsPeriods, IntFunction<BitSet> summaryCells, BitSet summaries) {

    /** Adds those among these rows to the summaries, or doubts them where chance may explain it. */
    void judge(int[] rows, List<String> doubts) {
        int[] columns = Arrays.stream(outline.typed())
                .filter(column -> !holdsPeriods.test(column))
                .toArray();
        int[] data = Arrays.stream(rows)
                .filter(row -> !summaries.get(row) && outline.count(row, Role.DATUM) > 0)
                .toArray();
        if (columns.length == 0 || data.length < 3) {
            return;
        }
        judgeEnd(columns, data, doubts);
        judgeEnd(
                columns,
                IntStream.range(0, data.length)
                        .map(i -> data[data.length - 1 - i])
                        .toArray(),
                doubts);
        if (columns.length > 1) {
            judgeSums(
                    columns,
                    Arrays.stream(data).filter(row -> !summaries.get(row)).toArray());
        }
    }

    /** One figure is too little to pass a row over, unless a word stands where its date or number would. */
    private void judgeEnd(int[] columns, int[] data, List<String> doubts) {
        int last = data[data.length - 1];
        if (!mayBeSummary(last)) {
            return;
        }
        int[] figured = Arrays.stream(columns)
                .filter(column -> outline.grid().isNumber(last, column))
                .toArray();
        SummaryBlock.endOf(Arrays.stream(figured)
                        .mapToObj(column -> figures(column, data))
                        .toArray(double[][]::new))
                .ifPresent(block -> {
                    int[] found = Arrays.copyOfRange(data, block.position() - 1, data.length);

                    if (!Arrays.stream(found).allMatch(this::mayBeSummary)) {
                        return;
                    }
                    if ((block.certain() && found.length * figured.length > 1)
                            || Arrays.stream(found).allMatch(row -> outline.count(row, Role.WORD) > 0)) {
                        Arrays.stream(found).forEach(summaries::set);
                    } else if (!isDoubtedLater(found[0], block)) {
                        doubts.add(Text.format(
                                "Row %s was read as data, but holds the %s of the others; if it is no"
                                        + " observation, leave it out of the range.",
                                outline.grid().sheetRow(found[0]), block.name()));
                    }
                });
    }

    /** A reading doubts a sum that has a name, with the advice to leave it out, and any row that lacks its date. */
    private boolean isDoubtedLater(int row, SummaryBlock block) {
        return (block.name().equals("sum") && !outline.label(row).isEmpty())
                || Arrays.stream(outline.typed()).anyMatch(holdsPeriods);
    }

    /** A total may stand anywhere, as it does once the rows are sorted by name. */
    private void judgeSums(int[] columns, int[] data) {
        double half = Arrays.stream(figures(columns[0], data))
                        .filter(Double::isFinite)
                        .sum()
                / 2;
        Arrays.stream(data)
                .filter(row -> half != 0
                        && Precision.equalsWithRelativeTolerance(outline.grid().number(row, columns[0]), half, 1e-9))
                .filter(this::mayBeSummary)
                .limit(1)
                .filter(row -> {
                    int[] others =
                            Arrays.stream(data).filter(other -> other != row).toArray();
                    return Arrays.stream(columns)
                                    .mapToDouble(column -> Parts.chance(
                                                    Aggregate.SUM,
                                                    figures(column, others),
                                                    outline.grid().number(row, column))
                                            .orElse(Double.NaN))
                                    .reduce(1, (a, b) -> a * b)
                            <= Parts.BEYOND_CHANCE;
                })
                .forEach(summaries::set);
    }

    /** A row that has a period of its own, or a name that others have too, is one of the data. */
    private boolean mayBeSummary(int row) {
        return !outline.hasRecurringName(row)
                && Arrays.stream(outline.typed())
                        .noneMatch(column -> holdsPeriods.test(column) && outline.role(row, column) == Role.DATUM);
    }

    private double[] figures(int column, int[] data) {
        return Arrays.stream(data)
                .mapToDouble(row -> summaryCells.apply(column).get(row)
                        ? Double.NaN
                        : outline.grid().number(row, column))
                .toArray();
    }
}
