package org.verdict.multinomial;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The fixed sample size that a PCS needs, roughly: twice the root of each count is taken as an independent normal
 * variable with variance 1. It starts searches and estimates work, and is never a result.
 */
final class NormalApproximation {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double LARGEST_ROOT = 1e6;
    private static final double STEP = 0.25;
    private static final int STEPS = 32;

    private NormalApproximation() {}

    /** The sample size, from 0 to 1e12. */
    static double sampleSize(Factors factors, double pcs) {
        if (pcs(factors, 0) >= pcs) {
            return 0;
        }
        double high = 1;
        while (pcs(factors, high) < pcs) {
            if (high >= LARGEST_ROOT) {
                return LARGEST_ROOT * LARGEST_ROOT;
            }
            high *= 2;
        }
        double root = new BrentSolver(1e-8, 1e-6, 0).findRoot(x -> pcs(factors, x) - pcs, 0, high);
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
