package org.verdict.comparison;

import static org.verdict.internal.Distributions.NORMAL;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.statistics.distribution.TDistribution;

/** The critical values that the methods share. */
final class CriticalValues {

    private static final int STEPS_PER_Z = 16;
    private static final int LARGEST_Z = 8;
    private static final int DF_STEPS = 120;

    /** The logarithm of t / z on a grid of z and 1 / df, filled as it is needed. */
    private static final AtomicReferenceArray<Double> LOG_RATIOS =
            new AtomicReferenceArray<>((LARGEST_Z * STEPS_PER_Z + 1) * (DF_STEPS + 1));

    private CriticalValues() {}

    /** Šidák's chance of an error in each comparison with one of so many rivals, for a chance alpha in all. */
    static double perRival(double alpha, int rivals) {
        return -Math.expm1(Math.log1p(-alpha) / rivals);
    }

    /**
     * The ratio t / z, where Student's t on 1 or more degrees of freedom has the same tail as the normal deviate z,
     * from 0 to 8. It is interpolated, to about four digits, because a thousand groups need a million of them.
     */
    static double studentRatio(double z, double df) {
        double row = z * STEPS_PER_Z;
        double column = DF_STEPS / df;
        int i = (int) row;
        int j = Math.min((int) column, DF_STEPS - 1);
        double below = logRatio(i, j) + (column - j) * (logRatio(i, j + 1) - logRatio(i, j));
        double above = logRatio(i + 1, j) + (column - j) * (logRatio(i + 1, j + 1) - logRatio(i + 1, j));
        return Math.exp(below + (row - i) * (above - below));
    }

    private static double logRatio(int row, int column) {
        if (column == 0) {
            return 0;
        }
        int index = row * (DF_STEPS + 1) + column;
        Double known = LOG_RATIOS.get(index);
        if (known == null) {
            // The ratio is flat at z = 0, where it would be 0 / 0.
            double z = Math.max(1e-3, (double) row / STEPS_PER_Z);
            TDistribution student = TDistribution.of((double) DF_STEPS / column);
            known = Math.log(student.inverseSurvivalProbability(NORMAL.survivalProbability(z)) / z);
            LOG_RATIOS.set(index, known);
        }
        return known;
    }
}
