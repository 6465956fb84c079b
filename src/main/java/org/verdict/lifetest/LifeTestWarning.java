package org.verdict.lifetest;

/** A reason to distrust a fit or an interval. Later releases may add warnings. */
public sealed interface LifeTestWarning {
    /** The confidence is below one half, so it may be a significance level that was given in its place. */
    record LowConfidence() implements LifeTestWarning {}

    /** No unit failed, or all did before the first inspection, so there is only an exact one-sided bound. */
    record OneSided(boolean noFailures) implements LifeTestWarning {}

    /** Too few units failed for large-sample theory. */
    record FewFailures(int failures) implements LifeTestWarning {}

    /** Too few units outlived the first inspection for large-sample theory. */
    record FewLateUnits(int units) implements LifeTestWarning {}

    /** The standard error of the rate is larger than the rate. */
    record ImpreciseRate() implements LifeTestWarning {}

    /** In so small a test this method can be far from its confidence, while the likelihood ratio is not. */
    record UnsteadyMethod(IntervalMethod method) implements LifeTestWarning {}

    /** Pearson's test rejects the fitted distribution at the 5% level. */
    record PoorFit(double pValue, boolean shapeKnown) implements LifeTestWarning {}

    /** The estimate of the rate is too extreme for the fit to be tested. */
    record FitUnchecked() implements LifeTestWarning {}
}
