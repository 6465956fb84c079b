package org.verdict.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.internal.Distributions;
import org.verdict.internal.Parallel;
import org.verdict.internal.Simulation;
import org.verdict.selection.KimNelson;
import org.verdict.selection.Race;

/** The 95% that a report claims, at the least favourable gap: every rival is exactly delta behind the best. */
class ConfidenceTest {
    /** Each gives results whose exact mean is 0 for every alternative, before the best gets its lead. */
    enum Case {
        NEWSVENDOR(5, 1, 0.1, (i, u) -> profit(50 + 2 * i, 45 + (int) (26 * u[0])) - meanProfit(50 + 2 * i)),
        /** Three tasks side by side, the later of which ends a stage, and then one that may overrun by far. */
        SCHEDULE(4, 8, 0.5, (i, u) -> -(slowest(u, 4 + i) + (6 - i) * (lognormal(u[3 + i]) - Math.exp(0.5)))),
        /** The best is insured, and its rival is not. */
        RARE_LOSS(2, 2, 2, (i, u) -> 10 * (u[1] - 0.5) + (i == 1 ? 0 : 5 - (u[0] < 0.005 ? 1000 : 0))),
        RARE_LOSS_OF_ANY_SIZE(
                3, 2, 3, (i, u) -> (2 - i) / 2.0 * (5 * Math.exp(0.5) - (u[0] < 0.01 ? 500 * lognormal(u[1]) : 0))),
        TWO_FAILURES_AT_ONCE(
                2, 4, 1, (i, u) -> u[3] + (i == 1 ? 0 : 2.5 - (u[0] < 0.05 && u[1] < 0.05 ? 1000 : 0)) - 0.5),
        UNCONTROLLED_RARE_LOSS(2, 2, 2, RARE_LOSS.formula),
        PASS_FAIL(5, 5, 0.05, (i, u) -> u[i] < (i == 4 ? 0.95 : 0.9) ? 1 : 0),
        RARE_FAILURES(2, 2, 0.005, (i, u) -> u[i] < (i == 1 ? 0.995 : 0.99) ? 1 : 0),
        NORMAL(10, 10, 0.25, (i, u) -> Distributions.z(u[i]));

        private final int alternatives;
        private final int draws;
        private final double delta;
        private final Toy.Formula formula;

        Case(int alternatives, int draws, double delta, Toy.Formula formula) {
            this.alternatives = alternatives;
            this.draws = draws;
            this.delta = delta;
            this.formula = formula;
        }

        int best() {
            return alternatives - 1;
        }

        boolean isPassFail() {
            return this == PASS_FAIL || this == RARE_FAILURES;
        }

        double mean(int i) {
            double level = this == PASS_FAIL ? 0.9 : this == RARE_FAILURES ? 0.99 : 0;
            return level + (i == best() ? delta : 0);
        }

        double result(int i, double[] u) {
            return formula.of(i, u) + (isPassFail() ? 0 : mean(i));
        }

        MonteCarlo run(int seed) {
            Toy toy = new Toy(alternatives, draws, this::result);
            return (this == UNCONTROLLED_RARE_LOSS ? toy.uncontrolled(seed) : toy).run(delta, seed);
        }

        Race byKnPlusPlus(int seed) {
            UniformRandomProvider random = Simulation.random(seed, 1);
            Race race = KimNelson.knPlusPlus(delta, 0.95).start(alternatives);
            while (race.selected().isEmpty()) {
                double[] u = PilotDraws.ordinary(draws, random);
                race.observe(i -> result(i, this == UNCONTROLLED_RARE_LOSS ? PilotDraws.ordinary(draws, random) : u));
            }
            return race;
        }
    }

    private static final double[] MEAN_PROFITS = IntStream.range(0, 71)
            .mapToDouble(order -> IntStream.rangeClosed(45, 70)
                    .mapToDouble(demand -> profit(order, demand))
                    .average()
                    .orElseThrow())
            .toArray();

    @ParameterizedTest
    @EnumSource
    void theBestIsChosen(Case model) {
        assertThat(measure(model, 0, 60)[0]).isGreaterThanOrEqualTo(0.93);
    }

    /** The table in docs/methods/simulation.md. */
    @Tag("exhaustive")
    @ParameterizedTest
    @EnumSource
    void theManualsTable(Case model) {
        int first = 2_000_000;
        int times = 1000;
        double[] ours = measure(model, first, times);
        List<Race> theirs = Parallel.map(times, i -> model.byKnPlusPlus(first + i));
        System.out.printf(
                "| %s | %.1f%% | %.0f | %.1f%% | %.1f%% | %.0f |%n",
                model,
                100 * ours[0],
                ours[1],
                100 * ours[2],
                100.0
                        * theirs.stream()
                                .filter(race -> race.selected().getAsInt() == model.best())
                                .count()
                        / times,
                theirs.stream().mapToLong(Race::observations).average().orElseThrow());
        assertThat(ours[0]).isGreaterThanOrEqualTo(0.93);
        assertThat(ours[2]).isGreaterThanOrEqualTo(0.93);
    }

    /** Rivals in between could knock out the best, and then lose to one that is too far behind. */
    @Test
    void theChoiceIsWithinDeltaWhereNoneLeadsByDelta() {
        double[] behind = {1.01, 1.01, 1.01, 0.5, 0.5, 0};
        Toy ladder = new Toy(6, 6, (i, u) -> 3.5 * u[i] - 0.3 * behind[i]);
        assertThat(IntStream.range(0, 400)
                        .filter(seed -> ladder.run(0.3, seed).stillIn().get(0) >= 3))
                .hasSizeGreaterThanOrEqualTo(380);
    }

    /** The share of right choices, the mean number of runs, and how often the least reliable limits hold the mean. */
    private static double[] measure(Case model, int firstSeed, int times) {
        double[] covered = new double[model.alternatives];
        double right = 0;
        double runs = 0;
        for (int seed = firstSeed; seed < firstSeed + times; seed++) {
            MonteCarlo done = model.run(seed);
            right += done.stillIn().equals(List.of(model.best())) ? 1 : 0;
            runs += done.runs();
            for (int i = 0; i < covered.length; i++) {
                Outcomes.Limits limits = done.limits(i);
                covered[i] += limits.lower() <= model.mean(i) && model.mean(i) <= limits.upper() ? 1 : 0;
            }
        }
        return new double[] {
            right / times, runs / times, Arrays.stream(covered).min().orElseThrow() / times
        };
    }

    private static double profit(int order, int demand) {
        return Math.min(order, demand) - 0.65 * order - 0.05 * Math.max(0, demand - order);
    }

    private static double meanProfit(int order) {
        return MEAN_PROFITS[order];
    }

    /** The largest of three exponential times, less its mean. */
    private static double slowest(double[] u, double mean) {
        return mean * (-Math.log(Math.min(u[0], Math.min(u[1], u[2]))) - (1 + 1 / 2.0 + 1 / 3.0));
    }

    private static double lognormal(double u) {
        return Math.exp(Distributions.z(u));
    }
}
