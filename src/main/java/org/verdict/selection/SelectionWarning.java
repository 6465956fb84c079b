package org.verdict.selection;

import org.verdict.internal.Internal;

/**
 * A reason to trust a {@link Selection} less than its procedure promises, gravest first. The leader and the rival are
 * the two systems that lasted longest. Later releases may add warnings.
 */
public sealed interface SelectionWarning {
    /**
     * The leader and this rival, which need not be the last, differed in too few of the rows behind their variance. On
     * such rare events Kim and Nelson's procedures can fall far short of their promise, and Paulson's does not.
     */
    record FewEvents(String leader, String rival, int differing, int rows) implements SelectionWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The selection rests on a difference that never varied, so a rare difference may have been missed. */
    record NoVariance(String leader, String rival) implements SelectionWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The pass/fail results are so correlated that Kim and Nelson's procedures fall short of their promise. */
    record Correlated(String leader, String rival, double correlation) implements SelectionWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Successive differences of two systems depend on each other for longer than a batch, so the variance is
     * underestimated.
     */
    record Autocorrelated(String leader, String rival, double autocorrelation) implements SelectionWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * The rows that were not used show that the difference of the leader and this rival varies {@code ratio} times as
     * much
     * as the procedure took it to, so that it should have had this first stage.
     */
    @Internal
    record Understated(String leader, String rival, double ratio, int firstStage) implements SelectionWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The two have always given the same result, and the procedure cannot end until they differ. */
    record IdenticalLeaders(String leader, String rival) implements SelectionWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A tie for first place was broken by a fixed pseudo-random choice. */
    record TieBroken() implements SelectionWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Calls the visitor's method for this kind. */
    @Internal
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, so that a kind without its sentence does not compile. */
    @Internal
    interface Visitor<R> {
        R visit(FewEvents warning);

        R visit(NoVariance warning);

        R visit(Correlated warning);

        R visit(Autocorrelated warning);

        R visit(Understated warning);

        R visit(IdenticalLeaders warning);

        R visit(TieBroken warning);
    }
}
