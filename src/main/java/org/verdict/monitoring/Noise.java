package org.verdict.monitoring;

/**
 * How counts vary round their expected values.
 *
 * @param excess the variance of the rate's logarithm between periods, as {@link PeriodDistribution#of} takes it
 */
record Noise(double excess, Autocorrelation autocorrelation) {
    /** Independent Poisson or binomial counts. */
    static final Noise PLAIN = new Noise(0, Autocorrelation.NONE);

    double variance(double mean, double ceiling) {
        return PeriodDistribution.of(mean, ceiling, excess).variance();
    }
}
