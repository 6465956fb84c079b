package org.verdict.internal;

import java.util.function.IntPredicate;

/** Finds the first whole number that passes a test which all later numbers pass too, such as a least sample size. */
public final class Searches {
    private Searches() {}

    /** By bisection: the first above {@code fails}, and at most {@code passes}. Neither end is tested. */
    public static int first(int fails, int passes, IntPredicate test) {
        int low = fails;
        int high = passes;
        while ((long) high - low > 1) {
            int middle = (int) (((long) low + high) >> 1);
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /**
     * By steps that double outwards from a guess, and then bisection: the first from {@code lowest} to {@code highest},
     * or {@code highest + 1} if none passes. Nothing outside that range is tested, and nothing twice.
     *
     * @param highest below {@link Integer#MAX_VALUE}
     */
    public static int firstNear(int guess, int lowest, int highest, IntPredicate test) {
        long fails = lowest - 1L;
        long passes = highest + 1L;
        long next = Math.max(lowest, Math.min(highest, guess));
        for (long step = 1; next > fails && next < passes; step *= 2) {
            if (test.test((int) next)) {
                passes = next;
                next -= step;
            } else {
                fails = next;
                next += step;
            }
        }
        return first((int) fails, (int) passes, test);
    }
}
