package org.verdict.pcs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.internal.series.Moments;

/**
 * What is kept of a group's observations.
 *
 * @param kurtosis the fourth central moment over the square of the second
 * @param rounding how far rounding alone may have moved the mean or the standard deviation
 * @param countsRows whether the values rise by exactly 1 each, as row numbers do
 */
record GroupMoments(Group group, double kurtosis, double rounding, boolean countsRows) {
    /** The values are scaled by a power of 2, so that no unit makes a power of them overflow. */
    static GroupMoments of(int index, String name, double[] values) {
        int n = values.length;
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        double[] scaled = new double[n];
        Arrays.setAll(scaled, i -> values[i] * scale);
        Moments moments = Moments.of(scaled);
        Group group = new Group(index, name, moments.mean() / scale, Math.sqrt(moments.variance()) / scale);
        boolean countsRows = IntStream.range(0, n).allMatch(i -> values[i] - values[0] == i);
        double rounding = (2 + Math.sqrt(n)) * Math.ulp(largest);
        return new GroupMoments(group, moments.kurtosis(), rounding, countsRows);
    }

    /** Whether the values differ by more than rounding. */
    boolean varies() {
        return group.sd() > rounding;
    }
}
