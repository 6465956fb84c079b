package org.verdict.planning;

import static org.verdict.internal.Distributions.z;

import java.util.function.IntPredicate;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;
import org.verdict.internal.Searches;

/**
 * How many values the change analysis needs on each side of a step. A step must beat a flat level, a trend and drift,
 * and no one formula gives that chance. So the steps that it finds were measured, by the tool {@code DetectableSteps}.
 * They are interpolated as likelihood ratios, which vary far less than the steps do.
 */
@Internal
public final class ChangesSize {
    private static final int MOST = 125_000;
    private static final double[] SIZES = {5, 8, 13, 25, 60, 200};
    private static final double[] AUTOCORRELATIONS = {0, 0.3, 0.6, 0.75, 0.9};

    /** The steps that are found in 60% of series, with a row for each size and a column for each autocorrelation. */
    private static final double[][] OFTEN = {
        {4.54, 4.48, 3.98, 3.29, 2.18},
        {2.82, 3.27, 3.15, 2.86, 1.84},
        {1.89, 2.33, 2.9, 2.67, 1.83},
        {1.27, 1.72, 2.39, 2.38, 1.82},
        {0.89, 1.17, 1.57, 1.89, 1.76},
        {0.537, 0.627, 0.811, 1.05, 1.4},
    };

    /** The same for 90%. */
    private static final double[][] MOSTLY = {
        {7.52, 6.6, 6.08, 4.74, 3.07},
        {4.61, 5.08, 4.77, 3.99, 2.58},
        {3.11, 4.13, 4.32, 3.68, 2.48},
        {2.01, 2.84, 3.45, 3.36, 2.42},
        {1.4, 1.8, 2.45, 2.66, 2.33},
        {0.765, 1.01, 1.31, 1.68, 1.89},
    };

    private ChangesSize() {}

    /** The size from which a step of so many standard deviations is found with that chance. */
    public static int eachSide(double step, double autocorrelation, double power) {
        Checks.that("step", step, step != 0, "other than 0");
        Checks.between("autocorrelation", autocorrelation, 0, 0.9);
        double weight = (z(0.6) - z(SampleSize.power(power))) / (z(0.6) - z(0.9));
        IntPredicate enough = n -> logRatio(Math.min(100, Math.abs(step)), n, autocorrelation)
                >= (1 - weight) * needed(OFTEN, n, autocorrelation) + weight * needed(MOSTLY, n, autocorrelation);
        int largest = (int) SIZES[SIZES.length - 1];
        if (!enough.test(largest)) {
            return SampleSize.atMost(Searches.first(largest, MOST + 1, enough), MOST, "plan for a larger step");
        }
        // In wandering noise a longer series can hide a step that a shorter one shows.
        int size = largest;
        while (size > SIZES[0] && enough.test(size - 1)) {
            size--;
        }
        return size;
    }

    /** The logarithm of the likelihood ratio to expect, of the step against AR(1) noise that is fitted through it. */
    private static double logRatio(double step, double size, double autocorrelation) {
        double variance = 1 + step * step / 4;
        double covariance = autocorrelation + step * step / 4 * (1 - 1 / size);
        double unexplained = variance - covariance * covariance / variance;
        return Math.log(2 * size * Math.log(unexplained / (1 - autocorrelation * autocorrelation)));
    }

    /** The same for a table's steps. Past its last row, the ratio grows as Schwarz's penalty does. */
    private static double needed(double[][] steps, int size, double autocorrelation) {
        double within = Math.min(size, SIZES[SIZES.length - 1]);
        int row = interval(SIZES, within);
        int column = interval(AUTOCORRELATIONS, autocorrelation);
        double down = Math.log(within / SIZES[row]) / Math.log(SIZES[row + 1] / SIZES[row]);
        double across = (autocorrelation - AUTOCORRELATIONS[column])
                / (AUTOCORRELATIONS[column + 1] - AUTOCORRELATIONS[column]);
        double needed = Math.log(Math.log(2.0 * size) / Math.log(2 * within));
        for (int i = row; i <= row + 1; i++) {
            for (int j = column; j <= column + 1; j++) {
                needed += (i == row ? 1 - down : down)
                        * (j == column ? 1 - across : across)
                        * logRatio(steps[i][j], SIZES[i], AUTOCORRELATIONS[j]);
            }
        }
        return needed;
    }

    private static int interval(double[] knots, double value) {
        return Searches.first(0, knots.length - 1, i -> knots[i] >= value) - 1;
    }
}
