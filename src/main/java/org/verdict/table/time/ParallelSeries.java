package org.verdict.table.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.Combinations;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;

/** Finds the columns that part a table's rows into series with one row a period, such as wards by week. */
public final class ParallelSeries {
    private static final int MOST_COLUMNS = 3;
    private static final int MOST_CANDIDATES = 8;
    private static final int FEWEST_ROWS_EACH = 2;

    private ParallelSeries() {}

    /** Those columns, or none if no period has several rows, or no names tell such rows apart. */
    public static List<Column> in(Reading reading, ColumnChoice dates) {
        if (!reading.namesNumbers()
                && reading.free(column -> column.is(ColumnKind.NUMBERS)).isEmpty()) {
            return List.of();
        }
        return Stamps.asWritten(reading, dates)
                .map(stamps -> parting(reading, stamps.keys()))
                .orElse(List.of());
    }

    /** The fewest free columns that leave each series one row for each key. */
    static List<Column> parting(Reading reading, double[] keys) {
        int[] dated = IntStream.range(0, keys.length)
                .filter(row -> !Double.isNaN(keys[row]))
                .toArray();
        double[] periods =
                Arrays.stream(dated).mapToDouble(row -> keys[row]).sorted().toArray();
        if (IntStream.range(1, periods.length).noneMatch(i -> periods[i] == periods[i - 1])) {
            return List.of();
        }
        int[] places = Arrays.stream(dated)
                .map(row -> Arrays.binarySearch(periods, keys[row]))
                .toArray();
        List<Column> candidates = reading.free(column -> mayName(reading, column)).stream()
                .sorted(Comparator.comparingInt(
                        column -> column.groups().labels().size()))
                .limit(MOST_CANDIDATES)
                .toList();
        for (int size = 1; size <= Math.min(MOST_COLUMNS, candidates.size()); size++) {
            for (int[] chosen : Combinations.of(candidates.size(), size)) {
                List<Column> columns = Arrays.stream(chosen)
                        .mapToObj(candidates::get)
                        .sorted(Comparator.comparingInt(reading.columns()::indexOf))
                        .toList();
                if (part(columns, dated, places)) {
                    return columns;
                }
            }
        }
        return List.of();
    }

    /** Numbers name series only beside other numbers, and not if they count the repeats within a period. */
    private static boolean mayName(Reading reading, Column column) {
        boolean hasValues = !reading.free(other -> other != column && other.is(ColumnKind.NUMBERS))
                        .isEmpty()
                || reading.namesNumbers();
        boolean kind =
                switch (column.kind()) {
                    case TEXT, IDENTIFIERS -> true;
                    case PASS_FAIL -> hasValues;
                    case NUMBERS, SEQUENCE -> hasValues && column.said().isEmpty();
                    case EMPTY, DATES, CLOCK -> false;
                };
        if (!kind
                || (column.is(ColumnKind.NUMBERS)
                        && IntStream.range(0, column.size()).anyMatch(row -> column.stored(row) % 1 > 0))) {
            return false;
        }
        int names = column.groups().labels().size();
        return names > 1 && FEWEST_ROWS_EACH * names <= column.size();
    }

    /**
     * Counts or answers can tell the rows of each period apart by chance, but then few of them recur period by period.
     */
    private static boolean part(List<Column> columns, int[] rows, int[] places) {
        long[] series = new long[rows.length];
        for (Column column : columns) {
            Categories names = column.groups();
            Arrays.setAll(series, i -> series[i] * (names.labels().size() + 1) + names.codes()[rows[i]] + 1);
        }
        long[] different = Arrays.stream(series).distinct().sorted().toArray();
        long[] cells = IntStream.range(0, rows.length)
                .mapToLong(i -> (long) Arrays.binarySearch(different, series[i]) * rows.length + places[i])
                .sorted()
                .toArray();
        double filled = rows.length
                / (double) different.length
                / Arrays.stream(places).distinct().count();
        boolean words = columns.stream().allMatch(column -> column.is(ColumnKind.TEXT));
        return FEWEST_ROWS_EACH * different.length <= rows.length
                && (words || filled > 0.75)
                && IntStream.range(1, cells.length).noneMatch(i -> cells[i] == cells[i - 1]);
    }
}
