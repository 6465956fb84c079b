package org.verdict.bench;

import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.changes.ChangeAnalysis;
import org.verdict.changes.Changes;
import org.verdict.internal.Simulation;

/** The whole default analysis, of steps of 3 standard deviations in noise with an autocorrelation of 0.3. */
@State(Scope.Benchmark)
public class ChangesBenchmark {
    private static final ChangeAnalysis DEFAULTS = ChangeAnalysis.withDefaults();

    private final double[] twoThousand = series(2000, 5, 0);
    private final double[] tenThousand = series(10_000, 5, 0);
    private final double[] hundredThousand = series(100_000, 5, 0);
    private final double[] manyChanges = series(100_000, 500, 0);
    private final double[] seasonal = series(100_000, 5, 2);

    @Benchmark
    @Goal(work = "Dating 5 changes in 2,000 values", milliseconds = 500)
    public Changes inTwoThousand() {
        return DEFAULTS.run(twoThousand);
    }

    @Benchmark
    @Goal(work = "Dating 5 changes in 10,000 values")
    public Changes inTenThousand() {
        return DEFAULTS.run(tenThousand);
    }

    @Benchmark
    @Goal(work = "Dating 5 changes in 100,000 values", milliseconds = 300)
    public Changes inHundredThousand() {
        return DEFAULTS.run(hundredThousand);
    }

    @Benchmark
    @Goal(work = "Dating 500 changes in 100,000 values", milliseconds = 5000)
    public Changes manyInHundredThousand() {
        return DEFAULTS.run(manyChanges);
    }

    @Benchmark
    @Goal(work = "Finding a season and dating 5 changes in 100,000 values", milliseconds = 5000)
    public Changes withSeasonInHundredThousand() {
        return DEFAULTS.run(seasonal);
    }

    private static double[] series(int length, int changes, double amplitude) {
        ContinuousSampler innovations = ZigguratSampler.NormalizedGaussian.of(Simulation.random(1, length));
        double[] values = new double[length];
        double noise = 0;
        for (int t = 0; t < length; t++) {
            noise = 0.3 * noise + innovations.sample();
            // Segments of growing length keep the steps from being a cycle.
            int segment = (int) ((changes + 1) * Math.pow((double) t / length, 0.8));
            values[t] = 3 * (segment % 2) + amplitude * Math.sin(2 * Math.PI * t / 24) + noise;
        }
        return values;
    }
}
