package org.verdict.cusum;

/** A chart in operation, fed one count at a time. */
final class Monitor {
    private final CusumSide upper;
    private final CusumSide lower;
    private long upperSum;
    private long lowerSum;

    Monitor(CusumChart chart) {
        upper = chart.upperArm();
        lower = chart.lowerArm();
        restart();
    }

    void restart() {
        upperSum = upper.isOn() ? upper.start() : 0;
        lowerSum = lower.isOn() ? lower.start() : 0;
    }

    /** Returns 1 for a signal of an increase, -1 for a decrease and 0 for none. */
    int observe(int count) {
        upperSum = upper.next(upperSum, count);
        lowerSum = lower.next(lowerSum, count);
        boolean high = upper.signals(upperSum);
        boolean low = lower.signals(lowerSum);
        if (high && low) {
            return upper.increment(count) >= lower.increment(count) ? 1 : -1;
        }
        return high ? 1 : low ? -1 : 0;
    }

    double upperSum() {
        return (double) upperSum / CusumSide.SCALE;
    }

    double lowerSum() {
        return (double) lowerSum / CusumSide.SCALE;
    }
}
