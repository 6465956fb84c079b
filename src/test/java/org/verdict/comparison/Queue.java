package org.verdict.comparison;

import org.apache.commons.rng.UniformRandomProvider;

/** The waits in an M/M/1 queue, by Lindley's recursion, in mean service times. */
public final class Queue {
    private Queue() {}

    /** From a first wait of {@code start}. In the long run their mean is load / (1 - load). */
    public static double[] waits(int n, double load, double start, UniformRandomProvider random) {
        double[] waits = new double[n];
        waits[0] = start;
        for (int i = 1; i < n; i++) {
            waits[i] = Math.max(
                    0, waits[i - 1] - Math.log(1 - random.nextDouble()) + Math.log(1 - random.nextDouble()) / load);
        }
        return waits;
    }
}
