package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.CountDistribution;

class InarDistributionsTest {
    @Test
    void stationaryLawIsTheLimitOfTheTransitions() {
        CountProcess process = new CountProcess(3, 0.6, 2);
        double[] expected = FullChain.stationary(process, FullChain.transitions(process, 150));
        double[] law = InarDistributions.stationary(process, 1e-40).between(0, 90);
        for (int count = 0; count < law.length; count++) {
            assertThat(law[count]).isCloseTo(expected[count], withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1e-6, 0.5, 2",
        "0.05, 0.99, 3",
        "5, 0.5, 1.000000001",
        "5, 1e-300, 4",
        "5000, 0.7, 20",
        "1e6, 0, 1",
        "1e6, 0.2, 1.5"
    })
    void stationaryLawHasTheMomentsOfTheProcess(double mean, double autocorrelation, double dispersion) {
        CountDistribution law =
                InarDistributions.stationary(new CountProcess(mean, autocorrelation, dispersion), 1e-17);
        double[] probabilities = law.between(0, law.highest());
        double first = 0;
        double second = 0;
        for (int count = 0; count < probabilities.length; count++) {
            first += count * probabilities[count];
            second += (count - mean) * (count - mean) * probabilities[count];
        }
        assertThat(first).isCloseTo(mean, withinPercentage(1e-8));
        assertThat(second).isCloseTo(mean * dispersion, withinPercentage(1e-8));
    }

    @Test
    void aShiftLeavesEarlierCountsAloneAndMovesTheLevel() {
        CountProcess process = CountProcess.poisson(5, 0.5);
        int[] shifted = process.sample(10_100, 7, 50, 9);
        assertThat(Arrays.copyOf(shifted, 50)).isEqualTo(process.sample(50, 7));
        assertThat(Arrays.stream(shifted, 100, 10_100).average().orElseThrow())
                .isCloseTo(9, within(3.5 * Math.sqrt(9 * 3 / 10_000.0)));
    }
}
