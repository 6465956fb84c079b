package org.verdict.changepoint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Parallel;
import org.verdict.internal.Progress;
import org.verdict.internal.WorkBudget;
import org.verdict.internal.series.Sums;
import org.verdict.numerics.InputException;

/**
 * The exact least-squares cuts of a series for each number of changes up to k, in O(n k) memory.
 *
 * <p>The gain of a cut is the sum of its segments' squared totals over their lengths, and the best cut has the greatest
 * gain. Dynamic programming adds one segment, or layer, at a time. It tries only those starts for the last segment that
 * {@link FunctionalPruning} still holds: about log n of them in a noisy series. A smooth trend defeats that pruning,
 * but in a monotone series the best start never moves back, so that divide and conquer finds it.
 */
final class LeastSquaresCuts {
    /** The fewest observations in a segment, unless the caller says otherwise. */
    static final int USUAL_MIN_LENGTH = 2;

    private static final double MOST_STARTS = 2.2e7;
    private static final double STEPS_PER_PIECE = 12;
    private static final double STEPS_PER_PIECE_OF_LONG_ROW = 6;

    /** The ends that a layer takes at a time: enough to be worth handing to another core. */
    private static final int BLOCK = 4096;

    /** Each layer under way keeps a gain for every end. */
    private static final int LAYERS_AT_ONCE = 4;

    private final double[] sums;
    private final int length;
    private final int minLength;
    private final double sumOfSquares;

    /** Where the last segment starts in the best cut, by the number of changes and the length cut. */
    private final int[][] starts;

    private double piecesDone;
    private double endsLeft;

    /** Segments have the usual least length, or 1 where the series has no room for that. */
    LeastSquaresCuts(double[] scores, int changes) {
        this(scores, changes, Math.min(USUAL_MIN_LENGTH, scores.length / (changes + 1)));
    }

    /** The series must have room for all the segments. */
    LeastSquaresCuts(double[] scores, int changes, int minLength) {
        Checks.work((double) scores.length * changes, MOST_STARTS, "use fewer values or fewer changes");
        this.sums = Sums.partial(scores);
        this.length = scores.length;
        this.minLength = minLength;
        this.sumOfSquares = Sums.ofSquares(scores);
        this.starts = new int[changes + 1][];
        this.endsLeft = (changes - 1.0) * length;
        boolean monotone = isMonotone(scores, 1) || isMonotone(scores, -1);
        double[] gains = new double[length + 1];
        for (int end = minLength; end <= length; end++) {
            gains[end] = gain(0, end);
        }
        int k = 1;
        while (!monotone && k < changes) {
            int layers = Math.min(LAYERS_AT_ONCE, changes - k);
            gains = prune(k, layers, gains);
            k += layers;
        }
        for (; k <= changes; k++) {
            double[] next = new double[length + 1];
            starts[k] = new int[length + 1];
            divide(k, gains, next, k == changes ? length : (k + 1) * minLength, length, k * minLength, length);
            gains = next;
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

    /**
     * Adds several layers side by side, and returns the gains of the last. A layer needs the one before only up to its
     * own end, so each follows one block behind, and the result is the same on any number of cores.
     */
    private double[] prune(int firstK, int count, double[] firstGains) {
        List<Layer> layers = new ArrayList<>();
        double[] gains = firstGains;
        for (int i = 0; i < count; i++) {
            layers.add(new Layer(firstK + i, gains));
            gains = layers.get(i).next;
        }
        int blocks = length / BLOCK + 1;
        for (int round = 0; round < blocks + count - 1; round++) {
            List<Layer> running = layers.subList(Math.max(0, round + 1 - blocks), Math.min(count, round + 1));
            advance(running).forEach(this::account);
        }
        return gains;
    }

    private List<Work> advance(List<Layer> running) {
        double done = Math.max(0, 1 - endsLeft / (mostChanges() - 1) / length);
        // A short series always takes this way, and a permutation test cuts thousands of them.
        if (running.size() == 1) {
            Progress.report(done);
            return List.of(running.get(0).advance());
        }
        return Progress.part(
                done,
                done,
                () -> Parallel.map(running.size(), i -> running.get(i).advance()));
    }

    /** Refuses the series if the remaining ends, at the cost of the latest, would pass the limit of work. */
    private void account(Work block) {
        piecesDone += block.pieces();
        endsLeft -= block.ends();
        if (STEPS_PER_PIECE_OF_LONG_ROW * (piecesDone + block.piecesAtLastEnd() * endsLeft) > WorkBudget.MOST_STEPS) {
            throw new InputException("data is so long and smooth a curve that its best cut is past the limit "
                    + "of work for one formula: use fewer values or fewer changes.");
        }
    }

    /** What one block of a layer took: its ends, and the pieces that were tried for all of them and for the last. */
    private record Work(int ends, long pieces, int piecesAtLastEnd) {}

    /** The best cuts with k changes, found for one block of ends after another. */
    private final class Layer {
        private final int k;
        private final double[] gains;
        private final double[] next = new double[length + 1];
        private FunctionalPruning candidates;
        private int blocksDone;

        Layer(int k, double[] gains) {
            this.k = k;
            this.gains = gains;
            starts[k] = new int[length + 1];
        }

        Work advance() {
            int from = blocksDone++ * BLOCK;
            int to = Math.min(length + 1, from + BLOCK);
            long pieces = 0;
            for (int end = Math.max(from, (k + 1) * minLength); end < to; end++) {
                if (candidates == null) {
                    candidates = new FunctionalPruning(sums, gains, k * minLength, sumOfSquares);
                }
                int best = candidates.bestStart(end);
                starts[k][end] = best;
                next[end] = gains[best] + gain(best, end);
                candidates.offer(end + 1 - minLength);
                pieces += candidates.size();
            }
            return new Work(to - from, pieces, candidates == null ? 0 : candidates.size());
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
