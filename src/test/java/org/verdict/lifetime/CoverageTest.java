package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Parallel;
import org.verdict.internal.Simulation;
import org.verdict.lifetime.Truth.Plan;

/** How often the 95% limits hold the truth, and how often clean data are called a poor fit. */
class CoverageTest {
    private static final int RUNS = 500;
    private static final int QUANTITIES = 3;

    /** One simulated test: for B10, the share failed by the true median and the mean, the limits of both methods. */
    private record Outcome(double[] truths, List<LifeEstimate> automatic, List<LifeEstimate> single, boolean poorFit) {
        double covers(List<LifeEstimate> limits, int quantity) {
            LifeEstimate estimate = limits.get(quantity);
            return estimate.lower() <= truths[quantity] && truths[quantity] <= estimate.upper() ? 1 : 0;
        }

        double width(List<LifeEstimate> limits, int quantity) {
            return (limits.get(quantity).upper() - limits.get(quantity).lower()) / truths[quantity];
        }
    }

    @Test
    void aSmallSampleOfEveryKindIsCovered() {
        List<Outcome> outcomes = new ArrayList<>();
        for (Plan plan : Plan.values()) {
            Truth.ALL.forEach(truth -> outcomes.addAll(simulate(truth, plan, 30, 12)));
        }
        for (int quantity = 0; quantity < QUANTITIES; quantity++) {
            int chosen = quantity;
            assertThat(mean(outcomes, one -> one.covers(one.automatic(), chosen)))
                    .isGreaterThan(0.92);
        }
        assertThat(mean(outcomes, one -> one.poorFit() ? 1 : 0)).isLessThan(0.05);
    }

    /** Prints the table of docs/methods/lifetime.md. */
    @Test
    @Tag("exhaustive")
    void everyKindIsCoveredNineTimesInTen() {
        double least = 1;
        for (Plan plan : Plan.values()) {
            for (int units : new int[] {20, 50, 200}) {
                List<List<Outcome>> byTruth = Truth.ALL.stream()
                        .map(truth -> simulate(truth, plan, units, RUNS))
                        .toList();
                List<Outcome> all = byTruth.stream().flatMap(List::stream).toList();
                List<String> cells = new ArrayList<>();
                for (int quantity = 0; quantity < QUANTITIES; quantity++) {
                    int chosen = quantity;
                    double automatic = worst(byTruth, one -> one.covers(one.automatic(), chosen));
                    least = Math.min(least, automatic);
                    cells.add(String.format(
                            Locale.ROOT,
                            "%.1f / %.1f | %.2f / %.2f",
                            100 * automatic,
                            100 * worst(byTruth, one -> one.covers(one.single(), chosen)),
                            median(all, one -> one.width(one.automatic(), chosen)),
                            median(all, one -> one.width(one.single(), chosen))));
                }
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %s | %.1f |%n",
                        plan,
                        units,
                        String.join(" | ", cells).replace("Infinity", "∞"),
                        100 * mean(all, one -> one.poorFit() ? 1 : 0));
            }
        }
        assertThat(least).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    @Tag("exhaustive")
    void aSteadyRiskIsSeldomSaidToRiseOrFall() {
        List<HazardTrend> trends = new ArrayList<>();
        for (Plan plan : Plan.values()) {
            for (int units : new int[] {20, 50, 200}) {
                trends.addAll(Parallel.map(
                        RUNS / 5,
                        run -> LifeAnalysis.withDefaults()
                                .run(Truth.weibull(1)
                                        .simulate(plan, units, Simulation.random(10L * units + plan.ordinal(), run)))
                                .trend()));
            }
        }
        long wrong = trends.stream()
                .filter(trend -> trend != HazardTrend.STEADY && trend != HazardTrend.UNKNOWN)
                .count();
        System.out.println("A steady risk was said to change in " + wrong + " of " + trends.size() + " tests.");
        assertThat((double) wrong / trends.size()).isLessThan(0.075);
    }

    private static List<Outcome> simulate(Truth truth, Plan plan, int units, int runs) {
        double[] truths = {truth.quantile(0.1), 0.5, truth.lives().getMean()};
        LifeAnalysis analysis = LifeAnalysis.withDefaults().withTime(truth.quantile(0.5));
        long seed = 10_000L * units + 100L * plan.ordinal() + Truth.ALL.indexOf(truth);
        return Parallel.map(runs, run -> {
            LifeData data = truth.simulate(plan, units, Simulation.random(seed, run));
            LifeResult automatic = analysis.run(data);
            LifeResult single = automatic
                    .fit()
                    .map(fit -> analysis.withDistribution(fit.distribution()).run(data))
                    .orElse(automatic);

            return new Outcome(truths, answers(automatic), answers(single), automatic.fitsPoorly());
        });
    }

    private static List<LifeEstimate> answers(LifeResult result) {
        return List.of(result.bLife(), result.failedBy(), result.mean());
    }

    private static double worst(List<List<Outcome>> byTruth, ToDoubleFunction<Outcome> measure) {
        return byTruth.stream()
                .mapToDouble(outcomes -> mean(outcomes, measure))
                .min()
                .orElseThrow();
    }

    private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
        return outcomes.stream().mapToDouble(measure).average().orElseThrow();
    }

    private static double median(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
        return outcomes.stream().mapToDouble(measure).sorted().toArray()[outcomes.size() / 2];
    }
}
