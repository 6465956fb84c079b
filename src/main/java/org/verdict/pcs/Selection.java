package org.verdict.pcs;

import java.util.List;

/**
 * The t best groups, and how sure their selection is. The three gaps are differences of means in the units of the data,
 * or ratios of variances.
 *
 * @param ranking all groups, the best first
 * @param bound the lower confidence bound on the probability that the selected groups are truly the t best
 * @param gap the observed gap between the worst selected group and the best of the rest
 * @param gapBound the lower confidence bound on the true gap, from which {@code bound} follows
 * @param threshold the observed gap up to which {@code bound} is the chance level
 * @param status one English sentence on what the result means, with the gravest of {@link Groups#warnings}
 */
public record Selection(
        List<Group> ranking, int t, double bound, double gap, double gapBound, double threshold, String status) {
    /** Copies the ranking. */
    public Selection {
        ranking = List.copyOf(ranking);
    }

    /** The selected groups, the best first. */
    public List<Group> selected() {
        return ranking.subList(0, t);
    }

    /** The probability that a blind choice is right. */
    public double chanceLevel() {
        return LocationBound.chanceLevel(ranking.size(), t);
    }
}
