package org.verdict.changepoint;

import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Progress;
import org.verdict.internal.WorkBudget;
import org.verdict.numerics.InputException;

/**
 * The exact least-squares cuts of a series for each number of changes up to k, in O(n k) memory.
 *
 * <p>The gain of a cut is the sum of its segments' squared totals over their lengths, and the best cut has the greatest
 * gain. Dynamic programming adds one segment at a time. It tries only those starts for the last segment that {@link
 * FunctionalPruning} still holds: about log n of them in a noisy series. A smooth trend defeats that pruning, but in a
 * monotone series the best start never moves back, so that divide and conquer finds it.
 */
final class LeastSquaresCuts {
    /** The fewest observations in a segment, unless the caller says otherwise. */
    static final int USUAL_MIN_LENGTH = 2;

    private static final double MOST_STARTS = 2.2e7;
    private static final double STEPS_PER_PIECE = 12;
    private static final int CHECK_EVERY = 256;

    private final double[] sums;
    private final int length;
    private final int minLength;
    private final double sumOfSquares;

    /** Where the last segment starts in the best cut, by the number of changes and the length cut. */
    private final int[][] starts;

    private double stepsDone;

    /** Segments have the usual least length, or 1 where the series has no room for that. */
    LeastSquaresCuts(double[] scores, int changes) {
        this(scores, changes, Math.min(USUAL_MIN_LENGTH, scores.length / (changes + 1)));
    }

    /** The series must have room for all the segments. */
    LeastSquaresCuts(double[] scores, int changes, int minLength) {
        Checks.work((double) scores.length * changes, MOST_STARTS, "use fewer values or fewer changes");
        this.sums = Scores.partialSums(scores);
        this.length = scores.length;
        this.minLength = minLength;
        this.sumOfSquares = Scores.sumOfSquares(scores);
        this.starts = new int[changes + 1][];
        boolean monotone = isMonotone(scores, 1) || isMonotone(scores, -1);
        double[] gains = new double[length + 1];
        for (int end = minLength; end <= length; end++) {
            gains[end] = gain(0, end);
        }
        double[] next = new double[length + 1];
        for (int k = 1; k <= changes; k++) {
            starts[k] = new int[length + 1];
            int firstEnd = k == changes ? length : (k + 1) * minLength;
            if (monotone || firstEnd == length) {
                divide(k, gains, next, firstEnd, length, k * minLength, length);
            } else {
                prune(k, gains, next);
            }
            double[] spare = gains;
            gains = next;
            next = spare;
        }
    }

    /** The usual work, on a noisy series. */
    static double steps(int length, int changes) {
        return 2 * STEPS_PER_PIECE * length * changes * Math.log(length);
    }

    int mostChanges() {
        return starts.length - 1;
    }

    /** The last position before each change, counted from 1, in the best cut with so many changes. */
    int[] after(int changes) {
        int[] after = new int[changes];
        int end = length;
        for (int k = changes; k > 0; k--) {
            end = starts[k][end];
            after[k - 1] = end;
        }
        return after;
    }

    private double gain(int start, int end) {
        double total = sums[end] - sums[start];
        return total * total / (end - start);
    }

    private void prune(int k, double[] gains, double[] next) {
        int layers = mostChanges() - 1;
        FunctionalPruning candidates = new FunctionalPruning(sums, gains, k * minLength, sumOfSquares);
        for (int end = (k + 1) * minLength; end <= length; end++) {
            int best = candidates.bestStart(end);
            starts[k][end] = best;
            next[end] = gains[best] + gain(best, end);
            candidates.offer(end + 1 - minLength);
            stepsDone += STEPS_PER_PIECE * candidates.size();
            if (end % CHECK_EVERY == 0) {
                double endsLeft = (layers - k + 1.0) * length - end;
                if (stepsDone + STEPS_PER_PIECE * candidates.size() * endsLeft > WorkBudget.MOST_STEPS) {
                    throw new InputException("data is so long and smooth a curve that its best cut is past the limit "
                            + "of work for one formula: use fewer values or fewer changes.");
                }
                Progress.report(1 - endsLeft / layers / length);
            }
        }
    }

    /** Finds the best starts for a range of ends, knowing a range that holds them. */
    private void divide(int k, double[] gains, double[] next, int firstEnd, int lastEnd, int first, int last) {
        if (firstEnd > lastEnd) {
            return;
        }
        int end = (firstEnd + lastEnd) >>> 1;
        next[end] = -1;
        for (int start = first; start <= Math.min(last, end - minLength); start++) {
            double gain = gains[start] + gain(start, end);
            if (gain > next[end]) {
                next[end] = gain;
                starts[k][end] = start;
            }
        }
        divide(k, gains, next, firstEnd, end - 1, first, starts[k][end]);
        divide(k, gains, next, end + 1, lastEnd, starts[k][end], last);
    }

    private static boolean isMonotone(double[] scores, int sign) {
        return IntStream.range(1, scores.length).allMatch(t -> sign * (scores[t] - scores[t - 1]) >= 0);
    }
}
