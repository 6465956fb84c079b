package org.verdict.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Bartlett's test that two or more normal samples have one variance. */
public final class Bartlett {
    private Bartlett() {}

    /** The p-value, from each sample's standard deviation and its degrees of freedom. Nothing is squared. */
    public static double p(double[] sds, double[] dfs) {
        int k = sds.length;
        double total = Arrays.stream(dfs).sum();
        double pooled = IntStream.range(0, k)
                .mapToDouble(i -> sds[i] * Math.sqrt(dfs[i] / total))
                .reduce(0, Math::hypot);
        double logRatios = IntStream.range(0, k)
                .mapToDouble(i -> 2 * dfs[i] * Math.log(pooled / sds[i]))
                .sum();
        double correction = 1 + (Arrays.stream(dfs).map(df -> 1 / df).sum() - 1 / total) / (3 * (k - 1));
        return ChiSquaredDistribution.of(k - 1).survivalProbability(logRatios / correction);
    }
}
