package org.verdict.changepoint;

import java.util.Arrays;
import org.verdict.internal.Progress;

/**
 * A_n(k) of Aly et al., in O(k n^2). At one cut U_n counts the rising less the falling pairs that lie in different
 * segments. That is the count over all pairs less the counts within the segments, whose sum dynamic programming makes
 * least.
 */
final class OrderedRankMaximum {
    /** The number of pairs must fit an int. */
    private static final int LONGEST = 65_000;

    private OrderedRankMaximum() {}

    /** The statistic times the deviation of the ranks. */
    static double of(double[] ranks, int changes) {
        int n = ranks.length;
        if (changes == 1) {
            return CusumPolygon.rise(ranks, 1) * (n + 1) / n;
        }
        int[] order = Arrays.stream(ranks).mapToInt(rank -> (int) (2 * rank)).toArray();
        int[] within = new int[n];
        int[][] least = new int[changes + 1][n + 1];
        for (int end = 1; end <= n; end++) {
            int signs = 0;
            for (int start = end - 2; start >= 0; start--) {
                signs += Integer.signum(order[end - 1] - order[start]);
                within[start] += signs;
            }
            least[0][end] = within[0];
            for (int k = 1; k <= Math.min(end - 1, end == n ? changes : changes - 1); k++) {
                least[k][end] = leastSum(least[k - 1], within, k, end);
            }
            if (end % 1024 == 0) {
                Progress.report((double) end / n * end / n);
            }
        }
        return ((double) within[0] - least[changes][n]) / 2 * (n + 1) / Math.pow(n, 1.5);
    }

    static double steps(int length, int changes) {
        if (changes == 1) {
            return CusumPolygon.steps(length, 1);
        }
        return length > LONGEST ? Double.POSITIVE_INFINITY : 0.5 * changes * length * (length + 40.0);
    }

    private static int leastSum(int[] earlier, int[] within, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int start = from; start < to; start++) {
            least = Math.min(least, earlier[start] + within[start]);
        }
        return least;
    }
}
