package org.verdict.changes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The values that are present, with their periods and weights. The arrays are shared, and never written to. */
final class WeightedSeries {
    /** Differences below this share of the range are rounding errors of the arithmetic. */
    static final double PRECISION = 1e-11;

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

    /**
     * The same without the allowance for rounding, if the values are steps with no noise: their smallest difference is
     * then a step. A slope that was rounded also holds its values, but it climbs through several levels by equal moves.
     */
    WeightedSeries exactIfNoiseless() {
        DoubleSummaryStatistics moves = new DoubleSummaryStatistics();
        int start = 0;
        for (int i = 1; i <= size(); i++) {
            if (i == size() || Math.abs(value[i] - value[i - 1]) > PRECISION) {
                if (i - start < Shape.STEPS.shortest()) {
                    return this;
                }
                if (i < size()) {
                    moves.accept(Math.abs(value[i] - value[i - 1]));
                }
                start = i;
            }
        }
        DoubleSummaryStatistics levels = Arrays.stream(value).summaryStatistics();
        boolean rounded =
                moves.getMax() < 1.5 * moves.getMin() && levels.getMax() - levels.getMin() > 2.5 * moves.getMin();
        return rounded || moves.getCount() == 0
                ? this
                : new WeightedSeries(period, value, weight, Math.pow(moves.getMin() / 1e4, 2), spent);
    }

    /** The weighted means of so many runs of neighbours, each at its mean period. */
    WeightedSeries means(int count) {
        int[] periods = new int[count];
        double[] means = new double[count];
        double[] weights = new double[count];
        for (int k = 0; k < count; k++) {
            double time = 0;
            for (int i = (int) ((long) k * size() / count); i < (k + 1L) * size() / count; i++) {
                weights[k] += weight[i];
                means[k] += weight[i] * value[i];
                time += weight[i] * period[i];
            }
            means[k] /= weights[k];
            periods[k] = (int) Math.round(time / weights[k]);
        }
        return new WeightedSeries(periods, means, weights, varianceFloor, 0);
    }

    int size() {
        return value.length;
    }

    /** The periods from the first value to the last. */
    int span() {
        return period[size() - 1] - period[0] + 1;
    }

    /** The number of observations before a period. */
    int before(int limit) {
        int found = Arrays.binarySearch(period, limit);
        return found < 0 ? -found - 1 : found;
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

    /** The observations at the given indices, which rise. */
    WeightedSeries select(int[] indices) {
        if (indices.length == size()) {
            return this;
        }
        return new WeightedSeries(
                Arrays.stream(indices).map(i -> period[i]).toArray(),
                Arrays.stream(indices).mapToDouble(i -> value[i]).toArray(),
                Arrays.stream(indices).mapToDouble(i -> weight[i]).toArray(),
                varianceFloor,
                spent);
    }
}
