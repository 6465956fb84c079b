package org.verdict.multinomial;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Parallel;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;

/**
 * The truncation number of M_BG, by simulation. Each untruncated run serves every n at once. The PCS is nearly flat in
 * n near the answer, so counting correct selections would be too noisy: the certainty at the stop is averaged instead.
 */
final class SimulatedTruncation {
    private static final int BATCHES = 20;

    /** The slope of the PCS is measured over this share of n, on either side. */
    private static final double SLOPE_SPAN = 0.05;

    private final Factors factors;
    private final StoppingRule rule;
    private final int horizon;

    /** Looks at each n up to the horizon. */
    SimulatedTruncation(Factors factors, StoppingRule rule, int horizon) {
        this.factors = factors;
        this.rule = rule;
        this.horizon = horizon;
    }

    /** The first n whose simulated PCS reaches the goal. Its standard error is that of the PCS over the slope. */
    Estimate find(double pStar, int replications, long seed) {
        List<double[]> batches = Parallel.map(BATCHES, batch -> {
            int runs = replications / BATCHES + (batch < replications % BATCHES ? 1 : 0);
            return batch(Simulation.random(seed, -1 - batch), runs);
        });
        int n = 1;
        while (pcs(batches, n).getMean() < pStar) {
            if (n++ == horizon) {
                throw new InputException(
                        "No n up to %s reached p_star in the simulation: raise replications, or give n.", horizon);
            }
        }
        int span = (int) Math.ceil(SLOPE_SPAN * n);
        int low = n - span;
        int high = Math.min(horizon, n + span);
        double slope = (pcs(batches, high).getMean() - pcs(batches, low).getMean()) / (high - low);
        return new Estimate(n, pcs(batches, n).getStandardDeviation() / Math.sqrt(BATCHES) / Math.abs(slope));
    }

    private static SummaryStatistics pcs(List<double[]> batches, int n) {
        SummaryStatistics summary = new SummaryStatistics();
        batches.forEach(batch -> summary.addValue(batch[n]));
        return summary;
    }

    /** The PCS of all factors for each n from 0 to the horizon. */
    private double[] batch(UniformRandomProvider random, int runs) {
        double[] all = new double[horizon + 1];
        Arrays.fill(all, 1);
        for (int i = 0; i < factors.distinct().size(); i++) {
            double[] one = curve(factors.distinct().get(i), random, runs);
            for (int n = 0; n <= horizon; n++) {
                all[n] *= Math.pow(one[n], factors.copies(i));
            }
        }
        return all;
    }

    private double[] curve(Factor factor, UniformRandomProvider random, int runs) {
        FactorCounts tally = new FactorCounts(factor);
        double[] going = new double[horizon + 1];
        double[] stopped = new double[horizon + 1];
        going[0] = (double) runs / factor.levels();
        for (int run = 0; run < runs; run++) {
            tally.clear();
            for (int stage = 1; stage <= horizon; stage++) {
                tally.add(tally.draw(random));
                if (rule.isSure(tally.z())) {
                    stopped[stage] += StoppingRule.certainty(tally.z());
                    break;
                }
                going[stage] += StoppingRule.certainty(tally.z());
            }
        }
        double earlier = 0;
        for (int n = 0; n <= horizon; n++) {
            earlier += stopped[n];
            going[n] = (going[n] + earlier) / runs;
        }
        return going;
    }
}
