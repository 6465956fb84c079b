package org.verdict.pcs;

import org.verdict.internal.Checks;

/** The checks that the classes of this package share. */
final class PcsArguments {
    static final int MOST_GROUPS = 1_000_000;
    static final int MOST_OBSERVATIONS = 1_000_000_000;

    private PcsArguments() {}

    static void selection(int k, int t) {
        Checks.whole("k", k, 2, MOST_GROUPS);
        if (t < 1 || t >= k) {
            Checks.that("t", t, false, (k == 2 ? "1" : "from 1 to " + (k - 1)) + ", as there are " + k + " groups");
        }
    }

    /** The error rate alpha of a confidence. One below a half is nearly always an alpha typed in its place. */
    static double alpha(double confidence) {
        boolean valid = confidence >= 0.5 && confidence < 1;
        return 1 - Checks.that("confidence", confidence, valid, "at least 0.5 and below 1, such as 0.95");
    }

    static double degreesOfFreedom(double df) {
        return Checks.between("df", df, 1, MOST_OBSERVATIONS);
    }

    static double ratio(double ratio) {
        return Checks.that("ratio", ratio, ratio >= 1, "1 or more: the larger variance over the smaller");
    }
}
