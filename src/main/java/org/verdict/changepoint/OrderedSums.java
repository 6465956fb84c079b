package org.verdict.changepoint;

import java.util.Arrays;

/**
 * The ordered statistics that sum over all cuts. At one cut, (36) and U_n are sums over the pairs of observations that
 * lie in different segments, so each pair counts as often as there are cuts that part it. Observations r and l, with r
 * first, stay together in C(n - 1 - (l - r), k) of the C(n - 1, k) cuts.
 */
final class OrderedSums {
    private OrderedSums() {}

    /** t*_n2(k) of (39) for a rise, times the standard deviation, in O(n). */
    static double ofDifferences(double[] scores, int changes) {
        int n = scores.length;
        double[] together = new double[n];
        fillChoices(together, changes);
        double parted = 0;
        double sum = 0;
        for (int lag = 1; lag < n; lag++) {
            parted += together[n - 1] - together[n - 1 - lag];
            sum += parted * (scores[lag] - scores[n - 1 - lag]);
        }
        return sum / Math.pow(n, 1.5);
    }

    /**
     * A*_n(k) of (43) times the deviation of the ranks, in O(k n log n). The cuts that keep a pair together have j
     * changes before it and k - j after it, which splits the pair's weight into a factor for each observation. A
     * Fenwick tree over the ranks sums the first factors of the earlier observations.
     */
    static double ofSigns(double[] ranks, int changes) {
        int n = ranks.length;
        double[] before = new double[n];
        double[] after = new double[n];
        double[] signs = new double[n];
        double sum = 0;
        for (int j = 0; j <= changes; j++) {
            fillChoices(before, j);
            fillChoices(after, changes - j);
            sumSigns(ranks, before, signs);
            double cuts = j == 0 ? after[n - 1] : 0;
            for (int t = 0; t < n; t++) {
                sum += signs[t] * (cuts - after[n - 1 - t]);
            }
        }
        return sum / 2 * (n + 1) / Math.pow(n, 1.5);
    }

    static double stepsOfSigns(int length, int changes) {
        return 4.0 * length * (changes + 1) * Math.log(8.0 * length);
    }

    /** For each observation, the weights of the earlier ones that are lower, less those of the ones that are higher. */
    private static void sumSigns(double[] ranks, double[] weights, double[] signs) {
        int n = ranks.length;
        double[] tree = new double[n + 1];
        double[] equal = new double[n + 1];
        double all = 0;
        for (int t = 0; t < n; t++) {
            int rank = (int) (ranks[t] + (n + 1) / 2.0);
            double lower = 0;
            for (int node = rank - 1; node > 0; node -= Integer.lowestOneBit(node)) {
                lower += tree[node];
            }
            signs[t] = 2 * lower + equal[rank] - all;
            all += weights[t];
            equal[rank] += weights[t];
            for (int node = rank; node <= n; node += Integer.lowestOneBit(node)) {
                tree[node] += weights[t];
            }
        }
    }

    /** Fills element t of n with C(t, chosen) / n^chosen. */
    private static void fillChoices(double[] choices, int chosen) {
        int n = choices.length;
        Arrays.fill(choices, 0);
        choices[chosen] = Math.pow(n, -chosen);
        for (int t = chosen + 1; t < n; t++) {
            choices[t] = choices[t - 1] * (t / (double) (t - chosen));
        }
    }
}
