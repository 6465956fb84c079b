package org.verdict.lifetest;

/**
 * A confidence interval for the rate. All but {@link #LR} are the paper's. They give each unit a score, the time of the
 * inspection that found it failed or else the last one, take an interval for the mean score, and turn its ends into
 * rates. Below, m and s are the mean and the standard deviation (divisor n) of the scores, z is the normal quantile,
 * and a star marks a resample of the units.
 */
public enum IntervalMethod {
    /** Likelihood ratio: the rates whose log-likelihood is within z<sup>2</sup> / 2 of the largest. */
    LR,
    /** Chen and Mi: m &plusmn; z s / sqrt(n). */
    CM,
    /** Bootstrap-t: m less s times the quantiles of (m* - m) / s*. */
    BTS,
    /** Percentile: the quantiles of m*. */
    PRC,
    /** Bias-corrected percentile. */
    BC,
    /** Bias-corrected and accelerated percentile. */
    BCA,
    /** Jackknife: m &plusmn; z s / sqrt(n - 1). */
    JAC,
    /** Bootstrap standard deviation: m &plusmn; z sd(m*). */
    BSD;

    /** Whether the limits depend on random resamples. */
    public boolean isBootstrap() {
        return this != LR && this != CM && this != JAC;
    }
}
