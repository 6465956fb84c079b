package org.verdict.internal.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Whether one list of numbers goes with another, or with some groups. Pairs with a NaN are left out. */
public record Association(double explained, double p) {
    private static final Association NONE = new Association(0, 1);

    /** Spearman's correlation, if it is positive: its square, and its one-sided p-value by Student's t. */
    public static Association rising(double[] x, double[] y) {
        int[] both = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i]))
                .toArray();
        if (both.length < 4) {
            return NONE;
        }
        double r = new SpearmansCorrelation().correlation(at(x, both), at(y, both));
        if (!(r > 0)) {
            return NONE;
        }
        double df = both.length - 2.0;
        return new Association(
                r * r, r >= 1 ? 0 : TDistribution.of(df).survivalProbability(r * Math.sqrt(df / (1 - r * r))));
    }

    /**
     * The analysis of variance of scores by group: the share of their variance that the groups explain, less what
     * chance would, and the p-value of Kruskal and Wallis's statistic. A negative group is none.
     */
    public static Association among(int[] groups, double[] scores) {
        int[] known = IntStream.range(0, groups.length)
                .filter(i -> groups[i] >= 0 && !Double.isNaN(scores[i]))
                .toArray();
        Map<Integer, DoubleSummaryStatistics> each = Arrays.stream(known)
                .boxed()
                .collect(Collectors.groupingBy(i -> groups[i], Collectors.summarizingDouble(i -> scores[i])));
        int df = each.size() - 1;
        if (df < 1 || known.length <= df + 1) {
            return NONE;
        }
        Moments all = Moments.of(at(scores, known));
        double between = each.values().stream()
                .mapToDouble(group -> group.getCount() * Math.pow(group.getAverage() - all.mean(), 2))
                .sum();
        if (!(all.squares() > 0)) {
            return NONE;
        }
        double statistic = between / all.variance();
        return new Association(
                (statistic - df) / (known.length - 1.0 - df),
                ChiSquaredDistribution.of(df).survivalProbability(statistic));
    }

    /** The ranks, with NaN where the numbers have it. */
    public static double[] ranks(double[] numbers) {
        int[] known = IntStream.range(0, numbers.length)
                .filter(i -> !Double.isNaN(numbers[i]))
                .toArray();
        double[] ranked = known.length == 0 ? new double[0] : new NaturalRanking().rank(at(numbers, known));
        double[] ranks = numbers.clone();
        IntStream.range(0, known.length).forEach(i -> ranks[known[i]] = ranked[i]);
        return ranks;
    }

    /** The numbers in some places. */
    public static double[] at(double[] numbers, int[] places) {
        return Arrays.stream(places).mapToDouble(i -> numbers[i]).toArray();
    }
}
