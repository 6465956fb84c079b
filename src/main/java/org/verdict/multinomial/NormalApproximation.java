package org.verdict.multinomial;

import static org.verdict.internal.Distributions.NORMAL;

import org.verdict.internal.RootFinder;
import org.verdict.internal.Searches;

/**
 * The fixed sample size that a PCS needs, roughly: twice the root of each count is taken as an independent normal
 * variable with variance 1. It starts searches and estimates work, and is never a result.
 */
final class NormalApproximation {
    private static final double LARGEST_SIZE = 1e12;
    private static final int MOST_DOUBLINGS = 20;
    private static final double STEP = 0.25;
    private static final int STEPS = 32;

    private NormalApproximation() {}

    /** The sample size, from 0 to 1e12. */
    static double sampleSize(Factors factors, double pcs) {
        if (pcs(factors, 0) >= pcs) {
            return 0;
        }
        int doublings = Searches.firstNear(0, 0, MOST_DOUBLINGS, power -> pcs(factors, 1 << power) >= pcs);
        if (doublings > MOST_DOUBLINGS) {
            return LARGEST_SIZE;
        }
        double root = new RootFinder(1e-8, 1e-6).between(x -> pcs(factors, x) - pcs, 0, 1 << doublings);
        return root * root;
    }

    private static double pcs(Factors factors, double rootOfN) {
        double product = 1;
        for (int i = 0; i < factors.distinct().size(); i++) {
            product *= Math.pow(pcs(factors.distinct().get(i), rootOfN), factors.copies(i));
        }
        return product;
    }

    private static double pcs(Factor factor, double rootOfN) {
        double shift = 2 * rootOfN * (Math.sqrt(factor.best()) - Math.sqrt(factor.other()));
        double sum = 0;
        for (int i = -STEPS; i <= STEPS; i++) {
            double x = i * STEP;
            sum += NORMAL.density(x) * Math.pow(NORMAL.cumulativeProbability(x + shift), factor.levels() - 1);
        }
        return sum * STEP;
    }
}
