package org.verdict.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.internal.Simulation;

class RandomCountsTest {
    private static final double NO_CEILING = Double.POSITIVE_INFINITY;

    @Test
    void tabulatedQuantilesAreThoseOfCommonsStatistics() {
        assertQuantiles(PoissonDistribution.of(0.02), NO_CEILING);
        assertQuantiles(PoissonDistribution.of(140), NO_CEILING);
        assertQuantiles(PascalDistribution.of(1, 0.1), NO_CEILING);
        assertQuantiles(BinomialDistribution.of(1, 0.3), 1);
        assertQuantiles(BinomialDistribution.of(50, 0.9), 50);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aStreamGoesOnPastWhatIsKept(long seed) {
        double[] wanted = ZigguratSampler.NormalizedGaussian.of(Simulation.random(seed, 1))
                .samples(NormalStream.KEPT + 10)
                .toArray();
        NormalStream oneByOne = new NormalStream(seed, 1);
        assertThat(IntStream.range(0, wanted.length)
                        .mapToDouble(i -> oneByOne.next())
                        .toArray())
                .isEqualTo(wanted);
        double[] filled = new double[wanted.length];
        new NormalStream(seed, 1).fill(filled);
        assertThat(filled).isEqualTo(wanted);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.5, 0.5", "0.3, 0.8"})
    void countsAreTheSameSinglyAndInBatches(double lagOne, double phi) {
        List<PeriodDistribution> periods = List.of(
                PeriodDistribution.poisson(3),
                PeriodDistribution.of(200, NO_CEILING, 0.1),
                PeriodDistribution.of(18, 20, 0));
        Autocorrelation autocorrelation = new Autocorrelation(lagOne, phi);
        RandomCounts singly = new RandomCounts(periods, autocorrelation, new NormalStream(1, 0));
        RandomCounts batched = new RandomCounts(periods, autocorrelation, new NormalStream(1, 0));
        for (int length : new int[] {300, 300, 2}) {
            double[] counts = new double[length];
            batched.fill(counts);
            assertThat(counts)
                    .isEqualTo(IntStream.range(0, length)
                            .mapToDouble(i -> singly.next(i % 3))
                            .toArray());
        }
    }

    private static void assertQuantiles(DiscreteDistribution exact, double ceiling) {
        CountQuantiles quantiles = new PeriodDistribution(exact.getMean(), exact.getVariance(), ceiling).quantiles();
        NormalDistribution normal = NormalDistribution.of(0, 1);
        for (int hundredths = -450; hundredths <= 450; hundredths++) {
            double score = hundredths / 100.0;
            assertThat(quantiles.at(score))
                    .isEqualTo(exact.inverseCumulativeProbability(normal.cumulativeProbability(score)));
        }
    }
}
