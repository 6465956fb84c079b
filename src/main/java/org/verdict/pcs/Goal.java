package org.verdict.pcs;

/** What makes a group one of the best. */
public enum Goal {
    /** A large mean. */
    LARGEST,
    /** A small mean. */
    SMALLEST,
    /** A small variance. */
    SMALLEST_VARIANCE,
    /** A large variance. */
    LARGEST_VARIANCE;

    boolean byVariance() {
        return this == SMALLEST_VARIANCE || this == LARGEST_VARIANCE;
    }

    boolean prefersLarge() {
        return this == LARGEST || this == LARGEST_VARIANCE;
    }
}
