package org.verdict.pcs;

import org.verdict.internal.Distributions;

/** The distribution of a standardised sample mean. */
final class StandardNormal implements LocationFamily {
    static final StandardNormal NORMAL = new StandardNormal();

    /** The standard deviation of the difference of two draws. */
    static final double DIFFERENCE_SD = Math.sqrt(2);

    private StandardNormal() {}

    @Override
    public double logDensity(double y) {
        return Distributions.NORMAL.logDensity(y);
    }

    @Override
    public double cdf(double y) {
        return Distributions.NORMAL.cumulativeProbability(y);
    }

    @Override
    public double survival(double y) {
        return Distributions.NORMAL.survivalProbability(y);
    }

    @Override
    public double differenceCdf(double x) {
        return cdf(x / DIFFERENCE_SD);
    }

    double quantile(double probability) {
        return Distributions.NORMAL.inverseCumulativeProbability(probability);
    }
}
