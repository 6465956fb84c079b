package org.verdict.pcs;

import java.util.stream.IntStream;

/**
 * What is kept of a group's observations.
 *
 * @param kurtosis the fourth central moment over the square of the second
 * @param rounding how far rounding alone may have moved the mean or the standard deviation
 * @param countsRows whether the values rise by exactly 1 each, as row numbers do
 */
record Sample(Group group, double kurtosis, double rounding, boolean countsRows) {
    /** Works on deviations from the first value, scaled by a power of 2, so that no unit or offset costs digits. */
    static Sample of(int index, String name, double[] values) {
        int n = values.length;
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        double origin = values[0] * scale;
        double sum = 0;
        for (double value : values) {
            sum += value * scale - origin;
        }
        double centre = sum / n;
        double squares = 0;
        double fourthPowers = 0;
        for (double value : values) {
            double deviation = value * scale - origin - centre;
            double square = deviation * deviation;
            squares += square;
            fourthPowers += square * square;
        }
        Group group = new Group(index, name, (origin + centre) / scale, Math.sqrt(squares / (n - 1)) / scale);
        boolean countsRows = IntStream.range(0, n).allMatch(i -> values[i] - values[0] == i);
        double rounding = (2 + Math.sqrt(n)) * Math.ulp(largest);
        return new Sample(group, n * fourthPowers / (squares * squares), rounding, countsRows);
    }

    /** Whether the values differ by more than rounding. */
    boolean varies() {
        return group.sd() > rounding;
    }
}
