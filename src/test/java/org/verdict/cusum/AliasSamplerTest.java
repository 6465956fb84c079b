package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;

class AliasSamplerTest {
    private static final int DRAWS = 200_000;

    /** The means reach one, two and three digits of a count in base 64. */
    @ParameterizedTest
    @CsvSource({"0.5, 0, 1", "36, 0.74, 8.5", "1712, 0.22, 90", "9000, 0.9, 1"})
    void aFirstCountAndTheNextHaveTheMomentsOfTheProcess(double mean, double autocorrelation, double dispersion) {
        AliasSampler sampler = new AliasSampler(new CountProcess(mean, autocorrelation, dispersion));
        UniformRandomProvider random = Simulation.random(1, 0);
        double[][] counts = new double[2][DRAWS];
        for (int i = 0; i < DRAWS; i++) {
            int first = sampler.first(random);
            counts[0][i] = first;
            counts[1][i] = sampler.next(first, random);
        }
        for (double[] period : counts) {
            assertThat(StatUtils.mean(period)).isCloseTo(mean, within(4 * Math.sqrt(mean * dispersion / DRAWS)));
            assertThat(StatUtils.variance(period)).isCloseTo(mean * dispersion, withinPercentage(2));
        }
        assertThat(new PearsonsCorrelation().correlation(counts[0], counts[1]))
                .isCloseTo(autocorrelation, within(0.01));
    }
}
