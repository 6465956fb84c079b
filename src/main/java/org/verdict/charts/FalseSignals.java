package org.verdict.charts;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.verdict.internal.Distributions;
import org.verdict.internal.Simulation;

/**
 * Finds the mean time between false signals. It draws a baseline of data with the same habits, sets limits from it as
 * the chart does, counts the signals in the periods that follow, and does all that again many times.
 */
final class FalseSignals {
    /** A longer baseline sets the limits hardly better. */
    private static final int LONGEST_BASELINE = 1000;

    private static final int FEWEST_WATCHED = 300;
    private static final int MOST_PATTERNED = 100;

    /** A larger subgroup is drawn at this size, with its mean as dispersed and as skewed as at its own. */
    private static final int MOST_MEMBERS = 25;

    /** It stops when both of these are reached, or else one of the two limits: the standard error is 3% to 10%. */
    private static final int ENOUGH_SIGNALS = 1500;

    private static final int ENOUGH_BASELINES = 500;
    private static final int MOST_WATCHED = 150_000;
    private static final int MOST_VALUES = 2_000_000;

    private final Observations data;
    private final ChartKind base;
    private final Habits habits;
    private final Limits limits;

    /** The stage's latest periods, whose sizes the simulated ones take in turn. */
    private final int[] pattern;

    private final ZigguratSampler.NormalizedGaussian normal =
            ZigguratSampler.NormalizedGaussian.of(Simulation.random(1, 0));

    /** The mean times between false signals on the chart itself, and on that of the spread. */
    record Intervals(double level, double spread) {}

    FalseSignals(Observations data, ChartKind base, Habits habits, Limits limits, int[] periods) {
        this.data = data;
        this.base = base;
        this.habits = habits;
        this.limits = limits;
        this.pattern = Arrays.copyOfRange(periods, Math.max(0, periods.length - MOST_PATTERNED), periods.length);
    }

    /** The chart starts afresh after each signal. With no signal at all, the time is that which was simulated. */
    Intervals simulate(Scheme scheme, int baseline) {
        int[] learned = IntStream.range(0, Math.min(baseline, LONGEST_BASELINE)).toArray();
        int length = learned.length + Math.max(FEWEST_WATCHED, learned.length);
        List<DoubleFunction<double[]>> sources =
                IntStream.of(pattern).mapToObj(this::source).toList();
        double[] sizes = IntStream.range(0, data.sizes().length == 0 ? 0 : length)
                .mapToDouble(t -> data.size(pattern[t % pattern.length]))
                .toArray();
        double renewal = Math.sqrt(1 - habits.correlation() * habits.correlation());
        double watched = 0;
        int signals = 0;
        int ofSpread = 0;
        int drawn = 0;
        for (int run = 0;
                watched < MOST_WATCHED && drawn < MOST_VALUES && (signals < ENOUGH_SIGNALS || run < ENOUGH_BASELINES);
                run++) {
            double[][] values = new double[length][];
            double score = normal.sample();
            for (int t = 0; t < length; t++) {
                score = habits.correlation() * score + renewal * normal.sample();
                values[t] = sources.get(t % pattern.length).apply(score);
                drawn += values[t].length;
            }
            Limits set = scheme.limits(data.with(values, sizes), base, learned, () -> limits.sigma(pattern[0]));
            UnaryOperator<Point> plotter = scheme.plotter(base);
            for (int t = learned.length; t < length; t++) {
                if (plotter.apply(set.point(t)).signals()) {
                    signals++;
                    plotter = scheme.plotter(base);
                }
                ofSpread += set.spread(t, t - 1).signals() ? 1 : 0;
            }
            watched += length - learned.length;
        }
        return new Intervals(watched / Math.max(1, signals), watched / Math.max(1, ofSpread));
    }

    /** Makes a period like this one from its normal score. */
    private DoubleFunction<double[]> source(int period) {
        if (limits instanceof Limits.OfCounts counts) {
            DoubleUnaryOperator quantiles = counts.limits().quantiles(period, habits.dispersion());
            return score -> new double[] {quantiles.applyAsDouble(score)};
        }
        if (limits instanceof Limits.OfCases cases) {
            // A Weibull shape of 1 makes them geometric; this power gives about the variance that was seen.
            double power = Math.pow(habits.dispersion(), 0.46);
            double scale = 1 / Math.log1p(1 / cases.mean()) / Gamma.value(1 + power);
            return score -> new double[] {
                Math.floor(scale * Math.pow(-Math.log(Distributions.NORMAL.survivalProbability(score)), power))
            };
        }
        int actual = base.isOfSubgroups() ? data.values()[period].length : 1;
        int members = Math.min(actual, MOST_MEMBERS);
        double usual = IntStream.of(pattern)
                .map(t -> Math.min(data.values()[t].length, MOST_MEMBERS))
                .average()
                .orElseThrow();
        double shared = Habits.sharedVariance(habits.dispersion(), usual);
        double ofMean = Math.sqrt(Math.max(0, shared + (1 - shared) / members));
        double within = Math.sqrt(1 - shared);
        Shape own = habits.shape();
        Shape shape = new Shape(
                own.g() * Math.sqrt((double) members / actual),
                own.h(),
                limits.point(period).centre() + own.location(),
                own.scale());
        double step = habits.resolution();
        double onGrid = base.isOfSubgroups() ? data.values()[period][0] : data.mean(period);
        return score -> {
            double[] values = new double[members];
            double mean = 0;
            for (int i = 0; members > 1 && i < members; i++) {
                values[i] = normal.sample();
                mean += values[i] / members;
            }
            for (int i = 0; i < members; i++) {
                double value = shape.at(ofMean * score + within * (values[i] - mean));
                values[i] = step == 0 ? value : onGrid + step * Math.rint((value - onGrid) / step);
            }
            return values;
        };
    }
}
