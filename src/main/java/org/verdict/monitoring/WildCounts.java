package org.verdict.monitoring;

/** Knows the counts that raise an alarm whatever the sums are, since no plausible baseline would give them. */
@FunctionalInterface
interface WildCounts {
    /**
     * The wild count that is nearest to the expected one, or the given count if that is nearer.
     *
     * @param since the first period whose count may go with this one's
     */
    double nearest(Direction direction, int period, int since, double count);
}
