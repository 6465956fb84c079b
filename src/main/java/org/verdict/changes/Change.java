package org.verdict.changes;

import org.verdict.internal.Internal;

/**
 * One change. Periods are indices into the analysed array, from 0. Levels are in the unit of the values: a rate for
 * {@link ChangeAnalysis.Kind#RATE}, and a standard deviation for {@link ChangeAnalysis.Kind#SPREAD}.
 *
 * @param period the first period after the change; it always has a value
 * @param earliest the lower confidence limit of {@code period}
 * @param latest the upper confidence limit of {@code period}
 * @param before the fitted level at the last value before the change, without any season
 * @param after the fitted level at {@code period}, without any season
 * @param slopeBefore the rise per period before the change, which is 0 between plain steps
 * @param slopeAfter the rise per period after the change
 * @param pValue the chance of such evidence anywhere in a series that lacks this change
 */
public record Change(
        int period,
        int earliest,
        int latest,
        double before,
        double after,
        double slopeBefore,
        double slopeAfter,
        double pValue,
        Type type) {
    /** Whether this may be the change that an event made: that is within its dates, or 2 periods of them. */
    @Internal
    public boolean isAt(int event) {
        return event >= earliest - 2 && event <= latest + 2;
    }

    /** How the fitted level passes through a change. */
    public enum Type {
        /** It jumps. On a trend, the slope may change as well. */
        STEP,
        /** Its slope changes, without a jump. */
        BEND
    }
}
