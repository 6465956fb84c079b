package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.cusum.CusumDesign.Candidate;
import org.verdict.cusum.CusumDesign.Side;

class SimulatedDesignTest {
    @ParameterizedTest
    @CsvSource({"15, 0", "0, 9", "15, 9"})
    void itsRunLengthsAgreeWithTheExactChain(double kUpper, double kLower) {
        CountProcess process = new CountProcess(12, 0.6, 3);
        Candidate best = new SimulatedDesign(process, 100, kUpper, kLower).best();
        assertThat(best.arl()).isCloseTo(new RunLength(process, best.chart()).average(), withinPercentage(3));
        assertThat(best.arl()).isCloseTo(100, withinPercentage(10));
        assertThat(best.arlAbove())
                .isCloseTo(new RunLength(process.withMean(12.6), best.chart()).average(), withinPercentage(6));
    }

    /** Release 1.0.0 gave these figures, from a search that began at the diffusion's guess. */
    @ParameterizedTest
    @CsvSource({"UPPER, 139, 0, 100.4475, 79.66149", "BOTH, 210, 110, 90.44919, 89.94538"})
    void aDesignThatTheChainCanFindStaysExact(Side side, double hUpper, double hLower, double arl, double arlAbove) {
        CusumDesign design = CusumDesign.of(new CountProcess(36, 0.74, 8.5), 100, side);
        assertThat(design.isSimulated()).isFalse();
        assertThat(design.best().chart().hUpper()).isEqualTo(hUpper);
        assertThat(design.best().chart().hLower()).isEqualTo(hLower);
        assertThat(design.best().arl()).isCloseTo(arl, withinPercentage(1e-4));
        assertThat(design.best().arlAbove()).isCloseTo(arlAbove, withinPercentage(1e-4));
    }

    /** Release 1.1.0 gave these charts. It gave up on the exact search part of the way through. */
    @ParameterizedTest
    @CsvSource({"47, 0.9, 1, 500, 295, 211", "44, 0.75, 4, 500, 327, 217", "0.8, 0.95, 8, 200, 36, 96"})
    void aDesignThatWasSimulatedKeepsItsChart(
            double mean, double autocorrelation, double dispersion, double target, double hUpper, double hLower) {
        CusumDesign design = CusumDesign.of(new CountProcess(mean, autocorrelation, dispersion), target, Side.BOTH);
        assertThat(design.isSimulated()).isTrue();
        assertThat(design.best().chart().hUpper()).isEqualTo(hUpper);
        assertThat(design.best().chart().hLower()).isEqualTo(hLower);
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({
        "36, 0.74, 8.5, 500, BOTH",
        "307, 0.78, 7.3, 500, UPPER",
        "1024, 0.93, 127, 100, UPPER",
        "1024, 0.93, 127, 500, BOTH",
        "1712, 0.22, 90, 100, LOWER"
    })
    void realSurveillanceSeriesAreDesignedToWithinThreePercent(
            double mean, double autocorrelation, double dispersion, double target, Side side) {
        CountProcess process = new CountProcess(mean, autocorrelation, dispersion);
        CusumDesign design = CusumDesign.of(process, target, side);
        double checked = new RunLength(process, design.best().chart())
                .simulate(60_000, 7)
                .mean();
        System.out.printf(
                "%s %s: %.1f, checked as %.1f%n", process, side, design.best().arl(), checked);
        assertThat(design.isSimulated()).isTrue();
        assertThat(design.isOnTarget()).isTrue();
        assertThat(design.best().arl()).isCloseTo(checked, withinPercentage(3));
    }
}
