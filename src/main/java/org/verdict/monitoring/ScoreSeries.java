package org.verdict.monitoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.cusum.CusumDesign.Side;

/**
 * Normal scores, on the scale of very large counts. Such counts are normal, their seasons add, and their variance is
 * all excess, to be learned. So the baseline, the calibration and the alarms of counts serve for measurements too.
 */
final class ScoreSeries {
    /** The count of a score of 0. */
    private static final double ORIGIN = 1e8;

    /** The Poisson variance is the least that a fit can find. It is this share of a score's, or what rounding hides. */
    private static final double LEAST_VARIANCE = 0.01;

    private final NormalScores shape;
    private final double[] scores;

    /** The counts in a score of 1. */
    private final double unit;

    /**
     * @param values NaN where there is none
     * @param shape learned from the baseline's values
     */
    ScoreSeries(double[] values, NormalScores shape) {
        this.shape = shape;
        scores = Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? value : shape.of(value))
                .toArray();
        unit = Math.sqrt(ORIGIN / Math.max(LEAST_VARIANCE, shape.roundingShare()));
    }

    /** Figures of about 1 in size as counts, for a fit of their seasons. */
    static CountSeries linear(double[] figures, CountSeries calendar) {
        return counts(figures, ORIGIN / 100, calendar);
    }

    /** The figure behind a count of {@link #linear}. */
    static double figure(double count) {
        return 100 * (count / ORIGIN - 1);
    }

    NormalScores shape() {
        return shape;
    }

    /** NaN in a missing period. */
    double score(int period) {
        return scores[period];
    }

    CountSeries counts(CountSeries calendar) {
        return counts(scores, unit, calendar);
    }

    /** With a mean score that is known. */
    CountSeries counts(CountSeries calendar, double mean) {
        return counts(calendar)
                .withExpected(IntStream.range(0, scores.length)
                        .mapToDouble(t -> ORIGIN + unit * mean)
                        .toArray());
    }

    /** The value behind a count; NaN if there is none. */
    double value(double count) {
        return Double.isNaN(count) ? count : shape.valueAt((count - ORIGIN) / unit);
    }

    /**
     * The chart for a fit to these scores.
     *
     * @param tuned the shift in score that the sums are tuned to
     * @param noticed the one whose delay is given
     */
    Design design(Fit fit, Side side, double targetArl, long seed, double tuned, double noticed) {
        double share = unit / ORIGIN;
        return new Design(fit, side, targetArl, seed, new Tuning(tuned * share, tuned * share, noticed * share));
    }

    /** The scores allow for every doubt about the tails already, so a value is wild by its score alone. */
    WildCounts wild(double chance) {
        double distance = Math.ceil(unit * NormalScores.passedWith(chance));
        return (direction, period, since, count) ->
                direction.sign() * Math.min(direction.sign() * (count - ORIGIN), distance) + ORIGIN;
    }

    private static CountSeries counts(double[] figures, double unit, CountSeries calendar) {
        return CountSeries.of(Arrays.stream(figures)
                        .map(figure -> Math.rint(ORIGIN + unit * figure))
                        .toArray())
                .withCalendar(calendar.perWeek(), calendar.perYear());
    }
}
