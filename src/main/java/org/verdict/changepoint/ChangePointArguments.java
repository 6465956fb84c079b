package org.verdict.changepoint;

import org.verdict.internal.Checks;
import org.verdict.internal.Text;

/** The ranges of the arguments that the methods of this package share. */
final class ChangePointArguments {
    static final int MOST_CHANGES = 20;

    /** The most permutations or replications; the outcome of each is kept. */
    static final int MOST_DRAWS = 1_000_000;

    private ChangePointArguments() {}

    /** Refuses more changes than there are gaps between the observations. */
    static void requireRoom(String name, int changes, int length) {
        if (changes >= length) {
            Checks.that(name, changes, false, Text.format("at most %s for a series of %s values", length - 1, length));
        }
    }
}
