package org.verdict.comparison;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Margins for normal means that hold at all sample sizes at once.
 *
 * <p>The evidence against a mean that lies a away from the sample's is the t statistic's likelihood ratio, mixed over a
 * normal effect size of precision c²: {@code sqrt(r) ((1 + q) / (1 + r q))^(n / 2)}, where r = c² / (n + c²) and q is
 * a² over the mean squared deviation. At the true mean it is a martingale, and so is the product for two groups, which
 * by Ville's inequality ever passes 1 / α with a chance of at most α. The margin is the largest sum of the two
 * distances, over the ways to share that much evidence between the groups.
 */
final class MeanSequenceMargins implements Margins {
    /** A larger c² would save a few values in long runs, but could rule nothing out among fewer than 12 a group. */
    private static final double PRECISION = 2;

    /** Shares are the squared sines of angles this many steps apart in a right angle. */
    private static final int STEPS = 8;

    private static final double[] SHARES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Math.pow(Math.sin(Math.PI / 2 * step / STEPS), 2))
            .toArray();

    /** In large groups the sum is a sine wave in the angle, whose peak the steps miss by at most this factor. */
    private static final double BETWEEN_STEPS = 1 / Math.cos(Math.PI / 4 / STEPS);

    private final List<Summary> groups;
    private final double threshold;
    private final double[] penalties;

    /** Every group has two or more values. */
    MeanSequenceMargins(List<Summary> groups, double alpha) {
        this.groups = groups;
        threshold = -Math.log(CriticalValues.perRival(alpha, groups.size() - 1));
        penalties = groups.stream().mapToDouble(MeanSequenceMargins::penalty).toArray();
    }

    @Override
    public double of(int group, int rival) {
        double allowed = threshold + penalties[group] + penalties[rival];
        double largest = 0;
        for (double share : SHARES) {
            largest = Math.max(
                    largest,
                    reach(groups.get(group), share * allowed) + reach(groups.get(rival), (1 - share) * allowed));
        }
        return largest * BETWEEN_STEPS;
    }

    /** The margin of one mean by itself, such as that of paired differences, which ever fails with this chance. */
    static double alone(Summary group, double chance) {
        return reach(group, penalty(group) - Math.log(chance));
    }

    private static double penalty(Summary group) {
        return Math.log1p(group.n() / PRECISION) / 2;
    }

    /** The distance a at which this group gives so much log evidence, which few values never can. */
    private static double reach(Summary group, double allowed) {
        double n = group.n();
        double excess = Math.expm1(2 * allowed / n);
        double room = 1 - (1 + excess) * PRECISION / (n + PRECISION);
        return room > 0 ? Math.sqrt(group.varianceOfMean() * group.df() * excess / room) : Double.POSITIVE_INFINITY;
    }
}
