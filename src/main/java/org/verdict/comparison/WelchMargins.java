package org.verdict.comparison;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Margins for groups that each have their own variance. A pair has a margin like Welch's, the
 * level is Dunnett's for the mean correlation of the group's comparisons, and the margin is widened where skewness
 * would make the lead look too small. The constants of that allowance were set by simulation, for a skewness up to 1.
 */
final class WelchMargins implements Margins {
    /** The samples that mislead are those that missed their long tail, and they understate the skewness as well. */
    static final double UNDERSTATED = 1.6;

    private final List<Summary> groups;
    private final double alpha;
    private final Skewness skewness;
    private final double[] skews;
    private final IntToDoubleFunction deviates;

    /** Every group has two or more values. */
    WelchMargins(List<Summary> groups, double alpha) {
        this.groups = groups;
        this.alpha = alpha;
        skewness = Skewness.of(groups);
        skews = groups.stream().mapToDouble(skewness::of).toArray();
        deviates = new PerGroup(groups.size(), this::deviate);
    }

    @Override
    public double of(int group, int rival) {
        Summary a = groups.get(group);
        Summary b = groups.get(rival);
        double z = deviates.applyAsDouble(group);
        double gain = gain(a, b);
        double studentized = Math.sqrt(studentized(a, z, gain) + studentized(b, z, gain));
        // The first term of the Edgeworth expansion of a studentized mean adds κ (2 z² + 1) / 6 to a quantile.
        double kappa = adverseSkewness(group, rival, z);
        return studentized * (z * Math.exp(kappa * z / 3) + kappa / 6);
    }

    /** The degrees of freedom of a pair's standard error, which for equal sizes are Welch's. */
    static double df(Summary a, Summary b) {
        double share = share(a, b);
        return gain(a, b) / (share / a.df() + (1 - share) / b.df());
    }

    /**
     * The skewness of the difference of two means, as high as it may well be. It cancels between like groups, but a
     * sample that has missed its long tail also understates its variance, so each variance is tried raised. Where the
     * skewness would narrow the margin it counts as 0.
     */
    double adverseSkewness(int group, int rival, double z) {
        Summary a = groups.get(group);
        Summary b = groups.get(rival);
        double estimate = Math.max(
                skewness(raised(a, z) / (raised(a, z) + b.varianceOfMean()), skews[group], a, skews[rival], b),
                skewness(a.varianceOfMean() / (a.varianceOfMean() + raised(b, z)), skews[group], a, skews[rival], b));
        return Math.max(0, UNDERSTATED * estimate + skewness.doubt() * Math.abs(skewness(share(a, b), 1, a, 1, b)));
    }

    /** The squared standard error times (t / z)⁴, a generous upper limit that falls to it as the group grows. */
    private static double raised(Summary group, double z) {
        return Math.pow(studentized(group, z, 1), 2) / group.varianceOfMean();
    }

    /** That of a difference of two means, of whose variance the first has this share. */
    private static double skewness(double share, double ofA, Summary a, double ofB, Summary b) {
        return ofA * share * Math.sqrt(share / a.n()) - ofB * (1 - share) * Math.sqrt((1 - share) / b.n());
    }

    /** The squared standard error, raised by (t / z)² for being an estimate. */
    private static double studentized(Summary group, double z, double gain) {
        double ratio = CriticalValues.studentRatio(z, gain * group.df());
        return ratio * ratio * group.varianceOfMean();
    }

    /**
     * The factor by which each group's degrees of freedom grow, because the errors of two variances partly cancel. For
     * equal sizes it is Welch's. It fades as the sizes part, towards Banerjee's margin, which always holds: Welch's
     * trusts a small group too much when its values happen to lie close together.
     */
    private static double gain(Summary a, Summary b) {
        double share = share(a, b);
        double likeness = Math.min(a.df(), b.df()) / Math.max(a.df(), b.df());
        return 1 + likeness * (1 / (share * share + (1 - share) * (1 - share)) - 1);
    }

    /** The part of the variance of a difference that comes from the first group. */
    private static double share(Summary a, Summary b) {
        return a.varianceOfMean() / (a.varianceOfMean() + b.varianceOfMean());
    }

    /** The normal deviate at which each of a group's comparisons is made. */
    private double deviate(int group) {
        // Two comparisons are correlated by the product of the roots of the group's shares in them.
        double sum = 0;
        for (int rival = 0; rival < groups.size(); rival++) {
            sum += rival == group ? 0 : Math.sqrt(share(groups.get(group), groups.get(rival)));
        }
        int rivals = groups.size() - 1;
        return Dunnett.equicorrelated(rivals, Math.pow(sum / rivals, 2)).critical(alpha);
    }
}
