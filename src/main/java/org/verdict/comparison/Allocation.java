package org.verdict.comparison;

import java.util.Arrays;
import java.util.List;

/**
 * The further observations that each contender needs if half of its gap to the leader is real. A rival is settled once
 * its margin over the leader falls to that much plus delta, and a margin falls with the root of the sizes. Independent
 * groups share the work in proportion to their standard deviations, and paired ones are run together.
 */
final class Allocation {
    /** The leader was picked for being ahead, so its gaps flatter it. */
    private static final double REAL_SHARE_OF_GAP = 0.5;

    private Allocation() {}

    /** For each group, in the sizes of the evidence. It is not finite where it cannot be told. */
    static double[] of(Prepared data, Margins margins, HsuIntervals leads, double delta) {
        Evidence evidence = data.evidence();
        List<Summary> groups = evidence.groups();
        int leader = leads.leader();
        int[] rivals = evidence.rivalsOf(leader).filter(leads::contends).toArray();
        double[] growth = new double[groups.size()];
        for (int rival : rivals) {
            growth[rival] =
                    Math.pow(margins.of(rival, leader) / (delta + REAL_SHARE_OF_GAP * evidence.gap(leader, rival)), 2);
        }
        double[] further = new double[groups.size()];
        if (data.basis().blocks() > 0) {
            for (int rival : rivals) {
                further[rival] = Math.max(0, growth[rival] - 1)
                        * Math.min(groups.get(rival).n(), groups.get(leader).n());
            }
            further[leader] =
                    Arrays.stream(further).filter(Double::isFinite).max().orElseThrow();
            return further;
        }
        double[] variances =
                groups.stream().mapToDouble(group -> variance(evidence, group)).toArray();
        double[] allowed = new double[groups.size()];
        double size = groups.get(leader).n();
        for (int rival : rivals) {
            double own = variances[rival] / groups.get(rival).n();
            allowed[rival] = (own + variances[leader] / groups.get(leader).n()) / growth[rival];
            double shared = (variances[leader] + Math.sqrt(variances[leader] * variances[rival])) / allowed[rival];
            // A rival that has more than its share already leaves the leader less to do.
            double alone = own < allowed[rival] ? variances[leader] / (allowed[rival] - own) : shared;
            size = Double.isFinite(shared) ? Math.max(size, Math.min(shared, alone)) : size;
        }
        further[leader] = size - groups.get(leader).n();
        for (int rival : rivals) {
            further[rival] = allowed[rival] > 0
                    ? Math.max(
                            0,
                            variances[rival] / (allowed[rival] - variances[leader] / size)
                                    - groups.get(rival).n())
                    : Double.NaN;
        }
        return further;
    }

    /** A rate of 0 or 1 has some spread all the same. */
    private static double variance(Evidence evidence, Summary group) {
        return group.variance()
                + (evidence instanceof ComparedGroups && evidence.method().passFail() ? 1 / (group.n() + 2) : 0);
    }
}
