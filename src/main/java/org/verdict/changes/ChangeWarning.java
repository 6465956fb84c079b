package org.verdict.changes;

/** A doubt that the data raise about the answer, gravest first. */
public enum ChangeWarning {
    /** The noise was declared independent, but the residuals are autocorrelated, so changes may be false. */
    NOT_INDEPENDENT,
    /** The noise was declared independent, but a trend fits better than the steps. */
    TREND_IGNORED,
    /** The noise was declared independent, but a season of a length that was not given fits better than the steps. */
    SEASON_IGNORED,
    /** A level that drifts a little every period, with no sudden change, fits about as well as the changes. */
    MAY_BE_DRIFT,
    /** Independent noise would give more steps, and the data cannot tell those from drift or a cycle. */
    STEPS_OR_DRIFT,
    /** One change and a steady trend fit about equally well, whichever of them is the answer. */
    STEPS_OR_TREND,
    /** No single change stands out, but the ANOVA-type test finds that the level was not constant. */
    UNDATED_CHANGE,
    /** The last value is an outlier, which may be the start of a change. */
    ENDS_IN_OUTLIER,
    /** The series wanders or drifts. Only changes that stand out on a chart are listed, and p-values are rough. */
    WANDERS,
    /** More than one value in twenty was set aside, so the levels describe the typical values and not the mean. */
    MANY_OUTLIERS,
    /** A few values were set aside as isolated and wild. */
    OUTLIERS,
    /** The spread about the level changed, which the search for changes of level allowed for. */
    SPREAD_CHANGED,
    /** The series is too short to hold two full cycles of a season that its calendar suggests. */
    SEASON_UNCHECKED,
    /** No change was found, but there are so few values that only a very large one could be. */
    FEW_VALUES
}
