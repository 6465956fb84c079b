package org.verdict.lifetime;

/** The families of lifetimes that can be fitted. F is the share failed by age t. */
public enum LifeDistribution {
    /** F = 1 - exp(-(t / scale)^shape). */
    WEIBULL,
    /** ln t is normal. The shape is its standard deviation, and the scale is the median life. */
    LOGNORMAL,
    /** The density is proportional to t^(shape - 1) exp(-t / scale). */
    GAMMA,
    /** F / (1 - F) = (t / scale)^shape. */
    LOGLOGISTIC,
    /** The Weibull with shape 1, whose scale is the mean life. */
    EXPONENTIAL;

    /** The number of parameters that a fit estimates. */
    public int parameters() {
        return this == EXPONENTIAL ? 1 : 2;
    }

    /** The member of the family whose steepness has this logarithm. */
    LogLifetime withLogSteepness(double logSteepness) {
        double steepness = Math.exp(logSteepness);
        return switch (this) {
            case WEIBULL, EXPONENTIAL -> new LogLifetime.Weibull(steepness, logSteepness);
            case LOGNORMAL -> new LogLifetime.Lognormal(steepness, logSteepness);
            case LOGLOGISTIC -> new LogLifetime.Loglogistic(steepness, logSteepness);
            case GAMMA -> new GammaLogLifetime(steepness);
        };
    }
}
