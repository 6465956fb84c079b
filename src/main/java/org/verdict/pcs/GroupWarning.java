package org.verdict.pcs;

/** Evidence in {@link Groups} against what a bound assumes, gravest first. Later releases may add warnings. */
public sealed interface GroupWarning {
    /** The group's values rise by exactly 1 each, as row numbers or years do, so it may be no group at all. */
    record RowNumbers(String group) implements GroupWarning {}

    /** By Bartlett's test the groups differ in spread, while a bound on means assumes one variance. */
    record UnequalVariances() implements GroupWarning {}

    /** The pooled standard deviation is significantly above the one that was given as known. */
    record SigmaTooSmall(double pooledSd) implements GroupWarning {}

    /** The kurtosis is too high for normal data, on which a bound on variances depends. */
    record HeavyTails() implements GroupWarning {}
}
