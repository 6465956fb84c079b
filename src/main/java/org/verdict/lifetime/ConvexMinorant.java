package org.verdict.lifetime;

import java.util.Arrays;
import org.verdict.internal.WorkBudget;

/**
 * Finds the rising F, from F[0] = 0 to F[steps] = 1, that maximises the sum of count ln(F[after] - F[first]). It
 * alternates Turnbull's EM step with the iterative convex minorant step, as Wellner and Zhan (1997) proposed in "A
 * hybrid algorithm for computation of the nonparametric maximum likelihood estimator from censored data". EM alone
 * takes thousands of rounds to empty a step.
 */
final class ConvexMinorant {
    /** The log-likelihood per unit is within this of its maximum when the search ends. */
    private static final double TOLERANCE = 1e-9;

    /** One unit's step is a difference of two shares, so its relative error grows with the number of units. */
    private static final double ROUNDING = 1e-14;

    private static final int MOST_HALVINGS = 10;
    private static final double STEPS_PER_ROW = 200;

    private final int[] firsts;
    private final int[] afters;
    private final double[] counts;
    private final double units;
    private double[] failed;

    private ConvexMinorant(int[] firsts, int[] afters, double[] counts, int steps) {
        this.firsts = firsts;
        this.afters = afters;
        this.counts = counts;
        units = Arrays.stream(counts).sum();
        failed = new double[steps + 1];
        for (int j = 0; j <= steps; j++) {
            failed[j] = (double) j / steps;
        }
    }

    static double[] maximise(int[] firsts, int[] afters, double[] counts, int steps) {
        ConvexMinorant search = new ConvexMinorant(firsts, afters, counts, steps);
        WorkBudget budget = new WorkBudget(WorkBudget.MOST_STEPS, "round the times, so that fewer intervals differ");
        double tolerance = TOLERANCE + ROUNDING * search.units;
        while (search.shareOut() > 1 + tolerance) {
            budget.spend(STEPS_PER_ROW * (counts.length + 10));
            search.climb();
        }
        return search.failed;
    }

    /** The EM step. It returns the largest factor by which a step grew, which is 1 at the maximum and only there. */
    private double shareOut() {
        int steps = failed.length - 1;
        double[] changes = new double[steps + 1];

        for (int i = 0; i < counts.length; i++) {
            double weight = counts[i] / (failed[afters[i]] - failed[firsts[i]]);
            changes[firsts[i]] += weight;
            changes[afters[i]] -= weight;
        }
        double[] next = new double[steps + 1];
        double factor = 0;
        double largest = 0;
        for (int j = 0; j < steps; j++) {
            factor += changes[j] / units;
            largest = Math.max(largest, factor);
            next[j + 1] = next[j] + factor * (failed[j + 1] - failed[j]);
        }
        for (int j = 1; j <= steps; j++) {
            next[j] /= next[steps];
        }
        failed = next;
        return largest;
    }

    /** A Newton step with a diagonal Hessian, made monotone, and halved until the likelihood rises. */
    private void climb() {
        double[] slopes = new double[failed.length];
        double[] weights = new double[failed.length];
        for (int i = 0; i < counts.length; i++) {
            double probability = failed[afters[i]] - failed[firsts[i]];
            slopes[afters[i]] += counts[i] / probability;
            slopes[firsts[i]] -= counts[i] / probability;
            weights[afters[i]] += counts[i] / (probability * probability);
            weights[firsts[i]] += counts[i] / (probability * probability);
        }
        double[] trial = pooled(slopes, weights);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            if (gain(trial) > 0) {
                failed = trial;
                return;
            }
            for (int j = 0; j < trial.length; j++) {
                trial[j] = (trial[j] + failed[j]) / 2;
            }
        }
    }

    /** The rising sequence nearest to the Newton step, by pooling adjacent violators. */
    private double[] pooled(double[] slopes, double[] weights) {
        int steps = failed.length - 1;
        double[] means = new double[steps];
        double[] totals = new double[steps];
        int[] lasts = new int[steps];
        int pool = 0;
        for (int j = 1; j < steps; j++) {
            double mean = failed[j] + slopes[j] / weights[j];
            double total = weights[j];
            while (pool > 0 && means[pool] >= mean) {
                mean = (mean * total + means[pool] * totals[pool]) / (total + totals[pool]);
                total += totals[pool--];
            }
            means[++pool] = mean;
            totals[pool] = total;
            lasts[pool] = j;
        }
        double[] rising = new double[steps + 1];
        for (; pool > 0; pool--) {
            Arrays.fill(rising, lasts[pool - 1] + 1, lasts[pool] + 1, Math.max(0, Math.min(1, means[pool])));
        }
        rising[steps] = 1;
        return rising;
    }

    private double gain(double[] trial) {
        double gain = 0;
        for (int i = 0; i < counts.length; i++) {
            double change = (trial[afters[i]] - failed[afters[i]]) - (trial[firsts[i]] - failed[firsts[i]]);
            if (trial[afters[i]] <= trial[firsts[i]]) {
                return Double.NEGATIVE_INFINITY;
            }
            gain += counts[i] * Math.log1p(change / (failed[afters[i]] - failed[firsts[i]]));
        }
        return gain;
    }
}
