package org.verdict.monitoring;

import java.util.Arrays;
import org.verdict.internal.RootFinder;

/** The counts' differences from a fitted mean, and the excess variance that they show. */
final class Residuals {
    private static final RootFinder ROOTS = new RootFinder(1e-4, 0);

    private final double[] values;
    private final double[] plainVariances;
    private final double[] excessWeights;

    Residuals(MeanModel model) {
        int[] periods = model.periods();
        values = new double[periods.length];
        plainVariances = new double[periods.length];
        excessWeights = new double[periods.length];
        for (int i = 0; i < periods.length; i++) {
            double mean = model.mean(periods[i]);
            double ceiling = model.series().ceiling(periods[i]);
            values[i] = model.series().count(periods[i]) - mean;
            plainVariances[i] = PeriodDistribution.plainVariance(mean, ceiling);
            excessWeights[i] = PeriodDistribution.excessWeight(mean, ceiling);
        }
    }

    /** The total Poisson or binomial variance: about the number of events, or of units without one if that is less. */
    double events() {
        return Arrays.stream(plainVariances).sum();
    }

    /** Pearson's statistic, for a given excess. */
    double pearson(double excess) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * values[i] / variance(i, excess);
        }
        return sum;
    }

    /** The excess at which Pearson's statistic equals its degrees of freedom, or 0. */
    double excessFor(double freedom) {
        double unit = doublingExcess(0);
        return unit == 0 ? 0 : ROOTS.outwards(excess -> freedom - pearson(excess), 0, unit, 1e30 * unit);
    }

    /** The further excess that doubles the variance, on average; 0 for single units, which have none. */
    double doublingExcess(double excess) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += excessWeights[i] / variance(i, excess);
        }
        return sum == 0 ? 0 : values.length / sum;
    }

    /** In standard deviations. */
    double[] scores(double excess) {
        double[] scores = new double[values.length];
        Arrays.setAll(scores, i -> values[i] / Math.sqrt(variance(i, excess)));
        return scores;
    }

    private double variance(int i, double excess) {
        return plainVariances[i] + excess * excessWeights[i];
    }
}
