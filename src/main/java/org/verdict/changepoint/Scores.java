package org.verdict.changepoint;

import java.util.Arrays;
import org.verdict.internal.Checks;
import org.verdict.internal.series.Sums;
import org.verdict.numerics.InputException;

/** A series freed of its unit and origin, so that no later sum can overflow or lose its digits to an offset. */
final class Scores {
    /** Values this many units in the last place apart look the same when printed to 15 digits. */
    private static final int ROUNDING_ULPS = 4;

    private final double[] values;
    private final double deviation;
    private final double halfUnit;

    private Scores(double[] values, double deviation, double halfUnit) {
        this.values = values;
        this.deviation = deviation;
        this.halfUnit = halfUnit;
    }

    /** The deviations from the mean, scaled to a size of about 1. */
    static Scores ofValues(double[] data) {
        double halfUnit = halfReach(data);
        double[] values = new double[data.length];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = (data[i] / 2 - data[0] / 2) / halfUnit;
            sum += values[i];
        }
        double mean = sum / values.length;
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean;
        }
        return new Scores(values, Math.sqrt(Sums.ofSquares(values) / (values.length - 1)), halfUnit);
    }

    /**
     * The midranks less their mean. The deviation is (n + 1) / sqrt(12), that of Wilcoxon scores by (25), times the
     * usual correction for ties.
     */
    static Scores ofRanks(double[] data) {
        halfReach(data);
        int n = data.length;
        double[] sorted = data.clone();
        Arrays.sort(sorted);
        double[] ranks = new double[n];
        for (int i = 0; i < n; i++) {
            int below = countBelow(sorted, data[i]);
            boolean tied = below + 1 < n && sorted[below + 1] == data[i];
            int notAbove = tied ? countBelow(sorted, Math.nextUp(data[i])) : below + 1;
            ranks[i] = (below + notAbove - n) / 2.0;
        }
        return new Scores(ranks, Math.sqrt(Sums.ofSquares(ranks) / (n - 1) * (n + 1) / n), Double.NaN);
    }

    /** The scores, which sum to 0. The caller must not change them. */
    double[] values() {
        return values;
    }

    /** Their standard deviation. */
    double deviation() {
        return deviation;
    }

    /** A distance between two data, as a distance between scores made by {@link #ofValues}. */
    double scaled(double distance) {
        return distance / 2 / halfUnit;
    }

    /** The scores of the series turned upside down. */
    Scores negated() {
        return new Scores(Arrays.stream(values).map(value -> -value).toArray(), deviation, halfUnit);
    }

    /** Half the greatest distance from the first value; the whole could overflow. It refuses a constant series. */
    private static double halfReach(double[] data) {
        if (data.length < 2) {
            throw new InputException("The number of values in data is %s, but it must be at least 2.", data.length);
        }
        double reach = 0;
        for (double value : Checks.finite("data", data)) {
            double distance = Math.abs(value / 2 - data[0] / 2);
            if (distance > reach) {
                reach = distance;
            }
        }
        if (reach <= ROUNDING_ULPS * Math.ulp(data[0] / 2)) {
            throw new InputException("data is constant at %s, but it must vary for a change to be sought.", data[0]);
        }
        return reach;
    }

    /** Unlike {@link Arrays#binarySearch}, it finds the first of equal values, and takes -0 for 0. */
    private static int countBelow(double[] sorted, double value) {
        int first = 0;
        for (int size = sorted.length; size > 1; size -= size / 2) {
            first += sorted[first + size / 2 - 1] < value ? size / 2 : 0;
        }
        return sorted[first] < value ? first + 1 : first;
    }
}
