package org.verdict.internal.series;

/** Sums over a series, taken in its order. */
public final class Sums {
    private Sums() {}

    /** The sum of the squares. */
    public static double ofSquares(double[] values) {
        return ofProducts(values, 0);
    }

    /** The sum of the products of values that lie {@code lag} apart. */
    public static double ofProducts(double[] values, int lag) {
        double sum = 0;
        for (int t = lag; t < values.length; t++) {
            sum += values[t] * values[t - lag];
        }
        return sum;
    }

    /** The sums of the first 0, 1, ..., n values. */
    public static double[] partial(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        return sums;
    }
}
