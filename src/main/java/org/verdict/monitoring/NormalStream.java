package org.verdict.monitoring;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.verdict.internal.Simulation;

/**
 * The standard normal numbers of one random stream of a seed. Every series with that seed needs the same ones, so the
 * start of each stream is drawn once, and kept until another seed is used. An instance is used by one thread.
 */
final class NormalStream {
    /** Enough for a {@link Calibration}, in 1.6 MB. */
    static final int KEPT = 200_001;

    private static final Map<Integer, Start> STARTS = new ConcurrentHashMap<>();

    private final long seed;
    private final int stream;
    private final double[] start;
    private int position;

    /** Null until the start is used up. */
    private ContinuousSampler rest;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Start(long seed, double[] values) {}

    NormalStream(long seed, int stream) {
        this.seed = seed;
        this.stream = stream;
        start = STARTS.compute(
                        stream,
                        (key, kept) -> kept != null && kept.seed() == seed ? kept : new Start(seed, draw(sampler())))
                .values();
    }

    double next() {
        return position < start.length ? start[position++] : nextOfRest();
    }

    /** Fills an array with the next numbers. */
    void fill(double[] values) {
        int copied = Math.min(values.length, start.length - position);
        System.arraycopy(start, position, values, 0, copied);
        position += copied;
        for (int i = copied; i < values.length; i++) {
            values[i] = nextOfRest();
        }
    }

    private double nextOfRest() {
        if (rest == null) {
            rest = sampler();
            draw(rest);
        }
        return rest.sample();
    }

    private ContinuousSampler sampler() {
        return ZigguratSampler.NormalizedGaussian.of(Simulation.random(seed, stream));
    }

    private static double[] draw(ContinuousSampler sampler) {
        double[] values = new double[KEPT];
        for (int i = 0; i < KEPT; i++) {
            values[i] = sampler.sample();
        }
        return values;
    }
}
