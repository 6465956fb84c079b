package org.verdict.pcs;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.verdict.internal.Checks;

/**
 * Section 2: the bound for any {@link LocationFamily}, when the t groups with the largest statistics are selected. To
 * select the t smallest, pass k - t for t, since that is the same cut.
 */
public final class LocationBound {
    private static final double LOST_BESIDE_ONE = 0x1p-55;

    private LocationBound() {}

    /** The PCS of a blind choice, 1 / C(k, t). No bound is lower. It is 0 where it is below about 1e-308. */
    public static double chanceLevel(int k, int t) {
        PcsArguments.selection(k, t);
        return 1 / BinomialCoefficientDouble.value(k, t);
    }

    /**
     * The integral (2.1), {@code t ∫ F(y + shift)^(k-t) (1 - F(y))^(t-1) f(y) dy}: the PCS when t groups lie
     * {@code shift} above all the others, and the least PCS when they lie at least that far above.
     */
    public static double pcs(LocationFamily family, int k, int t, double shift) {
        double chanceLevel = chanceLevel(k, t);
        if (Checks.notNegative("shift", shift) == 0) {
            return chanceLevel;
        }
        // A selection is wrong only if one of t (k - t) pairs is in the wrong order.
        double mostError = (double) t * (k - t) * family.differenceCdf(-shift);
        if (mostError < LOST_BESIDE_ONE) {
            return 1;
        }
        DoubleUnaryOperator worstOfBest =
                y -> Math.log(t) + family.logDensity(y) + (t == 1 ? 0 : (t - 1) * logSurvival(family, y));
        DoubleUnaryOperator othersBelow = y -> (k - t) * logCdf(family, y + shift);
        if (mostError < 0.5) {
            // Integrating the probability of an error keeps the last digits of a PCS near 1.
            DoubleUnaryOperator error =
                    y -> worstOfBest.applyAsDouble(y) + Math.log(-Math.expm1(othersBelow.applyAsDouble(y)));
            return 1 - PeakIntegral.of(error, -shift, spread(family));
        }
        DoubleUnaryOperator correct = y -> worstOfBest.applyAsDouble(y) + othersBelow.applyAsDouble(y);
        return Math.max(chanceLevel, PeakIntegral.of(correct, 0, spread(family)));
    }

    /**
     * L(w) of (2.2), the root of {@code H(L - w) + H(-L - w) = 1 - confidence}: a lower confidence bound on the true
     * gap at the cut, given the observed gap w. It is 0 up to the {@link #threshold}.
     */
    public static double gapBound(LocationFamily family, double gap, double confidence) {
        Checks.notNegative("gap", gap);
        double alpha = PcsArguments.alpha(confidence);
        // The unknown is w - L, which stays moderate however large w is.
        DoubleUnaryOperator tails = margin -> family.differenceCdf(-margin) + family.differenceCdf(margin - gap - gap);
        return gap - TailEquation.solve(tails, alpha, Math.min(gap, pastThreshold(family, alpha)), 0);
    }

    /** The observed gap up to which the bound is the chance level: the upper (1 - confidence) / 2 point of H. */
    public static double threshold(LocationFamily family, double confidence) {
        double alpha = PcsArguments.alpha(confidence);
        return TailEquation.solve(gap -> 2 * family.differenceCdf(-gap), alpha, pastThreshold(family, alpha), 0);
    }

    /** Corollary 1: the lower confidence bound on the PCS, given the observed gap at the cut. */
    public static double bound(LocationFamily family, int k, int t, double gap, double confidence) {
        return pcs(family, k, t, gapBound(family, gap, confidence));
    }

    /** A rough standard deviation, from the height of the density. Log-concavity keeps it within a small factor. */
    static double spread(LocationFamily family) {
        return Math.exp(-family.logDensity(0));
    }

    private static double pastThreshold(LocationFamily family, double alpha) {
        double gap = spread(family);
        while (2 * family.differenceCdf(-gap) > alpha) {
            gap *= 2;
        }
        return gap;
    }

    /**
     * Computes log F from the smaller tail, because the power k - t would magnify the rounding of a probability near 1.
     */
    private static double logCdf(LocationFamily family, double y) {
        return y < 0 ? Math.log(family.cdf(y)) : Math.log1p(-family.survival(y));
    }

    private static double logSurvival(LocationFamily family, double y) {
        return y < 0 ? Math.log1p(-family.cdf(y)) : Math.log(family.survival(y));
    }
}
