package org.verdict.lifetime;

/** How the failure rate of surviving units moves with their age, over the ages that were observed. */
public enum HazardTrend {
    /** Early failures: the Weibull shape is surely below 1. */
    FALLING,
    /** Random failures: the Weibull shape is surely near 1. */
    STEADY,
    /** Wear-out: the Weibull shape is surely above 1. */
    RISING,
    /** The data rule out the Weibull and the gamma, and the best model's rate peaks among the failures. */
    RISING_THEN_FALLING,
    /** The data cannot tell. */
    UNKNOWN;

    /** A shape within this factor of 1 is steady for all purposes, even if it is surely not 1. */
    private static final double NEGLIGIBLE = Math.log(1.1);

    /** Limits that hold 1 and lie within this factor of it are narrow enough to call the rate steady. */
    private static final double NEAR = Math.log(1.4);

    /** The trend that the limits of the Weibull shape show. */
    static HazardTrend of(LifeFit weibull, double drop) {
        double lower = ConfidenceRegion.logSteepnessLimit(weibull, drop, -1);
        double upper = ConfidenceRegion.logSteepnessLimit(weibull, drop, 1);
        double farthest = Math.max(-lower, upper);
        if (farthest > NEGLIGIBLE && (lower > 0 || upper < 0)) {
            return lower > 0 ? RISING : FALLING;
        }
        return farthest <= NEAR ? STEADY : UNKNOWN;
    }

    /** Whether a fit's rate is higher among the middle failures than among the first and the last tenth of them. */
    static boolean peaks(LifeFit fit, double lastTime) {
        double seen = fit.failedBy(lastTime);
        double middle = fit.hazard(fit.quantile(0.5 * seen));
        return middle > fit.hazard(fit.quantile(0.1 * seen)) && middle > fit.hazard(fit.quantile(0.9 * seen));
    }
}
