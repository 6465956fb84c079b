package org.verdict.changepoint;

import org.verdict.internal.series.SerialCorrelation;
import org.verdict.internal.series.Sums;

/** What is left of a series when each segment's mean is taken away. */
final class SegmentResiduals {
    /** Scores are of size 1, so residuals smaller than this are rounding errors. */
    private static final double ROUNDING = 1e-14;

    private final double[] values;
    private final double sumOfSquares;

    /** {@code after} holds the last position before each change. */
    SegmentResiduals(double[] scores, int[] after) {
        values = new double[scores.length];
        for (int segment = 0; segment <= after.length; segment++) {
            int from = segment == 0 ? 0 : after[segment - 1];
            int to = segment == after.length ? scores.length : after[segment];
            double mean = mean(scores, from, to);
            for (int t = from; t < to; t++) {
                values[t] = scores[t] - mean;
            }
        }
        double sum = Sums.ofSquares(values);
        sumOfSquares = sum > ROUNDING * ROUNDING * scores.length ? sum : 0;
    }

    /** The mean of a run of values. It is exact when they are equal, and cannot overflow. */
    static double mean(double[] values, int from, int to) {
        double halfFirst = values[from] / 2;
        double share = 1.0 / (to - from);
        double halfExcess = 0;
        for (int t = from; t < to; t++) {
            halfExcess += (values[t] / 2 - halfFirst) * share;
        }
        return 2 * (halfFirst + halfExcess);
    }

    /** It is 0 when the segments fit exactly. */
    double sumOfSquares() {
        return sumOfSquares;
    }

    /** At lag 1; 0 when the segments fit exactly. */
    double autocorrelation() {
        return sumOfSquares == 0 ? 0 : SerialCorrelation.ofResiduals(values);
    }

    /** The sum of squares that an AR(1) model of the residuals leaves. */
    double unpredicted() {
        double correlation = autocorrelation();
        return sumOfSquares * (1 - correlation * correlation);
    }

    /** The part of each residual after the first that an AR(1) model with this correlation does not predict. */
    double[] innovations(double correlation) {
        double[] innovations = new double[values.length - 1];
        for (int t = 1; t < values.length; t++) {
            innovations[t - 1] = values[t] - correlation * values[t - 1];
        }
        return innovations;
    }
}
