package org.verdict.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Distributions;
import org.verdict.pcs.NormalMeans;

/**
 * Jeong, Kim and Jeon's lower confidence bound on the probability of a correct selection, for any sizes and variances.
 * First comes a lower limit h of the least lead of the best group over a rival, in standard errors of that lead. The
 * probability is least when all rivals are just h behind, and is then Dunnett's distribution function at h.
 */
final class PcsBound {
    /** From this lead on, the bound is 1 to all its digits. */
    private static final double CERTAIN = 20;

    private final ComparedGroups evidence;
    private final Method method;
    private final List<Summary> groups;
    private final double confidence;
    private final Margins margins;
    private final int leader;

    PcsBound(ComparedGroups evidence, Margins margins, int leader) {
        this.evidence = evidence;
        this.method = evidence.method();
        this.groups = evidence.groups();
        this.confidence = evidence.confidence();
        this.margins = margins;
        this.leader = leader;
    }

    /** The leader's observed lead over one rival, in standard errors that have so many degrees of freedom. */
    private record Lead(double w, double df) {}

    double value() {
        if (!groups.stream().allMatch(method::canJudge)) {
            // Nothing is known of some group's precision, and at worst each comparison is a toss of its own coin.
            return Math.pow(0.5, groups.size() - 1.0);
        }
        double h = method.sequential() ? sequentialLimit() : limit();
        double[] least = IntStream.range(0, groups.size())
                .mapToDouble(i -> varianceOfMean(i, confidence))
                .toArray();
        // The weaker the correlation of the comparisons, the lower the probability. With no lead established any group
        // may be the best, and the most precise one has the weakest.
        int best = h > 0
                ? leader
                : IntStream.range(0, least.length)
                        .reduce((a, b) -> least[b] < least[a] ? b : a)
                        .orElseThrow();
        double[] ratios = evidence.rivalsOf(best)
                .mapToDouble(rival -> Math.sqrt(least[best] / varianceOfMean(rival, 1 - confidence)))
                .toArray();
        double[] ones = evidence.rivalsOf(best).mapToDouble(rival -> 1).toArray();
        return h > CERTAIN ? 1 : 1 - new Dunnett(ratios, ones).tail(h - skewShift());
    }

    /** The median of a skewed difference lies a sixth of its skewness from its mean, so even a tie is no fair toss. */
    private double skewShift() {
        if (method.passFail() || method == Method.HSU) {
            return 0;
        }
        Skewness skewness = Skewness.of(groups);
        return groups.stream()
                .mapToDouble(group -> (Math.abs(skewness.of(group)) + 2 * skewness.doubt()) / Math.sqrt(group.n()) / 6)
                .max()
                .orElseThrow();
    }

    /** The paper's h grows with w and with the degrees of freedom, so few of the rivals can give the least. */
    private double limit() {
        WelchMargins welch = new WelchMargins(groups, 1 - confidence);
        List<Lead> leads = evidence.rivalsOf(leader)
                .mapToObj(rival -> lead(rival, welch))
                .sorted(Comparator.comparingDouble(Lead::w))
                .toList();
        double least = Double.POSITIVE_INFINITY;
        double fewestDf = Double.NaN;
        for (Lead lead : leads) {
            if (least > 0 && !(lead.df() >= fewestDf)) {
                fewestDf = lead.df();
                least = Math.min(
                        least,
                        method.passFail()
                                ? NormalMeans.h(lead.w(), confidence)
                                : NormalMeans.h(lead.w(), confidence, lead.df()));
            }
        }
        return least;
    }

    private Lead lead(int rival, WelchMargins welch) {
        double w = standardisedLead(rival);
        if (method == Method.WELCH) {
            double z = Distributions.z(evidence.alpha() / 2);
            double skewed = Math.exp(welch.adverseSkewness(rival, leader, z) * z / 3);
            return new Lead(w / skewed, WelchMargins.df(groups.get(leader), groups.get(rival)));
        }
        return new Lead(w, evidence.pooledDf());
    }

    /** Of each lead, only the part beyond its margin is established at every look. */
    private double sequentialLimit() {
        return evidence.rivalsOf(leader)
                .mapToDouble(rival -> {
                    double gap = groups.get(leader).mean() - groups.get(rival).mean();
                    double established = gap - margins.of(rival, leader);
                    return established > 0 ? standardisedLead(rival) * established / gap : 0;
                })
                .min()
                .orElseThrow();
    }

    /** Rates are compared on the arcsine scale, where the variance is known, less half a result each for continuity. */
    private double standardisedLead(int rival) {
        Summary a = groups.get(leader);
        Summary b = groups.get(rival);
        double w = method.passFail()
                ? (angle(a.mean() - 0.5 / a.n()) - angle(b.mean() + 0.5 / b.n())) / Math.sqrt(1 / a.n() + 1 / b.n())
                : (a.mean() - b.mean()) / Math.sqrt(a.varianceOfMean() + b.varianceOfMean());
        return Math.max(0, w);
    }

    private static double angle(double rate) {
        return 2 * Math.asin(Math.sqrt(Math.max(0, Math.min(1, rate))));
    }

    /** Up to a common factor. An estimated variance is taken at its lower confidence limit of this level. */
    private double varianceOfMean(int index, double level) {
        Summary group = groups.get(index);
        return method.passFail() || method == Method.HSU
                ? 1 / group.n()
                : group.varianceOfMean() / Distributions.varianceRatio(group.df(), level);
    }
}
