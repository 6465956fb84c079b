package org.verdict.lifetest;

import org.verdict.internal.Internal;

/** A reason to distrust a fit or an interval. Later releases may add warnings. */
public sealed interface LifeTestWarning {
    /** The confidence is below one half, so it may be a significance level that was given in its place. */
    record LowConfidence() implements LifeTestWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** No unit failed, or all did before the first inspection, so there is only an exact one-sided bound. */
    record OneSided(boolean noFailures) implements LifeTestWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Too few units failed for large-sample theory. */
    record FewFailures(int failures) implements LifeTestWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Too few units outlived the first inspection for large-sample theory. */
    record FewLateUnits(int units) implements LifeTestWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The standard error of the rate is larger than the rate. */
    record ImpreciseRate() implements LifeTestWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** In so small a test this method can be far from its confidence, while the likelihood ratio is not. */
    record UnsteadyMethod(IntervalMethod method) implements LifeTestWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Pearson's test rejects the fitted distribution at the 5% level. */
    record PoorFit(double pValue, boolean shapeKnown) implements LifeTestWarning {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The estimate of the rate is too extreme for the fit to be tested. */
    record FitUnchecked() implements LifeTestWarning {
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
        R visit(LowConfidence warning);

        R visit(OneSided warning);

        R visit(FewFailures warning);

        R visit(FewLateUnits warning);

        R visit(ImpreciseRate warning);

        R visit(UnsteadyMethod warning);

        R visit(PoorFit warning);

        R visit(FitUnchecked warning);
    }
}
