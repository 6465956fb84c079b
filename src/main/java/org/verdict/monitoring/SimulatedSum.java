package org.verdict.monitoring;

import java.util.OptionalDouble;

/**
 * A cumulative sum as random counts drive it, through an arm's periods again and again. Each step waits for the last,
 * so the sum is kept as a whole number, which is quicker to add to and to hold at zero.
 */
final class SimulatedSum {
    /** The limit in the sum's units, which are as fine as a double's. */
    private static final long LIMIT = 1L << 52;

    private static final int DELAY_RUNS = 2000;

    /** No run starts after so many periods in all, and one that is under way is given up at ten times as many. */
    private static final int MOST_DELAY_PERIODS = 100_000;

    private final Increment[] increments;

    /** Twice the units in an increment of 1. */
    private final double scale;

    private long sum;
    private int alarms;

    SimulatedSum(Increment[] increments, double limit) {
        this.increments = increments;
        scale = 2 * LIMIT / limit;
    }

    /** Takes counts that start at the first period, and restarts after each alarm. */
    void observe(double[] counts) {
        long value = sum;
        int index = 0;
        for (double count : counts) {
            value = plus(value, increments[index].of(count));
            if (value >= LIMIT) {
                alarms++;
                value = 0;
            }
            index = following(index);
        }
        sum = value;
    }

    /** Among the counts observed. */
    int alarms() {
        return alarms;
    }

    /**
     * The mean periods from a restart until an alarm; empty if one takes too long to find.
     *
     * @param leap the increment that raises an alarm by itself
     */
    OptionalDouble delay(RandomCounts counts, double leap) {
        int periods = 0;
        int runs = 0;
        for (; runs < DELAY_RUNS && periods < MOST_DELAY_PERIODS; runs++) {
            periods += runLength(counts, leap, runs * 7919 % increments.length, 10 * MOST_DELAY_PERIODS - periods);
        }
        return periods < 10 * MOST_DELAY_PERIODS ? OptionalDouble.of((double) periods / runs) : OptionalDouble.empty();
    }

    private int runLength(RandomCounts counts, double leap, int first, int longest) {
        counts.restart();
        long value = 0;
        int length = 0;
        for (int index = first; value < LIMIT && length < longest; index = following(index)) {
            double added = increments[index].of(counts.next(index));
            value = added >= leap ? LIMIT : plus(value, added);
            length++;
        }
        return length;
    }

    private int following(int index) {
        return index + 1 == increments.length ? 0 : index + 1;
    }

    /** The cast stops at the largest long, and halving that leaves room for the sum. */
    private long plus(long value, double added) {
        long total = value + ((long) (added * scale) >> 1);
        return total & ~(total >> 63); // Math.max(0, total), without a branch
    }
}
