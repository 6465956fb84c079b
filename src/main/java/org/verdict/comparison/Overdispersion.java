package org.verdict.comparison;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's test that all the batches of a group share one rate. */
final class Overdispersion {
    private static final double LEVEL = 0.005;

    /** A smaller ratio of variances narrows the limits by less than a tenth. */
    private static final double HARMLESS = 1.2;

    /** Batches are joined until they expect this many of the rarer result, as the chi-square distribution needs. */
    private static final double FEWEST_EXPECTED = 3;

    private Overdispersion() {}

    static Optional<Warning> in(int[][] successes, int[][] trials) {
        double statistic = 0;
        int df = 0;
        for (int group = 0; group < trials.length; group++) {
            double rate = (double) Arrays.stream(successes[group]).sum()
                    / Arrays.stream(trials[group]).sum();
            double squares = 0;
            int classes = 0;
            double size = 0;
            double found = 0;
            for (int batch = 0; batch < trials[group].length; batch++) {
                size += trials[group][batch];
                found += successes[group][batch];
                if (size * Math.min(rate, 1 - rate) >= FEWEST_EXPECTED) {
                    squares += Math.pow(found - size * rate, 2) / (size * rate * (1 - rate));
                    classes++;
                    size = 0;
                    found = 0;
                }
            }
            statistic += classes > 1 ? squares : 0;
            df += Math.max(0, classes - 1);
        }
        return df > 0
                        && statistic > HARMLESS * df
                        && ChiSquaredDistribution.of(df).survivalProbability(statistic) < LEVEL
                ? Optional.of(new Warning.Overdispersed(statistic / df))
                : Optional.empty();
    }
}
