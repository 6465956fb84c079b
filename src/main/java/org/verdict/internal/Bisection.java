package org.verdict.internal;

import java.util.function.IntPredicate;

/** Finds smallest sample sizes. */
public final class Bisection {
    private Bisection() {}

    /** The first number above {@code fails} that passes a test which all later ones, such as {@code passes}, pass. */
    public static int first(int fails, int passes, IntPredicate test) {
        int low = fails;
        int high = passes;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
