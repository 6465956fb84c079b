package org.verdict.pcs;

import static org.verdict.pcs.StandardNormal.DIFFERENCE_SD;
import static org.verdict.pcs.StandardNormal.NORMAL;

import java.util.function.IntPredicate;
import org.verdict.internal.Checks;
import org.verdict.internal.Searches;
import org.verdict.numerics.InputException;

/**
 * Section 3: selecting the t largest, or equally the t smallest, of k normal means with a common variance, from n
 * observations each. The gap is the distance between the worst selected mean and the best of the rest.
 */
public final class NormalMeans {
    /** Stands in for a standardised gap that overflows. The PCS is 1, and h / w constant, long before. */
    private static final double HUGE = 1e200;

    private NormalMeans() {}

    /** The integral (2.1): the least PCS when the true gap is {@code shift} &sigma; / sqrt(n). */
    public static double pcs(int k, int t, double shift) {
        return LocationBound.pcs(NORMAL, k, t, shift);
    }

    /**
     * The function h of (3.2): a lower confidence bound on the true gap, given the observed gap w, each in standard
     * errors of a difference of two means. It is 0 up to the two-sided critical value of Student's t.
     */
    public static double h(double w, double confidence, double df) {
        Checks.notNegative("w", w);
        double alpha = PcsArguments.alpha(confidence);
        return Math.max(1, w / HUGE) * new StudentizedGap(df).solve(Math.min(w, HUGE), alpha);
    }

    /** The function h for a known variance, which is its limit for many degrees of freedom. */
    public static double h(double w, double confidence) {
        if (Checks.notNegative("w", w) > HUGE) {
            PcsArguments.alpha(confidence);
            return w;
        }
        return LocationBound.gapBound(NORMAL, DIFFERENCE_SD * w, confidence) / DIFFERENCE_SD;
    }

    /** The bound (3.1), where {@code sd} is the pooled standard deviation, on k (n - 1) degrees of freedom. */
    public static double bound(int k, int t, int n, double gap, double sd, double confidence) {
        PcsArguments.selection(k, t);
        Checks.that("n", n, n >= 2, "2 or more, unless the standard deviation is known");
        int most = PcsArguments.MOST_OBSERVATIONS / k;
        Checks.that("n", n, n <= most, "at most " + most + " for this k, unless the standard deviation is known");
        return pcs(k, t, DIFFERENCE_SD * h(standardised(n, gap, sd), confidence, k * (n - 1.0)));
    }

    /** The bound when the standard deviation is known. */
    public static double boundWithKnownSd(int k, int t, int n, double gap, double sd, double confidence) {
        Checks.whole("n", n, 1, PcsArguments.MOST_OBSERVATIONS);
        return pcs(k, t, DIFFERENCE_SD * h(standardised(n, gap, sd), confidence));
    }

    /**
     * The smallest n for which {@link #pcs} reaches {@code pStar} at this true gap and known standard deviation. It is
     * 1 where {@code pStar} is below the chance level, and refused where it would pass 10^9.
     */
    public static int sampleSize(int k, int t, double gap, double sd, double pStar) {
        Checks.positive("gap", gap);
        Checks.positive("sd", sd);
        Checks.probability("p_star", pStar);
        IntPredicate suffices = n -> pcs(k, t, Math.min(Math.sqrt(n) * (gap / sd), HUGE)) >= pStar;
        int enough = PcsArguments.MOST_OBSERVATIONS;
        if (!suffices.test(enough)) {
            throw new InputException(
                    "gap is %s, but beside an sd of %s it must be larger: a group would need over %s observations.",
                    gap, sd, enough);
        }
        return Searches.first(0, enough, suffices);
    }

    /** The w of (3.2): the gap in standard errors of a difference of two means. */
    static double standardised(int n, double gap, double sd) {
        return Math.min(Checks.notNegative("gap", gap) / Checks.positive("sd", sd) * Math.sqrt(n / 2.0), HUGE);
    }
}
