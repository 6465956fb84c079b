package org.verdict.changepoint;

import org.verdict.internal.Checks;
import org.verdict.internal.Text;

/** The limits that the methods of this package share. */
final class Limits {
    static final int MOST_CHANGES = 20;

    /** The most permutations or replications; the outcome of each is kept. */
    static final int MOST_DRAWS = 1_000_000;

    /** A step is about a nanosecond on one core. */
    static final double MOST_STEPS = 3e10;

    private Limits() {}

    /** Refuses more changes than there are gaps between the observations. */
    static void room(String name, int changes, int length) {
        if (changes >= length) {
            Checks.that(name, changes, false, Text.format("at most %s for a series of %s values", length - 1, length));
        }
    }

    /** Refuses work of too many steps; {@code remedy} says what to reduce. */
    static void work(double steps, String remedy) {
        Checks.work(steps, MOST_STEPS, remedy);
    }
}
