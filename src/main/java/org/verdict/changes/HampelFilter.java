package org.verdict.changes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;
import org.verdict.internal.series.Medians;

/**
 * Isolated wild values, by a Hampel filter. A median of five follows steps and trends, so only a run of one or two
 * values can stand out from it. The scale comes from successive differences, which changes hardly touch.
 */
final class HampelFilter {
    private static final int WINDOW = 5;
    private static final double DEVIATIONS = 4;

    /** The differences in a block, over which the local scale is taken. */
    private static final int BLOCK = 12;

    /** Differences are clipped at this many times their upper quartile, which normal ones pass once in 250. */
    private static final double CLIP = 2.5;

    private HampelFilter() {}

    /** The indices of the observations that are not outliers. */
    static int[] inliers(WeightedSeries data) {
        int n = data.size();
        double[] medians = Medians.running(data.value, WINDOW);
        double[] jumps = jumps(data);
        double overall = Math.max(scale(jumps), Math.sqrt(6 * data.varianceFloor));
        // A scale from few differences may be far too small, and a long series has more chances of a far value.
        double limit = DEVIATIONS * (1 + 3.0 / n) + Math.max(0, 0.25 * Math.log(n / 100.0));
        return IntStream.range(0, n)
                .filter(i -> {
                    double distance = Math.abs(data.value[i] - medians[i]) * Math.sqrt(data.weight[i]);
                    return distance <= limit * overall || distance <= limit * localScale(jumps, i);
                })
                .toArray();
    }

    /** The variance of independent noise, as the differences show it. */
    static double localVariance(WeightedSeries data) {
        double scale = scale(jumps(data));
        return scale * scale;
    }

    private static double[] jumps(WeightedSeries data) {
        double[] jumps = new double[data.size() - 1];
        Arrays.setAll(
                jumps,
                i -> Math.abs(data.value[i + 1] - data.value[i])
                        * Math.sqrt(2 / (1 / data.weight[i] + 1 / data.weight[i + 1])));
        return jumps;
    }

    /** The larger of the scales just before and just after an observation, leaving out its own differences. */
    private static double localScale(double[] jumps, int i) {
        double before = i > BLOCK / 2 ? scale(Arrays.copyOfRange(jumps, Math.max(0, i - 1 - BLOCK), i - 1)) : 0;
        int end = Math.min(jumps.length, i + 1 + BLOCK);
        double after = end - i > BLOCK / 2 ? scale(Arrays.copyOfRange(jumps, i + 1, end)) : 0;
        return Math.max(before, after);
    }

    /** The standard deviation that differences show: their root mean square, with the largest ones pulled in. */
    private static double scale(double[] jumps) {
        double quartile = new KthSelector().select(jumps.clone(), null, Math.max(0, 3 * jumps.length / 4 - 1));
        if (quartile == 0 && jumps.length > BLOCK) {
            // Most values repeat, as in intermittent demand, so the usual size of a move is the yardstick.
            // Among a few moves, those to and from a wild value may be the most, so it is then the smallest.
            double[] moves =
                    Arrays.stream(jumps).filter(jump -> jump > 0).sorted().toArray();
            return moves.length == 0 ? 0 : moves[moves.length <= BLOCK / 2 ? 0 : (moves.length - 1) / 2] / 2;
        }
        double squares = 0;
        for (double jump : jumps) {
            squares += Math.pow(Math.min(jump, CLIP * quartile), 2);
        }
        return Math.sqrt(squares / jumps.length / 2);
    }
}
