package org.verdict.lifetest;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Checks;
import org.verdict.internal.Progress;
import org.verdict.internal.Text;

/** The bootstrap distribution of the mean score, as offsets from the observed mean in its standard errors. */
final class BootstrapDistribution {
    private static final int FEWEST = 20;
    private static final int MOST = 1_000_000;

    /** A resample's variance, relative to the sample's, that is 0 but for rounding. */
    private static final double NO_VARIANCE = 1e-12;

    private final MeanScore score;
    private final double[] observed;
    private final double perUnit;
    private final double perRoot;

    /** For each resample, the sum of its standardised scores, and that of their squares. */
    private final double[] sums;

    private final double[] squares;

    /** Finding a quantile reorders these. */
    private final double[] offsets;

    private int below;
    private int ties;

    /** Draws resamples in which each score has a probability proportional to its weight. */
    BootstrapDistribution(MeanScore score, double[] weights, int count, UniformRandomProvider random) {
        this.score = score;
        observed = score.counts();
        perUnit = 1.0 / score.units();
        perRoot = Math.sqrt(perUnit);
        sums = new double[count];
        squares = new double[count];
        offsets = new double[count];
        MultinomialSampler.draw(random, weights, score.units(), count, this::addClass);
        for (int from = 0; from < count; from += MultinomialSampler.BATCH) {
            findOffsets(from, Math.min(count, from + MultinomialSampler.BATCH));
        }
    }

    private void addClass(int index, int[] drawn, int from, int to) {
        double value = score.standardised(index);
        double expected = observed[index];
        for (int i = from; i < to; i++) {
            sums[i] += (drawn[i] - expected) * value;
            squares[i] += drawn[i] * value * value;
        }
        if (to == sums.length) {
            Progress.report((index + 1.0) / observed.length);
        }
    }

    private void findOffsets(int from, int to) {
        for (int i = from; i < to; i++) {
            offsets[i] = offset(i);
            below += offsets[i] < 0 ? 1 : 0;
            ties += offsets[i] == 0 ? 1 : 0;
        }
    }

    private double offset(int resample) {
        double offset = sums[resample] * perRoot;
        return Math.abs(offset) > MeanScore.TIE ? offset : 0;
    }

    private double studentised(int resample) {
        double offset = offset(resample);
        double mean = sums[resample] * perUnit;
        double variance = squares[resample] * perUnit - mean * mean;
        return offset == 0 ? 0 : offset / Math.sqrt(variance > NO_VARIANCE ? variance : 0);
    }

    private double[] ofEachResample(IntToDoubleFunction statistic) {
        double[] values = new double[sums.length];
        Arrays.setAll(values, statistic);
        return values;
    }

    static int checkCount(int resamples) {
        return Checks.whole("resamples", resamples, FEWEST, MOST);
    }

    /** Refuses a count that puts no resample beyond a limit. */
    static void checkReach(int resamples, Confidence confidence) {
        double needed = Math.ceil(1 / confidence.tail() - 1e-3);
        if (resamples < needed) {
            Checks.that("resamples", resamples, false, Text.format("at least %s at this confidence", needed));
        }
    }

    double standardDeviation() {
        return Math.sqrt(StatUtils.variance(ofEachResample(this::offset)));
    }

    /** The share of resamples below the observed mean, where one that equals it counts {@code tieWeight}. */
    double shareBelow(double tieWeight) {
        // Half a resample from either end keeps the bias correction finite.
        return Math.max(0.5, Math.min(offsets.length - 0.5, below + tieWeight * ties)) / offsets.length;
    }

    Endpoints quantiles(double lowerLevel, double upperLevel) {
        return quantiles(offsets, lowerLevel, upperLevel);
    }

    /** The quantiles of (m* - m) / (s* / sqrt(n)), which is infinite where a resample has a single score. */
    Endpoints studentisedQuantiles(double tail) {
        return quantiles(ofEachResample(this::studentised), tail, 1 - tail);
    }

    private static Endpoints quantiles(double[] values, double lowerLevel, double upperLevel) {
        return new Endpoints(quantile(values, lowerLevel), quantile(values, upperLevel));
    }

    /** The order statistic of rank (B + 1) level, rounded, found by selection in place. */
    private static double quantile(double[] values, double level) {
        long rank = Math.max(1, Math.min(values.length, Math.round((values.length + 1) * level)));
        return new KthSelector().select(values, null, (int) rank - 1);
    }
}
