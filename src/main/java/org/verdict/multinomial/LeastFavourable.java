package org.verdict.multinomial;

import java.util.Arrays;
import org.verdict.internal.Progress;
import org.verdict.multinomial.MaximumCountCdf.Table;

/** The exact behaviour of one factor with at most n answers, in its least favourable configuration. */
final class LeastFavourable {
    private static final double NEGLIGIBLE = 1e-20;

    private final Factor factor;
    private final int rivals;
    private final int n;

    LeastFavourable(Factor factor, int n) {
        this.factor = factor;
        this.rivals = factor.levels() - 1;
        this.n = n;
    }

    /** The probability that the best level has the most answers, with ties shared equally. */
    double pcs() {
        int first = Math.max(Binomial.least(n * factor.best()), (n + rivals) / factor.levels());
        int last = Math.min(n, Binomial.greatest(n * factor.best()));
        int safe = Binomial.greatest(n * factor.other());
        double pcs = 0;
        for (int count = first; count <= last; count++) {
            Progress.report((double) (count - first) / (last - first + 1));
            double weight = Binomial.probability(count, n, factor.best());
            if (weight > NEGLIGIBLE) {
                pcs += weight * (count > safe || 2 * count > n ? 1 : probabilityToWin(count));
            }
        }
        return Math.min(1, pcs);
    }

    /**
     * The probability that curtailed sampling has stopped by each stage m from 0 to n - 1. A lead of n - m can never
     * fall behind the answers that remain, so this is the probability of such a lead at m itself: that some level has a
     * count c while no other passes the cap c - (n - m).
     */
    double[] stoppedBy() {
        int first = (n + 1) / 2;
        while (first < n && greatestLead(first) < n - first) {
            first++;
        }
        int last = n - 1;
        while (last >= first && leastLead(last) >= n - last) {
            last--;
        }
        double[] stopped = new double[n];
        Arrays.fill(stopped, last + 1, n, 1);
        int lowest = Binomial.least(first * factor.other());
        int highest = Math.min(last, Binomial.greatest(last * factor.best())) - (n - last);
        int safe = Math.min(Binomial.greatest(last * factor.other()), last - n / 2);
        for (int cap = lowest; cap <= highest; cap++) {
            Progress.report((double) (cap - lowest) / (highest - lowest + 1));
            Stages stages = new Stages(cap, Math.max(first, (n + cap + 1) / 2), last);
            if (cap > safe) {
                addLeader(stopped, stages, 1, factor.best(), Table.UNREACHED);
                addLeader(stopped, stages, rivals, factor.other(), Table.UNREACHED);
            } else {
                MaximumCountCdf groups = new MaximumCountCdf(rivals, cap, 2 * last - n - cap);
                addLeader(stopped, stages, 1, factor.best(), groups.ofEqual(rivals));
                addLeader(stopped, stages, rivals, factor.other(), groups.withBest(factor.ratio()));
            }
        }
        return stopped;
    }

    /** The stages at which a cap is to be tried. */
    private record Stages(int cap, int first, int last) {}

    /** The best level's probability given its count: the sum over the number of rivals that tie with it. */
    private double probabilityToWin(int count) {
        MaximumCountCdf below = new MaximumCountCdf(rivals, count - 1, n - count);
        double wins = 0;
        double ties = 1;
        int rest = n - count;
        for (int tied = 0; tied <= rivals && ties > 0; tied++) {
            int others = rivals - tied;
            wins += ties * below.ofEqual(others).at(rest) / (tied + 1);
            ties *= others == 0 ? 0 : Binomial.probability(count, rest, 1.0 / others) * others / (tied + 1);
            rest -= count;
        }
        return wins;
    }

    /**
     * Adds the probability that one of some equal levels is exactly n - m above the cap at stage m, and no other above.
     */
    private void addLeader(double[] stopped, Stages stages, int levels, double probability, Table others) {
        int sum = n + stages.cap();
        int peak = Math.max(stages.first(), Math.min(stages.last(), (int) (sum / (1 + probability))));
        double height = levels * Binomial.probability(sum - peak, peak, probability);
        double odds = (1 - probability) * (1 - probability) / probability;
        double weight = height;
        for (int stage = peak; stage <= stages.last() && weight > NEGLIGIBLE; stage++) {
            int rest = 2 * stage - sum;
            stopped[stage] += weight * others.at(rest);
            weight *= odds * (stage + 1) * (sum - stage) / ((rest + 1.0) * (rest + 2));
        }
        weight = height;
        for (int stage = peak - 1; stage >= stages.first() && weight > NEGLIGIBLE; stage--) {
            int rest = 2 * stage - sum;
            weight *= (rest + 1.0) * (rest + 2) / (odds * (stage + 1) * (sum - stage));
            stopped[stage] += weight * others.at(rest);
        }
    }

    private int greatestLead(int stage) {
        return Binomial.greatest(stage * factor.best()) - Binomial.least(stage * factor.other());
    }

    private int leastLead(int stage) {
        return Binomial.least(stage * factor.best()) - Binomial.greatest(stage * factor.other());
    }
}
