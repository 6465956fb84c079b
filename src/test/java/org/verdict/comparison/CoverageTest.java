package org.verdict.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.internal.Simulation;

/** How often, at one look, the best is a contender and all the limits hold. Tied groups are the hardest case. */
class CoverageTest {
    private static final double LEAST = 0.94;
    private static final BestGroup DEFAULT = BestGroup.withDefaults();
    private static final BestGroup HSU = DEFAULT.withVariances(Variances.EQUAL);

    @ParameterizedTest
    @ValueSource(strings = {"5 0 4, 100 0 1", "20 0 1, 4 × 5 0 1", "10 1 4, 10 0 1, 30 -1 2"})
    void skewedGroupsOfUnequalSizeAndSpread(String design) {
        assertThat(coverage(design, Noise.RIGHT_SKEW, 1500)).isGreaterThan(LEAST);
        assertThat(coverage(design, Noise.LEFT_SKEW, 1500)).isGreaterThan(LEAST);
    }

    @Test
    void theDefaultCostsLittleOnEqualNormalGroups() {
        assertThat(widthOverHsu(5, 10, 200)).isBetween(1.0, 1.2);
    }

    /** The chance is a sum over all outcomes, at rates from 0.1% to 99.9%. */
    @ParameterizedTest
    @ValueSource(strings = {"5 5", "31 31", "5 200", "200 5", "20 60"})
    void twoRatesExactly(String sizes) {
        int[] n = Arrays.stream(sizes.split(" ")).mapToInt(Integer::parseInt).toArray();
        boolean[][] ruledOut = new boolean[n[0] + 1][n[1] + 1];
        for (int x = 0; x <= n[0]; x++) {
            for (int y = 0; y <= n[1]; y++) {
                ruledOut[x][y] = DEFAULT.runTallies(new int[] {x, y}, n).contenders().stream()
                        .noneMatch(standing -> standing.group() == 0);
            }
        }
        for (double logOdds = -7; logOdds <= 7; logOdds += 0.1) {
            double rate = 1 / (1 + Math.exp(-logOdds));
            BinomialDistribution first = BinomialDistribution.of(n[0], rate);
            BinomialDistribution second = BinomialDistribution.of(n[1], rate);
            double error = 0;
            for (int x = 0; x <= n[0]; x++) {
                for (int y = 0; y <= n[1]; y++) {
                    error += ruledOut[x][y] ? first.probability(x) * second.probability(y) : 0;
                }
            }
            assertThat(error).as("at the rate %s", rate).isLessThan(0.05);
        }
    }

    @Test
    @Tag("exhaustive")
    void measurementsInFull() {
        List<Noise> noises =
                List.of(Noise.NORMAL, Noise.RIGHT_SKEW, Noise.LEFT_SKEW, Noise.LOGNORMAL, Noise.LEFT_LOGNORMAL);
        for (String design : List.of(
                "2 × 5 0 1",
                "5 0 4, 5 0 1",
                "5 0 4, 500 0 1",
                "500 0 1, 500 0 4",
                "5 0 1, 4 × 5 0 4",
                "5 0 1, 4 × 50 0 4",
                "50 0 1, 4 × 10 0 1",
                "20 0 1, 4 × 2 0 1",
                "10 2 4, 5 0 1, 30 0 2, 100 -1 4",
                "8 0 1, 9 × 8 0 4",
                "5 0 1, 19 × 5 0 4",
                "20 0 1, 19 × 20 0 4")) {
            double[] shares = noises.stream()
                    .mapToDouble(noise -> coverage(design, noise, 10_000))
                    .toArray();
            Experiment.print(design, shares);
            assertThat(Arrays.stream(shares).limit(3)).allMatch(share -> share >= LEAST);
        }
    }

    @Test
    @Tag("exhaustive")
    void ratesInFull() {
        for (String design : List.of(
                "5 × 30 0.5",
                "5 × 500 0.001",
                "5 × 5000 0.001",
                "5 × 5000 0.999",
                "100000 0.001, 4 × 500 0.001",
                "500 0.999, 4 × 100000 0.999",
                "500 0.1, 19 × 5 0.1",
                "5 0.9, 19 × 500 0.9",
                "200 0.3, 50 0.25, 500 0.2, 20 0.05")) {
            Experiment experiment = Experiment.of(design);
            double share = Experiment.share(
                    4000,
                    random -> experiment.isCoveredBy(
                            DEFAULT.runTallies(experiment.drawSuccesses(random), experiment.sizes())));
            Experiment.print(design, share);
            assertThat(share).isGreaterThanOrEqualTo(LEAST);
        }
    }

    @Test
    @Tag("exhaustive")
    void widthsInFull() {
        for (int n : new int[] {10, 30}) {
            double[] excess = Stream.of(2, 5, 10, 20, 50, 100)
                    .mapToDouble(k -> widthOverHsu(k, n, 4000 / k) - 1)
                    .toArray();
            Experiment.print(n + " a group", excess);
            assertThat(Arrays.stream(excess).limit(5)).allMatch(wider -> wider <= 0.2);
        }
    }

    private static double coverage(String design, Noise noise, int runs) {
        Experiment experiment = Experiment.of(design);
        return Experiment.share(runs, random -> experiment.isCoveredBy(DEFAULT.run(experiment.draw(noise, random))));
    }

    private static double widthOverHsu(int k, int n, int runs) {
        Experiment experiment = Experiment.of(k + " × " + n + " 0 1");
        UniformRandomProvider random = Simulation.random(1, 0);
        List<double[][]> samples = Stream.generate(() -> experiment.draw(Noise.NORMAL, random))
                .limit(runs)
                .toList();
        return width(DEFAULT, samples) / width(HSU, samples);
    }

    private static double width(BestGroup options, List<double[][]> samples) {
        return samples.stream()
                .flatMap(sample -> options.run(sample).standings().stream())
                .mapToDouble(standing -> standing.upper() - standing.lower())
                .sum();
    }
}
