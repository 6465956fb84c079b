package org.verdict.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;

/**
 * Simulates whole experiments, and counts how often the bound is at most the true PCS, which is (1.1) summed here on a
 * grid. The coverage must reach the confidence. With two groups apart, Theorem 1 says that it equals the confidence.
 */
class CoverageTest {
    private static final double CONFIDENCE = 0.9;
    private static final int REPLICATIONS = 4000;
    private static final double THREE_STANDARD_ERRORS = 3 * Math.sqrt(CONFIDENCE * (1 - CONFIDENCE) / REPLICATIONS);

    /** The rounding of the grid, which matters where the true PCS is the chance level itself. */
    private static final double GRID_ERROR = 1e-5;

    @ParameterizedTest
    @CsvSource({"1 0, 1, 4", "0 0 0 0, 2, 5", "1.5 1.5 0 0 0, 2, 10", "4 3 2 1 0, 3, 3", "9 1 0 -9, 2, 2"})
    void means(String configuration, int t, int n) {
        double[] means = parse(configuration);
        double truth = truePcs(means, t, y -> StandardNormal.NORMAL.cdf(y * Math.sqrt(n)));
        check(
                means,
                truth,
                random -> sample(random, n, means, false)
                        .select(t, CONFIDENCE, Goal.LARGEST)
                        .bound());
        check(
                means,
                truth,
                random -> sample(random, n, means, false)
                        .select(t, CONFIDENCE, Goal.LARGEST, 1)
                        .bound());
    }

    /** The parameters are the logarithms of the precisions, so the best is still the largest. */
    @ParameterizedTest
    @CsvSource({"2 0, 1, 2", "1 0, 1, 11", "0 0 0, 1, 6", "1.5 1.5 0 0 0, 2, 21", "3 2 1 0, 3, 11"})
    void variances(String configuration, int t, int n) {
        double[] logPrecisions = parse(configuration);
        ChiSquaredDistribution law = ChiSquaredDistribution.of(n - 1);
        check(
                logPrecisions,
                truePcs(logPrecisions, t, y -> law.survivalProbability((n - 1) * Math.exp(-y))),
                random -> sample(random, n, logPrecisions, true)
                        .select(t, CONFIDENCE, Goal.SMALLEST_VARIANCE)
                        .bound());
    }

    @ParameterizedTest
    @CsvSource({"3 0, 1", "0 0 0, 1", "6 6 0 0 0, 2", "30 4 0 -30, 2"})
    void logistic(String configuration, int t) {
        double[] centres = parse(configuration);
        Logistic family = new Logistic();
        int k = centres.length;
        check(centres, truePcs(centres, t, family::cdf), random -> {
            double[] sorted = Arrays.stream(centres)
                    .map(centre -> centre + Math.log(1 / random.nextDouble() - 1))
                    .sorted()
                    .toArray();
            return LocationBound.bound(family, k, t, sorted[k - t] - sorted[k - t - 1], CONFIDENCE);
        });
    }

    private static void check(double[] parameters, double truth, ToDoubleFunction<UniformRandomProvider> experiment) {
        Estimate coverage = Simulation.means(REPLICATIONS, 1, 1, () -> (random, outcome) -> {
                    outcome[0] = experiment.applyAsDouble(random) <= truth + GRID_ERROR ? 1 : 0;
                })
                .get(0);
        assertThat(coverage.mean()).isGreaterThan(CONFIDENCE - THREE_STANDARD_ERRORS);
        if (parameters.length == 2) {
            assertThat(coverage.mean()).isCloseTo(CONFIDENCE, within(THREE_STANDARD_ERRORS));
        }
    }

    private static Groups sample(UniformRandomProvider random, int n, double[] parameters, boolean precisions) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        return Groups.of(Arrays.stream(parameters)
                .mapToObj(theta -> normal.samples(n)
                        .map(z -> precisions ? z * Math.exp(-theta / 2) : z + theta)
                        .toArray())
                .toArray(double[][]::new));
    }

    /** The chance that the first t statistics all pass the largest of the others. */
    private static double truePcs(double[] parameters, int t, DoubleUnaryOperator cdf) {
        double step = 0.002;
        double pcs = 0;
        double before = 0;
        for (int i = -20_000; i <= 20_000; i++) {
            double y = i * step;
            double othersBelow = IntStream.range(t, parameters.length)
                    .mapToDouble(j -> cdf.applyAsDouble(y + step / 2 - parameters[j]))
                    .reduce(1, (a, b) -> a * b);
            pcs += IntStream.range(0, t)
                    .mapToDouble(j -> 1 - cdf.applyAsDouble(y - parameters[j]))
                    .reduce(othersBelow - before, (a, b) -> a * b);
            before = othersBelow;
        }
        return pcs;
    }

    private static double[] parse(String numbers) {
        return Arrays.stream(numbers.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
