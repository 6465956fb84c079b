package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Parallel;
import org.verdict.internal.Simulation;

/** What happens to lives that none of the five distributions describes, in tests that stop when 70% have failed. */
class WrongModelTest {
    private static final int RUNS = 300;

    /** The true quantiles are those of so many simulated lives. */
    private static final int POPULATION = 400_000;

    private static final Kind WEAK_BATCH = new Kind(
            "A tenth of the units last a tenth as long",
            random -> weibull(3, random) / (random.nextDouble() < 0.1 ? 10 : 1));

    private static final List<Kind> KINDS = List.of(
            WEAK_BATCH,
            new Kind(
                    "Early failures, then wear-out", random -> Math.min(20 * weibull(0.5, random), weibull(5, random))),
            new Kind("No failure before a threshold", random -> 1 + weibull(1.2, random)),
            new Kind("A quarter never fail", random -> random.nextDouble() < 0.25 ? 1e9 : weibull(2, random)));

    private record Kind(String name, ToDoubleFunction<UniformRandomProvider> life) {
        double[] lives(int units, UniformRandomProvider random) {
            return DoubleStream.generate(() -> life.applyAsDouble(random))
                    .limit(units)
                    .sorted()
                    .toArray();
        }
    }

    private record Outcome(boolean covered, boolean warned) {}

    @Test
    void aWeakBatchIsSeldomMissedInSilence() {
        assertThat(share(simulate(WEAK_BATCH, 200, 40), one -> !one.covered() && !one.warned()))
                .isLessThanOrEqualTo(10);
    }

    /** Prints the table of docs/methods/lifetime.md. */
    @Test
    @Tag("exhaustive")
    void fromTwoHundredUnitsNoKindIsOftenMissedInSilence() {
        double worst = 0;
        for (Kind kind : KINDS) {
            StringBuilder line = new StringBuilder("| " + kind.name());
            for (int units : new int[] {20, 50, 200, 1000}) {
                List<Outcome> outcomes = simulate(kind, units, units > 200 ? RUNS / 3 : RUNS);
                double silent = share(outcomes, one -> !one.covered() && !one.warned());
                worst = units < 200 ? worst : Math.max(worst, silent);
                line.append(String.format(
                        Locale.ROOT,
                        " | %.0f / %.0f / %.0f",
                        share(outcomes, Outcome::covered),
                        share(outcomes, Outcome::warned),
                        silent));
            }
            System.out.println(line + " |");
        }
        assertThat(worst).isLessThanOrEqualTo(10);
    }

    private static List<Outcome> simulate(Kind kind, int units, int runs) {
        double[] population = kind.lives(POPULATION, Simulation.random(0, 0));
        double truth = population[POPULATION / 10];
        double stop = population[7 * POPULATION / 10];
        return Parallel.map(runs, run -> {
            double[] failures = Arrays.stream(kind.lives(units, Simulation.random(units, run)))
                    .filter(life -> life <= stop)
                    .toArray();
            LifeResult result =
                    LifeAnalysis.withDefaults().run(Examples.stopped(stop, units - failures.length, failures));
            LifeEstimate life = result.bLife();
            return new Outcome(life.lower() <= truth && truth <= life.upper(), result.fitsPoorly());
        });
    }

    private static double share(List<Outcome> outcomes, Predicate<Outcome> test) {
        return 100.0 * outcomes.stream().filter(test).count() / outcomes.size();
    }

    private static double weibull(double shape, UniformRandomProvider random) {
        return Math.pow(-Math.log1p(-random.nextDouble()), 1 / shape);
    }
}
