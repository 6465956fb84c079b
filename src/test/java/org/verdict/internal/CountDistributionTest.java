package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commons Statistics computes each probability by itself, with no recurrence. */
class CountDistributionTest {
    private static final double TAIL = 1e-17;

    @ParameterizedTest
    @CsvSource({"0,0.3", "1,0.5", "7,0", "7,1", "20,1e-12", "20,0.999999999999", "300,0.37", "10000000,0.999"})
    void binomial(int trials, double probability) {
        assertSame(CountDistribution.binomial(trials, probability, TAIL), BinomialDistribution.of(trials, probability));
    }

    @ParameterizedTest
    @CsvSource({"1e-30", "0.2", "4", "12345.6"})
    void poisson(double mean) {
        assertSame(CountDistribution.poisson(mean, TAIL), PoissonDistribution.of(mean));
    }

    @ParameterizedTest
    @CsvSource({"1,0.05", "3,0.5", "400,0.8"})
    void negativeBinomial(int successes, double p) {
        assertSame(
                CountDistribution.negativeBinomial(successes * (1 - p) / p, 1 / p, TAIL),
                PascalDistribution.of(successes, p));
    }

    private static void assertSame(CountDistribution table, DiscreteDistribution exact) {
        assertThat(exact.cumulativeProbability(table.lowest() - 1)).isLessThan(TAIL);
        assertThat(exact.survivalProbability(table.highest())).isLessThan(TAIL);
        for (int count = table.lowest() - 1; count <= table.highest() + 1; count++) {
            assertClose(table.probability(count), exact.probability(count));
            assertClose(table.below(count), exact.cumulativeProbability(count - 1));
            assertClose(table.above(count), exact.survivalProbability(count));
        }
        assertThat(table.lowerQuantile(0.01)).isEqualTo(exact.inverseCumulativeProbability(0.01));
        assertThat(table.upperQuantile(0.01)).isEqualTo(exact.inverseSurvivalProbability(0.01));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(TAIL + 1e-9 * expected));
    }
}
