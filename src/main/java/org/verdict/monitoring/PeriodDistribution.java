package org.verdict.monitoring;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.verdict.internal.CountDistribution;

/**
 * The distribution of one period's count, by its mean and variance: binomial if the variance is the smaller, Poisson if
 * they are equal, and negative binomial otherwise. Where most units are counted, that describes the others.
 *
 * @param ceiling the number of units, or infinity
 */
record PeriodDistribution(double mean, double variance, double ceiling) {
    /** Up to this standard deviation, or this skewness, random counts come from a table. */
    private static final double TABULATED_DEVIATION = 12;

    private static final double TAIL = 1e-7;
    private static final double NEARLY_POISSON = 1e-9;

    static PeriodDistribution poisson(double mean) {
        return new PeriodDistribution(mean, mean, Double.POSITIVE_INFINITY);
    }

    /** With the variance of a Poisson or binomial count, plus {@code excess} times its {@link #excessWeight}. */
    static PeriodDistribution of(double mean, double ceiling, double excess) {
        return new PeriodDistribution(
                mean, plainVariance(mean, ceiling) + excess * excessWeight(mean, ceiling), ceiling);
    }

    /** The Poisson or binomial variance, which is also the slope of the mean against its logarithm or log odds. */
    static double plainVariance(double mean, double ceiling) {
        return mean * (1 - mean / ceiling);
    }

    /** The variance added when the logarithm of the rate, or the log odds, has a variance of 1 between periods. */
    static double excessWeight(double mean, double ceiling) {
        double slope = plainVariance(mean, ceiling);
        return slope * slope * (1 - 1 / ceiling);
    }

    double thirdCumulant() {
        return isMirrored() ? -mirrored().thirdCumulant() : variance * (2 * variance / mean - 1);
    }

    /** The probability of a count above a value. */
    double above(double value) {
        return isMirrored() ? mirrored().below(ceiling - value) : tail(Math.floor(value), true);
    }

    /** The probability of a count below a value. */
    double below(double value) {
        return isMirrored() ? mirrored().above(ceiling - value) : tail(Math.ceil(value) - 1, false);
    }

    CountQuantiles quantiles() {
        if (isMirrored()) {
            CountQuantiles others = mirrored().quantiles();
            return score -> ceiling - others.at(-score);
        }
        if (Math.sqrt(variance) > TABULATED_DEVIATION) {
            return new CountQuantiles.Smooth(this);
        }
        if (variance == 0) {
            return score -> mean;
        }
        CountDistribution table = table();
        return new CountQuantiles.Tabulated(table, (int)
                Math.min(ceiling, table.upperQuantile(TAIL * Math.min(1, mean))));
    }

    private CountDistribution table() {
        if (variance >= mean * (1 - 1e-4)) {
            return CountDistribution.negativeBinomial(mean, Math.max(1, variance / mean), TAIL);
        }
        int trials = (int) Math.max(Math.ceil(mean), Math.rint(mean * mean / (mean - variance)));
        return CountDistribution.binomial(trials, mean / trials, TAIL);
    }

    /** The probability of more than {@code count}, or of no more. */
    private double tail(double count, boolean upper) {
        double dispersion = variance / mean;
        double trials = dispersion < 1 - NEARLY_POISSON ? mean / (1 - dispersion) : Double.POSITIVE_INFINITY;
        if (count < 0 || count >= Math.min(ceiling, trials) || variance == 0) {
            return (count < mean) == upper ? 1 : 0;
        }
        if (Math.abs(dispersion - 1) <= NEARLY_POISSON) {
            return upper ? RegularizedGamma.P.value(count + 1, mean) : RegularizedGamma.Q.value(count + 1, mean);
        }
        double x = dispersion < 1 ? 1 - dispersion : 1 - 1 / dispersion;
        double b = dispersion < 1 ? trials - count : mean / (dispersion - 1);
        return upper ? RegularizedBeta.value(x, count + 1, b) : RegularizedBeta.complement(x, count + 1, b);
    }

    private boolean isMirrored() {
        return mean > ceiling / 2;
    }

    private PeriodDistribution mirrored() {
        return new PeriodDistribution(ceiling - mean, variance, ceiling);
    }
}
