package org.verdict.bench;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.changepoint.ChangeCount;
import org.verdict.changepoint.ChangeTest;
import org.verdict.changepoint.LimitLaw;
import org.verdict.changepoint.Segmentation;
import org.verdict.changepoint.Statistic;
import org.verdict.internal.Simulation;

/** Testing for, counting and locating changes, in normal noise about six levels. */
@State(Scope.Benchmark)
public class ChangePointBenchmark {
    /** The fewest observations in a segment, wherever changes are located. */
    private static final int MIN_LENGTH = 2;

    private static final ChangeTest ANOVA = ChangeTest.of(Statistic.ANOVA, 3);

    private final double[] hundred = series(100);
    private final double[] thousand = series(1000);
    private final double[] hundredThousand = series(100_000);
    private final double[] million = series(1_000_000);

    @Benchmark
    @Goal(work = "Change-point statistic T(3) of 1,000,000 values", milliseconds = 100)
    public double statisticOfMillion() {
        return ANOVA.evaluate(million);
    }

    @Benchmark
    @Goal(work = "Locating 5 changes in 1,000 values", milliseconds = 19)
    public int[] locateInThousand() {
        return Segmentation.of(thousand, 5, MIN_LENGTH).after();
    }

    @Benchmark
    @Goal(work = "Locating 5 changes in 100,000 values", milliseconds = 3000)
    public int[] locateInHundredThousand() {
        return Segmentation.of(hundredThousand, 5, MIN_LENGTH).after();
    }

    @Benchmark
    @Goal(work = "Locating 5 changes in 1,000,000 values")
    public int[] locateInMillion() {
        return Segmentation.of(million, 5, MIN_LENGTH).after();
    }

    @Benchmark
    @Goal(work = "Test for 3 changes in 100 values, 9,999 permutations")
    public ChangeTest.Result testHundred() {
        return ANOVA.test(hundred);
    }

    @Benchmark
    @Goal(work = "Test for 3 changes in 1,000 values, 9,999 permutations")
    public ChangeTest.Result testThousand() {
        return ANOVA.test(thousand);
    }

    @Benchmark
    @Goal(work = "Counting up to 8 changes in 1,000 values")
    public ChangeCount countInThousand() {
        return ChangeCount.of(thousand, 8, 0.05);
    }

    @Benchmark
    @Goal(work = "Exact 5% point of the limit law of T(3)")
    public double criticalValue() {
        return LimitLaw.of(Statistic.ANOVA, 3).critical(0.05);
    }

    private static double[] series(int length) {
        double[] levels = {0, 1.5, 0.5, 2.5, 1, -0.5};
        ContinuousSampler noise = ZigguratSampler.NormalizedGaussian.of(Simulation.random(1, length));
        return IntStream.range(0, length)
                .mapToDouble(t -> levels[t * levels.length / length] + noise.sample())
                .toArray();
    }
}
