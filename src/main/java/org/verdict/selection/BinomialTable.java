package org.verdict.selection;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/** A binomial law, tabulated over the counts that are not negligible by a recurrence from its mode. */
final class BinomialTable {
    final int first;
    final int last;

    private final double[] masses;
    private final double[] below;

    BinomialTable(int n, double p) {
        int mode = (int) Math.min(n, (n + 1) * p);
        int reach = reach(n, p);
        first = Math.max(0, mode - reach);
        last = Math.min(n, mode + reach);
        masses = new double[last - first + 1];
        masses[mode - first] = BinomialDistribution.of(n, p).probability(mode);
        for (int y = mode; y < last; y++) {
            masses[y + 1 - first] = masses[y - first] * ((n - y) * p / ((y + 1) * (1 - p)));
        }
        for (int y = mode; y > first; y--) {
            masses[y - 1 - first] = masses[y - first] * (y * (1 - p) / ((n - y + 1) * p));
        }
        below = new double[masses.length];
        for (int i = 1; i < masses.length; i++) {
            below[i] = below[i - 1] + masses[i - 1];
        }
    }

    /** By Bernstein's inequality, less than 1e-18 lies farther than this from the mode. */
    static int reach(int n, double p) {
        return (int) (9.2 * Math.sqrt(n * p * (1 - p))) + 30;
    }

    /** The chance of exactly this count. */
    double at(int count) {
        return count < first || count > last ? 0 : masses[count - first];
    }

    /** The chance of a smaller count. */
    double below(int count) {
        return count < first ? 0 : count > last ? 1 : below[count - first];
    }
}
