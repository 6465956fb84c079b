package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.changepoint.PowerStudy.Noise;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;

class PowerStudyTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final ChangeTest LINEAR =
            ChangeTest.of(Statistic.ORDERED_CUSUM, 1).with(new Variance.Known(1));

    /** For one change t*_n2 is the regression on time, whose power with a known variance is a normal probability. */
    @Test
    void agreesWithTheExactPowerAndKnowsItsError() {
        int n = 20;
        double signal = IntStream.range(8, n).mapToDouble(t -> t - 9.5).sum() / Math.sqrt(n * (n * n - 1) / 12.0);
        double shift = Math.sqrt(2) * NORMAL.inverseCumulativeProbability(0.75);
        double exact = NORMAL.cumulativeProbability(shift * signal - NORMAL.inverseSurvivalProbability(0.05));
        PowerStudy study = new PowerStudy(n, new int[] {8}, new double[] {0.75}, Noise.NORMAL);
        List<Estimate> runs = IntStream.range(0, 200)
                .mapToObj(seed -> study.power(LINEAR, 0.05, 1000, seed))
                .toList();
        double[] powers = runs.stream().mapToDouble(Estimate::mean).toArray();
        double spread = Math.sqrt(StatUtils.variance(powers));
        assertThat(StatUtils.mean(powers)).isCloseTo(exact, within(3.5 * spread / Math.sqrt(200)));
        // A standard deviation of 200 values is itself uncertain by 5%.
        assertThat(runs.stream().mapToDouble(Estimate::standardError).average().orElseThrow())
                .isCloseTo(spread, withinPercentage(3.5 * 5));
    }

    @ParameterizedTest
    @EnumSource
    void aShiftHasItsChance(Noise noise) {
        UniformRandomProvider random = Simulation.random(1, 0);
        ContinuousDistribution distribution = noise == Noise.NORMAL ? NORMAL : LaplaceDistribution.of(0, 1);
        ContinuousDistribution.Sampler sampler = distribution.createSampler(random);
        for (double chance : new double[] {0.1, 0.5, 0.6, 0.8}) {
            double shift = noise.shift(chance);
            long rises = IntStream.range(0, 100_000)
                    .filter(i -> shift + sampler.sample() > sampler.sample())
                    .count();
            assertThat(rises / 1e5).isCloseTo(chance, within(3.5 * Math.sqrt(chance * (1 - chance) / 1e5)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void withoutAChangeThePowerIsAlpha(Statistic statistic) {
        Estimate power = new PowerStudy(30, new int[] {5, 20}, new double[] {0.5, 0.5}, Noise.DOUBLE_EXPONENTIAL)
                .power(ChangeTest.of(statistic, 2), 0.1, 2000, 1);
        assertThat(power.mean()).isCloseTo(0.1, within(3.5 * power.standardError()));
    }
}
