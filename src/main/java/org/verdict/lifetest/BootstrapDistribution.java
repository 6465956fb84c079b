package org.verdict.lifetest;

import java.util.Arrays;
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

    private final double[] offsets;
    private final double[] studentised;
    private final double standardDeviation;

    /** Draws resamples in which each score has a probability proportional to its weight. */
    BootstrapDistribution(MeanScore score, double[] weights, int count, UniformRandomProvider random) {
        double[] observed = score.counts();
        double[] sums = new double[count];
        double[] squares = new double[count];
        MultinomialSampler.draw(random, weights, score.units(), count, (drawn, index) -> {
            double value = score.standardised(index);
            double expected = observed[index];
            for (int i = 0; i < count; i++) {
                sums[i] += (drawn[i] - expected) * value;
                squares[i] += drawn[i] * value * value;
            }
            Progress.report((index + 1.0) / weights.length);
        });
        double perUnit = 1.0 / score.units();
        double perRoot = Math.sqrt(perUnit);
        offsets = new double[count];
        studentised = new double[count];
        for (int i = 0; i < count; i++) {
            double mean = sums[i] * perUnit;
            double variance = squares[i] * perUnit - mean * mean;
            if (Math.abs(sums[i] * perRoot) > MeanScore.TIE) {
                offsets[i] = sums[i] * perRoot;
                studentised[i] = offsets[i] / Math.sqrt(variance > NO_VARIANCE ? variance : 0);
            }
        }
        standardDeviation = Math.sqrt(StatUtils.variance(offsets));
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
        return standardDeviation;
    }

    /** The share of resamples below the observed mean, where one that equals it counts {@code tieWeight}. */
    double shareBelow(double tieWeight) {
        int below = 0;
        int ties = 0;
        for (double offset : offsets) {
            below += offset < 0 ? 1 : 0;
            ties += offset == 0 ? 1 : 0;
        }
        // Half a resample from either end keeps the bias correction finite.
        return Math.max(0.5, Math.min(offsets.length - 0.5, below + tieWeight * ties)) / offsets.length;
    }

    Endpoints quantiles(double lowerLevel, double upperLevel) {
        return quantiles(offsets, lowerLevel, upperLevel);
    }

    /** The quantiles of (m* - m) / (s* / sqrt(n)), which is infinite where a resample has a single score. */
    Endpoints studentisedQuantiles(double tail) {
        return quantiles(studentised, tail, 1 - tail);
    }

    /** Order statistics of rank (B + 1) level, rounded, found by selection in place. */
    private static Endpoints quantiles(double[] values, double... levels) {
        double[] found = Arrays.stream(levels)
                .map(level -> {
                    long rank = Math.max(1, Math.min(values.length, Math.round((values.length + 1) * level)));
                    return new KthSelector().select(values, null, (int) rank - 1);
                })
                .toArray();
        return new Endpoints(found[0], found[1]);
    }
}
