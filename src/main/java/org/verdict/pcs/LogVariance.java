package org.verdict.pcs;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The distribution of log(s^2 / &sigma;^2) for a normal sample: the logarithm of a chi-square over its degrees of
 * freedom.
 */
final class LogVariance implements LocationFamily {
    private final double shape;
    private final double logDensityAtMode;
    private final TDistribution student;

    LogVariance(double df) {
        this.shape = PcsArguments.degreesOfFreedom(df) / 2;
        this.logDensityAtMode = Math.log(shape * RegularizedGamma.P.derivative(shape, shape));
        this.student = TDistribution.of(df);
    }

    @Override
    public double logDensity(double y) {
        return logDensityAtMode - shape * (Math.expm1(y) - y);
    }

    @Override
    public double cdf(double y) {
        double x = shape * Math.exp(y);
        return Double.isInfinite(x) ? 1 : RegularizedGamma.P.value(shape, x);
    }

    @Override
    public double survival(double y) {
        double x = shape * Math.exp(y);
        return Double.isInfinite(x) ? 0 : RegularizedGamma.Q.value(shape, x);
    }

    /** If e^x is F(df, df), then sqrt(df) sinh(x / 2) is Student's t, which is quicker for many degrees of freedom. */
    @Override
    public double differenceCdf(double x) {
        return student.cumulativeProbability(Math.sqrt(2 * shape) * Math.sinh(x / 2));
    }
}
