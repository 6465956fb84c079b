package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;
import org.verdict.lifetime.LifeWarning.PoorFit;

class LifeAnalysisTest {
    private static final LifeAnalysis ANALYSIS = LifeAnalysis.withDefaults();

    @Test
    void noFailureGivesTheBoundOfADemonstrationTest() {
        LifeResult result = ANALYSIS.run(Examples.stopped(1000, 59));
        double bound = 1 - Math.pow(0.05, 1.0 / 59);
        assertThat(result.fit()).isEmpty();
        assertThat(result.time()).isEqualTo(1000);
        assertThat(result.failedBy().upper()).isCloseTo(bound, within(1e-12));
        assertThat(result.bLife()).isEqualTo(new LifeEstimate(Double.NaN, 1000, Double.POSITIVE_INFINITY));
        assertThat(result.mean().lower()).isCloseTo(1000 * (1 - bound), within(1e-9));
        assertThat(result.failedBy(1001)).isEqualTo(new LifeEstimate(Double.NaN, 0, 1));
        assertThat(ANALYSIS.run(Examples.stopped(1000, 28)).bLife().lower()).isZero();
    }

    /** {@code binom.test(2, 50)$conf.int}. */
    @Test
    void twoFailuresGiveClopperAndPearson() {
        LifeResult result = ANALYSIS.run(Examples.stopped(1000, 48, 300, 800));
        assertThat(result.fit()).isEmpty();
        assertThat(result.failedBy().value()).isEqualTo(0.04);
        assertThat(result.failedBy().lower()).isCloseTo(0.004881433, within(1e-9));
        assertThat(result.failedBy().upper()).isCloseTo(0.137137626, within(1e-9));
        // One failure in 50 allows 10.6%, and none 7.1%, so B10 is safe only up to the first.
        assertThat(result.bLife()).isEqualTo(new LifeEstimate(Double.NaN, 300, Double.POSITIVE_INFINITY));
    }

    @Test
    void unitsWithdrawnEarlierDoNotVouchForALaterAge() {
        LifeData data = LifeData.ofInspections(new double[] {10, 100}, new int[2], new int[] {500, 5});
        assertThat(ANALYSIS.run(data).failedBy(100).upper()).isCloseTo(1 - Math.pow(0.05, 0.2), within(1e-12));
    }

    @Test
    void theExponentialNeedsOneFailureIfItIsAskedFor() {
        LifeResult result =
                ANALYSIS.withDistribution(LifeDistribution.EXPONENTIAL).run(Examples.stopped(1000, 9, 400));
        assertThat(result.mean().value()).isCloseTo(9400, within(1e-5));
        assertThat(result.warnings()).contains(new LifeWarning.FewFailures());
    }

    @Test
    void aWeakBatchIsAPoorFit() {
        LifeResult result = ANALYSIS.run(complete(
                DoubleStream.concat(evenly(Truth.weibull(3), 20).map(t -> t / 20), evenly(Truth.weibull(3), 80))));
        assertThat(result.warnings().get(0)).isInstanceOfSatisfying(PoorFit.class, poor -> {
            assertThat(poor.p()).isLessThan(1e-4);
            assertThat(poor.to()).isLessThan(80);
        });
    }

    @Test
    void aWeakBatchInASmallTestIsDescribed() {
        Truth strong = Truth.weibull(3);
        LifeResult result =
                ANALYSIS.run(complete(DoubleStream.concat(evenly(strong, 3).map(t -> t / 10), evenly(strong, 27))));
        assertThat(result.fitsPoorly()).isTrue();
        assertThat(result.warnings().get(0)).isInstanceOfSatisfying(LifeWarning.TwoBatches.class, batches -> {
            assertThat(batches.share()).isCloseTo(0.1, within(0.01));
            assertThat(batches.median()).isCloseTo(strong.quantile(0.5) / 10, within(0.5));
        });
    }

    /** With one span per inspection, the test is the likelihood-ratio test of the multinomial counts. */
    @Test
    void theFitOfInspectionsIsTestedByTheirDeviance() {
        int[] counts = {30, 12, 40, 15, 103};
        LifeData data =
                LifeData.ofInspections(new double[] {1, 2, 3, 4}, new int[] {30, 12, 40, 15}, new int[] {0, 0, 0, 103});
        LifeResult result = ANALYSIS.withDistribution(LifeDistribution.WEIBULL).run(data);
        double saturated =
                IntStream.of(counts).mapToDouble(n -> n * Math.log(n / 200.0)).sum();
        double deviance = 2 * (saturated - result.fit().orElseThrow().logLikelihood());
        // The chi-square tail with two degrees of freedom is exp(-x / 2).
        assertThat(-2 * Math.log(result.fitP().orElseThrow())).isCloseTo(deviance, within(0.01));
    }

    @Test
    void aDistributionThatTheDataRejectIsSaidToBe() {
        LifeResult result =
                ANALYSIS.withDistribution(LifeDistribution.WEIBULL).run(complete(evenly(Truth.lognormal(1), 100)));
        assertThat(result.warnings()).contains(new LifeWarning.BetterDistribution(LifeDistribution.LOGNORMAL));
    }

    @Test
    void theTrendIsNamedOnlyWhenTheDataCanTell() {
        assertThat(trend(Truth.weibull(0.5), 50)).isEqualTo(HazardTrend.FALLING);
        assertThat(trend(Truth.weibull(1), 100)).isEqualTo(HazardTrend.STEADY);
        assertThat(trend(Truth.weibull(1), 10)).isEqualTo(HazardTrend.UNKNOWN);
        assertThat(trend(Truth.weibull(3), 10)).isEqualTo(HazardTrend.RISING);
        assertThat(trend(Truth.lognormal(0.2), 200)).isEqualTo(HazardTrend.RISING);
        assertThat(trend(Truth.lognormal(0.9), 200)).isEqualTo(HazardTrend.RISING_THEN_FALLING);
    }

    @Test
    void answersOutsideTheDataAreFlagged() {
        assertThat(ANALYSIS.withTime(20_000)
                        .withPercent(50)
                        .run(Examples.fans())
                        .warnings())
                .containsExactly(
                        new LifeWarning.TimeExtrapolated(),
                        new LifeWarning.LifeExtrapolated(),
                        new LifeWarning.MeanExtrapolated());
        LifeData twenty = complete(evenly(Truth.weibull(2), 20));
        assertThat(ANALYSIS.run(twenty).warnings()).isEmpty();
        assertThat(ANALYSIS.withPercent(1).run(twenty).warnings())
                .containsExactly(new LifeWarning.LifeBeforeData(twenty.firstFailure(), 0.05));
    }

    @Property(tries = 150, seed = "17")
    void anyMixOfRowsGetsOrderedLimits(@ForAll @IntRange(min = 1, max = 12) int rows, @ForAll long seed) {
        LifeResult result = ANALYSIS.withTime(12).run(TurnbullTest.anyMix(rows, Simulation.random(seed, 0)));
        for (LifeEstimate estimate : List.of(result.bLife(), result.failedBy(), result.mean())) {
            assertThat(estimate.lower()).isBetween(0.0, estimate.upper());
            if (result.fit().isPresent()) {
                assertThat(estimate.value()).isBetween(estimate.lower(), estimate.upper());
            }
        }
    }

    private static HazardTrend trend(Truth truth, int units) {
        return ANALYSIS.run(complete(evenly(truth, units))).trend();
    }

    /** A sample without noise. */
    private static DoubleStream evenly(Truth truth, int units) {
        return IntStream.range(0, units).mapToDouble(i -> truth.quantile((i + 0.5) / units));
    }

    private static LifeData complete(DoubleStream lives) {
        return Examples.stopped(0, 0, lives.toArray());
    }
}
