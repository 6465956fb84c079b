package org.verdict.lifetime;

/**
 * A number of units whose lives are known to end after {@code start} and by {@code end}, or exactly then if the two are
 * equal. The end is infinite for units that are still running.
 */
record Observation(double start, double end, long count) {
    boolean isExact() {
        return start == end;
    }

    boolean isFailure() {
        return end < Double.POSITIVE_INFINITY;
    }
}
