package org.verdict.internal;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The distributions of Commons Statistics in the forms that several methods need. */
public final class Distributions {
    /** The standard normal distribution. */
    public static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private Distributions() {}

    /** The normal deviate with this chance above it. */
    public static double z(double tail) {
        return NORMAL.inverseSurvivalProbability(tail);
    }

    /** The chi-square quantile over its degrees of freedom: how a sample variance compares with the true one. */
    public static double varianceRatio(double df, double probability) {
        return ChiSquaredDistribution.of(df).inverseCumulativeProbability(probability) / df;
    }
}
