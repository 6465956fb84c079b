package org.verdict.pcs;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The distribution of a standardised sample mean. */
final class StandardNormal implements LocationFamily {
    static final StandardNormal NORMAL = new StandardNormal();

    /** The standard deviation of the difference of two draws. */
    static final double DIFFERENCE_SD = Math.sqrt(2);

    private final NormalDistribution normal = NormalDistribution.of(0, 1);

    private StandardNormal() {}

    @Override
    public double logDensity(double y) {
        return normal.logDensity(y);
    }

    @Override
    public double cdf(double y) {
        return normal.cumulativeProbability(y);
    }

    @Override
    public double survival(double y) {
        return normal.survivalProbability(y);
    }

    @Override
    public double differenceCdf(double x) {
        return cdf(x / DIFFERENCE_SD);
    }

    double quantile(double probability) {
        return normal.inverseCumulativeProbability(probability);
    }
}
