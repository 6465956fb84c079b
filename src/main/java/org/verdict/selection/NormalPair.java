package org.verdict.selection;

import static org.verdict.internal.Distributions.NORMAL;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Two pass/fail results, each made by asking whether a standard normal variable is below its threshold. */
record NormalPair(double p, double q) {
    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(32, 0, 1);
    private static final BrentSolver SOLVER = new BrentSolver(1e-12, 1e-13, 0);
    private static final double ROUNDING = 1e-12;

    static double threshold(double probability) {
        return NORMAL.inverseCumulativeProbability(probability);
    }

    /** The largest correlation that any two results with these probabilities can have; 0 if one is constant. */
    double highest() {
        double low = Math.min(p, q);
        double high = Math.max(p, q);
        return low == 0 || high == 1 ? 0 : Math.sqrt(low / high * (1 - high) / (1 - low));
    }

    double lowest() {
        return 0 - opposed().highest();
    }

    boolean reaches(double correlation) {
        return correlation >= lowest() * (1 + ROUNDING) && correlation <= highest() * (1 + ROUNDING);
    }

    /** The correlation of the normal variables that gives the results a correlation that they can reach. */
    double normalCorrelation(double correlation) {
        if (correlation <= 0) {
            return correlation == 0 ? 0 : -opposed().normalCorrelation(-correlation);
        }
        double a = threshold(p);
        double b = threshold(q);
        double spread = Math.sqrt(p * (1 - p)) * Math.sqrt(q * (1 - q));
        UnivariateFunction excess = angle -> covariance(a, b, angle) / spread - correlation;
        if (correlation >= highest() * (1 - ROUNDING) || excess.value(Math.PI / 2) <= 0) {
            return 1;
        }
        return StrictMath.sin(SOLVER.findRoot(excess::value, 0, Math.PI / 2));
    }

    /** The pair with pass and fail exchanged in the second result. */
    private NormalPair opposed() {
        return new NormalPair(p, 1 - q);
    }

    /** The covariance at the normal correlation sin(angle): the integral of the normal density over the correlation. */
    private static double covariance(double a, double b, double angle) {
        double mean = QUADRATURE.integrate(share -> {
            double sine = StrictMath.sin(share * angle);
            return StrictMath.exp(-((a - b) * (a - b) / (2 * (1 - sine)) + a * b) / (1 + sine));
        });
        return mean * angle / (2 * Math.PI);
    }
}
