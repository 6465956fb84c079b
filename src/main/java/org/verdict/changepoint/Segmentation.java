package org.verdict.changepoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verdict.internal.Checks;
import org.verdict.internal.series.Sums;
import org.verdict.numerics.InputException;

/** The cut of a series into segments of constant level that leaves the least sum of squares. It is exact. */
public final class Segmentation {
    private final List<Segment> segments;
    private final double[] scores;
    private final double autocorrelation;
    private final double explained;

    /** A run of observations at one level. Positions count from 1, and both ends belong to it. */
    public record Segment(int first, int last, double mean) {}

    Segmentation(double[] data, double[] scores, int[] after) {
        List<Segment> found = new ArrayList<>();
        for (int i = 0; i <= after.length; i++) {
            int from = i == 0 ? 0 : after[i - 1];
            int to = i == after.length ? data.length : after[i];
            found.add(new Segment(from + 1, to, SegmentResiduals.mean(data, from, to)));
        }
        SegmentResiduals residuals = new SegmentResiduals(scores, after);
        this.segments = List.copyOf(found);
        this.scores = scores;
        this.autocorrelation = residuals.autocorrelation();
        this.explained = Math.max(0, 1 - residuals.sumOfSquares() / Sums.ofSquares(scores));
    }

    /** The best cut with from 0 to 20 changes, into segments of at least 2 observations. */
    public static Segmentation of(double[] data, int changes) {
        return of(data, changes, LeastSquaresCuts.USUAL_MIN_LENGTH);
    }

    /** The best cut with from 0 to 20 changes, into segments of at least {@code minLength} observations. */
    public static Segmentation of(double[] data, int changes, int minLength) {
        Checks.whole("k", changes, 0, ChangePointArguments.MOST_CHANGES);
        double[] scores = Scores.ofValues(data).values();
        Checks.whole("min_length", minLength, 1, data.length);
        if (changes >= data.length / minLength) {
            throw new InputException(
                    "k is %s, but it must be at most %s for a series of %s values when min_length is %s.",
                    changes, data.length / minLength - 1, data.length, minLength);
        }
        return new Segmentation(data, scores, new LeastSquaresCuts(scores, changes, minLength).after(changes));
    }

    /** The segments, in order. */
    public List<Segment> segments() {
        return segments;
    }

    /** The number of changes. */
    public int changes() {
        return segments.size() - 1;
    }

    /** The last position before each change, counted from 1. */
    public int[] after() {
        return segments.stream().limit(changes()).mapToInt(Segment::last).toArray();
    }

    /** For each observation, the mean of its segment. */
    public double[] fitted() {
        double[] fitted = new double[length()];
        segments.forEach(segment -> Arrays.fill(fitted, segment.first() - 1, segment.last(), segment.mean()));
        return fitted;
    }

    /** The share of the sum of squares about the mean that the changes account for. */
    public double explained() {
        return explained;
    }

    /** The lag-1 autocorrelation of the residuals, or 0 when the segments fit exactly. */
    public double residualAutocorrelation() {
        return autocorrelation;
    }

    /** The reasons to doubt that the changes are real. */
    public List<ChangeWarning> warnings() {
        return ChangeTestDiagnostics.ofSegmentation(this);
    }

    double[] scores() {
        return scores;
    }

    int length() {
        return segments.get(changes()).last();
    }
}
