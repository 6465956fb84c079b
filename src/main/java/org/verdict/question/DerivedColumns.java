package org.verdict.question;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.internal.series.Association;
import org.verdict.internal.series.Medians;
import org.verdict.table.Column;
import org.verdict.table.grid.Format;

/** Recognises, by arithmetic, a column that only restates others, and so is no rival for them. */
public final class DerivedColumns {
    /** Rates are rounded for show. */
    private static final double ROUNDING = 0.06;

    /** A rate keeps so much of the order of its counts, unless their sizes differ widely. */
    private static final double FOLLOWS_CLOSELY = 0.6;

    private static final int FEWEST_ROWS = 4;

    /** The first rows are enough to tell. */
    private static final int MOST_ROWS = 500;

    private DerivedColumns() {}

    /** Whether all its numbers are the same, as those of a target are. */
    static boolean isConstant(Column column) {
        return column.filled() > 1
                && Arrays.stream(column.lenientNumbers())
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1;
    }

    /** Whether it is the running total of some values, a rate of them, or worked out from them by a formula. */
    public static boolean follows(Column column, Column values) {
        return addsUp(column, values) || isRateOf(column, values) || readsThem(column, values);
    }

    /** Whether it rises, downwards or upwards, by the other's number in each row. */
    static boolean addsUp(Column totals, Column values) {
        double[] sums = top(totals);
        double[] parts = top(values);
        return sums.length >= FEWEST_ROWS
                && Arrays.stream(parts).anyMatch(part -> part > 0)
                && IntStream.of(0, 1)
                        .anyMatch(upwards -> IntStream.range(1, sums.length)
                                        .filter(row -> Math.abs((1 - 2 * upwards) * (sums[row] - sums[row - 1])
                                                        - parts[row - upwards])
                                                < 1e-9 * (1 + sums[row]))
                                        .count()
                                >= 0.85 * (sums.length - 1));
    }

    /**
     * Whether it holds fractions that rise closely with some counts, and are percentages or are 0 just where those are.
     */
    static boolean isRateOf(Column rates, Column counts) {
        boolean plain = rates.format().meaning() == Format.Meaning.PERCENT
                || Arrays.stream(top(counts)).anyMatch(count -> count == 0);
        return plain && closeness(rates, counts) > FOLLOWS_CLOSELY;
    }

    /** Whether it holds fractions that rise so closely with some counts that they are their rate, or their exposure. */
    static boolean mayBeRateOf(Column rates, Column counts) {
        return closeness(rates, counts) > Math.sqrt(FOLLOWS_CLOSELY);
    }

    /** Whether it is one column over another, times a power of ten. */
    static boolean isRatio(Column rates, Column counts, Column sizes) {
        double[] shown = top(rates);
        double[] above = top(counts);
        double[] below = top(sizes);
        double[] factors = IntStream.range(0, shown.length)
                .filter(row -> above[row] > 0)
                .mapToDouble(row -> shown[row] * below[row] / above[row])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (factors.length < FEWEST_ROWS || !Counts.areWhole(above) || isConstant(rates)) {
            return false;
        }
        double power = Math.pow(10, Math.rint(Math.log10(Medians.ofSorted(factors))));
        // The counts are also the rate times the sizes, but it is they that are the smaller of two whole numbers.
        return IntStream.range(0, above.length).noneMatch(row -> Counts.areWhole(below) && above[row] > below[row])
                && (!Counts.areWhole(shown) || (power > 1 && Counts.areWhole(below)))
                && Arrays.stream(factors)
                                .filter(factor -> Math.abs(factor / power - 1) < ROUNDING)
                                .count()
                        >= 0.9 * factors.length;
    }

    /** Whether its formula reads the values, as that of a mark such as "high" does. */
    private static boolean readsThem(Column marks, Column values) {
        return marks.formula(0)
                .filter(formula -> formula.replace("$", "").matches("(?s).*\\b" + values.firstCell() + "\\b.*"))
                .isPresent();
    }

    private static double closeness(Column rates, Column counts) {
        double[] shares = top(rates);
        double[] whole = top(counts);
        boolean possible = !Counts.areWhole(shares)
                && Counts.areWhole(whole)
                && IntStream.range(0, whole.length)
                        .allMatch(row ->
                                Double.isNaN(shares[row] + whole[row]) || (shares[row] == 0) == (whole[row] == 0));
        return possible ? Association.rising(shares, whole).explained() : 0;
    }

    private static double[] top(Column column) {
        return column.select(
                        IntStream.range(0, Math.min(MOST_ROWS, column.size())).toArray())
                .lenientNumbers();
    }
}
