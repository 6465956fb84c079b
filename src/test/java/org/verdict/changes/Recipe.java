package org.verdict.changes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A way to draw a series. */
@FunctionalInterface
interface Recipe {
    double[] draw(UniformRandomProvider random);

    static double gaussian(UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    static Recipe independent(int n, ToDoubleFunction<UniformRandomProvider> law) {
        return random -> IntStream.range(0, n)
                .mapToDouble(t -> law.applyAsDouble(random))
                .toArray();
    }

    static Recipe normal(int n) {
        return independent(n, Recipe::gaussian);
    }

    static Recipe student(int n, double degreesOfFreedom) {
        return independent(n, random -> TSampler.of(random, degreesOfFreedom).sample());
    }

    static Recipe lognormal(int n) {
        return independent(n, random -> Math.exp(gaussian(random)));
    }

    static Recipe poisson(int n, IntToDoubleFunction mean) {
        return random -> IntStream.range(0, n)
                .mapToDouble(
                        t -> PoissonSampler.of(random, mean.applyAsDouble(t)).sample())
                .toArray();
    }

    /** Stationary AR(1) noise with a standard deviation of 1. */
    static Recipe autoregressive(int n, double phi) {
        return random -> {
            double[] values = normal(n).draw(random);
            for (int t = 1; t < n; t++) {
                values[t] = phi * values[t - 1] + Math.sqrt(1 - phi * phi) * values[t];
            }
            return values;
        };
    }

    default Recipe summed() {
        return random -> {
            double[] values = draw(random);
            for (int t = 1; t < values.length; t++) {
                values[t] += values[t - 1];
            }
            return values;
        };
    }

    default Recipe plus(IntToDoubleFunction signal) {
        return random -> {
            double[] values = draw(random);
            Arrays.setAll(values, t -> values[t] + signal.applyAsDouble(t));
            return values;
        };
    }

    default Recipe times(IntToDoubleFunction factor) {
        return random -> {
            double[] values = draw(random);
            Arrays.setAll(values, t -> values[t] * factor.applyAsDouble(t));
            return values;
        };
    }

    default Recipe step(int period, double size) {
        return plus(t -> t < period ? 0 : size);
    }

    default Recipe wave(double length, double amplitude) {
        return plus(t -> amplitude * Math.sin(2 * Math.PI * t / length + 1));
    }

    /** Adds so much to one value, at a random place.  */
    default Recipe wild(double size) {
        return random -> {
            double[] values = draw(random);
            values[random.nextInt(values.length)] += size;
            return values;
        };
    }

    default Recipe missing(double share) {
        return random -> Arrays.stream(draw(random))
                .map(value -> random.nextDouble() < share ? Double.NaN : value)
                .toArray();
    }
}
