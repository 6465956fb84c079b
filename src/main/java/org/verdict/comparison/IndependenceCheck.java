package org.verdict.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.verdict.internal.Distributions;
import org.verdict.internal.series.SerialCorrelation;

/** Looks for values that resemble the one before them, in any one group and in all the groups together. */
final class IndependenceCheck {
    private static final double LEVEL = 0.004;
    private static final int FEWEST = 5;

    /** A weaker correlation narrows the limits by less than a tenth. */
    private static final double HARMLESS = 0.1;

    private IndependenceCheck() {}

    /** One group's correlation of neighbours, and its normal deviate were the order random. */
    private record Finding(int group, int n, double correlation, double z) {}

    static Optional<Warning> in(double[][] values, boolean passFail) {
        List<Finding> findings = IntStream.range(0, values.length)
                .filter(i -> values[i].length >= FEWEST && !isSorted(values[i]))
                .mapToObj(i -> examine(i, values[i], passFail))
                .toList();
        double total = findings.stream().mapToDouble(Finding::n).sum();
        double z = findings.stream()
                .mapToDouble(finding -> finding.z() * Math.sqrt(finding.n() / total))
                .sum();
        double correlation = findings.stream()
                .mapToDouble(finding -> finding.correlation() * finding.n() / total)
                .sum();
        boolean together = z > Distributions.z(LEVEL) && correlation > HARMLESS;
        double alone = Distributions.z(LEVEL / Math.max(1, findings.size()));
        return findings.stream()
                .filter(finding -> finding.correlation() > HARMLESS && (together || finding.z() > alone))
                .max(Comparator.comparingDouble(Finding::z))
                .map(finding -> new Warning.Autocorrelated(finding.group(), finding.correlation()));
    }

    /** The order of values that someone has sorted says nothing of how they arose. */
    static boolean isSorted(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i])
                || IntStream.range(1, values.length).allMatch(i -> values[i - 1] >= values[i]);
    }

    /** Measurements are tested by their ranks, or two far values that chance put side by side would pass the test. */
    private static Finding examine(int group, double[] values, boolean passFail) {
        int n = values.length;
        double z = passFail
                ? runsDeviate(values)
                : SerialCorrelation.vonNeumann(new NaturalRanking().rank(values))
                        * Math.sqrt((n * (double) n - 1) / (n - 2));
        return new Finding(group, n, SerialCorrelation.vonNeumann(values), z);
    }

    /** In a random order the number of runs of ones is hypergeometric, which holds however rare they are. */
    private static double runsDeviate(double[] values) {
        int n = values.length;
        int ones = (int) Arrays.stream(values).filter(value -> value != 0).count();
        int runs = (int) IntStream.range(0, n)
                .filter(i -> values[i] != 0 && (i == 0 || values[i - 1] == 0))
                .count();
        HypergeometricDistribution chance = HypergeometricDistribution.of(n, n - ones + 1, ones);
        double midP = chance.cumulativeProbability(runs) - chance.probability(runs) / 2;
        return Distributions.z(Math.max(1e-15, Math.min(1 - 1e-15, midP)));
    }
}
