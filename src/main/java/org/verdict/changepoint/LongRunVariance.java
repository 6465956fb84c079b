package org.verdict.changepoint;

import org.verdict.numerics.InputException;

/**
 * The long-run variance of a series whose level may have changed. Real changes would inflate the estimate and hide
 * themselves, while fitting changes that are not there would deflate it and raise false alarms. So only those are taken
 * out that stand out from AR(1) noise by Schwarz's criterion. The residuals are then prewhitened by an AR(1) model, and
 * Bartlett's window takes up the correlation that is left.
 */
final class LongRunVariance {
    private static final int SHORTEST = 20;
    private static final double LARGEST_CORRELATION = 0.97;

    private LongRunVariance() {}

    /** The estimate, allowing for up to so many changes. */
    static double of(double[] scores, int mostChanges) {
        int n = scores.length;
        if (n < SHORTEST) {
            throw new InputException(
                    "variance is \"long-run\", but that needs at least %s values, and there are %s.", SHORTEST, n);
        }
        LeastSquaresCuts cuts = new LeastSquaresCuts(scores, mostChanges);
        int[] after = SchwarzCriterion.choose(scores, cuts, 0, LongRunVariance::unpredicted)
                .after();
        int changes = after.length;
        Residuals residuals = new Residuals(scores, after);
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

    /** The sum of squares that an AR(1) model of the residuals leaves. */
    private static double unpredicted(Residuals residuals) {
        double correlation = residuals.autocorrelation();
        return residuals.sumOfSquares() * (1 - correlation * correlation);
    }

    /** The number of lags is that of Newey and West's rule of thumb. */
    private static double bartlettSum(double[] values) {
        int lags = (int) (4 * Math.pow(values.length / 100.0, 2.0 / 9));
        double sum = Scores.sumOfSquares(values);
        for (int lag = 1; lag <= lags; lag++) {
            sum += 2 * (1 - lag / (lags + 1.0)) * Residuals.sumOfProducts(values, lag);
        }
        return sum;
    }
}
