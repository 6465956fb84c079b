package org.verdict.lifetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;

class BinomialSamplerTest {
    private static final int DRAWS = 300_000;

    /** Each way of drawing, on both sides of its thresholds, against the distribution of Commons Statistics. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.3",
        "20, 0.05",
        "100, 0.8",
        "255, 0.5",
        "256, 0.5",
        "256, 0.117",
        "256, 0.118",
        "1000, 0.97",
        "1000000, 0.000002",
        "1000000, 0.3",
        "1000000000, 0.00000002",
        "1000000000, 0.0000005",
        "1000000000, 0.6"
    })
    void drawsFollowTheDistribution(int trials, double chance) {
        BinomialDistribution law = BinomialDistribution.of(trials, chance);
        int[] ends = IntStream.concat(
                        Arrays.stream(new double[] {1e-4, 1e-3, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.9999})
                                .mapToInt(law::inverseCumulativeProbability),
                        IntStream.of(trials))
                .distinct()
                .toArray();
        double[] expected = IntStream.range(0, ends.length)
                .mapToDouble(i -> DRAWS * law.probability(i == 0 ? -1 : ends[i - 1], ends[i]))
                .toArray();
        long[] observed = new long[ends.length];
        BinomialSampler binomial = new BinomialSampler(chance);
        UniformRandomProvider random = Simulation.random(1, trials);
        for (int i = 0; i < DRAWS; i++) {
            int at = Arrays.binarySearch(ends, binomial.draw(random, trials));
            observed[at < 0 ? -at - 1 : at]++;
        }
        assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(0.001);
    }

    /** The random numbers used stand in for the time, which a test cannot measure reliably. */
    @Test
    void aResampleCostsByItsClassesAndPlacesEveryUnit() {
        for (int units : new int[] {100, 1_000_000}) {
            UniformRandomProvider source = Simulation.random(1, 0);
            int[] used = {0};
            UniformRandomProvider counting = () -> {
                used[0]++;
                return source.nextLong();
            };
            int[] placed = new int[500];
            MultinomialSampler.draw(
                    counting, new double[] {1, 0, 3, 2, 4, 0}, units, placed.length, (index, counts, from, to) -> {
                        assertThat(index).isIn(0, 2, 3, 4);
                        for (int i = from; i < to; i++) {
                            placed[i] += counts[i];
                        }
                    });
            assertThat(placed).containsOnly(units);
            assertThat(used[0]).isBetween(3 * placed.length, 9 * placed.length);
        }
    }
}
