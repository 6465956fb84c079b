package org.verdict.internal;

/** Work that passes its limit. A method that has a cheaper way to its answer may catch it and take that way. */
public final class WorkLimitException extends NoResultException {
    private static final long serialVersionUID = 1L;

    /** The work is {@code excess} times its limit, which is infinite where it is not known by how much. */
    WorkLimitException(double excess, String remedy, Alternative alternative) {
        super(
                Text.format(
                        "The work needed is %s the limit for one formula: %s",
                        Double.isFinite(excess) ? "about " + Text.rounded(excess, 3) + " times" : "past", remedy),
                alternative);
    }
}
