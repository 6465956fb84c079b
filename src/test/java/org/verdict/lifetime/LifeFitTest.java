package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.verdict.lifetime.Examples.RUNNING;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.lifetest.GammaFit;
import org.verdict.lifetest.InspectionData;
import org.verdict.numerics.InputException;

class LifeFitTest {
    private static final Percentage SEVEN_DIGITS = withinPercentage(1e-5);

    /**
     * {@code f = survreg(y ~ 1, weights = w, dist = d, control = survreg.control(rel.tolerance = 1e-13))}, then {@code
     * 1 / f$scale} (for the lognormal {@code f$scale}), {@code exp(coef(f))} and {@code f$loglik}. The gamma is {@code
     * optim} on the sum of {@code w * log} of {@code dgamma} or of the difference of {@code pgamma}.
     */
    @ParameterizedTest
    @CsvSource({
        "mixed, WEIBULL, 1.1678476824, 104.9999637, -79.574815818",
        "mixed, LOGNORMAL, 1.1119406767, 71.808443163, -79.378747444",
        "mixed, LOGLOGISTIC, 1.5244909215, 72.733991664, -79.465014513",
        "mixed, EXPONENTIAL, 1, 107.72334292, -79.886137888",
        "mixed, GAMMA, 1.2872188037, 78.275128021, -79.510548248",
        "fans, WEIBULL, 1.0584458499, 26296.845175, -135.15271994",
        "fans, LOGNORMAL, 1.6795926143, 25418.666752, -134.54964822",
        "fans, LOGLOGISTIC, 1.1359240504, 21166.137584, -135.00837338",
        "fans, EXPONENTIAL, 1, 28703.333333, -135.17722247"
    })
    void agreesWithR(String data, LifeDistribution family, double shape, double scale, double logLikelihood) {
        LifeFit fit = fit(data.equals("fans") ? Examples.fans() : Examples.mixed(1), family);
        assertThat(fit.shape()).isCloseTo(shape, SEVEN_DIGITS);
        assertThat(fit.scale()).isCloseTo(scale, SEVEN_DIGITS);
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-8));
    }

    /** From {@code survreg}, as above. */
    @Test
    void fitsTheCracks() {
        LifeFit weibull = fit(Examples.cracks(), LifeDistribution.WEIBULL);
        assertThat(weibull.shape()).isCloseTo(1.485367, within(1e-6));
        assertThat(weibull.scale()).isCloseTo(71.69041, within(1e-5));
        assertThat(weibull.logLikelihood()).isCloseTo(-309.6684, within(5e-5));
        assertThat(fit(Examples.cracks(), LifeDistribution.LOGNORMAL).logLikelihood())
                .isCloseTo(-311.9148, within(5e-5));
        assertThat(fit(Examples.cracks(), LifeDistribution.LOGLOGISTIC).logLikelihood())
                .isCloseTo(-309.6964, within(5e-5));
    }

    @Test
    void theGammaIsThatOfTheGroupedFit() {
        GammaFit grouped = GammaFit.withUnknownShape(InspectionData.of(
                new double[] {6.12, 19.92, 29.64, 35.4, 39.72, 45.24, 52.32, 63.48},
                new int[] {5, 16, 12, 18, 18, 2, 6, 17, 73}));
        LifeFit fit = fit(Examples.cracks(), LifeDistribution.GAMMA);
        assertThat(fit.shape()).isCloseTo(grouped.shape().value(), SEVEN_DIGITS);
        assertThat(fit.scale()).isCloseTo(grouped.scale().value(), SEVEN_DIGITS);
        assertThat(fit.logLikelihood()).isCloseTo(grouped.logLikelihood(), within(1e-8));
    }

    @ParameterizedTest
    @EnumSource
    void theUnitOfTimeChangesOnlyTheScale(LifeDistribution family) {
        LifeAnalysis analysis = LifeAnalysis.withDefaults().withDistribution(family);
        LifeResult plain = analysis.run(Examples.mixed(1));
        for (double unit : new double[] {1e-6, 1e9}) {
            LifeResult scaled = analysis.run(Examples.mixed(unit));
            assertThat(scaled.fit().orElseThrow().shape())
                    .isCloseTo(plain.fit().orElseThrow().shape(), SEVEN_DIGITS);
            assertThat(scaled.mean().value() / unit).isCloseTo(plain.mean().value(), SEVEN_DIGITS);
            assertThat(scaled.bLife().lower() / unit).isCloseTo(plain.bLife().lower(), SEVEN_DIGITS);
            assertThat(scaled.failedBy().upper()).isCloseTo(plain.failedBy().upper(), SEVEN_DIGITS);
        }
    }

    @ParameterizedTest
    @EnumSource
    void veryNarrowIntervalsActAsExactTimes(LifeDistribution family) {
        double[] times = {3, 8, 11, 19, 40};
        int[] ones = {1, 1, 1, 1, 1};
        double[] ends = {3 + 1e-12, 8 + 1e-10, 11 + 1e-7, Math.nextUp(19.0), 40};
        assertThat(fit(LifeData.of(times, ends, ones), family).mean())
                .isCloseTo(fit(LifeData.of(times, times, ones), family).mean(), withinPercentage(1e-4));
    }

    @Test
    void thereIsNoShapeWithoutSpread() {
        LifeData oneInspection = LifeData.ofInspections(new double[] {100}, new int[] {30}, new int[] {70});
        LifeData noneLater = LifeData.ofInspections(new double[] {100, 200}, new int[] {30, 0}, new int[] {0, 70});
        assertThat(LifeFit.of(oneInspection, LifeDistribution.WEIBULL)).isEmpty();
        assertThat(LifeFit.of(noneLater, LifeDistribution.WEIBULL)).isEmpty();
        assertThat(LifeFit.of(Examples.stopped(5, 0, 7, 7, 7), LifeDistribution.GAMMA))
                .isEmpty();
        assertThat(fit(oneInspection, LifeDistribution.EXPONENTIAL).mean())
                .isCloseTo(-100 / Math.log(0.7), SEVEN_DIGITS);
    }

    @Test
    void impossibleDataAreRefused() {
        int[] one = {1};
        assertThatThrownBy(() -> LifeData.of(new double[] {5}, new double[] {4}, one))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("position 1 is 4");
        assertThatThrownBy(() -> LifeData.of(new double[] {-1}, new double[] {RUNNING}, one))
                .hasMessageContaining("is -1");
        assertThatThrownBy(() -> LifeData.of(new double[] {0}, new double[] {0}, one))
                .hasMessageContaining("time of failure");
        assertThatThrownBy(() -> LifeData.of(new double[] {1}, new double[] {2}, new int[] {0}))
                .hasMessageContaining("number of units is 0");
        assertThatThrownBy(() -> LifeData.ofInspections(new double[] {2, 2}, new int[2], new int[2]))
                .hasMessageContaining("must be above 2");
    }

    private static LifeFit fit(LifeData data, LifeDistribution family) {
        return LifeFit.of(data, family).orElseThrow();
    }
}
