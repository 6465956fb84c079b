package org.verdict.cusum;

import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * One side of a chart in whole hundredths, so that sums are exact.
 *
 * @param direction 1 for the upper side and -1 for the lower
 * @param reference k
 * @param limit h, or 0 when the side is off
 */
record CusumSide(int direction, int reference, int limit, int start) {
    /** Hundredths in one count. */
    static final int SCALE = 100;

    static int hundredths(double value) {
        return (int) Math.round(value * SCALE);
    }

    boolean isOn() {
        return limit > 0;
    }

    long increment(int count) {
        return direction * ((long) SCALE * count - reference);
    }

    /** Equations (2.3) and (2.4). */
    long next(long sum, int count) {
        long moved = sum + increment(count);
        // The sign bit masks a negative sum. Math.max would branch, and simulations would often mispredict it.
        return isOn() ? moved & ~(moved >> 63) : 0;
    }

    boolean signals(long sum) {
        return isOn() && sum >= limit;
    }

    /** Roughly, the limit in typical moves of the sum. */
    double span(CountProcess process) {
        return Diffusion.of(process, (double) reference / SCALE).span((double) limit / SCALE);
    }

    /** Roughly, the periods in which the sum forgets its start. */
    double memory(CountProcess process) {
        double ofSum = Diffusion.of(process, (double) reference / SCALE).memory((double) limit / SCALE);
        return Math.max(ofSum, 1 / (1 - process.autocorrelation()));
    }

    /** The spacing of the values that the sum can take. */
    int spacing() {
        return ArithmeticUtils.gcd(ArithmeticUtils.gcd(SCALE, reference), start);
    }

    /** How many of those values lie below the limit. */
    int levels() {
        return (limit + spacing() - 1) / spacing();
    }
}
