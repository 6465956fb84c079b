package org.verdict.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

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
        assertThat(study.rate().mean()).isLessThan(1.2 + 2 * study.rate().standardError());
        assertThat(study.unlucky().mean()).isLessThan(0.1 + 2 * study.unlucky().standardError());
    }
}
