package org.verdict.comparison;

/**
 * What the methods need of one group, in units where larger is better.
 *
 * @param mean the mean or the rate of success, which is 0 for an empty group
 * @param variance the variance of one value, which is 0 where it cannot be estimated
 * @param skewness the third central moment over the cube of the root of the second, both with the divisor n
 */
record Summary(double n, double mean, double variance, double skewness) {
    /** Works on deviations from the first value, so that a large offset costs no digits. */
    static Summary of(double[] values) {
        int n = values.length;
        if (n == 0) {
            return new Summary(0, 0, 0, 0);
        }
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        double centre = sum / n;
        double squares = 0;
        double cubes = 0;
        for (double value : values) {
            double deviation = value - values[0] - centre;
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
        }
        double cubedSpread = squares * Math.sqrt(squares / n);
        return new Summary(
                n, values[0] + centre, n > 1 ? squares / (n - 1) : 0, cubedSpread > 0 ? cubes / cubedSpread : 0);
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
