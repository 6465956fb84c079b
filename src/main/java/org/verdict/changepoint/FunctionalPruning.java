package org.verdict.changepoint;

import java.util.Arrays;

/**
 * For every level that the last segment might have, the start of that segment that fits best. Later observations add
 * the same to the squared error of every start, so a start that is best at no level never will be, and is dropped.
 * This is functional pruning. The levels are held as a row of intervals, the pieces, each with its start.
 */
final class FunctionalPruning {
    private final double[] sums;
    private final double[] gains;
    private Pieces current = new Pieces();
    private Pieces spare = new Pieces();

    /** {@code gains} holds the gain of the best cut of the observations before each start. */
    FunctionalPruning(double[] sums, double[] gains, int firstStart) {
        this.sums = sums;
        this.gains = gains;
        current.extend(firstStart, Double.POSITIVE_INFINITY);
    }

    int size() {
        return current.size;
    }

    int start(int piece) {
        return current.starts[piece];
    }

    /** Gives a later start the levels at which it fits best. An earlier one keeps an interval round its own mean. */
    void offer(int later) {
        spare.size = 0;
        double lower = Double.NEGATIVE_INFINITY;
        for (int piece = 0; piece < current.size; piece++) {
            int start = current.starts[piece];
            double upper = current.uppers[piece];
            double share = 1.0 / (later - start);
            double mean = (sums[later] - sums[start]) * share;
            double squaredRadius = mean * mean + (gains[start] - gains[later]) * share;
            double radius = squaredRadius > 0 ? Math.sqrt(squaredRadius) : 0;
            double from = mean - radius;
            double to = mean + radius;
            if (from < to && from < upper && to > lower) {
                if (from > lower) {
                    spare.extend(later, from);
                }
                spare.extend(start, to < upper ? to : upper);
                if (to < upper) {
                    spare.extend(later, upper);
                }
            } else {
                spare.extend(later, upper);
            }
            lower = upper;
        }
        Pieces filled = spare;
        spare = current;
        current = filled;
    }

    private static final class Pieces {
        private int[] starts = new int[32];
        private double[] uppers = new double[32];
        private int size;

        /** Gives a start the levels from the end of the last piece up to {@code upper}. */
        void extend(int start, double upper) {
            if (size == 0 || starts[size - 1] != start) {
                if (size == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * size);
                    uppers = Arrays.copyOf(uppers, 2 * size);
                }
                starts[size++] = start;
            }
            uppers[size - 1] = upper;
        }
    }
}
