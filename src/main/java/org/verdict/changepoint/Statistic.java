package org.verdict.changepoint;

import org.verdict.internal.WorkBudget;

/**
 * The eight statistics for k changes. A cut is a choice of k of the n - 1 gaps between the observations; an integral of
 * the paper is the sum over all cuts, divided by n^k. The rank statistics use Wilcoxon scores, with midranks and the
 * usual correction of the variance for ties. The ordered ones look for changes that all go the same way.
 */
public enum Statistic {
    /** T_n of (3): the integral of the between-segment sum of squares times the product of the segments' lengths. */
    ANOVA,
    /** L_n of (33), by Aly and BuHamra (1996): T_n on the ranks. */
    RANK,
    /** m_n of (26), by Lombard (1987): the integral of the sum of the segments' squared totals of centred ranks. */
    LOMBARD,
    /** t_n of (35), by Orasch (1999): the largest size of the weighted sum of differences between segment means. */
    ORASCH,
    /** t*_n1 of (38): the largest value of Orasch's sum in one direction. */
    ORDERED_CUSUM_MAX,
    /** t*_n2 of (39): the integral of Orasch's sum. */
    ORDERED_CUSUM,
    /** A_n, by Aly et al. (2003): the largest Jonckheere-Terpstra statistic of the segments. */
    ORDERED_RANK_MAX,
    /** A*_n of (43), by Aly et al. (2003): the integral of the Jonckheere-Terpstra statistic. */
    ORDERED_RANK;

    /** Whether it depends on the data through their ranks alone. */
    public boolean usesRanks() {
        return this == RANK || this == LOMBARD || this == ORDERED_RANK_MAX || this == ORDERED_RANK;
    }

    /** Whether it looks in one direction only. */
    public boolean isOrdered() {
        return !isQuadratic() && this != ORASCH;
    }

    /** Whether {@link LimitLaw} knows its limit. For the three maxima a formula is known for one change only. */
    public boolean hasLimitLaw(int changes) {
        return changes == 1 || isQuadratic() || this == ORDERED_CUSUM || this == ORDERED_RANK;
    }

    /** The statistic of centred scores, as if their standard deviation were 1. */
    double unscaled(double[] scores, int changes) {
        return switch (this) {
            case ANOVA, RANK -> SegmentSquares.anova(scores, changes)[changes];
            case LOMBARD -> SegmentSquares.lombard(scores, changes)[changes];
            case ORASCH -> CusumPolygon.riseOrFall(scores, changes);
            case ORDERED_CUSUM_MAX -> CusumPolygon.rise(scores, changes);
            case ORDERED_CUSUM -> OrderedSums.ofDifferences(scores, changes);
            case ORDERED_RANK_MAX -> OrderedRankMaximum.of(scores, changes);
            case ORDERED_RANK -> OrderedSums.ofSigns(scores, changes);
        };
    }

    /** The statistic, from its unscaled value and the standard deviation of the scores. */
    double scale(double unscaled, double deviation) {
        return isQuadratic() ? unscaled / deviation / deviation : unscaled / deviation;
    }

    /** The work of {@link #unscaled}, for {@link WorkBudget#check}. */
    double steps(int length, int changes) {
        return switch (this) {
            case ANOVA, RANK, LOMBARD -> SegmentSquares.steps(length, changes);
            case ORASCH -> 2 * CusumPolygon.steps(length, changes);
            case ORDERED_CUSUM_MAX -> CusumPolygon.steps(length, changes);
            case ORDERED_CUSUM -> 5.0 * length;
            case ORDERED_RANK_MAX -> OrderedRankMaximum.steps(length, changes);
            case ORDERED_RANK -> OrderedSums.stepsOfSigns(length, changes);
        };
    }

    private boolean isQuadratic() {
        return this == ANOVA || this == RANK || this == LOMBARD;
    }
}
