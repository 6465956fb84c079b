package org.verdict.bench;

import static org.verdict.pcs.Goal.LARGEST;
import static org.verdict.pcs.Goal.LARGEST_VARIANCE;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.internal.Simulation;
import org.verdict.pcs.Groups;
import org.verdict.pcs.NormalMeans;
import org.verdict.pcs.NormalVariances;
import org.verdict.pcs.Selection;
import org.verdict.tools.data.Csv;

/** Bounds on the probability of a correct selection. Every gap is past its threshold, so that all the work is done. */
@State(Scope.Benchmark)
public class PcsBenchmark {
    private final double[][] light = light();
    private final double[][] fiftyGroups = spaced(50, 20);
    private final double[][] thousandGroups = spaced(1000, 101);

    @Benchmark
    @Goal(work = "PCS bound from data, means of 5 groups of 20", milliseconds = 5)
    public Selection meansFromData() {
        return Groups.of(light).select(1, 0.95, LARGEST);
    }

    @Benchmark
    @Goal(work = "PCS bound from data, variances of 5 groups of 20", milliseconds = 5)
    public Selection variancesFromData() {
        return Groups.of(light).select(1, 0.75, LARGEST_VARIANCE);
    }

    @Benchmark
    @Goal(work = "PCS bound from data, means of 50 groups of 20", milliseconds = 5)
    public Selection tenTimesTheGroups() {
        return Groups.of(fiftyGroups).select(5, 0.95, LARGEST);
    }

    @Benchmark
    @Goal(work = "PCS bound from data, means of 1,000 groups of 101", milliseconds = 5)
    public Selection thousandGroupsFromData() {
        return Groups.of(thousandGroups).select(500, 0.95, LARGEST);
    }

    @Benchmark
    @Goal(work = "PCS bound for variances, 500 of 1,000 groups, 100,000 df", milliseconds = 5)
    public double variancesAtMostDegreesOfFreedom() {
        return NormalVariances.bound(1000, 500, 100_000, 1.06, 0.999999);
    }

    @Benchmark
    @Goal(work = "PCS bound for variances, 500 of 1,000 groups, 1 df", milliseconds = 5)
    public double variancesAtOneDegreeOfFreedom() {
        return NormalVariances.bound(1000, 500, 1, 1e14, 0.95);
    }

    @Benchmark
    @Goal(work = "Sample size for selecting 10 of 1,000 means", milliseconds = 5)
    public int sampleSize() {
        return NormalMeans.sampleSize(1000, 10, 0.1, 1, 0.95);
    }

    private static double[][] light() {
        Csv runs = Csv.series("morley");
        return runs.header().stream().map(runs::column).toArray(double[][]::new);
    }

    /** Groups whose true means are 6 standard errors apart. */
    private static double[][] spaced(int k, int n) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(Simulation.random(1, 0));
        return IntStream.range(0, k)
                .mapToObj(i ->
                        normal.samples(n).map(z -> z + 6 * i / Math.sqrt(n)).toArray())
                .toArray(double[][]::new);
    }
}
