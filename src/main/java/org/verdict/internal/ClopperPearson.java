package org.verdict.internal;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** The exact limits of a binomial share, each wrong with a chance of at most {@code tail}. Counts may be fractions. */
public final class ClopperPearson {
    private ClopperPearson() {}

    /** The lower limit of the share of successes. */
    public static double lower(double successes, double failures, double tail) {
        return successes == 0 ? 0 : BetaDistribution.of(successes, failures + 1).inverseCumulativeProbability(tail);
    }

    /** The upper limit. */
    public static double upper(double successes, double failures, double tail) {
        return failures == 0 ? 1 : BetaDistribution.of(successes + 1, failures).inverseSurvivalProbability(tail);
    }
}
