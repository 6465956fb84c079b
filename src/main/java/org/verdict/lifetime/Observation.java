package org.verdict.lifetime;

/**
 * A number of units whose lives are known to end after {@code start} and by {@code end}, or exactly then if the two are
 * equal. The end is infinite for units that are still running.
 *
 * @param entry the age at which watching began, so that a unit which failed earlier would not be known of
 * @param stress the log life moves in proportion to it, and it is 0 in use
 */
record Observation(double start, double end, long count, double entry, double stress) {
    /** The same units with every age multiplied by a factor, at another stress. */
    Observation scaled(double factor, double newStress) {
        return new Observation(start * factor, end * factor, count, entry * factor, newStress);
    }

    boolean isLike(Observation other) {
        return start == other.start && end == other.end && entry == other.entry && stress == other.stress;
    }

    boolean isExact() {
        return start == end;
    }

    boolean isFailure() {
        return end < Double.POSITIVE_INFINITY;
    }
}
