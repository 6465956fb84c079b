package org.verdict.selection;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Checks;
import org.verdict.internal.Simulation;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/**
 * Simulated systems that pass (1) or fail (0). Rows are independent. The results within a row are correlated by Cario
 * and Nelson's NORTA method: a system passes when its normal variable is below a threshold, and the correlations of the
 * normal variables are solved for, pair by pair. Not every correlation can be reached; a refusal gives the range that
 * can. Immutable.
 */
public final class BernoulliSystems {
    private static final int MOST_GROUPS = 200;
    private static final int MOST_GROUPS_FOR_RANGE = 30;
    private static final int MOST_NUMBERS = 1_000_000;
    private static final int RANGE_STEPS = 1000;
    private static final double ROUNDING = 1e-9;

    private final double[] probabilities;
    private final Optional<Norta> norta;

    private BernoulliSystems(double[] probabilities, Optional<Norta> norta) {
        this.probabilities = probabilities;
        this.norta = norta;
    }

    /** Up to 1,000 systems with one correlation for every pair. If it is not 0, 200 of the probabilities may differ. */
    public static BernoulliSystems of(double[] probabilities, double correlation) {
        double[] copy = checked(probabilities);
        Checks.finite("correlation", correlation);
        if (correlation == 0) {
            return new BernoulliSystems(copy, Optional.empty());
        }
        int[][] groups = Arrays.stream(copy)
                .distinct()
                .mapToObj(probability -> IntStream.range(0, copy.length)
                        .filter(system -> Double.compare(copy[system], probability) == 0)
                        .toArray())
                .toArray(int[][]::new);
        Checks.that(
                "correlation",
                correlation,
                groups.length <= MOST_GROUPS,
                Text.format("0 for more than %s different probabilities", MOST_GROUPS));
        Optional<Norta> norta = Math.abs(correlation) > 1 ? Optional.empty() : common(copy, groups, correlation);
        if (norta.isEmpty()) {
            Checks.that("correlation", correlation, false, reachable(copy, groups));
        }
        return new BernoulliSystems(copy, norta);
    }

    /** Up to 200 systems with a symmetric matrix of correlations. */
    public static BernoulliSystems of(double[] probabilities, double[][] correlations) {
        double[] copy = checked(probabilities);
        int k = copy.length;
        if (k > MOST_GROUPS) {
            throw new InputException("correlation is a matrix for %s systems, but %s is the most.", k, MOST_GROUPS);
        }
        if (correlations.length != k || Arrays.stream(correlations).anyMatch(row -> row.length != k)) {
            throw new InputException("correlation must be one number or a full matrix of %s by %s.", k, k);
        }
        for (int i = 0; i < k; i++) {
            for (int j = 0; j <= i; j++) {
                checkEntry(copy, correlations, i, j);
            }
        }
        int[][] singles = IntStream.range(0, k).mapToObj(i -> new int[] {i}).toArray(int[][]::new);
        Optional<Norta> norta = Norta.of(copy, singles, (i, j) -> correlations[i][j]);
        if (norta.isEmpty()) {
            throw new InputException(
                    "correlation has entries that each pair can reach, but not all together (the normal"
                            + " correlations behind them are not positive semidefinite): move them towards 0.");
        }
        return new BernoulliSystems(copy, norta);
    }

    /** Rows of results, a million in all at most. With the same seed, a longer sample begins with a shorter one. */
    public double[][] sample(int rows, long seed) {
        double[][] sample = new double[Checks.whole("rows", rows, 1, MOST_NUMBERS / count())][count()];
        Arrays.stream(sample).forEach(sampler(Simulation.random(seed, 0)));
        return sample;
    }

    int count() {
        return probabilities.length;
    }

    /** For each system, whether none has a higher probability of success. */
    boolean[] best() {
        double highest = Arrays.stream(probabilities).max().orElseThrow();
        boolean[] best = new boolean[count()];
        for (int system = 0; system < best.length; system++) {
            best[system] = probabilities[system] == highest;
        }
        return best;
    }

    /** Fills rows with results, on one thread. */
    Consumer<double[]> sampler(UniformRandomProvider random) {
        if (norta.isPresent()) {
            return norta.get().sampler(random);
        }
        return row -> {
            for (int system = 0; system < row.length; system++) {
                row[system] = passIfBelow(random.nextDouble(), probabilities[system]);
            }
        };
    }

    /** The work of a row, in steps of about a nanosecond. */
    double work() {
        return norta.map(mixer -> 8 * count() + mixer.mixingWork()).orElse(3.0 * count());
    }

    /** Compares by the sign bit of a difference, because a branch on a random outcome is mispredicted too often. */
    static double passIfBelow(double value, double limit) {
        return (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
    }

    private static double[] checked(double[] probabilities) {
        Checks.whole("The number of probabilities", probabilities.length, 1, Procedure.MOST_SYSTEMS);
        return SelectionArguments.probabilities(probabilities);
    }

    private static Optional<Norta> common(double[] probabilities, int[][] groups, double correlation) {
        return Norta.of(probabilities, groups, (one, other) -> correlation);
    }

    private static void checkEntry(double[] probabilities, double[][] correlations, int i, int j) {
        double entry = correlations[i][j];
        NormalPair pair = new NormalPair(probabilities[i], probabilities[j]);
        String name = "correlation of systems " + (j + 1) + " and " + (i + 1);
        if (i == j) {
            Checks.that(
                    "correlation of system " + (i + 1) + " with itself", entry, Math.abs(entry - 1) < ROUNDING, "1");
        } else if (!(Math.abs(entry - correlations[j][i]) < ROUNDING)) {
            Checks.that(name, entry, false, Text.format("%s, as across the diagonal", correlations[j][i]));
        } else if (!pair.reaches(entry)) {
            Checks.that(name, entry, false, range(pair::reaches));
        }
    }

    /** The range for all systems together where it is quick to find, and otherwise that of the extreme pairs. */
    private static String reachable(double[] probabilities, int[][] groups) {
        if (groups.length <= MOST_GROUPS_FOR_RANGE) {
            return range(
                    correlation -> common(probabilities, groups, correlation).isPresent());
        }
        double[] sorted = Arrays.stream(probabilities).sorted().toArray();
        int last = sorted.length - 1;
        DoublePredicate byPairs = correlation -> new NormalPair(sorted[0], sorted[last]).reaches(correlation)
                && new NormalPair(sorted[0], sorted[1]).reaches(correlation)
                && new NormalPair(sorted[last - 1], sorted[last]).reaches(correlation);
        return Text.format(
                "nearer 0: every pair can reach from %s to %s, and all these systems together reach less",
                farthest(byPairs, -1), farthest(byPairs, 1));
    }

    private static String range(DoublePredicate reachable) {
        return Text.format(
                "from %s to %s, which is all that these probabilities can reach",
                farthest(reachable, -1), farthest(reachable, 1));
    }

    /** The end of the range on one side of 0, rounded inwards so that it can itself be reached. */
    private static double farthest(DoublePredicate reachable, double side) {
        int inside = 0;
        int outside = RANGE_STEPS + 1;
        while (outside - inside > 1) {
            int middle = (inside + outside) / 2;
            if (reachable.test(side * middle / RANGE_STEPS)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return side * inside / RANGE_STEPS;
    }
}
