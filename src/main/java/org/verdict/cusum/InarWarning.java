package org.verdict.cusum;

import org.verdict.internal.Internal;

/** A reason to distrust a chart designed from an {@link InarFit}. Later releases may add warnings. */
public sealed interface InarWarning {
    /** There are fewer periods, or fewer events in all, than even a rough design needs. */
    record TooFewCounts(int periodsNeeded, int eventsNeeded) implements InarWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * The estimates are rough enough to matter.
     *
     * @param share up to about this share of the charts designed from so many counts have under half their stated ARL
     */
    record RoughDesign(double share) implements InarWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The autocorrelation is over two standard errors below 0, which the model cannot describe. */
    record NegativeAutocorrelation() implements InarWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The counts vary significantly more than Poisson counts, so a Poisson design would alarm too often. */
    record Overdispersed() implements InarWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The counts vary significantly less than Poisson counts, which the model cannot describe. */
    record Underdispersed() implements InarWarning {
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
        R visit(TooFewCounts warning);

        R visit(RoughDesign warning);

        R visit(NegativeAutocorrelation warning);

        R visit(Overdispersed warning);

        R visit(Underdispersed warning);
    }
}
