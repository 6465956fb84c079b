package org.verdict.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.internal.series.Medians;

/**
 * Finds values that lie apart from the rest of their group. Such a value fails Grubbs's test against the rest, and is
 * also far beyond the farthest of them, as the end of a long tail seldom is. A few are tried at once, so that one does
 * not hide another.
 */
final class GrubbsOutliers {
    private static final double LEVEL = 0.005;
    private static final int MOST = 5;
    private static final int FEWEST = 4;

    /** An outlier is at least this many times as far from the median as any of the rest. */
    private static final double APART = 2.5;

    private GrubbsOutliers() {}

    /**
     * The positions of the outliers of one group.
     *
     * @param total the number of values in all groups, each of which might have been found
     * @param resolution the step to which the values are rounded
     */
    static List<Integer> in(double[] values, double total, double resolution) {
        int n = values.length;
        if (n < FEWEST) {
            return List.of();
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double median = Medians.ofSorted(sorted);
        int from = 0;
        int to = n;
        double outlying = Double.POSITIVE_INFINITY;
        for (int removed = 0; removed < Math.min(MOST, Math.max(1, n / 5)); removed++) {
            double value = median - sorted[from] > sorted[to - 1] - median ? sorted[from++] : sorted[--to];
            double reach = Math.max(resolution, Math.max(median - sorted[from], sorted[to - 1] - median));
            if (Math.abs(value - median) >= APART * reach
                    && total * chance(value, Arrays.copyOfRange(sorted, from, to), resolution) < LEVEL) {
                outlying = Math.abs(value - median);
            }
        }
        double least = outlying;
        return IntStream.range(0, n)
                .filter(i -> Math.abs(values[i] - median) >= least)
                .boxed()
                .toList();
    }

    /** The chance that a further value from the rest's normal distribution would lie so far out, on either side. */
    private static double chance(double value, double[] rest, double resolution) {
        Summary summary = Summary.of(rest);
        double variance = Math.max(summary.variance(), resolution * resolution / 4) * (1 + 1 / summary.n());
        return 2
                * TDistribution.of(summary.df())
                        .survivalProbability(Math.abs(value - summary.mean()) / Math.sqrt(variance));
    }
}
