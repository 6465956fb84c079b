package org.verdict.selection;

/** What a race is waiting for, or how it goes on, where its results alone do not show that. Systems count from 0. */
sealed interface Remark {
    /** No system is judged before this stage. */
    record FirstStage(int stage) implements Remark {}

    /** The selection is made at this stage, whatever the results. */
    record FixedLength(int stage) implements Remark {}

    /** A fixed pseudo-random choice decides among systems that tie for the next turn. */
    record TiedTurns() implements Remark {}

    /**
     * Screening has not begun, because the difference of two systems had not varied by the last update.
     *
     * @param level whether that difference is 0
     * @param until the stage at which screening begins in any case
     */
    record Stalled(int one, int other, boolean level, long lastUpdate, double until) implements Remark {}

    /** The leaders' difference has never varied, so the first lead decides, or else a tie-break at this stage. */
    record FirstLeadDecides(double tieBreakAt) implements Remark {}

    /** The leaders are level and their continuation region has closed, so the next lead decides. */
    record RegionClosed() implements Remark {}
}
