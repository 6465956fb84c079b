package org.verdict.changepoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.Combinations;

/** The statistics as the paper defines them, by visiting every cut. */
final class Definitions {
    private Definitions() {}

    /** The ordered cusum statistics look downward in the paper, and upward here. */
    static double of(Statistic statistic, double[] x, int k) {
        int n = x.length;
        double variance = StatUtils.variance(x);
        double[] h = Arrays.stream(new NaturalRanking().rank(x))
                .map(rank -> rank / (n + 1))
                .toArray();
        double rankVariance = tieCorrection(x) / 12;
        DoubleStream values = cuts(n, k).stream().mapToDouble(m -> switch (statistic) {
            case ANOVA -> anova(x, m) / variance;
            case RANK -> anova(h, m) / rankVariance;
            case LOMBARD -> lombard(h, m) / rankVariance;
            case ORASCH -> Math.abs(orasch(x, m)) / Math.sqrt(variance);
            case ORDERED_CUSUM_MAX, ORDERED_CUSUM -> -orasch(x, m) / Math.sqrt(variance);
            case ORDERED_RANK_MAX, ORDERED_RANK -> jonckheere(x, m) / Math.sqrt(rankVariance);
        });
        return statistic.hasLimitLaw(2)
                ? values.sum() / Math.pow(n, k)
                : values.max().orElseThrow();
    }

    /** Every 0 = m_0 < m_1 < ... < m_(k+1) = n. */
    static List<int[]> cuts(int n, int k) {
        List<int[]> cuts = new ArrayList<>();
        for (int[] gaps : new Combinations(n - 1, k)) {
            int[] m = new int[k + 2];
            Arrays.setAll(m, i -> i == 0 ? 0 : i > k ? n : gaps[i - 1] + 1);
            cuts.add(m);
        }
        return cuts;
    }

    /** (4). */
    private static double anova(double[] x, int[] m) {
        double product = 1;
        double between = 0;
        for (int i = 1; i < m.length; i++) {
            int d = m[i] - m[i - 1];
            product *= (double) d / x.length;
            between += d * Math.pow(StatUtils.mean(x, m[i - 1], d) - StatUtils.mean(x), 2);
        }
        return product * between;
    }

    /** The integrand of (26). */
    private static double lombard(double[] h, int[] m) {
        double sum = 0;
        for (int i = 1; i < m.length; i++) {
            int d = m[i] - m[i - 1];
            sum += Math.pow(StatUtils.sum(h, m[i - 1], d) - d / 2.0, 2);
        }
        return sum / h.length;
    }

    /** (34). */
    private static double orasch(double[] x, int[] m) {
        int k = m.length - 2;
        double sum = -m[k] * StatUtils.sum(x);
        for (int i = 1; i <= k; i++) {
            sum += (m[i + 1] - m[i - 1]) * StatUtils.sum(x, 0, m[i]);
        }
        return sum / Math.pow(x.length, 1.5);
    }

    /** U_n, with a tie counted as half a rise. */
    private static double jonckheere(double[] x, int[] m) {
        double sum = 0;
        for (int i = 1; i < m.length - 1; i++) {
            for (int r = m[i - 1]; r < m[i]; r++) {
                for (int l = m[i]; l < x.length; l++) {
                    sum += (x[r] < x[l] ? 1 : x[r] == x[l] ? 0.5 : 0) - 0.5;
                }
            }
        }
        return sum / Math.pow(x.length, 1.5);
    }

    /** That of the Kruskal-Wallis test. */
    private static double tieCorrection(double[] x) {
        Map<Double, Long> sizes =
                Arrays.stream(x).boxed().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        double ties = sizes.values().stream().mapToDouble(t -> t * t * t - t).sum();
        return 1 - ties / (Math.pow(x.length, 3) - x.length);
    }
}
