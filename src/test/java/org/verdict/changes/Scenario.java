package org.verdict.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.internal.Simulation;

/** A kind of series with known changes, and the analysis that it gets. */
record Scenario(String name, Recipe recipe, Function<double[], Changes> analysis, List<Integer> truth) {
    /** The method was tuned on other seeds. */
    static final long SEED = 120;

    static Scenario of(String name, Recipe recipe, int... truth) {
        return new Scenario(
                name,
                recipe,
                ChangeAnalysis.withDefaults()::run,
                Arrays.stream(truth).boxed().toList());
    }

    Scenario by(Function<double[], Changes> other) {
        return new Scenario(name, recipe, other, truth);
    }

    Outcome simulate(int runs) {
        return new Outcome(
                truth,
                IntStream.range(0, runs)
                        .mapToObj(run -> analysis.apply(recipe.draw(Simulation.random(SEED + name.hashCode(), run))))
                        .toList());
    }

    /** The results of many runs. Intervals are judged in the runs that count the changes rightly. */
    record Outcome(List<Integer> truth, List<Changes> results) {
        double share(Predicate<Changes> event) {
            return (double) results.stream().filter(event).count() / results.size();
        }

        double right() {
            return share(this::isRight);
        }

        double warned(ChangeWarning warning) {
            return share(result -> result.warnings().contains(warning));
        }

        double coverage() {
            List<Change> dated = dated();
            long covered = IntStream.range(0, dated.size())
                    .filter(i -> dated.get(i).earliest() <= truth.get(i % truth.size())
                            && truth.get(i % truth.size()) <= dated.get(i).latest())
                    .count();
            return (double) covered / dated.size();
        }

        /** The mean number of periods in an interval. */
        double width() {
            return dated().stream()
                    .mapToInt(change -> change.latest() - change.earliest() + 1)
                    .average()
                    .orElse(Double.NaN);
        }

        private boolean isRight(Changes result) {
            return result.changes().size() == truth.size();
        }

        private List<Change> dated() {
            List<Change> dated = new ArrayList<>();
            results.stream().filter(this::isRight).forEach(result -> dated.addAll(result.changes()));
            return dated;
        }
    }
}
