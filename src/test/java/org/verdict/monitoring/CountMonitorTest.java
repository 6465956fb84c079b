package org.verdict.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.cusum.CountProcess;
import org.verdict.cusum.CusumChart;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.cusum.RunLength;
import org.verdict.internal.Parallel;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.MonitorResult.Disturbance;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;

class CountMonitorTest {
    private static final CountMonitor MONITOR = CountMonitor.withDefaults().withBaseline(100);
    private static final Scenario FLAT = Scenario.flat("flat", 10);

    /** Counts with a mean of 1 and about the Poisson spread. */
    private static final int[] RARE = {0, 1, 2, 0, 0, 1, 3, 1, 0, 2};

    /** A long baseline leaves no error to allow for, so the limit must be the one that the exact chain finds. */
    @ParameterizedTest
    @CsvSource({"4, 0, 1", "0.5, 0, 1", "4, 0.5, 1", "10, 0, 3", "8, 0.4, 2.5"})
    void theKnownLimitAndTheDelayAgreeWithTheExactChain(double mean, double autocorrelation, double dispersion) {
        CountProcess process = new CountProcess(mean, autocorrelation, dispersion);
        double[] counts =
                Arrays.stream(process.sample(20_000, 1)).asDoubleStream().toArray();
        CountSeries series = CountSeries.of(counts);
        Fit fit = Fit.of(series, Waves.none(series), series.present(0, counts.length));
        Design design = new Design(fit, Side.UPPER, 500, 1, Tuning.COUNTS);
        Increment increment = design.increment(Direction.UP, 0);
        double limit = new Calibration(design, 1).limitIfKnown(0) / increment.weight();
        CusumChart chart =
                CusumChart.upper(Math.round(20 * increment.reference()) / 20.0, Math.round(20 * limit) / 20.0);
        CountProcess fitted = process.withMean(design.expected(0) + chart.kUpper() - increment.reference());
        assertThat(new RunLength(fitted, chart).average()).isCloseTo(500, withinPercentage(25));
        assertThat(design.delay(1).orElseThrow())
                .isCloseTo(new RunLength(process.withMean(1.5 * mean), chart).average(), withinPercentage(15));
    }

    @Test
    void aResultIsTheSameAloneAndAmongOthers() {
        IntFunction<MonitorResult> run =
                i -> MONITOR.withSeed(i % 3).run(FLAT.series(FLAT.draw(208, t -> 1, Simulation.random(1, i))));
        List<MonitorResult> together = Parallel.map(12, run);
        for (int i = together.size() - 1; i >= 0; i--) {
            assertThat(together.get(i)).isEqualTo(run.apply(i));
        }
    }

    @Test
    void theSeasonAndTheWeekdaysAreRecovered() {
        Scenario daily = Scenario.flat("daily", 30).yearly(0.3, 365.25).weekly(1.4, 1.2, 1.2, 1.2, 1.2, 0.8, 0);
        MonitorResult result =
                CountMonitor.withDefaults().run(daily.series(daily.draw(1461, t -> 1, Simulation.random(1, 0))));
        assertThat(result.model().weekly() && result.model().yearly()).isTrue();
        assertThat(result.warnings()).isEmpty();
        for (int t = 730; t < 1461; t++) {
            assertThat(Math.abs(result.points().get(t).expected() - daily.mean(t)))
                    .isLessThan(0.1 + 0.1 * daily.mean(t));
        }
    }

    @ParameterizedTest
    @CsvSource({"40, 43, 4", "70, 70, 4", "0, 29, 2", "75, 99, 1.8", "30, 44, 0.2"})
    void anOutbreakOrShiftInTheBaselineIsLeftOut(int first, int last, double factor) {
        long found = IntStream.range(0, 40)
                .mapToObj(seed -> baseline(FLAT, t -> t >= first && t <= last ? factor : 1, seed))
                .filter(baseline -> baseline.disturbances().size() == 1
                        && Math.abs(baseline.disturbances().get(0).first() - first) <= 3
                        && Math.abs(baseline.disturbances().get(0).last() - last) <= 3
                        && Math.abs(baseline.fit().model().mean(0) - 10) < 1.5)
                .count();
        assertThat(found).isGreaterThanOrEqualTo(32);
    }

    @Test
    void twoOutbreaksDoNotHideEachOtherInASeason() {
        Baseline baseline = baseline(FLAT.yearly(0.4, 52.18), t -> t / 3 == 7 || t / 3 == 22 ? 6 : 1, 1);
        assertThat(baseline.disturbances()).extracting(Disturbance::first).containsExactly(21, 66);
        assertThat(baseline.fit().waves().yearly()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.3, 0", "0, 0.6"})
    void aCleanBaselineRarelyLosesAnything(double excess, double survival) {
        assertThat(IntStream.range(0, 150)
                        .filter(seed -> !baseline(FLAT.noise(excess, survival, 0), t -> 1, seed)
                                .disturbances()
                                .isEmpty())
                        .count())
                .isLessThanOrEqualTo(6);
    }

    @Test
    void aShortBaselineSaysHowLongItShouldBe() {
        Scenario persistent = Scenario.flat("persistent", 3).noise(0, 0.6, 0);
        MonitorResult result = MONITOR.withBaseline(22)
                .withSeason(Season.NONE)
                .run(persistent.series(persistent.draw(30, t -> 1, Simulation.random(1, 0))));
        assertThat(result.warnings())
                .filteredOn(MonitorWarning.ShortForTarget.class::isInstance)
                .singleElement()
                .matches(warning -> ((MonitorWarning.ShortForTarget) warning).periodsNeeded() > 44);
    }

    @Test
    void aWanderingLevelIsWarnedOfAndIndependentNoiseIsNot() {
        assertThat(warnedOfWandering(Scenario.flat("wandering", 50).noise(0.03, 0, 0.75)))
                .isGreaterThanOrEqualTo(15);
        assertThat(warnedOfWandering(Scenario.flat("independent", 50).noise(0.03, 0, 0)))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void theBaselineThatIsAskedForEndsTheWarning() {
        double[] counts =
                IntStream.range(0, 2000).mapToDouble(t -> RARE[t % RARE.length]).toArray();
        CountSeries series = CountSeries.of(counts);
        var warning =
                (MonitorWarning.ShortForTarget) MONITOR.run(series).warnings().get(0);
        assertThat(warning.periodsNeeded()).isBetween(150, 1000);
        assertThat(MONITOR.withBaseline(warning.periodsNeeded()).run(series).warnings())
                .isEmpty();
    }

    @Test
    void sizesAreUnitsUnlessCountsPassThemAsExposureWould() {
        double[] fifty = IntStream.range(0, 30).mapToDouble(t -> 50).toArray();
        double[] passes = IntStream.range(0, 30).mapToDouble(t -> 43 + t % 7).toArray();
        assertThat(CountSeries.of(passes).withSizes(fifty).hasUnits()).isTrue();
        passes[7] = 55;
        assertThatThrownBy(() -> CountSeries.of(passes).withSizes(fifty))
                .hasMessage("counts at position 8 is 55, but it must be at most the 50 units of its period.");
        assertThat(CountSeries.of(3, 6, 2, 4, 5, 3, 7, 4, 2, 3)
                        .withSizes(5, 5, 5, 5, 5, 5, 5, 5, 5, 5)
                        .hasUnits())
                .isFalse();
        assertThat(CountSeries.of(1, 2).withSizes(30, 2.5).hasUnits()).isFalse();
    }

    @Property(tries = 12, seed = "1")
    void newRowsNeverChangeThePast(@ForAll long seed, @ForAll @IntRange(min = 101, max = 159) int length) {
        Scenario growing = Scenario.flat("growing", 0.05).sized(Scenario.Sizes.UNITS, t -> 100 + 2 * t);
        double[] counts = growing.draw(160, t -> t > 130 ? 1.6 : 1, Simulation.random(seed, 0));
        assertThat(MONITOR.run(growing.series(counts)).points().subList(0, length))
                .isEqualTo(MONITOR.run(growing.series(Arrays.copyOf(counts, length)))
                        .points());
    }

    @Property(tries = 150, seed = "1")
    void anySeriesGetsSoundNumbersAndAlarmsExactlyAtItsAlarmCounts(@ForAll long seed) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        MonitorResult result = CountMonitor.withDefaults()
                .withTargetArl(Math.pow(10, random.nextInt(1, 7)))
                .withSide(Side.values()[random.nextInt(3)])
                .run(WildSeries.draw(random));
        for (Point point : result.points()) {
            assertThat(Double.isNaN(point.count()) || point.expected() > 0).isTrue();
            for (Direction direction : Direction.values()) {
                (direction == Direction.UP ? point.upper() : point.lower())
                        .ifPresent(sum -> check(point, direction, sum));
            }
        }
    }

    private static void check(Point point, Direction direction, Sum sum) {
        assertThat(sum.limit()).isPositive().isFinite();
        assertThat(sum.value()).isNotNegative().isFinite();
        assertThat(direction.sign() * (point.count() - sum.alarmCount()) >= 0).isEqualTo(sum.value() >= sum.limit());
    }

    /** How many of 20 baselines bring the warning. */
    private static long warnedOfWandering(Scenario scenario) {
        return IntStream.range(0, 20)
                .mapToObj(seed -> MONITOR.run(scenario.series(scenario.draw(100, t -> 1, Simulation.random(seed, 0)))))
                .filter(result -> result.warnings().contains(new MonitorWarning.Wandering()))
                .count();
    }

    private static Baseline baseline(Scenario scenario, IntToDoubleFunction factor, int seed) {
        return Baseline.learn(
                scenario.series(scenario.draw(100, factor, Simulation.random(seed, 0))), 100, Season.AUTO);
    }
}
