package org.verdict.changes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The values that are present, with their periods and weights. The arrays are shared, and never written to. */
final class WeightedSeries {
    /** Differences below this share of the range are rounding errors of the arithmetic. */
    private static final double PRECISION = 1e-11;

    final int[] period;
    final double[] value;

    /** Inversely proportional to the variance of each innovation, with a mean near 1. */
    final double[] weight;

    /** The least variance that the noise can have, such as that of rounding. */
    final double varianceFloor;

    /** The degrees of freedom that a season has already taken. */
    final int spent;

    WeightedSeries(int[] period, double[] value, double[] weight, double varianceFloor, int spent) {
        this.period = period;
        this.value = value;
        this.weight = weight;
        this.varianceFloor = varianceFloor;
        this.spent = spent;
    }

    /** Equally weighted values of about unit size, taken to be rounded to their smallest difference. */
    static WeightedSeries of(int[] period, double[] value) {
        double resolution = IntStream.range(1, value.length)
                .mapToDouble(i -> Math.abs(value[i] - value[i - 1]))
                .filter(difference -> difference > PRECISION)
                .min()
                .orElse(1);
        double[] weight = new double[value.length];
        Arrays.fill(weight, 1);
        return new WeightedSeries(period, value, weight, resolution * resolution / 12, 0);
    }

    int size() {
        return value.length;
    }

    /** The periods from the first value to the last. */
    int span() {
        return period[size() - 1] - period[0] + 1;
    }

    /** The periods since the observation before. */
    int gap(int i) {
        return i == 0 ? 1 : period[i] - period[i - 1];
    }

    /** The values less a pattern that took so many degrees of freedom. */
    WeightedSeries minus(double[] pattern, int degreesOfFreedom) {
        double[] rest = new double[size()];
        Arrays.setAll(rest, i -> value[i] - pattern[i]);
        return new WeightedSeries(period, rest, weight, varianceFloor, spent + degreesOfFreedom);
    }

    WeightedSeries weighted(double[] weights) {
        return new WeightedSeries(period, value, weights, varianceFloor, spent);
    }

    /** The observations at the given indices. */
    WeightedSeries select(int[] indices) {
        return new WeightedSeries(
                Arrays.stream(indices).map(i -> period[i]).toArray(),
                Arrays.stream(indices).mapToDouble(i -> value[i]).toArray(),
                Arrays.stream(indices).mapToDouble(i -> weight[i]).toArray(),
                varianceFloor,
                spent);
    }
}
