package org.verdict.changepoint;

import org.apache.commons.math3.stat.StatUtils;
import org.verdict.numerics.Checks;

/**
 * The ANOVA-type statistic T_n(k): over all ways to cut a series into k + 1 segments, the sum of the product of their
 * lengths times the between-segment sum of squares, divided by the variance and by n^(2k + 1).
 */
public final class AnovaStatistic {
    private static final int MOST_CHANGES = 20;

    private AnovaStatistic() {}

    /** T_n(k) with the sample variance. */
    public static double of(double[] data, int changes) {
        double variance = StatUtils.variance(Checks.finite("data", data));
        return of(data, changes, Checks.that("The variance of data", variance, variance > 0, "above 0"));
    }

    /** T_n(k) with a known variance, in O(n k). */
    public static double of(double[] data, int changes, double variance) {
        int n = Checks.finite("data", data).length;
        Checks.whole("k", changes, 1, Math.min(MOST_CHANGES, n - 1));
        Checks.positive("variance", variance);
        // ways[j][a]: the sum, over the cuts of a observations into j parts, of the product of (length / n^2).
        double[][] ways = new double[changes + 1][n + 1];
        ways[0][0] = 1;
        for (int j = 1; j <= changes; j++) {
            double slope = 0;
            for (int a = 1; a <= n; a++) {
                slope += ways[j - 1][a - 1] / n / n;
                ways[j][a] = ways[j][a - 1] + slope;
            }
        }
        double mean = StatUtils.mean(data);
        double total = 0;
        for (int j = 0; j <= changes; j++) {
            double weight = 0;
            double first = 0;
            double second = 0;
            double sum = 0;
            for (int b = 1; b <= n; b++) {
                weight += ways[j][b - 1];
                first += ways[j][b - 1] * sum;
                second += ways[j][b - 1] * sum * sum;
                sum += data[b - 1] - mean;
                total += ways[changes - j][n - b] * (weight * sum * sum - 2 * first * sum + second);
            }
        }
        return total / n / variance;
    }
}
