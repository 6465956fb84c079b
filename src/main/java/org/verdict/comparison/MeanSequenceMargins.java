package org.verdict.comparison;

import java.util.List;

/**
 * Margins for normal means that hold at all sample sizes at once.
 *
 * <p>The evidence against a mean that lies a away from the sample's is the t statistic's likelihood ratio, mixed over a
 * normal effect size of precision c²: {@code sqrt(r) ((1 + q) / (1 + r q))^(n / 2)}, where r = c² / (n + c²) and q is
 * a² over the mean squared deviation. At the true mean it is a martingale, and so is the product for two groups, which
 * by Ville's inequality ever passes 1 / α with a chance of at most α. The log evidence is concave in a², so the pairs
 * of means that remain lie within an ellipse, and the margin is that of the ellipse.
 */
final class MeanSequenceMargins implements Margins {
    /** This c² expects differences of about half a standard deviation, with finite margins from about 10 values. */
    private static final double PRECISION = 4;

    private final List<Summary> groups;
    private final double threshold;
    private final double[] penalties;

    /** Every group has two or more values. */
    MeanSequenceMargins(List<Summary> groups, double alpha) {
        this.groups = groups;
        threshold = -Math.log(Quantiles.perRival(alpha, groups.size() - 1));
        penalties = groups.stream()
                .mapToDouble(group -> Math.log1p(group.n() / PRECISION) / 2)
                .toArray();
    }

    @Override
    public double of(int group, int rival) {
        double allowed = threshold + penalties[group] + penalties[rival];
        return Math.sqrt(squaredReach(groups.get(group), allowed) + squaredReach(groups.get(rival), allowed));
    }

    /** The a² at which this group alone uses up the allowed log evidence. Few values can never give that much. */
    private static double squaredReach(Summary group, double allowed) {
        double n = group.n();
        double excess = Math.expm1(2 * allowed / n);
        double room = 1 - (1 + excess) * PRECISION / (n + PRECISION);
        return room > 0 ? group.varianceOfMean() * group.df() * excess / room : Double.POSITIVE_INFINITY;
    }
}
