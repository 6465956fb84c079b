package org.verdict.comparison;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Errors with mean 0 and variance 1. */
enum Noise {
    NORMAL,
    /** The gamma distribution of shape 4, whose skewness is 1. */
    RIGHT_SKEW,
    LEFT_SKEW,
    /** With σ = 0.5, and so a skewness of 1.75. */
    LOGNORMAL,
    LEFT_LOGNORMAL,
    /** Its skewness is 2. */
    EXPONENTIAL,
    /** Normal, with a correlation of 0.5 between neighbours. */
    AUTOCORRELATED;

    ContinuousSampler sampler(UniformRandomProvider random) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random, this == EXPONENTIAL ? 1 : 4, 1);
        double sign = this == LEFT_SKEW || this == LEFT_LOGNORMAL ? -1 : 1;
        return switch (this) {
            case NORMAL -> normal;
            case RIGHT_SKEW, LEFT_SKEW -> () -> sign * (gamma.sample() - 4) / 2;
            case LOGNORMAL, LEFT_LOGNORMAL ->
                () -> sign * Math.expm1(normal.sample() / 2 - 0.125) / Math.sqrt(Math.expm1(0.25));
            case EXPONENTIAL -> () -> gamma.sample() - 1;
            case AUTOCORRELATED -> {
                double[] last = {normal.sample()};
                yield () -> {
                    last[0] = last[0] / 2 + Math.sqrt(0.75) * normal.sample();
                    return last[0];
                };
            }
        };
    }
}
