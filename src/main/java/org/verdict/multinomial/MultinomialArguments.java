package org.verdict.multinomial;

import org.verdict.internal.Checks;

/** The ranges of the arguments. */
final class MultinomialArguments {
    static final int MOST_FACTORS = 100;
    static final int LARGEST_N = 1_000_000;
    static final double LARGEST_RATIO = 1e6;
    static final double HIGHEST_P_STAR = 0.999999;

    private MultinomialArguments() {}

    static int factors(int count) {
        return Checks.whole("The number of factors", count, 1, MOST_FACTORS);
    }

    static int n(int n) {
        return Checks.whole("n", n, 1, LARGEST_N);
    }

    static int replications(int replications) {
        return Checks.whole("replications", replications, 1_000, 100_000_000);
    }
}
