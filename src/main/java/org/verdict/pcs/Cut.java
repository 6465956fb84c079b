package org.verdict.pcs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.verdict.internal.TieBreak;

/**
 * Groups in order of merit, cut after the t best.
 *
 * @param tied whether the groups on either side of the cut are equal but for rounding
 */
record Cut(List<Group> ranking, int t, Goal goal, boolean tied) {
    /** Ranks the samples. Those that tie at the cut are put in a fixed pseudo-random order. */
    static Cut of(List<GroupMoments> samples, int t, Goal goal) {
        PcsArguments.selection(samples.size(), t);
        ToDoubleFunction<GroupMoments> demerit = sample -> (goal.prefersLarge() ? -1 : 1)
                * (goal.byVariance() ? sample.group().sd() : sample.group().mean());
        List<GroupMoments> ranked = new ArrayList<>(samples);
        ranked.sort(Comparator.comparingDouble(demerit));
        int from = t;
        while (from > 0 && ties(ranked.get(from - 1), ranked.get(t), demerit)) {
            from--;
        }
        int to = t;
        while (to < ranked.size() && ties(ranked.get(t - 1), ranked.get(to), demerit)) {
            to++;
        }
        double evidence =
                samples.stream().mapToDouble(sample -> sample.group().mean()).sum();
        for (int i = from; i < to - 1; i++) {
            Collections.swap(ranked, i, i + TieBreak.choose(to - i, evidence, i));
        }
        return new Cut(ranked.stream().map(GroupMoments::group).toList(), t, goal, from < to);
    }

    int k() {
        return ranking.size();
    }

    Group lastSelected() {
        return ranking.get(t - 1);
    }

    Group firstLeftOut() {
        return ranking.get(t);
    }

    /** The difference of the means at the cut, or the ratio of the larger variance there to the smaller. */
    double gap() {
        if (!goal.byVariance()) {
            return tied ? 0 : Math.abs(lastSelected().mean() - firstLeftOut().mean());
        }
        double ratio = tied ? 1 : lastSelected().sd() / firstLeftOut().sd();
        return Math.pow(ratio, goal.prefersLarge() ? 2 : -2);
    }

    private static boolean ties(GroupMoments one, GroupMoments other, ToDoubleFunction<GroupMoments> demerit) {
        return Math.abs(demerit.applyAsDouble(one) - demerit.applyAsDouble(other)) <= one.rounding() + other.rounding();
    }
}
