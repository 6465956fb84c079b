package org.verdict.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.Comparison.Verdict;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;

/** Whether the confidence holds in blocks, in long runs and for rates of events. The first group is a tied best. */
class StructuredCoverageTest {
    private static final BestGroup ONCE = BestGroup.withDefaults();
    private static final BestGroup REPEATED = ONCE.withRepeatedLooks();
    private static final long SEED = Long.getLong("seed", 2);

    @Test
    void aSample() {
        blocks(150);
        longRuns(60);
        events(150);
    }

    @Test
    @Tag("exhaustive")
    void theManualsTables() {
        blocks(2000);
        longRuns(500);
        events(2000);
        repeated(300);
        batchByBatch(200);
    }

    private static void blocks(int runs) {
        row("2 groups in 10 blocks", runs, 0.95, r -> paired(draw(10, Noise.NORMAL, 3, 0, r, 1, 1)));
        row(
                "5 in 10, the best 3 times noisier",
                runs,
                0.95,
                r -> paired(draw(10, Noise.NORMAL, 3, 0, r, 3, 1, 1, 1, 1)));
        row(
                "5 in 10, the others 3 times noisier",
                runs,
                0.95,
                r -> paired(draw(10, Noise.NORMAL, 3, 0, r, 1, 3, 3, 3, 3)));
        row("5 in 20, a fifth missing", runs, 0.95, r -> paired(draw(20, Noise.NORMAL, 3, 0.2, r, 3, 1, 1, 1, 1)));
        row(
                "2 in 20, the best noisier with skew 1",
                runs,
                0.92,
                r -> paired(draw(20, Noise.RIGHT_SKEW, 3, 0, r, 3, 1)));
        row(
                "5 in 20, the others noisier with skew -1",
                runs,
                0.9,
                r -> paired(draw(20, Noise.LEFT_SKEW, 3, 0, r, 1, 3, 3, 3, 3)));
        row(
                "2 in 10 that share nothing, inferred",
                runs,
                0.95,
                r -> inferred(ONCE, draw(10, Noise.NORMAL, 0, 0, r, 1, 1)));
        row("2 in 10 correlated 0.5, inferred", runs, 0.95, r -> inferred(ONCE, draw(10, Noise.NORMAL, 1, 0, r, 1, 1)));
        row(
                "5 in 10 correlated 0.3, inferred",
                runs,
                0.95,
                r -> inferred(ONCE, draw(10, Noise.NORMAL, 0.65, 0, r, 1, 1, 1, 1, 1)));
        row("2 in 30, pass/fail", runs, 0.95, r -> paired(passes(draw(30, Noise.NORMAL, 1, 0, r, 1, 1), 0)));
        row(
                "4 in 300, pass/fail at 4%",
                runs, 0.95, r -> paired(passes(draw(300, Noise.NORMAL, 1, 0, r, 1, 1, 1, 1), 2.5)));
    }

    private static void longRuns(int runs) {
        BestGroup least = ONCE.withGoal(Goal.SMALLEST);
        for (int n : runs > 100 ? new int[] {300, 2000, 10000} : new int[] {2000}) {
            row("4 queues of " + n, runs, n < 2000 ? 0.8 : 0.9, r -> inferred(least, queues(n, 0, r)));
        }
        row(
                "4 queues of 2000, the best starting at a wait of 100",
                runs,
                0.9,
                r -> inferred(least, queues(2000, 100, r)));
        row(
                "4 runs of 200, correlation 0.5",
                runs,
                0.93,
                r -> inferred(ONCE, draw(200, Noise.AUTOCORRELATED, 0, 0, r, 1, 1, 1, 1)));
        row(
                "The same in blocks",
                runs,
                0.93,
                r -> inferred(ONCE, draw(200, Noise.AUTOCORRELATED, 3, 0, r, 1, 1, 1, 1)));
    }

    private static void events(int runs) {
        row("Events, 2 groups expecting 1.5 and 150", runs, 0.95, r -> counted(ONCE, 1, 0, r, 1.5, 150));
        row(
                "Events, 4 groups expecting 300, 3, 10 and 30",
                runs,
                0.95,
                r -> counted(ONCE.withGoal(Goal.SMALLEST), 1, 0, r, 300, 3, 10, 30));
        row(
                "Events, 4 groups of 12 rows with 3 times Poisson's variance",
                runs,
                0.93,
                r -> counted(ONCE, 12, 0.32, r, 20, 20, 20, 20));
    }

    /** Looks after every tenth block, or every row of events. */
    private static void repeated(int runs) {
        for (boolean passFail : new boolean[] {false, true}) {
            double kept = Experiment.share(runs, r -> {
                double[][] drawn = draw(300, Noise.NORMAL, 2, 0, r, passFail ? 1 : 3, 1, 1);
                double[][] all = passFail ? passes(drawn, 0) : drawn;
                return IntStream.rangeClosed(1, 30)
                        .allMatch(look -> keepsFirst(compare(REPEATED, first(all, 10 * look), true)));
            });
            Experiment.print("Repeated looks in blocks, pass/fail " + passFail, kept);
            assertThat(kept).isGreaterThan(0.95);
        }
        double kept = Experiment.share(runs, r -> {
            double[][] counts = {poisson(100, 0.5, 0, r), poisson(100, 5, 0, r)};
            double[][] exposures = {constant(100, 0.5), constant(100, 5)};
            return IntStream.rangeClosed(1, 100)
                    .allMatch(n -> keepsFirst(REPEATED.runEvents(first(counts, n), first(exposures, n))));
        });
        Experiment.print("Repeated looks at events", kept);
        assertThat(kept).isGreaterThan(0.95);
    }

    /** Takes the advice until it is settled: 40 groups, the best ahead by delta, and the rest spread over 4 delta. */
    private static void batchByBatch(int runs) {
        BestGroup method = ONCE.withDelta(0.5);
        List<Estimate> found = Simulation.means(runs, SEED, 3, () -> (random, outcome) -> {
            ContinuousSampler noise = Noise.NORMAL.sampler(random);
            double[][] all = IntStream.range(0, 40)
                    .mapToObj(g -> noise.samples(3000)
                            .map(x -> x - (g == 0 ? 0 : 0.501 + g / 20.0))
                            .toArray())
                    .toArray(double[][]::new);
            int[] sizes = new int[40];
            Arrays.fill(sizes, 10);
            Comparison result = method.run(first(all, 10));
            outcome[1] =
                    result.more().orElseThrow() * (double) result.contenders().size();
            while (result.verdict() == Verdict.UNDECIDED) {
                double[] further = result.further();
                int batch = result.leader().n();
                Arrays.setAll(sizes, g -> sizes[g] + (int) Math.min(batch, further[g]));
                result = method.run(IntStream.range(0, 40)
                        .mapToObj(g -> Arrays.copyOf(all[g], sizes[g]))
                        .toArray(double[][]::new));
            }
            outcome[0] = result.leader().group() == 0 ? 1 : 0;
            outcome[2] = Arrays.stream(sizes).sum() - 400;
        });
        System.out.println("Right, asked by more, taken by batches: "
                + found.stream().map(one -> (float) one.mean()).toList());
        assertThat(found.get(0).mean()).isGreaterThan(0.93);
        assertThat(found.get(2).mean()).isLessThan(found.get(1).mean() / 3);
    }

    /** Prints how often the best is kept, and the runs are paired, batched and found too short. */
    private static void row(String label, int runs, double least, Function<UniformRandomProvider, Comparison> trial) {
        List<Predicate<Comparison>> events = List.of(
                StructuredCoverageTest::keepsFirst,
                result -> result.basis().blocks() > 0,
                result -> result.basis().batches() > 0,
                result -> result.basis().neededLength() > 0);
        double[] shares = Simulation.means(runs, SEED, events.size(), () -> (random, outcome) -> {
                    Comparison result = trial.apply(random);
                    Arrays.setAll(outcome, i -> events.get(i).test(result) ? 1 : 0);
                })
                .stream()
                .mapToDouble(one -> one.mean())
                .toArray();
        Experiment.print(label, shares);
        assertThat(shares[0]).as(label).isGreaterThan(least - 3 * Math.sqrt(least * (1 - least) / runs));
    }

    private static boolean keepsFirst(Comparison result) {
        return result.contenders().stream().anyMatch(one -> one.group() == 0);
    }

    /** Groups with mean 0 and these spreads, in blocks of this spread, with NaN for the share that is missing. */
    private static double[][] draw(
            int n, Noise noise, double shared, double missing, UniformRandomProvider random, double... sds) {
        double[] effects = Noise.NORMAL.sampler(random).samples(n).toArray();
        return Arrays.stream(sds)
                .mapToObj(sd -> {
                    ContinuousSampler own = noise.sampler(random);
                    return Arrays.stream(effects)
                            .map(e -> random.nextDouble() < missing ? Double.NaN : shared * e + sd * own.sample())
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    private static double[][] passes(double[][] values, double limit) {
        return Arrays.stream(values)
                .map(own -> Arrays.stream(own).map(x -> x > limit ? 1 : 0).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] first(double[][] values, int n) {
        return Arrays.stream(values).map(own -> Arrays.copyOf(own, n)).toArray(double[][]::new);
    }

    private static double[][] queues(int n, double start, UniformRandomProvider random) {
        return IntStream.range(0, 4)
                .mapToObj(g -> Queue.waits(n, 0.8, g == 0 ? start : 0, random))
                .toArray(double[][]::new);
    }

    private static Comparison paired(double[][] cells) {
        return compare(ONCE, cells, true);
    }

    private static Comparison inferred(BestGroup method, double[][] cells) {
        return compare(method, cells, Pairing.of(cells, rows(cells)).isEvident());
    }

    private static Comparison compare(BestGroup method, double[][] cells, boolean paired) {
        double[][] values = Arrays.stream(cells)
                .map(own -> Arrays.stream(own).filter(Double::isFinite).toArray())
                .toArray(double[][]::new);
        return method.runStructured(
                values, new Structure(Optional.of(rows(cells)).filter(any -> paired), true, Structure.Scale.AUTO));
    }

    private static int[][] rows(double[][] cells) {
        return Arrays.stream(cells)
                .map(own -> IntStream.range(0, own.length)
                        .filter(i -> Double.isFinite(own[i]))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Each group has the rate 1, which varies between its rows by this share. */
    private static Comparison counted(
            BestGroup method, int rows, double variation, UniformRandomProvider random, double... exposures) {
        return method.runEvents(
                Arrays.stream(exposures)
                        .mapToObj(e -> poisson(rows, e, variation, random))
                        .toArray(double[][]::new),
                Arrays.stream(exposures).mapToObj(e -> constant(rows, e)).toArray(double[][]::new));
    }

    private static double[] poisson(int n, double mean, double variation, UniformRandomProvider random) {
        return Noise.RIGHT_SKEW
                .sampler(random)
                .samples(n)
                .map(x -> PoissonSampler.of(random, mean * (1 + variation * x)).sample())
                .toArray();
    }

    private static double[] constant(int n, double value) {
        double[] values = new double[n];
        Arrays.fill(values, value);
        return values;
    }
}
