package org.verdict.comparison;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's test that all the batches of a group share one rate. */
final class Overdispersion {
    private static final double LEVEL = 0.005;

    /**
     * Where the limits are widened, and the user need do nothing, a false finding costs little and a missed one much.
     */
    private static final double LEVEL_TO_WIDEN = 0.2;

    /** A smaller ratio of variances narrows the limits by less than a tenth. */
    private static final double HARMLESS = 1.2;

    /** Batches are joined until they expect this many of the rarer result, as the chi-square distribution needs. */
    private static final double FEWEST_EXPECTED = 3;

    private Overdispersion() {}

    /** The variance of successes over the binomial one, if it is plainly larger. */
    static OptionalDouble ofTrials(int[][] successes, int[][] trials) {
        return in(asDoubles(successes), asDoubles(trials), true);
    }

    /** The variance of counts over the Poisson one, if it seems larger. */
    static OptionalDouble ofEvents(double[][] counts, double[][] exposures) {
        return in(counts, exposures, false);
    }

    private static double[][] asDoubles(int[][] counts) {
        return Arrays.stream(counts)
                .map(group -> Arrays.stream(group).asDoubleStream().toArray())
                .toArray(double[][]::new);
    }

    private static OptionalDouble in(double[][] counts, double[][] sizes, boolean binomial) {
        double statistic = 0;
        int df = 0;
        for (int group = 0; group < sizes.length; group++) {
            double rate = Arrays.stream(counts[group]).sum()
                    / Arrays.stream(sizes[group]).sum();
            double squares = 0;
            int classes = 0;
            double size = 0;
            double found = 0;
            for (int batch = 0; batch < sizes[group].length; batch++) {
                size += sizes[group][batch];
                found += counts[group][batch];
                if (size * (binomial ? Math.min(rate, 1 - rate) : rate) >= FEWEST_EXPECTED) {
                    squares += Math.pow(found - size * rate, 2) / (size * rate * (binomial ? 1 - rate : 1));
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
                        && ChiSquaredDistribution.of(df).survivalProbability(statistic)
                                < (binomial ? LEVEL : LEVEL_TO_WIDEN)
                ? OptionalDouble.of(statistic / df)
                : OptionalDouble.empty();
    }
}
