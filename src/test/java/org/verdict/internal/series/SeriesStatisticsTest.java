package org.verdict.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected values are worked out from the definitions. */
class SeriesStatisticsTest {
    @Test
    void momentsLoseNothingToAnOffset() {
        // The deviations are -2, -1, -1 and 4.
        assertThat(Moments.of(new double[] {1e15, 1e15 + 1, 1e15 + 1, 1e15 + 6}))
                .isEqualTo(new Moments(4, 1e15 + 2, 22, 54, 274));
    }

    @Test
    void theAutocorrelationsDifferAtTheEnds() {
        double[] line = {-3, -1, 1, 3};
        assertThat(SerialCorrelation.ofResiduals(line)).isEqualTo(5.0 / 20);
        assertThat(SerialCorrelation.vonNeumann(line)).isEqualTo(1 - 12.0 / 40);
        assertThat(SerialCorrelation.pearson(line)).isCloseTo(1, within(1e-15));
    }

    @Test
    void pooledSeriesHaveNoPairAcrossThem() {
        assertThat(SerialCorrelation.ofResiduals(new double[] {-1, 1}, new double[] {2, -2}))
                .isEqualTo(-5.0 / 10);
    }

    @Test
    void aRunningMedianFollowsAStepButNotASpike() {
        assertThat(Medians.running(new double[] {9, 1, 1, 9, 1, 1, 5, 5, 5}, 3))
                .containsExactly(1, 1, 1, 1, 1, 1, 5, 5, 5);
    }
}
