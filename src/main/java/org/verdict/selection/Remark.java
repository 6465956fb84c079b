package org.verdict.selection;

/** What a race is waiting for, or how it goes on, where its results alone do not show that. Systems count from 0. */
sealed interface Remark {
    /** No system is judged before this stage. */
    record FirstStage(int stage) implements Remark {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The selection is made at this stage, whatever the results. */
    record FixedLength(int stage) implements Remark {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A fixed pseudo-random choice decides among systems that tie for the next turn. */
    record TiedTurns() implements Remark {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Screening has not begun, because the difference of two systems had not varied by the last update.
     *
     * @param level whether that difference is 0
     * @param until the stage at which screening begins in any case
     */
    record Stalled(int one, int other, boolean level, long lastUpdate, double until) implements Remark {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The leaders' difference has never varied, so the first lead decides, or else a tie-break at this stage. */
    record FirstLeadDecides(double tieBreakAt) implements Remark {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The leaders are level and their continuation region has closed, so the next lead decides. */
    record RegionClosed() implements Remark {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Calls the visitor's method for this kind. */
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, so that a kind without its sentence does not compile. */
    interface Visitor<R> {
        R visit(FirstStage remark);

        R visit(FixedLength remark);

        R visit(TiedTurns remark);

        R visit(Stalled remark);

        R visit(FirstLeadDecides remark);

        R visit(RegionClosed remark);
    }
}
