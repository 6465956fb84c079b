package org.verdict.sheet.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.sheet.ranges.FalseGroup.Kind;
import org.verdict.table.words.Heading;

/** Tells a {@link FalseGroup} from results by its order, its heading and the columns beside it. */
final class FalseGroupFinder {
    private static final int FEWEST_ROWS = 5;

    /** So many results fall into rising order once in 40,320 times. */
    private static final int ENOUGH_ROWS = 8;

    private static final int FEWEST_ROWS_BELOW_HEADING = 3;

    // The serial numbers of days in 1968 and 2064.
    private static final double EARLIEST_DATE = 25_000;
    private static final double LATEST_DATE = 60_000;

    /** A long list has few columns, and a wide table must not be compared pair by pair. */
    private static final int MOST_NEIGHBOURS = 4;

    private final double[][] columns;

    /** The columns whose values go both up and down. In a table that was sorted, order shows nothing. */
    private final int[] unsorted;

    private FalseGroupFinder(double[][] columns) {
        this.columns = columns;
        this.unsorted = IntStream.range(0, columns.length)
                .filter(column ->
                        !steps(columns[column], step -> !(step < 0)) && !steps(columns[column], step -> !(step > 0)))
                .toArray();
    }

    /** Those among columns that have NaN for their gaps. */
    static List<FalseGroup> among(List<String> names, double[][] columns) {
        FalseGroupFinder table = new FalseGroupFinder(columns);
        return IntStream.range(0, columns.length)
                .filter(column -> columns[column].length >= FEWEST_ROWS_BELOW_HEADING
                        && Arrays.stream(columns[column]).allMatch(Double::isFinite))
                .mapToObj(column -> table.countingRows(column, names.get(column))
                        .or(() -> table.namingGroups(column, names.get(column))))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<FalseGroup> countingRows(int column, String name) {
        double[] values = columns[column];
        if (!steps(values, step -> step > 0) && !steps(values, step -> step < 0)) {
            return Optional.empty();
        }
        boolean dates = areDates(values);
        boolean regular = dates || (isWhole(values) && steps(values, step -> step == values[1] - values[0]));
        int rowsAlone = unsorted.length > 0 ? values.length : 0;
        boolean certain = Heading.of(name).isPresent()
                ? regular || rowsAlone >= ENOUGH_ROWS
                : regular && rowsAlone >= ENOUGH_ROWS;
        return certain || (regular && rowsAlone >= FEWEST_ROWS)
                ? Optional.of(new FalseGroup(column, name, dates ? Kind.DATES : Kind.ROW_NUMBERS, certain))
                : Optional.empty();
    }

    /** Prices may be as large as dates, but then so are those of the other groups. */
    private boolean areDates(double[] values) {
        return Arrays.stream(values).allMatch(FalseGroupFinder::isDate)
                && Arrays.stream(unsorted).noneMatch(other -> isDate(columns[other][0]));
    }

    private Optional<FalseGroup> namingGroups(int column, String name) {
        double[] codes = columns[column];
        if (codes.length <= FEWEST_ROWS || !isWhole(codes)) {
            return Optional.empty();
        }
        double[] groups = Arrays.stream(codes).distinct().sorted().toArray();
        if (groups.length < 2 || 2 * groups.length > codes.length) {
            return Optional.empty();
        }
        boolean ordered = isInBlocksOrInTurn(codes, groups);
        boolean named = countsUp(groups) || Heading.of(name).isPresent();
        if (ordered && named) {
            return listedInOrder(codes, groups)
                    .map(certain -> new FalseGroup(column, name, Kind.GROUP_NUMBERS, certain));
        }
        return (ordered || named) && beside(codes, FalseGroupFinder::isMeasured)
                ? Optional.of(new FalseGroup(column, name, Kind.GROUP_NUMBERS, false))
                : Optional.empty();
    }

    /** Whether orderly codes are certainly a list's; empty if they are too like the columns beside them for doubt. */
    private Optional<Boolean> listedInOrder(double[] codes, double[] groups) {
        boolean measured = beside(codes, FalseGroupFinder::isMeasured);
        // A rare event's counts start at 0, and are often in order by chance.
        boolean varied = groups[0] > 0 && beside(codes, FalseGroupFinder::isVaried);
        if (measured || varied) {
            return Optional.of(codes.length >= ENOUGH_ROWS && (measured || isBalanced(codes, groups)));
        }
        return groups[0] == 1 && beside(codes, FalseGroupFinder::isPassOrFail) ? Optional.of(false) : Optional.empty();
    }

    /** In a long list, the values are as many as the group numbers. */
    private boolean beside(double[] codes, Predicate<double[]> holds) {
        return Arrays.stream(unsorted)
                .filter(other -> columns[other] != codes && columns[other].length == codes.length)
                .limit(MOST_NEIGHBOURS)
                .mapToObj(other -> columns[other])
                .anyMatch(holds);
    }

    private static boolean steps(double[] values, DoublePredicate holds) {
        return IntStream.range(1, values.length).allMatch(row -> holds.test(values[row] - values[row - 1]));
    }

    private static boolean isDate(double value) {
        return value > EARLIEST_DATE && value < LATEST_DATE;
    }

    private static boolean isWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    private static boolean isInBlocksOrInTurn(double[] codes, double[] groups) {
        return steps(codes, step -> step >= 0)
                || IntStream.range(0, codes.length).allMatch(row -> codes[row] == groups[row % groups.length]);
    }

    /** Whether the values are 0, 1, 2 and so on, or 1, 2, 3. */
    static boolean countsUp(double[] values) {
        return (values[0] == 0 || values[0] == 1) && steps(values, step -> step == 1);
    }

    private static boolean isMeasured(double[] values) {
        return !isWhole(values) && isVaried(values);
    }

    private static boolean isPassOrFail(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
    }

    private static boolean isVaried(double[] values) {
        return Arrays.stream(values).distinct().limit(ENOUGH_ROWS + 1L).count()
                > Math.min(ENOUGH_ROWS, values.length / 2);
    }

    private static boolean isBalanced(double[] codes, double[] groups) {
        return Arrays.stream(codes).filter(code -> code == groups[0]).count() * groups.length == codes.length;
    }
}
