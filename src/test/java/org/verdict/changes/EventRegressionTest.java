package org.verdict.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.changes.Recipe.autoregressive;
import static org.verdict.changes.Recipe.normal;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.changes.Changes.Effect;

class EventRegressionTest {
    private static final ChangeAnalysis MONTHLY = ChangeAnalysis.withDefaults().withCandidateSeasons(12);
    private static final double EFFECT = 1.5;

    @Test
    void withIndependentNoiseTheLimitsAreStudents() {
        // R: t.test(extra ~ group, data = sleep, var.equal = TRUE) gives -3.363874 to 0.203874.
        double[] sleep = {
            0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2, 1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4
        };
        Effect effect = new Coefficient(
                        WeightedSeries.of(IntStream.range(0, 20).toArray(), sleep),
                        List.of(Recipe.independent(20, any -> 1).draw(null)),
                        Recipe.independent(20, any -> 0).step(10, 1).draw(null),
                        true)
                .limits(0.05);
        assertThat(effect.estimate()).isCloseTo(1.58, within(1e-6));
        assertThat(effect.lower()).isCloseTo(-0.203874, within(1e-6));
        assertThat(effect.upper()).isCloseTo(3.363874, within(1e-6));
    }

    @Test
    void aSmallSampleOfLimitsCovers() {
        assertThat(cases().stream()
                        .mapToDouble(scenario -> coverage(scenario.simulate(20)))
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.88);
    }

    @Test
    @Tag("exhaustive")
    void theLimitsCover() {
        List<Double> all = cases().stream()
                .map(scenario -> {
                    double coverage = coverage(scenario.simulate(400));
                    System.out.println("| " + scenario.name() + " | " + Math.round(100 * coverage) + "% |");
                    return coverage;
                })
                .toList();
        assertThat(all).allMatch(coverage -> coverage >= 0.9);
    }

    private static List<Scenario> cases() {
        return List.of(
                at("Normal noise, 24 values", normal(24), 12),
                at(
                        "Trend, season, autocorrelation 0.5",
                        autoregressive(96, 0.5).wave(12, 2).plus(t -> 0.03 * t),
                        60),
                at("The same, 48 values", autoregressive(48, 0.5).wave(12, 2).plus(t -> 0.03 * t), 36),
                at(
                        "Trend, season, autocorrelation 0.8",
                        autoregressive(96, 0.8).wave(12, 2).plus(t -> 0.03 * t),
                        60),
                at("Random walk", normal(60).summed(), 30),
                at("Another step of 4 sd before it", normal(80).step(20, 4), 55));
    }

    private static Scenario at(String name, Recipe recipe, int event) {
        return Scenario.of(name, recipe.step(event, EFFECT)).by(MONTHLY.withEvent(event)::run);
    }

    private static double coverage(Scenario.Outcome outcome) {
        return outcome.share(found -> found.effect()
                .filter(effect -> effect.lower() <= EFFECT && EFFECT <= effect.upper())
                .isPresent());
    }
}
