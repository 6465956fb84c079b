package org.verdict.charts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.internal.Internal;
import org.verdict.monitoring.CountSeries;

/**
 * What is charted.
 *
 * @param values for each period its measurements, its count, or its gap since the last event; none if it is missing
 * @param counted whether they are counts
 * @param sizes the units or exposure of each count; empty if there are none
 * @param units whether the sizes are units
 * @param perWeek the periods in a week, or 0; with {@code perYear} it tells a season from a change
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // They are never compared or changed.
public record Observations(
        double[][] values, boolean counted, double[] sizes, boolean units, double perWeek, double perYear) {
    /** Measurements or gaps, with no calendar. */
    public static Observations of(double[]... values) {
        return new Observations(values, false, new double[0], false, 0, 0);
    }

    /** One number for each period, as subgroups of one. NaN is missing. */
    public static double[][] single(double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> Double.isNaN(number) ? new double[0] : new double[] {number})
                .toArray(double[][]::new);
    }

    Observations with(double[][] others, double[] otherSizes) {
        return new Observations(others, counted, otherSizes, units, perWeek, perYear);
    }

    double size(int period) {
        return sizes.length == 0 ? 1 : sizes[period];
    }

    /** NaN if the period is missing. */
    double mean(int period) {
        double sum = 0;
        for (double value : values[period]) {
            sum += value;
        }
        return sum / values[period].length;
    }

    double[] means() {
        double[] means = new double[values.length];
        Arrays.setAll(means, this::mean);
        return means;
    }

    int[] present(int from, int to) {
        return IntStream.range(from, to)
                .filter(t -> values[t].length > 0 && size(t) > 0)
                .toArray();
    }

    CountSeries counts() {
        CountSeries counts = CountSeries.of(means()).withCalendar(perWeek, perYear);
        return sizes.length == 0 ? counts : units ? counts.withUnits(sizes) : counts.withExposure(sizes);
    }
}
