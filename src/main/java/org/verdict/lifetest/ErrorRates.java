package org.verdict.lifetest;

/**
 * How an interval for the rate did in a {@link CoverageStudy}.
 *
 * @param below the share of intervals wholly below the true rate
 * @param above the share wholly above it
 * @param undefined the share of samples for which the method has no interval; each is also a miss, on the side of the
 *     sample's own estimate
 * @param medianWidth the median of upper less lower limit, over the true rate; an undefined interval is infinitely wide
 * @param replications the number of simulated tests
 */
public record ErrorRates(double below, double above, double undefined, double medianWidth, int replications) {
    /** The share of intervals that miss the true rate. */
    public double total() {
        return below + above;
    }

    /** The standard error of {@link #total}. */
    public double standardError() {
        return Math.sqrt(Math.max(0, total() * (1 - total())) / replications);
    }
}
