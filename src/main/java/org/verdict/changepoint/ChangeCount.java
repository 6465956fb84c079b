package org.verdict.changepoint;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.numerics.Estimate;

/**
 * How many times the level of a series of independent observations changed. A permutation test decides whether it
 * changed at all, so an unchanged series gets 0 with probability 1 - alpha. If it did, Schwarz's criterion chooses
 * among the least-squares segmentations.
 *
 * @param segmentation the chosen segments, which are a single one when no change is shown
 * @param pValue for no change against any number up to the most sought
 * @param standardError that of the p-value
 * @param permutations the number on which the p-value rests
 * @param argmax the paper's rule: the k with the largest T_n(k). As T_n(k) shrinks factorially, it is nearly always 1
 */
public record ChangeCount(
        Segmentation segmentation, double pValue, double standardError, int permutations, int argmax) {
    private static final double SMALLEST_ALPHA = 1e-4;

    /** Counts up to so many changes, from 1 to 20, with segments of at least 2 observations and the seed 1. */
    public static ChangeCount of(double[] data, int mostChanges, double alpha) {
        return of(data, mostChanges, alpha, LeastSquaresCuts.USUAL_MIN_LENGTH, 1);
    }

    /** Counts up to so many changes, or as many as segments of {@code minLength} leave room for. */
    public static ChangeCount of(double[] data, int mostChanges, double alpha, int minLength, long seed) {
        return of(data, mostChanges, alpha, minLength, seed, AnyChangeTest.permutations(data.length, alpha));
    }

    static ChangeCount of(double[] data, int mostChanges, double alpha, int minLength, long seed, int permutations) {
        Checks.whole("max_k", mostChanges, 1, ChangePointArguments.MOST_CHANGES);
        Checks.that("alpha", alpha, alpha >= SMALLEST_ALPHA && alpha < 1, "at least 0.0001 and below 1");
        double[] scores = Scores.ofValues(data).values();
        int n = data.length;
        ChangePointArguments.requireRoom("max_k", mostChanges, n);
        Checks.that(
                "min_length",
                minLength,
                minLength >= 1 && minLength <= n / 2,
                "from 1 to half of the " + n + " values");
        AnyChangeTest test = new AnyChangeTest(scores, mostChanges, minLength);
        Estimate p = test.pValue(permutations, seed);
        int[] after = p.mean() <= alpha ? test.fit(scores).after() : new int[0];
        double[] statistics = SegmentSquares.anova(scores, mostChanges);
        int argmax = IntStream.rangeClosed(1, mostChanges)
                .boxed()
                .max(Comparator.comparingDouble(k -> statistics[k]))
                .orElseThrow();
        return new ChangeCount(
                new Segmentation(data, scores, after), p.mean(), p.standardError(), permutations, argmax);
    }

    /** The number of changes, which is 0 when none is shown. */
    public int changes() {
        return segmentation.changes();
    }

    /** The reasons to distrust the count, given the most changes that were sought. */
    public List<ChangeWarning> warnings(int mostChanges) {
        return ChangeTestDiagnostics.ofCount(segmentation, mostChanges);
    }
}
