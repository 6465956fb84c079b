package org.verdict.monitoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.verdict.internal.series.Moments;
import org.verdict.monitoring.CountMonitor.Season;

/**
 * What some periods show of measurements: the expected value in each period, how far a period's mean strays from it,
 * and the shape of those residuals, by which they become normal scores.
 */
final class MeasurementModel {
    /** The season is fitted to values that are held within one such range of the range between these quantiles. */
    private static final double OUTER_SHARE = 0.1;

    private final MeasurementSeries series;
    private final int[] periods;
    private final double[] expected;

    /** The factor on the spread in each period: 1, or the expected value over its mean. */
    private final double[] swings;

    /** The standard deviation of each period's mean, over that of a single measurement without the swing. */
    private final double[] scales;

    private final double[] residuals;
    private final double within;
    private final double deviation;
    private final ScoreSeries scores;
    private final CountSeries counts;
    private Waves waves;

    MeasurementModel(MeasurementSeries series, int[] periods, Season season) {
        this.series = series;
        this.periods = periods;
        waves = Waves.none(series.calendar());
        expected = each(series.hasExpected() ? series::expected : seasonal(season));
        swings = swings();
        double freedom = IntStream.of(periods).map(t -> series.size(t) - 1).sum();
        within = periods.length
                * mean(t -> series.size(t) > 1 ? (series.size(t) - 1) * series.variance(t) / square(swings[t]) : 0)
                / Math.max(1, freedom);
        double ofMeans = Moments.of(kept(t -> (series.mean(t) - expected[t]) / swings[t]))
                .variance();
        double between = Math.max(0, ofMeans - within * mean(t -> 1.0 / series.size(t)));
        deviation = Math.sqrt(between + within);
        // A larger subgroup than any that was learned from may show a variation between them that those hid.
        int largest = IntStream.of(periods).map(series::size).max().orElseThrow();
        double shareWithin = within > 0 ? within / (between + within) : 0;
        scales = each(t ->
                swings[t] * Math.sqrt(1 - shareWithin + shareWithin / Math.max(1, Math.min(largest, series.size(t)))));

        residuals = each(t -> (series.mean(t) - expected[t]) / scales[t]);
        double offset = series.hasExpected() ? mean(t -> residuals[t]) : 0;
        NormalScores shape = new NormalScores(kept(t -> residuals[t] - offset), resolution());
        scores = new ScoreSeries(residuals, shape);
        counts = series.hasExpected()
                ? scores.counts(series.calendar(), mean(t -> shape.of(residuals[t] - offset)))
                : scores.counts(series.calendar());
    }

    /** The periods that were learned from. */
    int[] periods() {
        return periods;
    }

    ScoreSeries scores() {
        return scores;
    }

    /** The scores in some periods, fitted with this season's waves, so that the limits allow for their errors. */
    Fit fit(int[] all) {
        return Fit.of(counts, new Waves(counts, waves.isWeekly(), waves.yearly()), all);
    }

    double expected(int period) {
        return expected[period];
    }

    /** The standard deviation of a single measurement, apart from the season. */
    double deviation() {
        return deviation;
    }

    /** A shift of one such deviation, in standard deviations of a period's mean. */
    double shift() {
        return mean(t -> swings[t] / scales[t]);
    }

    /** The same in normal scores. */
    double shiftInScores() {
        return deviation == 0 ? 1 : scores.shape().gain(deviation * shift());
    }

    double swing(int period) {
        return swings[period];
    }

    /** The pooled variance within subgroups, without the swing; 0 for single values. */
    double within() {
        return within;
    }

    /** The mean in a period whose score is a count; NaN if there is none. */
    double value(int period, double count) {
        return expected[period] + scales[period] * scores.value(count);
    }

    /** Least squares, without the pull of wild values; the level is then the plain mean of what is left. */
    private IntToDoubleFunction seasonal(Season season) {
        double[] sorted = kept(series::mean);
        Arrays.sort(sorted);
        int outer = (int) (OUTER_SHARE * sorted.length);
        double low = sorted[outer];
        double range = sorted[sorted.length - 1 - outer] - low;
        CountSeries calendar = series.calendar();
        if (range > 0 && season != Season.NONE && (Seasons.hasWeeks(calendar) || Seasons.hasYears(calendar))) {
            double[] held = each(t -> Math.max(-1, Math.min(2, (series.mean(t) - low) / range)));
            Fit fit = Seasons.choose(ScoreSeries.linear(held, calendar), periods, season);
            waves = fit.waves();
            if (waves.terms() > 1) {
                IntToDoubleFunction wave =
                        t -> range * ScoreSeries.figure(fit.model().mean(t));
                double level = mean(t -> series.mean(t) - wave.applyAsDouble(t));
                return t -> level + wave.applyAsDouble(t);
            }
        }
        double level = Moments.of(sorted).mean();
        return t -> level;
    }

    /** The spread is in proportion to the expected value where that is likelier, for Laplace residuals. */
    private double[] swings() {
        double level = mean(t -> expected[t]);
        double lowest = Arrays.stream(kept(t -> expected[t])).min().orElseThrow();
        double even = mean(t -> Math.abs(series.mean(t) - expected[t]));
        double relative =
                mean(t -> Math.abs(series.mean(t) / expected[t] - 1)) * Math.exp(mean(t -> Math.log(expected[t])));
        boolean follows = lowest > 0 && periods.length * Math.log(even / relative) > 1;
        return each(t -> follows && expected[t] > 0 ? Math.max(lowest, expected[t]) / level : 1);
    }

    /** The last decimal place of the first value, or 1 for a whole number. */
    private double resolution() {
        int places = new BigDecimal(series.mean(periods[0]), new MathContext(12))
                .stripTrailingZeros()
                .scale();
        return Math.pow(10, -Math.max(0, places));
    }

    private double[] each(IntToDoubleFunction figure) {
        return IntStream.range(0, series.length()).mapToDouble(figure).toArray();
    }

    private double[] kept(IntToDoubleFunction figure) {
        return IntStream.of(periods).mapToDouble(figure).toArray();
    }

    private double mean(IntToDoubleFunction figure) {
        return Moments.of(kept(figure)).mean();
    }

    private static double square(double value) {
        return value * value;
    }
}
