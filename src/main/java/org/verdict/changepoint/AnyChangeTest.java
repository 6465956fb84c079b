package org.verdict.changepoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.WorkBudget;
import org.verdict.internal.series.Sums;
import org.verdict.numerics.Estimate;

/**
 * A permutation test against any number of changes up to k. Its statistic is the largest of T_n(1) to T_n(k) and one
 * more measure, each in standard deviations from its mean over the permutations. T_n finds long shifts even when they
 * are small, but overlooks short ones even when they are large. The other measure finds those: it is the quality of
 * the best fit in a short series, and in a long one, where fitting every permutation would cost too much, a scan.
 */
final class AnyChangeTest {
    private static final int MOST_USUAL_PERMUTATIONS = 1999;
    private static final double VALUES_SHUFFLED = 1e7;
    private static final double PERMUTATIONS_IN_TAIL = 10;
    private static final int SHORTEST_FITTED = 4;
    private static final int LONGEST_FITTED = 250;
    private static final double SCAN_STEPS = 12;

    /** A measure that varies by less than this share of its size is the same in every order. */
    private static final double ROUNDING = 1e-9;

    private final double[] scores;
    private final int mostChanges;
    private final int minLength;

    AnyChangeTest(double[] scores, int mostChanges, int minLength) {
        this.scores = scores;
        this.mostChanges = mostChanges;
        this.minLength = minLength;
    }

    /** 1,999 permutations, or fewer for a long series, but always enough to tell a p-value from alpha. */
    static int permutations(int length, double alpha) {
        double usual = Math.min(MOST_USUAL_PERMUTATIONS, VALUES_SHUFFLED / length - 1);
        return (int) Math.ceil(Math.max(usual, PERMUTATIONS_IN_TAIL / alpha - 1));
    }

    /** The best cut of an order of the scores with at least one change, and no more than there is room for. */
    SchwarzCriterion fit(double[] order) {
        int changes = Math.min(mostChanges, order.length / minLength - 1);
        return SchwarzCriterion.choose(
                order, new LeastSquaresCuts(order, changes, minLength), 1, SegmentResiduals::sumOfSquares);
    }

    Estimate pValue(int permutations, long seed) {
        int n = scores.length;
        double other = isFitted() ? LeastSquaresCuts.steps(n, mostChanges) : SCAN_STEPS * n;
        WorkBudget.check(
                permutations * (Permutations.steps(n) + SegmentSquares.steps(n, mostChanges) + other),
                "use fewer values, a smaller max_k or a larger alpha");
        // The observed order is standardised with the others, which keeps the level exact.
        List<double[]> orders = new ArrayList<>();
        orders.add(measures(scores));
        orders.addAll(Permutations.measure(scores, permutations, seed, this::measures));
        double[] largest = new double[orders.size()];
        Arrays.fill(largest, Double.NEGATIVE_INFINITY);
        for (int measure = 0; measure <= mostChanges; measure++) {
            int column = measure;
            double[] values = orders.stream().mapToDouble(row -> row[column]).toArray();
            double mean = StatUtils.mean(values);
            double deviation = Math.sqrt(StatUtils.variance(values, mean));
            boolean varies = deviation > ROUNDING * Math.abs(mean);
            for (int i = 0; i < values.length; i++) {
                largest[i] = Math.max(largest[i], varies ? (values[i] - mean) / deviation : 0);
            }
        }
        return Permutations.pValue(largest[0], Arrays.copyOfRange(largest, 1, largest.length));
    }

    private boolean isFitted() {
        return scores.length >= SHORTEST_FITTED && scores.length <= LONGEST_FITTED;
    }

    /** The fit or the scan, then T_n(1) to T_n(k). */
    private double[] measures(double[] order) {
        double[] measures = SegmentSquares.anova(order, mostChanges);
        measures[0] = isFitted() ? -fit(order).criterion() : scan(Sums.partial(order));
        return measures;
    }

    /** The largest sum of squares between a window and the rest, over a geometric grid of windows, in O(n). */
    private double scan(double[] sums) {
        int n = scores.length;
        double largest = 0;
        for (int width = Math.max(2, minLength); width <= n / 2; width += width / 2) {
            double total = Math.abs(sums[n] - sums[n - width]);
            int stride = Math.max(1, width / 4);
            for (int start = 0; start + width < n; start += stride) {
                double size = Math.abs(sums[start + width] - sums[start]);
                if (size > total) {
                    total = size;
                }
            }
            largest = Math.max(largest, total * total / width / (n - width));
        }
        return largest;
    }
}
