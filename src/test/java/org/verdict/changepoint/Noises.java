package org.verdict.changepoint;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.verdict.internal.Simulation;
import org.verdict.internal.series.Sums;

/** Simulated series with standard deviation 1. */
enum Noises {
    NORMAL,
    /** Exponential. */
    SKEWED,
    /** Two values, the higher with the chance 0.3. */
    TIED,
    /** AR(1) with correlation 0.5. */
    AUTOCORRELATED,
    /** The exponential of a standard normal variable. */
    LOGNORMAL,
    /** The same of AR(1) noise with correlation 0.5. */
    AUTOCORRELATED_LOGNORMAL,
    /** Normal, with one value 10 too high. */
    OUTLIER;

    private static final double LOGNORMAL_DEVIATION = Math.sqrt(Math.E * (Math.E - 1));

    double[] series(UniformRandomProvider random, int length) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        double[] series = new double[length];
        for (int t = 0; t < length; t++) {
            series[t] = switch (this) {
                case NORMAL, LOGNORMAL, OUTLIER -> normal.sample();
                case SKEWED -> exponential.sample();
                case TIED -> random.nextDouble() < 0.3 ? 1 / Math.sqrt(0.21) : 0;
                case AUTOCORRELATED, AUTOCORRELATED_LOGNORMAL ->
                    t == 0 ? normal.sample() : 0.5 * series[t - 1] + Math.sqrt(0.75) * normal.sample();
            };
        }
        if (this == OUTLIER) {
            series[random.nextInt(length)] += 10;
        } else if (this == LOGNORMAL || this == AUTOCORRELATED_LOGNORMAL) {
            Arrays.setAll(series, t -> Math.exp(series[t]) / LOGNORMAL_DEVIATION);
        }
        return Sums.ofSquares(series) == 0 ? series(random, length) : series;
    }

    /** A series whose equally long segments have these levels. */
    double[] series(UniformRandomProvider random, int length, double[] levels) {
        double[] series = series(random, length);
        for (int t = 0; t < length; t++) {
            series[t] += levels[t * levels.length / length];
        }
        return series;
    }

    /** The share of so many series, with these levels, that pass a test. */
    double share(int replications, int length, double[] levels, Predicate<double[]> test) {
        long passed = IntStream.range(0, replications)
                .filter(i -> test.test(series(Simulation.random(length, i), length, levels)))
                .count();
        return (double) passed / replications;
    }

    /** The share of so many unchanged series that pass a test. */
    double share(int replications, int length, Predicate<double[]> test) {
        return share(replications, length, new double[1], test);
    }
}
