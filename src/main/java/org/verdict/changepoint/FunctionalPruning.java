package org.verdict.changepoint;

/**
 * For every level that the last segment might have, the start of that segment that fits best. Later observations add
 * the same to the squared error of every start, so a start that is best at no level never will be, and is dropped.
 * This is functional pruning. The levels are held as a row of intervals, the pieces, each with its start.
 *
 * <p>A new start nearly always wins only the lowest and the highest levels, so the row is edited in place at its two
 * ends. To see that at a glance, each boundary keeps its height: the greatest gain at that level, less the terms that
 * all starts share. An earlier start's lead over a later one is concave in the level, so a piece that leads at both
 * boundaries leads throughout.
 */
final class FunctionalPruning {
    /**
     * A lead within this share of the size of its terms may be a rounding error. Those terms are the gains, which the
     * sum of squares bounds, and the start times the square of the level.
     */
    private static final double ROUNDING = 1e-13;

    /** The free places at each end of a rebuilt row, into which it can grow or drift. */
    private static final int ROOM = 12;

    private final double[] sums;
    private final double[] gains;
    private final double margin;
    private Row row = new Row();
    private Row spare = new Row();

    /** The piece that was best at the last end, which is the likeliest to be best at the next. */
    private int lastBest;

    /** The pieces from {@code first} to {@code last}. They copy their start's sum and gain, to keep the loops tight. */
    private static final class Row {
        private double[] starts = new double[0];
        private double[] sums;
        private double[] gains;
        private double[] uppers;
        private double[] heights;
        private int first;
        private int last;

        void clear(int mostPieces) {
            if (starts.length < mostPieces + 2 * ROOM) {
                int capacity = 2 * (mostPieces + 2 * ROOM);
                starts = new double[capacity];
                sums = new double[capacity];
                gains = new double[capacity];
                uppers = new double[capacity];
                heights = new double[capacity];
            }
            first = ROOM;
            last = first - 1;
        }

        void setStart(int piece, double start, double sum, double gain) {
            starts[piece] = start;
            sums[piece] = sum;
            gains[piece] = gain;
        }

        void setUpper(int piece, double upper) {
            uppers[piece] = upper;
            heights[piece] = height(starts[piece], sums[piece], gains[piece], upper);
        }

        /** Gives a start the levels from the end of the last piece up to {@code upper}. */
        void extend(double start, double sum, double gain, double upper) {
            if (last < first || starts[last] != start) {
                setStart(++last, start, sum, gain);
            }
            setUpper(last, upper);
        }

        /** The gain of the cut whose last segment runs from a piece's start to this end. */
        double gain(int piece, double end, double sum) {
            double total = sum - sums[piece];
            return gains[piece] + total * total / (end - starts[piece]);
        }

        /** By how much the pieces on either side of a boundary fit better there than a later start. */
        double lead(int boundary, double later, double sum, double gain) {
            return heights[boundary] - height(later, sum, gain, uppers[boundary]);
        }

        /** The mean from a piece's start to a later one, which is the level at which its lead is greatest. */
        double mean(int piece, double later, double sum) {
            return (sum - sums[piece]) * (1 / (later - starts[piece]));
        }

        /** How far from that mean the piece's start fits better than the later one. */
        double radius(int piece, double later, double gain, double mean) {
            double squared = mean * mean + (gains[piece] - gain) * (1 / (later - starts[piece]));
            return squared > 0 ? Math.sqrt(squared) : 0;
        }

        private static double height(double start, double sum, double gain, double level) {
            return gain + level * (start * level - 2 * sum);
        }
    }

    /**
     * Begins with one start.
     *
     * @param gains for each start, the gain of the best cut of the observations before it
     * @param sumOfSquares that of the whole series
     */
    FunctionalPruning(double[] sums, double[] gains, int firstStart, double sumOfSquares) {
        this.sums = sums;
        this.gains = gains;
        this.margin = ROUNDING * sumOfSquares;
        row.clear(1);
        row.extend(firstStart, sums[firstStart], gains[firstStart], Double.POSITIVE_INFINITY);
    }

    int size() {
        return row.last - row.first + 1;
    }

    /** The start of the best last segment that ends here; of equals, the one at the lowest level. */
    int bestStart(int end) {
        if (lastBest < row.first || lastBest > row.last || !isClearlyBest(lastBest, end, sums[end])) {
            double greatest = -1;
            for (int piece = row.first; piece <= row.last; piece++) {
                double gain = row.gain(piece, end, sums[end]);
                if (gain > greatest) {
                    greatest = gain;
                    lastBest = piece;
                }
            }
        }
        return (int) row.starts[lastBest];
    }

    /** Counts the rivals by their sign bits, without a division or a branch that could be mispredicted. */
    private boolean isClearlyBest(int candidate, double end, double sum) {
        Row pieces = row;
        double bar = pieces.gain(candidate, end, sum) - margin;
        long reaching = 0;
        for (int piece = pieces.first; piece <= pieces.last; piece++) {
            double total = sum - pieces.sums[piece];
            reaching += signBit((bar - pieces.gains[piece]) * (end - pieces.starts[piece]) - total * total);
        }
        return reaching == 1;
    }

    /** Gives a later start the levels at which it fits best. An earlier one keeps an interval round its own mean. */
    void offer(int later) {
        if (!editEnds(later, sums[later], gains[later])) {
            rebuild(later, sums[later], gains[later]);
        }
    }

    /**
     * Handles the usual case, in which the earlier starts clearly keep one run of boundaries and clearly lose all the
     * pieces beyond it. In any other case it changes nothing, and returns false.
     */
    private boolean editEnds(double later, double sum, double gain) {
        Row pieces = row;
        int low = pieces.first;
        while (low < pieces.last && isLost(low, low, 1, later, sum, gain)) {
            low++;
        }
        int high = low;
        // The last boundary is infinite and its lead is NaN, which ends this loop at the latest.
        while (pieces.lead(high, later * (1 + ROUNDING), sum, gain) > margin) {
            high++;
        }
        int last = pieces.last;
        while (last > high && isLost(last, last - 1, -1, later, sum, gain)) {
            last--;
        }
        if (last > high || low == high || low == 0 || high + 1 == pieces.starts.length) {
            return false;
        }
        double lowMean = pieces.mean(low, later, sum);
        double from = lowMean - pieces.radius(low, later, gain, lowMean);
        double highMean = pieces.mean(high, later, sum);
        double to = highMean + pieces.radius(high, later, gain, highMean);
        pieces.first = low - 1;
        pieces.setStart(low - 1, later, sum, gain);
        pieces.setUpper(low - 1, from);
        pieces.setUpper(high, to);
        pieces.last = high + 1;
        pieces.setStart(high + 1, later, sum, gain);
        pieces.setUpper(high + 1, Double.POSITIVE_INFINITY);
        return true;
    }

    /** Whether a piece is clearly behind at its inner boundary, and its lead is greatest further in still. */
    private boolean isLost(int piece, int boundary, int inwards, double later, double sum, double gain) {
        Row pieces = row;
        return pieces.lead(boundary, later * (1 - ROUNDING), sum, gain) < -margin
                && inwards * (sum - pieces.sums[piece] - pieces.uppers[boundary] * (later - pieces.starts[piece])) > 0;
    }

    private void rebuild(double later, double sum, double gain) {
        Row old = row;
        row = spare;
        spare = old;
        row.clear(2 * (old.last - old.first) + 3);
        for (int piece = old.first; piece <= old.last; piece++) {
            double lower = piece == old.first ? Double.NEGATIVE_INFINITY : old.uppers[piece - 1];
            double upper = old.uppers[piece];
            double mean = old.mean(piece, later, sum);
            double radius = old.radius(piece, later, gain, mean);
            double from = mean - radius;
            double to = mean + radius;
            if (from < to && from < upper && to > lower) {
                if (from > lower) {
                    row.extend(later, sum, gain, from);
                }
                row.extend(old.starts[piece], old.sums[piece], old.gains[piece], Math.min(to, upper));
                if (to < upper) {
                    row.extend(later, sum, gain, upper);
                }
            } else {
                row.extend(later, sum, gain, upper);
            }
        }
    }

    private static long signBit(double value) {
        return Double.doubleToRawLongBits(value) >>> 63;
    }
}
