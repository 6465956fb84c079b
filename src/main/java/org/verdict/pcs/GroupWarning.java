package org.verdict.pcs;

import org.verdict.internal.Internal;

/** Evidence in {@link Groups} against what a bound assumes, gravest first. Later releases may add warnings. */
public sealed interface GroupWarning {
    /** The group's values rise by exactly 1 each, as row numbers or years do, so it may be no group at all. */
    record RowNumbers(String group) implements GroupWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** By Bartlett's test the groups differ in spread, while a bound on means assumes one variance. */
    record UnequalVariances() implements GroupWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The pooled standard deviation is significantly above the one that was given as known. */
    record SigmaTooSmall(double pooledSd) implements GroupWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The kurtosis is too high for normal data, on which a bound on variances depends. */
    record HeavyTails() implements GroupWarning {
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
        R visit(RowNumbers warning);

        R visit(UnequalVariances warning);

        R visit(SigmaTooSmall warning);

        R visit(HeavyTails warning);
    }
}
