package org.verdict.comparison;

import org.verdict.internal.series.Moments;

/**
 * What the methods need of one group, in units where larger is better.
 *
 * @param mean the mean or the rate of success, which is 0 for an empty group
 * @param variance the variance of one value, which is 0 where it cannot be estimated
 * @param skewness the third central moment over the cube of the root of the second, both with the divisor n
 */
record Summary(double n, double mean, double variance, double skewness) {
    static Summary of(double[] values) {
        if (values.length == 0) {
            return new Summary(0, 0, 0, 0);
        }
        Moments moments = Moments.of(values);
        return new Summary(
                values.length, moments.mean(), values.length > 1 ? moments.variance() : 0, moments.skewness());
    }

    /** Pass/fail results with this share of successes. */
    static Summary ofRate(double trials, double rate) {
        return new Summary(trials, rate, rate * (1 - rate), 0);
    }

    Summary withVariance(double newVariance) {
        return new Summary(n, mean, newVariance, skewness);
    }

    /** The squared standard error. */
    double varianceOfMean() {
        return variance / n;
    }

    /** The degrees of freedom of the variance. */
    double df() {
        return Math.max(0, n - 1);
    }
}
