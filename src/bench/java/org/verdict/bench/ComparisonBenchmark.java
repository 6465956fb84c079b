package org.verdict.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.comparison.BestGroup;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.comparison.Structure;
import org.verdict.internal.Simulation;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Family;
import org.verdict.table.grid.Grid;

/**
 * Comparisons with the best. Groups differ in size, and are tied unless said, so that none is ruled out early and every
 * pair is compared. A formula is timed from the table's cells to all its outputs.
 */
@State(Scope.Benchmark)
public class ComparisonBenchmark {
    private final Grid twenty = stacked(groups(20, 10_000, 0), false);
    private final Grid thousand = stacked(groups(1000, 50_000, 0), false);
    private final Grid thousandPassFail = stacked(groups(1000, 50_000, 0), true);
    private final double[][] inBlocks = Arrays.stream(groups(1, 50_000, 0))
            .flatMap(all -> IntStream.range(0, 1000).mapToObj(i -> Arrays.copyOfRange(all, 50 * i, 50 * i + 50)))
            .toArray(double[][]::new);
    private final double[][] withWinner = groups(20, 10_000, 1);

    @Benchmark
    @Goal(work = "VERDICT_BEST, 20 groups in 10,000 rows", milliseconds = 100)
    public Object twentyGroups() {
        return formula(twenty, "once", "unequal");
    }

    @Benchmark
    @Goal(work = "VERDICT_BEST, 1,000 groups in 50,000 rows", milliseconds = 2000)
    public Object thousandGroups() {
        return formula(thousand, "once", "unequal");
    }

    @Benchmark
    @Goal(work = "VERDICT_BEST, 1,000 groups, one variance", milliseconds = 2000)
    public Object thousandGroupsWithOneVariance() {
        return formula(thousand, "once", "equal");
    }

    @Benchmark
    @Goal(work = "VERDICT_BEST, 1,000 groups, repeated looks", milliseconds = 2000)
    public Object thousandGroupsWatched() {
        return formula(thousand, "repeated", "unequal");
    }

    @Benchmark
    @Goal(work = "VERDICT_BEST, 1,000 groups of pass/fail", milliseconds = 2000)
    public Object thousandRates() {
        return formula(thousandPassFail, "once", "unequal");
    }

    @Benchmark
    @Goal(work = "VERDICT_BEST, 1,000 groups of pass/fail, repeated looks", milliseconds = 2000)
    public Object thousandRatesWatched() {
        return formula(thousandPassFail, "repeated", "unequal");
    }

    @Benchmark
    @Goal(work = "The library, 1,000 groups in 50 blocks", milliseconds = 1000)
    public Comparison thousandGroupsInBlocks() {
        int[][] blocks = Arrays.stream(inBlocks)
                .map(group -> IntStream.range(0, group.length).toArray())
                .toArray(int[][]::new);
        return BestGroup.withDefaults()
                .runStructured(inBlocks, new Structure(Optional.of(blocks), true, Structure.Scale.AUTO));
    }

    /** With a clear winner, the others' lower limits are Dunnett's against it, which other programs give. */
    @Benchmark
    @Goal(work = "Hsu's limits, 20 groups in 10,000 rows, with a winner", milliseconds = 100)
    public Comparison hsusLimits() {
        return BestGroup.withDefaults().withVariances(Variances.EQUAL).run(withWinner);
    }

    /** The data of {@link #hsusLimits}, as pairs of a group's number and a value. */
    static DoubleStream peerInput() {
        double[][] groups = new ComparisonBenchmark().withWinner;
        return IntStream.range(0, groups.length)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(groups[i]).flatMap(value -> DoubleStream.of(i, value)));
    }

    /** The lower limits of all but the winner, in the order of the groups. */
    static DoubleStream peerAnswer() {
        return new ComparisonBenchmark()
                .hsusLimits().standings().stream()
                        .skip(1)
                        .sorted(Comparator.comparingInt(Standing::group))
                        .mapToDouble(Standing::lower);
    }

    private static Object formula(Grid table, String looks, String variances) {
        Object[] arguments = {table, "all", null, null, null, null, 0.05, null, looks, variances};
        return (Object[][]) new Calculator().call(Family.find("VERDICT_BEST").orElseThrow(), arguments);
    }

    /** Standard normal values, dealt at random to the groups, of which the first has a lead. */
    private static double[][] groups(int k, int rows, double lead) {
        UniformRandomProvider random = Simulation.random(1, 0);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        int[] sizes = new int[k];
        random.ints(rows, 0, k).forEach(group -> sizes[group]++);
        return IntStream.range(0, k)
                .mapToObj(i -> normal.samples(sizes[i])
                        .map(z -> z + (i == 0 ? lead : 0))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Grid stacked(double[][] groups, boolean passFail) {
        Object[][] rows = IntStream.range(0, groups.length)
                .boxed()
                .flatMap(i -> Arrays.stream(groups[i]).mapToObj(value ->
                        new Object[] {"Design " + i, !passFail ? value : value > 0 ? "OK" : "NG"}))
                .toArray(Object[][]::new);
        Grid.Builder grid = new Grid.Builder(0, 0, rows.length + 1, 2, Grid.USUAL_DAY_ZERO);
        grid.values(0, new Object[][] {{"design", "result"}});
        grid.values(1, rows);
        return grid.build();
    }
}
