package org.verdict.charts;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.verdict.internal.Distributions;

/**
 * The mean and standard deviation of the range, or of the standard deviation, of some standard normal values.
 *
 * @param mean d2, to the three decimals of the tables from which charts are drawn; or c4
 * @param relativeDeviation the standard deviation over the exact mean
 */
record SpreadConstants(double mean, double relativeDeviation) {
    private static final Map<Integer, SpreadConstants> RANGES = new ConcurrentHashMap<>();
    private static final Map<Integer, SpreadConstants> DEVIATIONS = new ConcurrentHashMap<>();
    private static final double STEP = 0.05;
    private static final int POINTS = 321;

    static SpreadConstants ofRange(int n) {
        return RANGES.computeIfAbsent(n, SpreadConstants::integrateRange);
    }

    static SpreadConstants ofDeviation(int n) {
        return DEVIATIONS.computeIfAbsent(n, any -> {
            double c4 = Math.sqrt(2.0 / (n - 1)) / GammaRatio.delta((n - 1) / 2.0, 0.5);
            return new SpreadConstants(c4, Math.sqrt(1 - c4 * c4) / c4);
        });
    }

    /**
     * The range is the length of the x that lie between the least and the greatest value, and its square is twice the
     * area of such pairs x &lt; y. The sum over pairs ends at a slope of -1, whose Euler-Maclaurin term is taken off.
     */
    private static SpreadConstants integrateRange(int n) {
        double[] below = new double[POINTS];
        Arrays.setAll(below, i -> Distributions.NORMAL.cumulativeProbability((i - (POINTS - 1) / 2.0) * STEP));
        double[] allAbove = Arrays.stream(below).map(p -> Math.pow(1 - p, n)).toArray();
        double mean = 0;
        double square = -STEP * STEP / 6;
        for (int y = 0; y < POINTS; y++) {
            double someAbove = 1 - Math.pow(below[y], n);
            mean += STEP * (someAbove - allAbove[y]);
            for (int x = 0; x <= y; x++) {
                square += (x == y ? 1 : 2) * STEP * STEP * (someAbove - allAbove[x] + Math.pow(below[y] - below[x], n));
            }
        }
        return new SpreadConstants(Math.rint(1000 * mean) / 1000, Math.sqrt(square - mean * mean) / mean);
    }
}
