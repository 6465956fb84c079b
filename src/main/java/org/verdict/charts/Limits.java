package org.verdict.charts;

import org.verdict.monitoring.SigmaLimits;

/** The three-sigma limits of one stage. */
interface Limits {
    /** A period against them. */
    Point point(int period);

    /** The period on the chart of the spread, if there is one; {@code previous} is -1 at the start of a stage. */
    default Point spread(int period, int previous) {
        return Point.MISSING;
    }

    /** The standard deviation of one measurement; for other data, that of the period's value. */
    default double sigma(int period) {
        return point(period).sigma();
    }

    /** Those of an attribute chart, as {@code AttributeChart} sets them. */
    record OfCounts(Observations data, SigmaLimits limits, ChartKind kind) implements Limits {
        @Override
        public Point point(int t) {
            double scale = kind == ChartKind.NP ? 1 : data.size(t);
            return Point.of(
                    data.mean(t) / scale,
                    kind == ChartKind.NP ? limits.centre(t) : limits.rate(),
                    limits.deviation(t) / scale,
                    limits.lower(t) / scale,
                    limits.upper(t) / scale);
        }
    }

    /** Those of the geometric distribution. */
    record OfCases(Observations data, double mean) implements Limits {
        @Override
        public Point point(int t) {
            double sigma = Math.sqrt(mean * (mean + 1));
            return Point.of(data.mean(t), mean, sigma, 0, mean + 3 * sigma);
        }
    }
}
