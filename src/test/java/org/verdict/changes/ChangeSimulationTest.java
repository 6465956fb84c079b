package org.verdict.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.changes.Scenario.Outcome;
import org.verdict.changes.Scenarios.Goal;
import org.verdict.internal.Simulation;
import org.verdict.tools.changes.Agreement;

/** The chances that the manual states. The exhaustive tests print its tables, and hold each goal exactly. */
class ChangeSimulationTest {
    private static final int RUNS = 1000;
    private static final int FEW_RUNS = 40;
    private static final double MOST_FALSE_ALARMS = 0.1;
    private static final double LEAST_COVERAGE = 0.92;

    @Test
    void aSmallSampleOfUnchangedSeriesHasFewFalseAlarms() {
        assertThat(Scenarios.unchanged().stream()
                        .mapToDouble(scenario -> 1 - scenario.simulate(FEW_RUNS).right()))
                .allSatisfy(share -> assertThat(share).isLessThan(MOST_FALSE_ALARMS + margin(MOST_FALSE_ALARMS)));
    }

    @Test
    void aSmallSampleOfChangedSeriesIsCountedAndDated() {
        double coverage = 0;
        for (Goal goal : Scenarios.changed()) {
            Outcome outcome = goal.scenario().simulate(FEW_RUNS);
            assertThat(outcome.right()).as("%s", goal).isGreaterThan(goal.right() - margin(goal.right()));
            coverage += outcome.coverage() / Scenarios.changed().size();
        }
        assertThat(coverage).isGreaterThan(LEAST_COVERAGE);
    }

    @Test
    void theDefaultSaysThatItSuspectsFrequentSteps() {
        for (Scenario scenario : List.of(Scenarios.TEETH, Scenarios.STAIRS)) {
            assertThat(scenario.simulate(FEW_RUNS).warned(ChangeWarning.STEPS_OR_DRIFT))
                    .isGreaterThan(0.85);
        }
    }

    @Test
    void cleanSeriesSeldomGetAWarning() {
        Scenario noise = Scenario.of("Noise", Recipe.normal(100));
        Scenario step = Scenario.of("Step", Recipe.normal(100).step(40, 3), 40);
        for (Scenario scenario : List.of(noise, step)) {
            assertThat(scenario.simulate(100).share(result -> result.warnings().isEmpty()))
                    .isGreaterThan(0.85);
        }
    }

    @Test
    void aWalkWandersAndMildAutocorrelationDoesNot() {
        Predicate<Changes> still = result -> result.verdict() == Changes.Verdict.NO_CHANGE && !result.wanders();
        assertThat(Scenario.of("Walk", Recipe.normal(100).summed())
                        .simulate(100)
                        .share(still))
                .isLessThan(0.03);
        assertThat(Scenario.of("Mild", Recipe.autoregressive(100, 0.3))
                        .simulate(300)
                        .share(still))
                .isGreaterThan(0.85);
        assertThat(Scenarios.SLOW_WALK.simulate(300).right()).isGreaterThan(0.6);
    }

    @Test
    @Tag("exhaustive")
    void falseAlarms() {
        System.out.println(
                "| Unchanged series | Changed | Of those, warned | Trend | Wanders |\n|---|---|---|---|---|");
        assertSoftly(softly -> {
            Scenarios.clean().forEach(scenario -> falseAlarms(softly, scenario, 0.02, 0.07));
            Scenarios.unchanged().forEach(scenario -> falseAlarms(softly, scenario, 0, MOST_FALSE_ALARMS));
        });
        Scenarios.hard().forEach(ChangeSimulationTest::printFalseAlarms);
    }

    @Test
    @Tag("exhaustive")
    void countsAndDates() {
        System.out.println("| Change | Counted rightly | Interval covers | Its periods |\n|---|---|---|---|");
        assertSoftly(softly -> {
            for (Goal goal : Scenarios.changed()) {
                Outcome outcome = goal.scenario().simulate(RUNS);
                print(
                        "| %s | %.1f%% | %.1f%% | %.1f |",
                        goal, 100 * outcome.right(), 100 * outcome.coverage(), outcome.width());
                softly.assertThat(outcome.right()).as("%s", goal).isGreaterThanOrEqualTo(goal.right());
                softly.assertThat(outcome.coverage()).as("%s", goal).isGreaterThanOrEqualTo(LEAST_COVERAGE);
            }
        });
    }

    @Test
    @Tag("exhaustive")
    void lifelikeSeriesAreCutBetterThanByNeverFindingAChange() {
        System.out.println("| Kind | Covering | F1 |\n|---|---|---|");
        double lead = 0;
        for (Lifelike kind : Lifelike.values()) {
            List<Lifelike.Sample> samples = IntStream.range(0, RUNS / 10)
                    .mapToObj(run -> kind.draw(
                            Simulation.random(Scenario.SEED + kind.name().hashCode(), run)))
                    .toList();
            double covering = 0;
            double f1 = 0;
            for (Lifelike.Sample sample : samples) {
                int[] found = ChangeAnalysis.withDefaults().run(sample.values()).phases().stream()
                        .skip(1)
                        .mapToInt(Changes.Phase::first)
                        .toArray();
                Agreement score = sample.agreement(found);
                covering += score.covering() / samples.size();
                f1 += score.f1() / samples.size();
                lead += (score.covering() - sample.agreement(new int[0]).covering()) / samples.size();
            }
            String name = kind.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
            print("| %s%s | %.2f | %.2f |", kind.name().charAt(0), name, covering, f1);
        }
        assertThat(lead / Lifelike.values().length).isGreaterThan(0.25);
    }

    private static void falseAlarms(SoftAssertions softly, Scenario scenario, double least, double most) {
        softly.assertThat(printFalseAlarms(scenario)).as(scenario.name()).isBetween(least, most);
    }

    private static double printFalseAlarms(Scenario scenario) {
        Outcome outcome = scenario.simulate(RUNS);
        double alarms = outcome.share(result -> !result.changes().isEmpty());
        double warned = outcome.share(result -> !result.changes().isEmpty()
                && result.warnings().stream()
                        .anyMatch(
                                List.of(ChangeWarning.MAY_BE_DRIFT, ChangeWarning.STEPS_OR_TREND, ChangeWarning.WANDERS)
                                        ::contains));
        print(
                "| %s | %.1f%% | %.0f%% | %.0f%% | %.0f%% |",
                scenario.name(),
                100 * alarms,
                100 * warned / Math.max(alarms, 1e-9),
                100 * outcome.share(result -> result.verdict() == Changes.Verdict.TREND && !result.wanders()),
                100 * outcome.share(Changes::wanders));
        return alarms;
    }

    /** Three standard errors of a share in the small sample. */
    private static double margin(double share) {
        return 3 * Math.sqrt(share * (1 - share) / FEW_RUNS);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
