package org.verdict.pcs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.verdict.internal.Bartlett;

/** Looks in samples of size n for evidence against what a bound assumes. */
record Assumptions(List<GroupMoments> samples, int n) {
    private static final double LEVEL = 0.025;
    private static final int FEWEST_ROW_NUMBERS = 5;

    /** The root of the mean variance, without squaring anything that could overflow. */
    double pooledSd() {
        double root = Math.sqrt(samples.size());
        return samples.stream()
                .mapToDouble(sample -> sample.group().sd() / root)
                .reduce(0, Math::hypot);
    }

    /** The warnings, gravest first, for a selection whose standard deviation is estimated. */
    List<GroupWarning> warnings(Goal goal) {
        return withRowNumbers(goal.byVariance() ? againstNormalTails() : againstCommonVariance());
    }

    /** The warnings, gravest first, for a selection of means with a known standard deviation. */
    List<GroupWarning> warnings(double sigma) {
        return withRowNumbers(againstSigma(sigma));
    }

    private List<GroupWarning> withRowNumbers(Optional<GroupWarning> other) {
        return Stream.concat(againstBeingGroups().stream(), other.stream()).toList();
    }

    /** A column of row numbers or years is easily included with the data. */
    private Optional<GroupWarning> againstBeingGroups() {
        return samples.stream()
                .filter(sample -> n >= FEWEST_ROW_NUMBERS && sample.countsRows())
                .findFirst()
                .map(sample -> new GroupWarning.RowNumbers(sample.group().name()));
    }

    private Optional<GroupWarning> againstCommonVariance() {
        double[] sds =
                samples.stream().mapToDouble(sample -> sample.group().sd()).toArray();
        double[] dfs = samples.stream().mapToDouble(sample -> n - 1).toArray();
        return warnIf(n > 1 && Bartlett.p(sds, dfs) < LEVEL, new GroupWarning.UnequalVariances());
    }

    /** The chi-square test that the pooled variance is no more than the known one. */
    private Optional<GroupWarning> againstSigma(double sigma) {
        double df = samples.size() * (n - 1.0);
        return warnIf(
                n > 1 && isLarge(df * Math.pow(pooledSd() / sigma, 2), df), new GroupWarning.SigmaTooSmall(pooledSd()));
    }

    /** Compares the mean kurtosis of the groups with its exact mean and variance for normal samples. */
    private Optional<GroupWarning> againstNormalTails() {
        double kurtosis =
                samples.stream().mapToDouble(GroupMoments::kurtosis).average().orElseThrow();
        double expected = 3 * (n - 1.0) / (n + 1);
        double variance = 24.0 * n * (n - 2) * (n - 3) / ((n + 1.0) * (n + 1) * (n + 3) * (n + 5) * samples.size());
        return warnIf(
                n > 3 && StandardNormal.NORMAL.survival((kurtosis - expected) / Math.sqrt(variance)) < LEVEL,
                new GroupWarning.HeavyTails());
    }

    private static boolean isLarge(double chiSquare, double df) {
        return ChiSquaredDistribution.of(df).survivalProbability(chiSquare) < LEVEL;
    }

    private static Optional<GroupWarning> warnIf(boolean holds, GroupWarning warning) {
        return holds ? Optional.of(warning) : Optional.empty();
    }
}
