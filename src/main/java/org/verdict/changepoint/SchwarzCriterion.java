package org.verdict.changepoint;

import java.util.function.ToDoubleFunction;

/**
 * Chooses among the least-squares cuts by making n ln(RSS / (n - 2k - 1)) + 2 k ln n + (ln n)^2 sum(1 / d_i) least,
 * where the d_i are the segments' lengths. This is Schwarz's criterion, with a level and a position for each change.
 * The last term keeps the outliers of skewed data from becoming short segments.
 *
 * @param after the last position before each change of the chosen cut
 * @param criterion its value, which is infinite when the series is too short to judge any cut
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
record SchwarzCriterion(int[] after, double criterion) {
    private static final int PARAMETERS_PER_CHANGE = 2;

    /** Stands in for the variance of an exact fit, whose logarithm is not finite. */
    private static final double LEAST_VARIANCE = 1e-40;

    /** The best cut with at least {@code fewest} changes; of equals, the one with fewer. */
    static SchwarzCriterion choose(
            double[] scores, LeastSquaresCuts cuts, int fewest, ToDoubleFunction<SegmentResiduals> squares) {
        int n = scores.length;
        double logLength = Math.log(n);
        SchwarzCriterion best = new SchwarzCriterion(cuts.after(fewest), Double.POSITIVE_INFINITY);
        for (int k = fewest; k <= cuts.mostChanges() && 2 * k + 1 < n; k++) {
            int[] after = cuts.after(k);
            double variance = squares.applyAsDouble(new SegmentResiduals(scores, after)) / (n - 2 * k - 1);
            double criterion = n * Math.log(Math.max(LEAST_VARIANCE, variance))
                    + logLength * (PARAMETERS_PER_CHANGE * k + logLength * shortness(after, n));
            if (criterion < best.criterion) {
                best = new SchwarzCriterion(after, criterion);
            }
        }
        return best;
    }

    private static double shortness(int[] after, int length) {
        double sum = 0;
        int from = 0;
        for (int to : after) {
            sum += 1.0 / (to - from);
            from = to;
        }
        return sum + 1.0 / (length - from);
    }
}
