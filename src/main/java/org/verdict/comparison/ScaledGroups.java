package org.verdict.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.Bartlett;
import org.verdict.internal.Distributions;

/**
 * Groups of measurements, turned so that larger is better, and scaled by a power of 2 so that no unit makes a square or
 * a cube overflow.
 */
final class ScaledGroups {
    private static final double LEVEL = 0.01;
    private static final double STRONG_SKEWNESS = 1.5;

    /** With a mean no more skewed than this, the values' own skewness does no harm. */
    private static final double HARMLESS_SKEWNESS_OF_MEAN = 0.1;

    /** Values that differ by less than this share of the largest differ only by the rounding of a formula. */
    private static final double ROUNDING = 1e-14;

    private final double[][] values;
    private final double unit;
    private final List<Summary> summaries;
    private final double resolution;

    /** {@code sign} is -1 if smaller is better, and otherwise 1. */
    ScaledGroups(double[][] groups, int sign) {
        double largest = Arrays.stream(groups)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        unit = Math.scalb((double) sign, Math.getExponent(largest));
        values = Arrays.stream(groups)
                .map(group -> Arrays.stream(group).map(value -> value / unit).toArray())
                .toArray(double[][]::new);
        summaries = Arrays.stream(values).map(Summary::of).toList();
        resolution = summaries.stream().anyMatch(ScaledGroups::varies) ? resolution(values) : 0;
    }

    /** The scaled values, which the caller must not change. */
    double[][] values() {
        return values;
    }

    /** The least step between two different values, or 0 if no group varies at all. */
    double resolution() {
        return resolution;
    }

    /** What 1 stands for in the summaries. It is negative if smaller is better. */
    double unit() {
        return unit;
    }

    /**
     * Each group with its own variance. Values that are all alike have hidden their spread in their rounding, and are
     * given the variance that they would have if one of them were a step away. If no group varies, nothing is known of
     * the spread.
     */
    List<Summary> withOwnVariances() {
        return summaries.stream()
                .map(group -> group.n() < 2 || varies(group)
                        ? group
                        : new Summary(group.n(), group.mean(), resolution * resolution / group.n(), 0))
                .toList();
    }

    /** Each group with the pooled variance. */
    List<Summary> withPooledVariance() {
        double pooled = resolution == 0 ? 0 : pooled(summaries);
        return summaries.stream().map(group -> group.withVariance(pooled)).toList();
    }

    /** The doubts about the values themselves, gravest first. */
    List<Warning> warnings(Method method) {
        List<Warning> warnings = new ArrayList<>();
        if (resolution == 0) {
            return warnings;
        }
        IndependenceCheck.in(values, false).ifPresent(warnings::add);
        if (method == Method.HSU) {
            unequalSpreads(withOwnVariances()).ifPresent(warnings::add);
        }
        double total = summaries.stream().mapToDouble(Summary::n).sum();
        List<Summary> cleaned = new ArrayList<>();
        for (int group = 0; group < values.length; group++) {
            double[] own = values[group];
            List<Integer> outliers = GrubbsOutliers.in(own, total, resolution);
            for (int position : outliers) {
                warnings.add(new Warning.Outlier(group, position));
            }
            cleaned.add(Summary.of(IntStream.range(0, own.length)
                    .filter(i -> !outliers.contains(i))
                    .mapToDouble(i -> own[i])
                    .toArray()));
        }
        skewed(cleaned).ifPresent(warnings::add);
        return warnings;
    }

    /** Bartlett's test of groups that each have their own variance. */
    static Optional<Warning> unequalSpreads(List<Summary> own) {
        List<Summary> known = own.stream().filter(group -> group.n() > 1).toList();
        double[] sds =
                known.stream().mapToDouble(group -> Math.sqrt(group.variance())).toArray();
        if (known.size() < 2
                || !(Bartlett.p(sds, known.stream().mapToDouble(Summary::df).toArray()) < LEVEL)) {
            return Optional.empty();
        }
        List<Summary> bySpread = known.stream()
                .sorted(Comparator.comparingDouble(Summary::variance))
                .toList();
        return Optional.of(
                new Warning.UnequalSpreads(own.indexOf(bySpread.get(0)), own.indexOf(bySpread.get(known.size() - 1))));
    }

    private Optional<Warning> skewed(List<Summary> groups) {
        Skewness skewness = Skewness.of(groups);
        double size = Math.abs(skewness.common());
        double fewest =
                groups.stream().mapToDouble(Summary::n).filter(n -> n > 1).min().orElse(1);
        return size > STRONG_SKEWNESS
                        && size > Distributions.z(LEVEL / 2) * skewness.standardError()
                        && size > HARMLESS_SKEWNESS_OF_MEAN * Math.sqrt(fewest)
                ? Optional.of(new Warning.Skewed(skewness.common() * Math.signum(unit)))
                : Optional.empty();
    }

    static boolean varies(Summary group) {
        return group.variance() > ROUNDING * ROUNDING * group.mean() * group.mean();
    }

    static double pooled(List<Summary> groups) {
        double df = groups.stream().mapToDouble(Summary::df).sum();
        return df == 0
                ? 0
                : groups.stream().mapToDouble(g -> g.df() * g.variance()).sum() / df;
    }

    /** The least step between two different values, or 0 if there are none. */
    private static double resolution(double[][] values) {
        double[] all =
                Arrays.stream(values).flatMapToDouble(Arrays::stream).sorted().toArray();
        return IntStream.range(1, all.length)
                .filter(i -> all[i] - all[i - 1] > ROUNDING * Math.abs(all[i]))
                .mapToDouble(i -> all[i] - all[i - 1])
                .min()
                .orElse(0);
    }
}
