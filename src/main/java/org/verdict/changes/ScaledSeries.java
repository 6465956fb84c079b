package org.verdict.changes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Checks;
import org.verdict.internal.WorkBudget;
import org.verdict.numerics.InputException;

/**
 * The checked input, on the scale on which it is reported and on that on which it is searched. Values are reported
 * from an origin and in a unit of their own, so that no square overflows and no offset costs digits.
 */
final class ScaledSeries {
    static final int FEWEST = 6;
    private static final int MOST = 1 << 21;

    /** The work on the slowest series, which are smooth and wander. */
    private static final double STEPS_PER_VALUE = 1.2e5;

    private static final double LARGEST = 1e300;

    /** Above this mean, the expected Freeman-Tukey root of a Poisson count is taken from its limit. */
    private static final double LARGE_MEAN = 20;

    /** Counts may vary less than Poisson counts do, but a variance below this share of theirs is taken for luck. */
    private static final double LEAST_DISPERSION = 0.25;

    /** The value of each period, or NaN. */
    final double[] values;

    final WeightedSeries reported;
    final WeightedSeries searched;
    private final double origin;
    final double unit;
    private final boolean isRate;

    private ScaledSeries(
            double[] values,
            WeightedSeries reported,
            WeightedSeries searched,
            double origin,
            double unit,
            boolean isRate) {
        this.values = values;
        this.reported = reported;
        this.searched = searched;
        this.origin = origin;
        this.unit = unit;
        this.isRate = isRate;
    }

    static ScaledSeries ofValues(double[] values) {
        int[] period = present("values", values);
        double[] given = Arrays.stream(period).mapToDouble(t -> values[t]).toArray();
        double origin = StatUtils.percentile(given, 50);
        double[] distances = Arrays.stream(given)
                .map(v -> Math.abs(v - origin))
                .filter(distance -> distance > 0)
                .toArray();
        // The unit is a typical distance, so that one absurd value cannot push the others below the precision.
        double unit = distances.length == 0 ? 1 : StatUtils.percentile(distances, 50);
        WeightedSeries data = WeightedSeries.of(
                        period,
                        Arrays.stream(given)
                                .map(v -> Math.max(-1e100, Math.min(1e100, (v - origin) / unit)))
                                .toArray())
                .exactIfNoiseless();
        return new ScaledSeries(values.clone(), data, data, origin, unit, false);
    }

    /**
     * Rates are searched as Freeman-Tukey roots, whose variance does not depend on the rate. Each is measured from its
     * expectation at the pooled rate, so that a change in the sizes alone moves nothing.
     */
    static ScaledSeries ofCounts(double[] counts, double[] sizes) {
        double[] rates = rates(counts, sizes);
        int[] period = present("counts", rates);
        int n = period.length;
        double meanSize = Arrays.stream(period).mapToDouble(t -> sizes[t] / n).sum();
        double meanCount = Arrays.stream(period).mapToDouble(t -> counts[t] / n).sum();
        double unit = meanCount > 0 ? meanCount / meanSize : 1;
        double[] weight =
                Arrays.stream(period).mapToDouble(t -> sizes[t] / meanSize).toArray();
        double[] relative =
                Arrays.stream(period).mapToDouble(t -> rates[t] / unit).toArray();
        double scale = meanCount > 0 ? meanCount : 1;
        double[] roots = new double[n];
        Arrays.setAll(
                roots,
                i -> 1
                        + (root(counts[period[i]]) - expectedRoot(meanCount * weight[i]))
                                / Math.sqrt(4 * scale * weight[i]));
        double floor = Math.max(1e-22, LEAST_DISPERSION / (4 * scale));
        return new ScaledSeries(
                rates,
                new WeightedSeries(period, relative, weight, floor, 0),
                new WeightedSeries(period, roots, weight, floor, 0),
                0,
                unit,
                true);
    }

    /** The seasonal part of each observation on the reported scale. */
    double[] season(LevelFit fit) {
        double[] season = fit.season;
        if (!isRate) {
            return season;
        }
        double[] level = fit.levels();
        double meanSquare = Curve.dot(season, season) / season.length;
        return IntStream.range(0, season.length)
                .mapToDouble(i -> season[i] * (2 * level[i] + season[i]) - meanSquare)
                .toArray();
    }

    /** The level of each period in the user's unit. */
    double[] restore(double[] levels) {
        return bounded(Arrays.stream(levels).map(level -> origin + unit * level).toArray());
    }

    /** Restored levels with the seasonal part of each observation added. */
    double[] withSeason(double[] levels, double[] season) {
        double[] fitted = levels.clone();
        for (int i = 0; i < season.length; i++) {
            fitted[reported.period[i]] += unit * season[i];
        }
        return bounded(fitted);
    }

    /**
     * Levels that pass a bound which the values keep to are stopped at the furthest value. The bounds are 0, and 1 for
     * shares or 100 for percentages.
     */
    private double[] bounded(double[] levels) {
        DoubleSummaryStatistics seen = range(values);
        DoubleSummaryStatistics fitted = range(levels);
        if (seen.getMin() >= 0) {
            double bound = seen.getMax() <= 1 ? 1 : seen.getMax() <= 100 ? 100 : Double.POSITIVE_INFINITY;
            double lowest = fitted.getMin() <= 0 ? seen.getMin() : 0;
            double highest = fitted.getMax() > bound ? seen.getMax() : bound;
            Arrays.setAll(levels, t -> Math.max(lowest, Math.min(highest, levels[t])));
        }
        return levels;
    }

    private static DoubleSummaryStatistics range(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    }

    private static double[] rates(double[] counts, double[] sizes) {
        if (sizes.length != counts.length) {
            throw new InputException(
                    "sizes has %s values, but it must have one for each of the %s counts.",
                    sizes.length, counts.length);
        }
        double[] rates = new double[counts.length];
        for (int t = 0; t < counts.length; t++) {
            boolean missing = Double.isNaN(counts[t]) || Double.isNaN(sizes[t]) || (sizes[t] == 0 && counts[t] == 0);
            if (!missing && !(counts[t] >= 0 && counts[t] <= 1e15 && counts[t] == Math.rint(counts[t]))) {
                Checks.that(Checks.element("counts", t), counts[t], false, "a whole number from 0 to 1E+15");
            }
            if (!missing && !(sizes[t] >= 1e-30 && sizes[t] <= 1e30)) {
                Checks.that(Checks.element("sizes", t), sizes[t], false, "above 0, from 1E-30 to 1E+30");
            }
            rates[t] = missing ? Double.NaN : counts[t] / sizes[t];
        }
        return rates;
    }

    private static int[] present(String name, double[] values) {
        if (values.length > MOST) {
            throw new InputException("%s spans %s periods, but it may span at most %s.", name, values.length, MOST);
        }
        int[] period = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .toArray();
        for (int t : period) {
            if (Math.abs(values[t]) > LARGEST) {
                Checks.between(Checks.element(name, t), values[t], -LARGEST, LARGEST);
            }
        }
        WorkBudget.check(
                STEPS_PER_VALUE * period.length, "use fewer values, such as daily means in place of hourly ones");
        if (period.length < FEWEST) {
            throw new InputException(
                    "%s has too few numbers to show a change: it has %s, and needs at least %s.",
                    name, period.length, FEWEST);
        }
        return period;
    }

    private static double root(double count) {
        return Math.sqrt(count) + Math.sqrt(count + 1);
    }

    private static double expectedRoot(double mean) {
        if (mean > LARGE_MEAN) {
            return Math.sqrt(4 * mean + 1);
        }
        double expected = 0;
        double probability = Math.exp(-mean);
        for (int count = 0; count <= mean || probability > 1e-9; count++) {
            expected += probability * root(count);
            probability *= mean / (count + 1);
        }
        return expected;
    }
}
