package org.verdict.comparison;

import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * Margins for rates of success that hold at all sample sizes at once.
 *
 * <p>The evidence against a rate is Robbins's: the binomial likelihood mixed over Jeffreys's prior, over the likelihood
 * at that rate. At the true rates the product for two groups is a martingale, however the trials are shared out, and by
 * Ville's inequality it ever passes 1 / α with a chance of at most α. The margin reaches the largest lead that remains.
 */
final class RateSequenceMargins implements Margins {
    private static final int MOST_STEPS = 50;
    private static final double TOLERANCE = 1e-3;

    private final List<Summary> groups;
    private final double threshold;
    private final double[] penalties;

    /** Every group has a trial. */
    RateSequenceMargins(List<Summary> groups, double alpha) {
        this.groups = groups;
        threshold = -Math.log(CriticalValues.perRival(alpha, groups.size() - 1));
        penalties = groups.stream().mapToDouble(RateSequenceMargins::penalty).toArray();
    }

    /**
     * Maximises the lead under a convex constraint, by Lagrange's method. Any multiplier gives an upper bound, whose
     * excess is of the second order in the multiplier's error, so a rough root is safe and good to six digits.
     */
    @Override
    public double of(int group, int rival) {
        double allowed = threshold + penalties[group] + penalties[rival];
        double n = groups.get(group).n();
        double m = groups.get(rival).n();
        double successes = groups.get(group).mean();
        double failures = 1 - groups.get(rival).mean();
        double spread = (successes + allowed / n) * (1 - successes) / n + (failures + allowed / m) * (1 - failures) / m;
        double multiplier = Math.min(Math.sqrt(2 * allowed / spread), 1e3 * (n + m));
        double tooSmall = 0;
        double tooLarge = Double.POSITIVE_INFINITY;
        double margin = 2 - successes - failures;
        for (int step = 0; step < MOST_STEPS && margin > 0; step++) {
            double p = raised(successes, multiplier / n);
            double q = raised(failures, multiplier / m);
            double used = n * divergence(successes, p) + m * divergence(failures, q);
            margin = Math.min(margin, p - successes + q - failures + (allowed - used) / multiplier);
            if (Math.abs(used - allowed) < TOLERANCE * allowed) {
                break;
            }
            tooSmall = used < allowed ? multiplier : tooSmall;
            tooLarge = used < allowed ? tooLarge : multiplier;
            double slope = multiplier * (rise(successes, p) / n + rise(failures, q) / m);
            double newton = multiplier + (allowed - used) / slope;
            multiplier = newton > tooSmall && newton < tooLarge
                    ? newton
                    : Math.min(4 * multiplier, (tooSmall + tooLarge) / 2);
        }
        return margin;
    }

    /** The log of the greatest likelihood over the mixed one: the price of not knowing the rate. */
    private static double penalty(Summary group) {
        double successes = group.n() * group.mean();
        double failures = group.n() - successes;
        double greatest = timesLog(successes, group.mean()) + timesLog(failures, 1 - group.mean());
        return greatest - LogBeta.value(successes + 0.5, failures + 0.5) + Math.log(Math.PI);
    }

    /** The rate p above the observed one at which the divergence has this slope: p - rate = slope p (1 - p). */
    private static double raised(double rate, double slope) {
        double root = Math.sqrt((slope - 1) * (slope - 1) + 4 * slope * rate);
        return Math.min(1, slope < 1 ? 2 * rate / (1 - slope + root) : (slope - 1 + root) / (2 * slope));
    }

    /** How fast {@link #raised} grows with the slope. */
    private static double rise(double rate, double p) {
        return p == 0 || p == 1 ? 0 : 1 / (rate / (p * p) + (1 - rate) / ((1 - p) * (1 - p)));
    }

    /** Kullback and Leibler's divergence of p from the observed rate. */
    private static double divergence(double rate, double p) {
        return timesLog(rate, rate / p) + timesLog(1 - rate, (1 - rate) / (1 - p));
    }

    /** x ln y, which is 0 where x is. */
    static double timesLog(double x, double y) {
        return x == 0 ? 0 : x * Math.log(y);
    }
}
