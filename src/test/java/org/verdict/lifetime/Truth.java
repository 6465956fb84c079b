package org.verdict.lifetime;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** A known distribution of lives, from Commons Statistics, and the life tests that can be simulated from it. */
record Truth(String family, double shape, ContinuousDistribution lives) {
    /** Two members of each family: one with early failures or a wide spread, and one that wears out. */
    static final List<Truth> ALL =
            List.of(gamma(0.7), gamma(4), weibull(0.8), weibull(3), lognormal(1.2), lognormal(0.4));

    private static final int INSPECTIONS = 6;

    /** How the lives are observed. */
    enum Plan {
        /** Every unit runs until it fails. */
        COMPLETE,
        /** The test stops at the true median. */
        STOPPED,
        /** The test stops when a fifth should have failed. */
        SHORT,
        /** Each unit is seen up to its own age, uniform up to the true 90% point, as in the field. */
        STAGGERED,
        /** Six evenly spaced inspections, up to the true 70% point. */
        INSPECTED
    }

    static Truth gamma(double shape) {
        return new Truth("gamma", shape, GammaDistribution.of(shape, 100));
    }

    static Truth weibull(double shape) {
        return new Truth("Weibull", shape, WeibullDistribution.of(shape, 100));
    }

    static Truth lognormal(double sigma) {
        return new Truth("lognormal", sigma, LogNormalDistribution.of(Math.log(100), sigma));
    }

    double quantile(double share) {
        return lives.inverseCumulativeProbability(share);
    }

    LifeData simulate(Plan plan, int units, UniformRandomProvider random) {
        double[] starts = lives.createSampler(random).samples(units).toArray();
        double[] ends = starts.clone();
        double horizon = quantile(
                switch (plan) {
                    case COMPLETE, STOPPED -> 0.5;
                    case SHORT -> 0.2;
                    case STAGGERED -> 0.9;
                    case INSPECTED -> 0.7;
                });
        for (int i = 0; i < units && plan != Plan.COMPLETE; i++) {
            double stop = plan == Plan.STAGGERED ? horizon * random.nextDouble() : horizon;
            if (starts[i] > stop) {
                starts[i] = stop;
                ends[i] = Double.POSITIVE_INFINITY;
            } else if (plan == Plan.INSPECTED) {
                double passed = Math.floor(starts[i] / horizon * INSPECTIONS);
                starts[i] = horizon * (passed / INSPECTIONS);
                ends[i] = horizon * ((passed + 1) / INSPECTIONS);
            }
        }
        int[] counts = new int[units];
        Arrays.fill(counts, 1);
        return LifeData.of(starts, ends, counts);
    }
}
