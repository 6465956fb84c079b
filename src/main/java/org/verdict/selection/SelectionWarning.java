package org.verdict.selection;

/**
 * A reason to trust a {@link Selection} less than its procedure promises, gravest first. The leader and the rival are
 * the two systems that lasted longest. Later releases may add warnings.
 */
public sealed interface SelectionWarning {
    /**
     * The leader and this rival, which need not be the last, differed in too few of the rows behind their variance. On
     * such rare events Kim and Nelson's procedures can fall far short of their promise, and Paulson's does not.
     */
    record FewEvents(String leader, String rival, int differing, int rows) implements SelectionWarning {}

    /** The selection rests on a difference that never varied, so a rare difference may have been missed. */
    record NoVariance(String leader, String rival) implements SelectionWarning {}

    /** The pass/fail results are so correlated that Kim and Nelson's procedures fall short of their promise. */
    record Correlated(String leader, String rival, double correlation) implements SelectionWarning {}

    /** Successive differences, or their batches, depend on each other, so the variance is underestimated. */
    record Autocorrelated(String leader, String rival, double autocorrelation) implements SelectionWarning {}

    /** The two have always given the same result, and the procedure cannot end until they differ. */
    record IdenticalLeaders(String leader, String rival) implements SelectionWarning {}

    /** A tie for first place was broken by a fixed pseudo-random choice. */
    record TieBroken() implements SelectionWarning {}
}
