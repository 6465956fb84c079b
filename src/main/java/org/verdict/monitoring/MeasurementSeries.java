package org.verdict.monitoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.internal.Internal;
import org.verdict.internal.series.Moments;
import org.verdict.numerics.InputException;

/** Measurements in consecutive periods: one in each, a subgroup of any size, or none. */
@Internal
public final class MeasurementSeries {
    private static final double LARGEST = 1e100;

    private final double[] means;
    private final double[] variances;
    private final int[] sizes;

    /** Null if they are to be learned. */
    private final double[] expected;

    private final CountSeries calendar;

    /**
     * @param expected the caller's own mean for each period, in place of a fitted level and season; or null
     * @param perWeek the periods in a week, or 0 if that is unknown; {@code perYear} is the same for a year
     */
    public MeasurementSeries(double[][] subgroups, double[] expected, double perWeek, double perYear) {
        this.expected = expected == null ? null : expected.clone();
        means = new double[subgroups.length];
        variances = new double[subgroups.length];
        sizes = new int[subgroups.length];
        for (int t = 0; t < subgroups.length; t++) {
            if (Arrays.stream(subgroups[t]).anyMatch(value -> Math.abs(value) > LARGEST)) {
                throw new InputException("A measurement is beyond %s in size: give them in a larger unit.", LARGEST);
            }
            boolean known = subgroups[t].length > 0 && (expected == null || !Double.isNaN(expected[t]));
            Moments moments = Moments.of(known ? subgroups[t] : new double[] {Double.NaN});
            means[t] = moments.mean();
            variances[t] = moments.variance();
            sizes[t] = known ? subgroups[t].length : 0;
        }
        CountSeries present = CountSeries.of(
                        Arrays.stream(means).map(mean -> Math.abs(0 * mean)).toArray())
                .withCalendar(perWeek, perYear);
        calendar = expected == null
                ? present
                : present.withExpected(Arrays.stream(means).map(any -> 1).toArray());
    }

    int length() {
        return means.length;
    }

    /** NaN in a missing period. */
    double mean(int period) {
        return means[period];
    }

    /** NaN unless the period has several measurements. */
    double variance(int period) {
        return variances[period];
    }

    int size(int period) {
        return sizes[period];
    }

    boolean hasExpected() {
        return expected != null;
    }

    double expected(int period) {
        return expected[period];
    }

    /** Counts of 0 that have the same calendar and the same missing periods. */
    CountSeries calendar() {
        return calendar;
    }

    /** Whether most of some periods have several measurements. */
    boolean hasSubgroups(int[] periods) {
        return 2 * IntStream.of(periods).filter(t -> sizes[t] > 1).count() > periods.length;
    }
}
