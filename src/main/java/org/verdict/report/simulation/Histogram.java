package org.verdict.report.simulation;

import java.util.Arrays;
import java.util.List;
import org.verdict.internal.Digits;

/**
 * The shares of results in classes of one round width, each centred on a multiple of it.
 *
 * @param first the middle of the first class
 */
record Histogram(double first, double width, List<Double> shares) {
    private static final int FEWEST_CLASSES = 12;

    /** From this size on the labels are long, and half as many fit. */
    private static final double LARGE = 10_000;

    static Histogram of(double[] values) {
        double lowest = Arrays.stream(values).min().orElseThrow();
        double highest = Arrays.stream(values).max().orElseThrow();
        int classes = Math.max(highest, -lowest) < LARGE ? FEWEST_CLASSES : FEWEST_CLASSES / 2;
        double width = highest > lowest ? Digits.round((highest - lowest) / classes) : 1;
        if (Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
            width = Math.max(1, width);
        }
        double first = highest > lowest ? Math.floor(lowest / width + 0.5) * width : lowest;
        double[] shares = new double[index(highest, first, width) + 1];
        for (double value : values) {
            shares[index(value, first, width)] += 1.0 / values.length;
        }
        return new Histogram(first, width, Arrays.stream(shares).boxed().toList());
    }

    double middle(int index) {
        return first + index * width;
    }

    private static int index(double value, double first, double width) {
        return (int) Math.max(0, Math.floor((value - first) / width + 0.5));
    }
}
