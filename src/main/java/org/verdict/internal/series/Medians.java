package org.verdict.internal.series;

import java.util.Arrays;

/** The medians that Commons Math lacks. Its {@code Median} serves for values in no order. */
public final class Medians {
    private Medians() {}

    /** Of values in rising order, which may be infinite. */
    public static double ofSorted(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /**
     * The median of the window about each value. Near an end the window keeps its width, and is no longer centred.
     *
     * @param width odd, and at most the number of values
     */
    public static double[] running(double[] values, int width) {
        double[] medians = new double[values.length];
        double[] window = new double[width];
        for (int t = 0; t < values.length; t++) {
            System.arraycopy(values, Math.max(0, Math.min(values.length - width, t - width / 2)), window, 0, width);
            Arrays.sort(window);
            medians[t] = window[width / 2];
        }
        return medians;
    }
}
