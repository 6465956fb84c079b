package org.verdict.pcs;

import static org.verdict.pcs.StandardNormal.NORMAL;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.internal.Distributions;

/**
 * Equation (3.2), which says {@code P(|Z + h| > w U) = alpha} for a standard normal Z and U = s / &sigma;: the two
 * tails of a noncentral t. The usual series for that distribution needs more terms as h grows, and quadrature does not.
 */
final class StudentizedGap {
    /** From this h on, Z + h is negative too rarely to matter. */
    private static final double CLEAR_OF_ZERO = 10;

    private final double df;
    private final LogVariance logVariance;

    StudentizedGap(double df) {
        this.df = df;
        this.logVariance = new LogVariance(df);
    }

    /** The w up to which h is 0. */
    double threshold(double alpha) {
        return TDistribution.of(df).inverseSurvivalProbability(alpha / 2);
    }

    /** The root h. */
    double solve(double w, double alpha) {
        if (2 * TDistribution.of(df).survivalProbability(w) >= alpha) {
            return 0;
        }
        // The event needs |Z| large or U small, each given the probability alpha / 2 here.
        double below = w * quantileOfU(alpha / 2) + NORMAL.quantile(alpha / 4);
        // It follows from Z large and U small together, each given the probability sqrt(alpha).
        double above = w * quantileOfU(Math.sqrt(alpha)) + NORMAL.quantile(Math.sqrt(alpha));
        return TailEquation.solve(h -> tails(h, w), alpha, Math.max(0, below), above);
    }

    private double quantileOfU(double probability) {
        return Math.sqrt(Distributions.varianceRatio(df, probability));
    }

    /**
     * Integrates over the more concentrated of |Z + h| and w U, so that the other's distribution is not a sharp step.
     */
    private double tails(double h, double w) {
        if (h > CLEAR_OF_ZERO + Math.sqrt(2 * df)) {
            DoubleUnaryOperator overZ =
                    z -> NORMAL.logDensity(z) + Math.log(logVariance.cdf(2 * Math.log(Math.abs(z + h) / w)));
            return PeakIntegral.of(overZ, 0, LocationBound.spread(NORMAL));
        }
        DoubleUnaryOperator overLogVariance = y -> {
            double limit = w * Math.exp(y / 2);
            return logVariance.logDensity(y) + Math.log(NORMAL.cdf(h - limit) + NORMAL.cdf(-h - limit));
        };
        double start = Math.min(0, 2 * Math.log((h + 1) / w));
        return PeakIntegral.of(overLogVariance, start, LocationBound.spread(logVariance));
    }
}
