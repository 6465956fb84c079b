package org.verdict.cusum;

/** A reason to distrust a chart designed from an {@link InarFit}. Later releases may add warnings. */
public sealed interface InarWarning {
    /** There are fewer periods, or fewer events in all, than even a rough design needs. */
    record TooFewCounts(int periodsNeeded, int eventsNeeded) implements InarWarning {}

    /**
     * The estimates are rough enough to matter.
     *
     * @param share up to about this share of the charts designed from so many counts have under half their stated ARL
     */
    record RoughDesign(double share) implements InarWarning {}

    /** The autocorrelation is over two standard errors below 0, which the model cannot describe. */
    record NegativeAutocorrelation() implements InarWarning {}

    /** The counts vary significantly more than Poisson counts, so a Poisson design would alarm too often. */
    record Overdispersed() implements InarWarning {}

    /** The counts vary significantly less than Poisson counts, which the model cannot describe. */
    record Underdispersed() implements InarWarning {}
}
