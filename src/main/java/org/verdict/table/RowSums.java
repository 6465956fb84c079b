package org.verdict.table;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.table.layout.Parts;
import org.verdict.table.layout.Parts.Aggregate;
import org.verdict.table.layout.SummaryFormula;

/** Recognises a column that sums up its row, whatever its heading. */
final class RowSums {
    private static final int MOST_ROWS = 30;

    /** In a wider table only a sum of all other columns is looked for. */
    private static final int MOST_RUNS = 50;

    private RowSums() {}

    /** Whether its formulas, or else its figures, are the sum or the mean of other columns of numbers. */
    static boolean sumsUp(Column column, List<Column> table) {
        List<Column> numeric =
                table.stream().filter(other -> other.is(ColumnKind.NUMBERS)).toList();
        int place = numeric.indexOf(column);
        if (place < 0 || numeric.size() < 3) {
            return false;
        }
        int[] rows = IntStream.range(0, column.size())
                .filter(row -> !Double.isNaN(column.stored(row)))
                .limit(MOST_ROWS)
                .toArray();
        List<Column> others = numeric.stream().filter(other -> other != column).toList();
        if (rows.length > 0 && Arrays.stream(rows).allMatch(row -> hasSummingFormula(column, others, row))) {
            return true;
        }
        // The middle one of three evenly spaced groups is their mean, so a mean must stand at an end.
        boolean atAnEnd = place == 0 || place == others.size();
        Stream<List<Column>> before = IntStream.range(0, place - 1).mapToObj(from -> numeric.subList(from, place));
        Stream<List<Column>> after =
                IntStream.rangeClosed(place + 3, numeric.size()).mapToObj(to -> numeric.subList(place + 1, to));
        return (atAnEnd && holds(Aggregate.MEAN, column, others, rows))
                || holds(Aggregate.SUM, column, others, rows)
                || (numeric.size() <= MOST_RUNS
                        && Stream.concat(before, after).anyMatch(parts -> holds(Aggregate.SUM, column, parts, rows)));
    }

    private static boolean hasSummingFormula(Column column, List<Column> others, int row) {
        return column.formula(row)
                .filter(formula -> SummaryFormula.cellsSummed(
                                formula,
                                others.stream().map(other -> other.address(row)).collect(Collectors.toSet()))
                        > 1)
                .isPresent();
    }

    private static boolean holds(Aggregate statistic, Column column, List<Column> parts, int[] rows) {
        double chance = 1;
        for (int row : rows) {
            OptionalDouble coincidence = Parts.chance(
                    statistic,
                    parts.stream().mapToDouble(part -> part.stored(row)).toArray(),
                    column.stored(row));
            if (coincidence.isEmpty() && parts.stream().noneMatch(part -> part.isMissing(row))) {
                return false;
            }
            chance *= coincidence.orElse(1);
        }
        return chance <= Parts.BEYOND_CHANCE;
    }
}
