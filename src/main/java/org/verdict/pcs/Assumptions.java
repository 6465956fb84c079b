package org.verdict.pcs;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.verdict.internal.Text;

/** Looks in samples of size n for evidence against what a bound assumes. Each doubt is a clause for the status. */
record Assumptions(List<Sample> samples, int n) {
    private static final double LEVEL = 0.025;
    private static final int FEWEST_ROW_NUMBERS = 5;

    /** The root of the mean variance, without squaring anything that could overflow. */
    double pooledSd() {
        double root = Math.sqrt(samples.size());
        return samples.stream()
                .mapToDouble(sample -> sample.group().sd() / root)
                .reduce(0, Math::hypot);
    }

    /** A column of row numbers or years is easily taken into the range. */
    Optional<String> againstBeingGroups() {
        return samples.stream()
                .filter(sample -> n >= FEWEST_ROW_NUMBERS && sample.countsRows())
                .findFirst()
                .map(sample -> sample.group().name() + " looks like row numbers, not a group");
    }

    /** Bartlett's test. */
    Optional<String> againstCommonVariance() {
        int k = samples.size();
        double pooled = pooledSd();
        double logRatios = samples.stream()
                .mapToDouble(sample -> 2 * Math.log(pooled / sample.group().sd()))
                .sum();
        double statistic = (n - 1) * logRatios / (1 + (k + 1) / (3.0 * k * (n - 1)));
        return doubt(isLarge(statistic, k - 1), "the groups differ in spread, while this bound assumes one variance");
    }

    /** The chi-square test that the pooled variance is no more than the known one. */
    Optional<String> againstSigma(double sigma) {
        double df = samples.size() * (n - 1.0);
        return doubt(
                n > 1 && isLarge(df * Math.pow(pooledSd() / sigma, 2), df),
                Text.format(
                        "the pooled standard deviation, %s, is well above sigma, so the bound may be too high",
                        Text.rounded(pooledSd(), 3)));
    }

    /** Compares the mean kurtosis of the groups with its exact mean and variance for normal samples. */
    Optional<String> againstNormalTails() {
        double kurtosis =
                samples.stream().mapToDouble(Sample::kurtosis).average().orElseThrow();
        double expected = 3 * (n - 1.0) / (n + 1);
        double variance = 24.0 * n * (n - 2) * (n - 3) / ((n + 1.0) * (n + 1) * (n + 3) * (n + 5) * samples.size());
        return doubt(
                n > 3 && StandardNormal.LAW.survival((kurtosis - expected) / Math.sqrt(variance)) < LEVEL,
                "the data have outliers or heavy tails, so the bound may be too high");
    }

    private static boolean isLarge(double chiSquare, double df) {
        return ChiSquaredDistribution.of(df).survivalProbability(chiSquare) < LEVEL;
    }

    private static Optional<String> doubt(boolean holds, String clause) {
        return holds ? Optional.of(clause) : Optional.empty();
    }
}
