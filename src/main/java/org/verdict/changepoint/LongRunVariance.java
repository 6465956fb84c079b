package org.verdict.changepoint;

import java.util.stream.IntStream;
import org.verdict.internal.series.Sums;
import org.verdict.numerics.InputException;

/**
 * The long-run variance of a series whose level may have changed. Real changes would inflate the estimate and hide
 * themselves, while fitting changes that are not there would deflate it and raise false alarms. So only those are taken
 * out that stand out from AR(1) noise by Schwarz's criterion. The residuals are then prewhitened by an AR(1) model, and
 * Bartlett's window takes up the correlation that is left.
 */
final class LongRunVariance {
    private static final int SHORTEST = 20;
    private static final int SHORTEST_SEGMENT = 5;

    /** Normal data hardly ever have so large a share of their values clipped. */
    private static final double HEAVY_TAILS = 0.04;

    private static final double LARGEST_CORRELATION = 0.97;

    private LongRunVariance() {}

    /** The estimate, allowing for up to so many changes. */
    static double of(double[] scores, int mostChanges) {
        int n = scores.length;
        if (n < SHORTEST) {
            throw new InputException(
                    "variance is \"long-run\", but that needs at least %s values, and there are %s.", SHORTEST, n);
        }
        int[] after = clearChanges(scores, mostChanges);
        int changes = after.length;
        SegmentResiduals residuals = new SegmentResiduals(scores, after);
        if (residuals.sumOfSquares() == 0) {
            throw new InputException(
                    "variance is \"long-run\", but data has steps without noise, from which none can be estimated.");
        }
        // Each fitted mean biases the autocorrelation downward by about (1 + 3 r) / n.
        double observed = residuals.autocorrelation();
        double corrected = observed + (changes + 1) * (1 + 3 * Math.max(0, observed)) / n;
        double correlation = Math.min(LARGEST_CORRELATION, corrected);
        double[] innovations = residuals.innovations(correlation);
        return bartlettSum(innovations) / (n - changes - 2) / ((1 - correlation) * (1 - correlation));
    }

    /**
     * A segment fitted around a few large values would take them out of the variance but leave them in the statistic.
     * So the changes are sought with outliers clipped, or among the ranks if there are many.
     */
    private static int[] clearChanges(double[] scores, int mostChanges) {
        double[] clipped = RunningMedianOutliers.clipped(scores);
        long outliers = IntStream.range(0, scores.length)
                .filter(t -> clipped[t] != scores[t])
                .count();
        boolean heavyTails = outliers > Math.max(1, HEAVY_TAILS * scores.length);
        double[] tamed = heavyTails ? Scores.ofRanks(scores).values() : clipped;
        int changes = Math.min(mostChanges, scores.length / SHORTEST_SEGMENT - 1);
        LeastSquaresCuts cuts = new LeastSquaresCuts(tamed, changes, SHORTEST_SEGMENT);
        return SchwarzCriterion.choose(tamed, cuts, 0, SegmentResiduals::unpredicted)
                .after();
    }

    /** The number of lags is that of Newey and West's rule of thumb. */
    private static double bartlettSum(double[] values) {
        int lags = (int) (4 * Math.pow(values.length / 100.0, 2.0 / 9));
        double sum = Sums.ofSquares(values);
        for (int lag = 1; lag <= lags; lag++) {
            sum += 2 * (1 - lag / (lags + 1.0)) * Sums.ofProducts(values, lag);
        }
        return sum;
    }
}
