package org.verdict.simulation;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;

/**
 * What a {@link MonteCarlo} looks for, and when it stops.
 *
 * @param delta the smallest difference of means that matters, or for one result the wanted margin of its mean
 * @param most the limit on the runs of all alternatives together, after the pilot
 */
@Internal
public record Rules(boolean largest, OptionalDouble delta, double confidence, int seed, OptionalInt most) {
    /** The highest limit on the runs, which fits the rows of a sheet. */
    public static final int MOST_RUNS = 1_000_000;

    /** The size up to which the cubes of results can be added. */
    public static final double LARGEST_RESULT = 1e90;

    private static final int USUAL_LIMIT = 200_000;
    private static final int RUNS_OF_ONE_RESULT = 10_000;

    /** Checks the settings. */
    public Rules {
        delta.ifPresent(
                value -> Checks.between("delta", Checks.positive("delta", value), 1 / LARGEST_RESULT, LARGEST_RESULT));
        Checks.that("confidence", confidence, confidence >= 0.5 && confidence < 1, "at least 0.5 and below 1");
    }

    /** The limit on the runs for so many alternatives. */
    public int limit(int alternatives) {
        return most.orElse(alternatives == 1 && delta.isEmpty() ? RUNS_OF_ONE_RESULT : USUAL_LIMIT);
    }

    /** Checks that the limit leaves each of so many alternatives two runs. */
    public void check(int alternatives) {
        Checks.whole("most", limit(alternatives), 2 * alternatives, MOST_RUNS);
    }

    /** 1 if larger is better, and otherwise -1. */
    public int sign() {
        return largest ? 1 : -1;
    }
}
