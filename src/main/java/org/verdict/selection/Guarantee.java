package org.verdict.selection;

/** What a procedure promises of the system that it selects. */
sealed interface Guarantee {
    /**
     * The selection is correct with probability {@code pStar} if the best mean leads by {@code delta}.
     *
     * @param proved whether that is a proved bound for normal results, rather than an approximation
     */
    record ByDifference(double pStar, double delta, boolean proved) implements Guarantee {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The selection is correct with probability {@code pStar} or more if the best leads by this odds ratio. */
    record ByOddsRatio(double pStar, double oddsRatio) implements Guarantee {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** No system had more successes in n observations each. */
    record BestOfSample(int n) implements Guarantee {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** No system could have had more successes, had each been given n observations. */
    record BestOfCurtailedSample(int n) implements Guarantee {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Calls the visitor's method for this kind. */
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, so that a kind without its sentence does not compile. */
    interface Visitor<R> {
        R visit(ByDifference guarantee);

        R visit(ByOddsRatio guarantee);

        R visit(BestOfSample guarantee);

        R visit(BestOfCurtailedSample guarantee);
    }
}
