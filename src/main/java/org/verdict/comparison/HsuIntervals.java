package org.verdict.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Progress;
import org.verdict.internal.TieBreak;

/**
 * Hsu's constrained limits of each group's lead over the best of the others, from any {@link Margins}. A group is a
 * contender while it may lead every rival. The best is among the contenders, so no group trails it by more than it may
 * trail one of them. If the margins of the true best hold, all the limits hold.
 */
final class HsuIntervals {
    private final int leader;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] contends;

    HsuIntervals(List<Summary> groups, Margins margins) {
        int k = groups.size();
        leader = leaderOf(groups);
        lower = new double[k];
        upper = new double[k];
        contends = new boolean[k];
        double[] mostLeads = new double[k];
        for (int group = 0; group < k; group++) {
            Progress.report((double) group / k);
            // The leader is the rival most likely to rule a group out, which spares the other pairs.
            double least = group == leader ? Double.POSITIVE_INFINITY : mostLead(groups, margins, group, leader);
            for (int rival = 0; rival < k && least >= 0; rival++) {
                mostLeads[rival] = rival == group ? 0 : mostLead(groups, margins, group, rival);
                least = rival == group ? least : Math.min(least, mostLeads[rival]);
            }
            contends[group] = least >= 0;
            if (contends[group]) {
                upper[group] = least;
                Arrays.setAll(lower, rival -> Math.min(lower[rival], -mostLeads[rival]));
            }
        }
    }

    int leader() {
        return leader;
    }

    double lower(int group) {
        return lower[group];
    }

    double upper(int group) {
        return upper[group];
    }

    boolean contends(int group) {
        return contends[group];
    }

    int[] contenders() {
        return IntStream.range(0, contends.length).filter(this::contends).toArray();
    }

    private static double mostLead(List<Summary> groups, Margins margins, int group, int rival) {
        return groups.get(group).mean() - groups.get(rival).mean() + margins.of(group, rival);
    }

    /** The group with the best mean. A tie goes to the largest group, of which most is known, and then by lot. */
    private static int leaderOf(List<Summary> groups) {
        Summary top = groups.stream()
                .filter(group -> group.n() > 0)
                .max(Comparator.comparingDouble((Summary group) -> group.mean() + 0.0)
                        .thenComparingDouble(Summary::n))
                .orElseThrow();
        int[] tied = IntStream.range(0, groups.size())
                .filter(i -> groups.get(i).mean() == top.mean() && groups.get(i).n() == top.n())
                .toArray();
        return tied[TieBreak.choose(tied.length, top.mean(), top.n())];
    }
}
