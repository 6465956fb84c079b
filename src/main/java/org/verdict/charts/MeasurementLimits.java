package org.verdict.charts;

import org.verdict.internal.series.Moments;

/**
 * The limits of an individuals chart or a chart of means, and of the chart of the spread beneath it.
 *
 * @param deviation that of one measurement, or on an individuals chart of one point; NaN if nothing shows it
 */
record MeasurementLimits(Observations data, ChartKind kind, double centre, double deviation) implements Limits {
    /** Sigma is the plain mean of each spread over its expected value, which takes subgroups of any sizes. */
    static MeasurementLimits of(Observations data, ChartKind kind, int[] learned) {
        MeasurementLimits unit = new MeasurementLimits(data, kind, 0, 1);
        double first = data.mean(learned[0]);
        double sum = 0;
        double weights = 0;
        double spreads = 0;
        int count = 0;
        for (int i = 0; i < learned.length; i++) {
            sum += unit.members(learned[i]) * (data.mean(learned[i]) - first);
            weights += unit.members(learned[i]);
            Point spread = unit.spread(learned[i], i == 0 ? -1 : learned[i - 1]);
            if (!Double.isNaN(spread.value())) {
                spreads += spread.value() / spread.centre();
                count++;
            }
        }
        return new MeasurementLimits(data, kind, first + sum / weights, spreads / count);
    }

    @Override
    public Point point(int t) {
        double sigma = deviation / Math.sqrt(members(t));
        return Point.of(data.mean(t), centre, sigma, centre - 3 * sigma, centre + 3 * sigma);
    }

    @Override
    public Point spread(int t, int previous) {
        double[] values = data.values()[t];
        if (!kind.isOfSubgroups()) {
            return against(
                    previous < 0 ? Double.NaN : Math.abs(data.mean(t) - data.mean(previous)),
                    SpreadConstants.ofRange(2));
        }
        if (values.length < 2) {
            return Point.MISSING;
        }
        if (kind == ChartKind.XBAR_S) {
            return against(Math.sqrt(Moments.of(values).variance()), SpreadConstants.ofDeviation(values.length));
        }
        double least = values[0];
        double greatest = values[0];
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return against(greatest - least, SpreadConstants.ofRange(values.length));
    }

    @Override
    public double sigma(int period) {
        return deviation;
    }

    private int members(int t) {
        return kind.isOfSubgroups() ? data.values()[t].length : 1;
    }

    private Point against(double value, SpreadConstants constants) {
        double mean = constants.mean() * deviation;
        double sigma = constants.relativeDeviation() * mean;
        return Point.of(value, mean, sigma, Math.max(0, mean - 3 * sigma), mean + 3 * sigma);
    }
}
