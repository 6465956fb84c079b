package org.verdict.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.comparison.Comparison.Verdict;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;

/** Takes as many more values as are asked for, and looks again. */
class SecondStageTest {
    private static final BestGroup DEFAULT = BestGroup.withDefaults();

    /**
     * Rinott's h at 95% is from R, with v = n - 1 and {@code q <- qchisq(ppoints(2000), v)}: {@code uniroot(function(h)
     * mean(rowMeans(pnorm(h / sqrt(outer(v / q, v / q, "+"))))^(k - 1)) - 0.95, c(1, 9))}.
     */
    @ParameterizedTest
    @CsvSource({"2, 10, 2.614", "5, 10, 3.692", "10, 20, 3.875", "4, 50, 3.074"})
    void forTiedEqualGroupsItIsALittleAboveRinottsSize(int k, int n, double h) {
        double[][] values = new double[k][];
        Arrays.fill(values, IntStream.range(0, n).asDoubleStream().toArray());
        double variance = n * (n + 1) / 12.0;
        double delta = Math.sqrt(variance) / 5;
        int more = DEFAULT.withDelta(delta).run(values).more().orElseThrow();
        assertThat((n + more) / (h * h * variance / (delta * delta))).isBetween(1.0, 1.25);
    }

    @Test
    void thatManyMoreSettleIt() {
        double[] shares = afterMore(DEFAULT.withDelta(0.5), "10 0.501 1, 2 × 10 0 1", 0.5, 300);
        assertThat(shares[0]).isGreaterThan(0.95);
        assertThat(shares[1]).isGreaterThan(0.9);
    }

    @Test
    void thereIsNoNumberWithoutADeltaOrASpreadOrBeyondReach() {
        double[] some = {1, 2, 4};
        assertThat(DEFAULT.run(some, some).more()).isEmpty();
        assertThat(DEFAULT.withDelta(1).run(some, new double[] {3}).more()).isEmpty();
        assertThat(DEFAULT.withDelta(1e-9).run(some, some).more()).isEmpty();
        assertThat(DEFAULT.withDelta(100).run(some, some).more()).hasValue(0);
        assertThat(DEFAULT.run(some, new double[] {100, 101, 103}).more()).hasValue(0);
    }

    @Test
    @Tag("exhaustive")
    void inFull() {
        for (String design : List.of(
                "10 0.501 1, 10 0 1",
                "2 × 10 0 1",
                "10 0.501 1, 4 × 10 0 1",
                "5 × 10 0 1",
                "5 0.501 2, 20 0 1, 10 0 0.5",
                "30 0.901, 4 × 30 0.85",
                "3 × 100 0.01")) {
            double delta = Experiment.of(design).groups().get(0).sd() > 0 ? 0.5 : design.endsWith("0.01") ? 0.01 : 0.05;
            BestGroup options = DEFAULT.withDelta(delta);
            double[] once = afterMore(options, design, delta, 2000);
            double[] repeated = afterMore(options.withRepeatedLooks(), design, delta, 500);
            Experiment.print(design, once[0], once[1], once[2], repeated[0], repeated[1]);
            assertThat(once[0]).isGreaterThanOrEqualTo(0.95);
            assertThat(repeated[0]).isGreaterThanOrEqualTo(0.95);
        }
        double[] hsu =
                afterMore(DEFAULT.withDelta(0.5).withVariances(Variances.EQUAL), "10 0.501 1, 4 × 10 0 1", 0.5, 1000);
        Experiment.print("10 0.501 1, 4 × 10 0 1, one variance", hsu);
        assertThat(hsu[0]).isGreaterThanOrEqualTo(0.95);
    }

    /**
     * Of the runs that ask for more, the shares in which the leader is then within delta of the best, and in which the
     * verdict is then settled. The third share is like the first, but counts the runs that were settled at once too.
     */
    private static double[] afterMore(BestGroup options, String design, double delta, int runs) {
        Experiment experiment = Experiment.of(design);
        List<Estimate> shares = Simulation.means(runs, 1, 4, () -> (random, outcome) -> {
            Comparison last = experiment.groups().get(0).sd() > 0
                    ? measured(options, experiment, random)
                    : counted(options, experiment, random);
            boolean asked = last.standings().stream()
                    .anyMatch(group -> group.n() > experiment.sizes()[group.group()]);
            boolean right = experiment.lead(last.leader().group()) >= -delta;
            outcome[0] = asked ? 1 : 0;
            outcome[1] = asked && right ? 1 : 0;
            outcome[2] = asked && last.verdict() != Verdict.UNDECIDED ? 1 : 0;
            outcome[3] = right ? 1 : 0;
        });
        double asked = shares.get(0).mean();
        return new double[] {
            shares.get(1).mean() / asked,
            shares.get(2).mean() / asked,
            shares.get(3).mean()
        };
    }

    private static Comparison measured(BestGroup options, Experiment experiment, UniformRandomProvider random) {
        double[][] values = experiment.draw(Noise.NORMAL, random);
        Comparison first = options.run(values);
        int more = first.more().orElseThrow();
        for (Standing contender : first.contenders()) {
            int i = contender.group();
            double[] further = Experiment.draw(experiment.groups().get(i), more, Noise.NORMAL, random);
            values[i] = DoubleStream.concat(Arrays.stream(values[i]), Arrays.stream(further))
                    .toArray();
        }
        return options.run(values);
    }

    private static Comparison counted(BestGroup options, Experiment experiment, UniformRandomProvider random) {
        int[] successes = experiment.drawSuccesses(random);
        int[] trials = experiment.sizes();
        Comparison first = options.runTallies(successes, trials);
        int more = first.more().orElseThrow();
        for (Standing contender : first.contenders()) {
            int i = contender.group();
            successes[i] +=
                    Experiment.successes(more, experiment.groups().get(i).mean(), random);
            trials[i] += more;
        }
        return options.runTallies(successes, trials);
    }
}
