package org.verdict.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;

/** The monitor's promises, each to within two standard errors of the study. The long tests print the manual's table. */
class MonitorStudyTest {
    private static final String LISTS = "org.verdict.monitoring.MonitorStudy#";
    private static final int BASELINES = 400;

    @Test
    void aSmallSampleKeepsThePromises() {
        keepsAllPromises(
                MonitorStudy.of(Scenario.flat("sample", 20).noise(0.05, 0, 0).yearly(0.3, 12), 60));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @FieldSource(LISTS + "CLEAR")
    void falseAlarmsAreRareAndARiseIsNoticedSoon(Scenario scenario) {
        keepsAllPromises(printed(scenario));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @FieldSource(LISTS + "FAINT")
    void falseAlarmsAreRareWhereTheBaselineTellsLittle(Scenario scenario) {
        holdsFalseAlarms(printed(scenario));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @FieldSource(LISTS + "NEARLY_POISSON")
    void aBaselineThatHidesTheNoiseIsCalledShort(Scenario scenario) {
        MonitorStudy study = printed(scenario);
        assertThat(study.rate().mean()).isLessThan(1.2);
        assertThat(study.tooShort()).isGreaterThan(0.9);
    }

    @Tag("exhaustive")
    @Test
    void aWanderingLevelIsWarnedOfUntilTheBaselineCanMeasureIt() {
        MonitorStudy brief = printed(MonitorStudy.WANDERING.get(0));
        assertThat(brief.unwarned().mean()).isLessThan(0.1);
        assertThat(brief.wandering()).isGreaterThan(0.75);
        keepsAllPromises(printed(MonitorStudy.WANDERING.get(1)));
    }

    @Test
    void aSmallSampleOfShortLogsHoldsTheFalseAlarms() {
        List<Estimate> means = ofLog(0.25, 26, 200);
        holdsFalseAlarms(means.get(0), means.get(1));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({"0.25, 26", "0.46, 26"})
    void aLogOfRareEventsHoldsTheFalseAlarms(double mean, int baseline) {
        List<Estimate> means = ofLog(mean, baseline, BASELINES);
        Estimate rate = means.get(0);
        Estimate unlucky = means.get(1);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f ± %.2f | %.1f%% | %.0f%% |%n",
                mean,
                baseline,
                rate.mean(),
                rate.standardError(),
                100 * unlucky.mean(),
                100 * means.get(2).mean());
        holdsFalseAlarms(rate, unlucky);
    }

    /** False alarms over those asked for, whether they are doubled, and whether nine weeks show a fivefold rise. */
    private static List<Estimate> ofLog(double mean, int baseline, int baselines) {
        Scenario log = Scenario.flat("log", mean);
        int unchanged = 6000;
        return Simulation.means(baselines, 2026, 3, () -> (random, outcome) -> {
            CountMonitor monitor = CountMonitor.withDefaults().withBaseline(baseline);
            MonitorResult calm = monitor.runOnLog(log.series(log.draw(baseline + unchanged, t -> 1, random)));
            MonitorResult risen =
                    monitor.runOnLog(log.series(log.draw(baseline + 9, t -> t < baseline ? 1 : 5, random)));
            outcome[0] = (double) calm.alarms().size() * MonitorStudy.TARGET / unchanged;
            outcome[1] = outcome[0] > 2 ? 1 : 0;
            outcome[2] = risen.alarms().isEmpty() ? 0 : 1;
        });
    }

    private static MonitorStudy printed(Scenario scenario) {
        MonitorStudy study = MonitorStudy.of(scenario, BASELINES);
        System.out.println(study.row());
        return study;
    }

    private static void keepsAllPromises(MonitorStudy study) {
        holdsFalseAlarms(study);
        assertThat(study.delay().mean())
                .isLessThan(1.5 * study.knownDelay() + 2 * study.delay().standardError());
    }

    private static void holdsFalseAlarms(MonitorStudy study) {
        holdsFalseAlarms(study.rate(), study.unlucky());
    }

    private static void holdsFalseAlarms(Estimate rate, Estimate unlucky) {
        assertThat(rate.mean()).isLessThan(1.2 + 2 * rate.standardError());
        assertThat(unlucky.mean()).isLessThan(0.1 + 2 * unlucky.standardError());
    }
}
