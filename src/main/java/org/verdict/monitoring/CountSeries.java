package org.verdict.monitoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.monitoring.PeriodException.Field;
import org.verdict.numerics.InputException;

/**
 * Counts in consecutive periods. A period is missing if its count, size or expected count is NaN, or if it has a count
 * of 0 and a size or expected count of 0. A value that cannot be right is refused with a {@link PeriodException}.
 */
public final class CountSeries {
    private static final double LARGEST = 1e15;
    private static final double SMALLEST = 1e-15;

    private final double[] counts;

    /** Null if there are none, as is {@link #expected}. */
    private final double[] sizes;

    private final boolean units;
    private final double[] expected;
    private final double perWeek;
    private final double perYear;

    private CountSeries(
            double[] counts, double[] sizes, boolean units, double[] expected, double perWeek, double perYear) {
        this.counts = counts;
        this.sizes = sizes;
        this.units = units;
        this.expected = expected;
        this.perWeek = perWeek;
        this.perYear = perYear;
    }

    /** Whole numbers from 0 to 1e15, with no sizes and no calendar. */
    public static CountSeries of(double... counts) {
        double[] whole = new double[counts.length];
        for (int t = 0; t < counts.length; t++) {
            whole[t] = Math.rint(counts[t]);
            // A count that was worked out as a share times a size may be out in its last digits.
            boolean isCount = whole[t] >= 0 && whole[t] <= LARGEST && Math.abs(counts[t] - whole[t]) <= 1e-9;
            if (!isCount && !Double.isNaN(counts[t])) {
                String allowed = counts[t] < 0
                        ? "0 or more: take a correction off the period that it corrects"
                        : "a count, which is a whole number from 0 to 1E+15";
                throw new PeriodException(Field.COUNTS, t, counts[t], allowed);
            }
        }
        return new CountSeries(whole, null, false, null, 0, 0);
    }

    /** With the exposure of each period, such as hours or kilometres, to which its mean count is in proportion. */
    public CountSeries withExposure(double... exposure) {
        return new CountSeries(counts, checked(Field.SIZES, exposure), false, expected, perWeek, perYear);
    }

    /** With the units inspected in each period, each of which is counted at most once. */
    public CountSeries withUnits(double... inspected) {
        double[] checked = checked(Field.SIZES, inspected);
        for (int t = 0; t < checked.length; t++) {
            if (checked[t] % 1 > 0) {
                throw new PeriodException(Field.SIZES, t, checked[t], "a whole number of units");
            }
            if (counts[t] > checked[t]) {
                String allowed = Text.format("at most the %s units of its period", checked[t]);
                throw new PeriodException(Field.COUNTS_OF_UNITS, t, counts[t], allowed);
            }
        }
        return new CountSeries(counts, checked, true, expected, perWeek, perYear);
    }

    /**
     * With sizes that are taken for units, unless some are fractions or counts pass them about as often as counts per
     * exposure would. So a stray count above its units is refused, and does not change the kind of chart.
     */
    public CountSeries withSizes(double... unitsOrExposure) {
        CountSeries exposed = withExposure(unitsOrExposure);
        return exposed.looksLikeUnits() ? withUnits(unitsOrExposure) : exposed;
    }

    /** With the caller's own expected counts, which take the place of a fitted level and season. */
    public CountSeries withExpected(double... means) {
        return new CountSeries(counts, sizes, units, checked(Field.EXPECTED, means), perWeek, perYear);
    }

    /** With the number of periods in a week and in a year, such as 7 and 365.25; 0 where it is unknown. */
    public CountSeries withCalendar(double periodsPerWeek, double periodsPerYear) {
        Checks.notNegative("periodsPerWeek", periodsPerWeek);
        Checks.notNegative("periodsPerYear", periodsPerYear);
        return new CountSeries(counts, sizes, units, expected, periodsPerWeek, periodsPerYear);
    }

    /** The number of periods, missing ones included. */
    public int length() {
        return counts.length;
    }

    /** Whether the sizes are units. */
    public boolean hasUnits() {
        return units;
    }

    /** Whether a period is not missing. */
    public boolean has(int period) {
        return counts[period] >= 0 && size(period) > 0 && (expected == null || expected[period] > 0);
    }

    boolean hasSizes() {
        return sizes != null;
    }

    boolean hasExpected() {
        return expected != null;
    }

    double count(int period) {
        return counts[period];
    }

    double[] counts() {
        return counts;
    }

    /** All 1 if there are none. */
    double[] sizes() {
        return IntStream.range(0, length()).mapToDouble(this::size).toArray();
    }

    double size(int period) {
        return sizes == null ? 1 : sizes[period];
    }

    /** What a period's mean is in proportion to. */
    double volume(int period) {
        return expected == null ? size(period) : expected[period];
    }

    /** The largest possible count, which is infinite unless the sizes are units. */
    double ceiling(int period) {
        return units ? sizes[period] : Double.POSITIVE_INFINITY;
    }

    double perWeek() {
        return perWeek;
    }

    double perYear() {
        return perYear;
    }

    /** The periods from {@code from} up to but not including {@code to} that are not missing. */
    int[] present(int from, int to) {
        return IntStream.range(from, to).filter(this::has).toArray();
    }

    double totalCount(int[] periods) {
        return IntStream.of(periods).mapToDouble(this::count).sum();
    }

    double totalSize(int[] periods) {
        return IntStream.of(periods).mapToDouble(this::size).sum();
    }

    private double[] checked(Field field, double[] values) {
        if (values.length != counts.length) {
            throw new InputException(
                    "There are %s counts, but %s values beside them: give one for each.", counts.length, values.length);
        }
        for (int t = 0; t < values.length; t++) {
            boolean unused = Double.isNaN(values[t]) || (values[t] == 0 && !(counts[t] > 0));
            if (!unused && !(values[t] >= SMALLEST && values[t] <= LARGEST)) {
                throw new PeriodException(field, t, values[t], values[t] > 0 ? "from 1E-15 to 1E+15" : "above 0");
            }
        }
        return values.clone();
    }

    private boolean looksLikeUnits() {
        int[] periods = present(0, length());
        if (Arrays.stream(sizes).anyMatch(size -> size % 1 > 0)) {
            return false;
        }
        int[] within = IntStream.of(periods).filter(t -> counts[t] <= sizes[t]).toArray();
        int above = periods.length - within.length;
        if (above == 0 || 4 * above > periods.length) {
            return above == 0;
        }
        double rate = totalCount(within) / totalSize(within);
        double likely = IntStream.of(periods)
                .mapToDouble(t -> PeriodDistribution.poisson(rate * sizes[t]).above(sizes[t]))
                .sum();
        return above < likely / 3 || above > 20 * likely;
    }
}
