package org.verdict.pcs;

import org.verdict.internal.Checks;

/**
 * Section 4: selecting the t smallest of k normal variances, each estimated on df = n - 1 degrees of freedom. The ratio
 * is the smallest variance left out over the largest selected. To select the t largest, pass k - t for t.
 *
 * <p>The same holds for the scales of gamma samples of known shape, ranked by their means, with df = 2 n shape.
 */
public final class NormalVariances {
    private NormalVariances() {}

    /** The integral (4.4): the least PCS when the true ratio is {@code ratio}. */
    public static double pcs(int k, int t, double df, double ratio) {
        PcsArguments.selection(k, t);
        return LocationBound.pcs(new LogVariance(df), k, k - t, Math.log(PcsArguments.ratio(ratio)));
    }

    /**
     * The function d of (4.3), the root of {@code F(d / w) + F(1 / (w d)) = 1 - confidence}: a lower confidence bound
     * on the true ratio, given the observed ratio w. It is 1 up to the two-sided critical value of F(df, df).
     */
    public static double d(double w, double confidence, double df) {
        double gap = Math.log(Checks.positive("w", w));
        return Math.exp(LocationBound.gapBound(new LogVariance(df), Math.max(0, gap), confidence));
    }

    /** The bound (4.2), given the observed ratio. */
    public static double bound(int k, int t, double df, double ratio, double confidence) {
        PcsArguments.selection(k, t);
        return LocationBound.bound(new LogVariance(df), k, k - t, Math.log(PcsArguments.ratio(ratio)), confidence);
    }
}
