package org.verdict.changepoint;

import java.util.List;

/** A reason to distrust a test, a count or a segmentation. Later releases may add warnings. */
public sealed interface ChangeWarning {
    /** These values, counted from 1, lie so far from their neighbours that they can hide a change or pass for one. */
    record Outlying(List<Integer> positions) implements ChangeWarning {}

    /** The steps do not clearly fit better than a level that moves gradually. */
    record Gradual(Shape shape) implements ChangeWarning {
        /** How the level may move. */
        public enum Shape {
            /** Along a straight line. */
            TREND,
            /** Along a sine wave. */
            SEASON,
            /** At random, as AR(1) noise does. */
            DRIFT
        }
    }

    /** As many changes were found as were sought, so there may be more. */
    record MostChangesFound() implements ChangeWarning {}

    /** The residuals depend on each other at lag 1, so a drift or a season may be passing for changes. */
    record Autocorrelated(double autocorrelation) implements ChangeWarning {}

    /** Finding the residuals would have passed the limit of work. */
    record AutocorrelationUnchecked() implements ChangeWarning {}

    /** The series is too short for its long-run variance to be estimated well. */
    record RoughLongRunVariance() implements ChangeWarning {}

    /** A variance was given, but it has no effect on a p-value from ranks or permutations. */
    record KnownVarianceUnused() implements ChangeWarning {}

    /** No change was shown, but the series is so short that even a large one can be missed. */
    record ShortSeries(int length) implements ChangeWarning {}

    /** At this length the limit law tends to overstate the p-value, which permutations do not. */
    record ConservativeLimitLaw() implements ChangeWarning {}
}
