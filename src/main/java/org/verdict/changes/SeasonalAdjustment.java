package org.verdict.changes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** Finds seasons and takes them out. A season is kept only if the whole account of the series is better with it. */
final class SeasonalAdjustment {
    /** The cycles that a season needs when its length is known, and when that has to be found. */
    private static final int CYCLES_IF_KNOWN = 2;

    private static final int CYCLES_IF_SOUGHT = 3;
    private static final int LONGEST_SOUGHT = 400;
    private static final int MOST_VALUES_SCREENED = 10_000;

    /** What a season must gain beyond its penalty. One that was sought pays for the lengths that were tried. */
    private static final double EVIDENCE_IF_KNOWN = 3;

    private static final double EVIDENCE_IF_SOUGHT = 14;

    /** The ratio of variances that shows a season to grow or shrink with the level. */
    private static final double EVIDENCE_OF_SCALING = 10;

    /** With this many cycles, changes hardly disturb the first estimate of a pattern. */
    private static final int AMPLE_CYCLES = 100;

    private final WeightedSeries data;
    private final ModelSelector selector;

    SeasonalAdjustment(WeightedSeries data, ModelSelector selector) {
        this.data = data;
        this.selector = selector;
    }

    /** The account without a season. */
    LevelFit none() {
        return LevelFit.of(data, new double[data.size()], List.of(), selector);
    }

    /** The account with a season of this length, whatever the evidence. */
    LevelFit impose(LevelFit plain, double length) {
        if (!fits(length, data)) {
            throw new InputException(
                    "season is %s periods long, but %s values in %s periods do not fill two cycles.",
                    Text.rounded(length, 5), data.size(), data.span());
        }
        return add(plain, screen(plain, new double[] {length}).orElseThrow());
    }

    /** The account with those of the candidate lengths that improve it. */
    LevelFit check(LevelFit plain, double[] candidates) {
        LevelFit fit = plain;
        for (double length : candidates) {
            if (fits(length, data)) {
                fit = addIfBetter(fit, new double[] {length}, EVIDENCE_IF_KNOWN);
            }
        }
        return fit;
    }

    /** The account with the likeliest season of any whole length, if that improves it. */
    LevelFit seek(LevelFit plain) {
        double[] lengths = IntStream.rangeClosed(2, Math.min(LONGEST_SOUGHT, data.size() / CYCLES_IF_SOUGHT))
                .asDoubleStream()
                .toArray();
        return addIfBetter(plain, lengths, EVIDENCE_IF_SOUGHT);
    }

    /** Whether the series holds enough cycles of a known length. Two years of 52 weeks count as two. */
    static boolean fits(double length, WeightedSeries data) {
        return data.size() >= length / 2 + ScaledSeries.FEWEST && data.span() >= CYCLES_IF_KNOWN * Math.floor(length);
    }

    private LevelFit addIfBetter(LevelFit fit, double[] lengths, double evidence) {
        return screen(fit, lengths)
                .filter(cycle -> cycle.score() > evidence)
                .map(cycle -> add(fit, cycle))
                .filter(seasonal -> seasonal.criterion() + evidence < fit.criterion())
                .orElse(fit);
    }

    /** The likeliest cycle. Changes may have absorbed it, so it is also sought in the series about one line. */
    private Optional<Cycle> screen(LevelFit fit, double[] lengths) {
        WeightedSeries adjusted = data.minus(fit.season, 0);
        double[] aboutLine =
                Partition.unbroken(new NoiseModel(adjusted, false), Shape.LINES).innovations();
        SelectedModel selection = fit.selection;
        return Stream.concat(
                        cycles(lengths, data.period, aboutLine),
                        cycles(lengths, selection.data().period, selection.innovations()))
                .max(Comparator.comparingDouble(Cycle::score));
    }

    private static Stream<Cycle> cycles(double[] lengths, int[] period, double[] innovations) {
        int used = lengths.length == 1 ? innovations.length : Math.min(innovations.length, MOST_VALUES_SCREENED);
        double[] tame = Cycle.clipped(Arrays.copyOf(innovations, used));
        return Arrays.stream(lengths).mapToObj(length -> Cycle.best(length, period, tame));
    }

    /** Estimates the pattern about a moving average, and then again about the changes that it lets show. */
    private LevelFit add(LevelFit fit, Cycle cycle) {
        List<Cycle> cycles =
                Stream.concat(fit.cycles.stream(), Stream.of(cycle)).toList();
        double[] values = data.minus(fit.season, 0).value;
        double[] pattern = pattern(cycle, values, movingAverage(values, cycle));
        LevelFit first = LevelFit.of(data, sum(fit.season, pattern, 1), cycles, selector);

        if (data.size() >= AMPLE_CYCLES * cycle.length()) {
            return first;
        }
        double[] level = first.levels();
        double[] rest = Cycle.clipped(sum(sum(values, pattern, -1), level, -1));
        pattern = pattern(cycle, values, sum(level, movingAverage(rest, cycle), 1));
        LevelFit second = LevelFit.of(data, sum(fit.season, pattern, 1), cycles, selector);
        return second.criterion() < first.criterion() ? second : first;
    }

    /** The pattern about a trend. Its size is a linear function of the trend, where the data show that. */
    private double[] pattern(Cycle cycle, double[] values, double[] trend) {
        double[] detrended = sum(values, trend, -1);
        double[] pattern = cycle.pattern(data.period, detrended, data.weight);
        double mean = Arrays.stream(trend).average().orElseThrow();
        double[] scaling = new double[values.length];
        Arrays.setAll(scaling, i -> pattern[i] * (trend[i] - mean));
        double norm = Curve.dot(scaling, scaling);
        double[] rest = sum(detrended, pattern, -1);
        double[] tame = Cycle.clipped(rest);
        double product = Curve.dot(scaling, tame);
        boolean scales = product * product * values.length > EVIDENCE_OF_SCALING * norm * Curve.dot(tame, tame);
        if (!scales) {
            return pattern;
        }
        double growth = Curve.dot(scaling, rest) / norm;
        double[] size = Arrays.stream(trend)
                .map(level -> Math.max(0.1, 1 + growth * (level - mean)))
                .toArray();
        double[] weight = new double[values.length];
        Arrays.setAll(detrended, i -> detrended[i] / size[i]);
        Arrays.setAll(weight, i -> data.weight[i] * size[i]);
        double[] relative = cycle.pattern(data.period, detrended, weight);
        Arrays.setAll(relative, i -> relative[i] * size[i]);
        return relative;
    }

    /**
     * The mean over one cycle about each observation. Within half a cycle of an end it is extended by the slope between
     * the nearest cycles, which a season does not affect.
     */
    private double[] movingAverage(double[] values, Cycle cycle) {
        int n = values.length;
        int width = (int) Math.max(2, Math.min(n / 2, Math.round(cycle.length() * n / data.span())));
        double[] sums = new double[n + 1];
        for (int i = 0; i < n; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        double[] means = new double[n - width + 1];
        Arrays.setAll(means, start -> (sums[start + width] - sums[start]) / width);
        int last = means.length - 1;
        double[] average = new double[n];
        for (int i = 0; i < n; i++) {
            double start = i - (width - 1) / 2.0;
            if (start < 0) {
                average[i] = means[0] + start * (means[width] - means[0]) / width;
            } else if (start > last) {
                average[i] = means[last] + (start - last) * (means[last] - means[last - width]) / width;
            } else {
                average[i] = (means[(int) start] + means[(int) Math.ceil(start)]) / 2;
            }
        }
        return average;
    }

    private static double[] sum(double[] u, double[] v, double multiple) {
        double[] sum = new double[u.length];
        Arrays.setAll(sum, i -> u[i] + multiple * v[i]);
        return sum;
    }
}
