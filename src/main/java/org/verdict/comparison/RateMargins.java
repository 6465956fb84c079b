package org.verdict.comparison;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.verdict.internal.ClopperPearson;

/**
 * Margins for rates of success. Each group has Clopper and Pearson's exact limits at Šidák's level, and a pair squares
 * and adds the distances to them, as Newcombe does with Wilson's limits. Exact limits keep the level when one group is
 * far smaller than the other, or has no events.
 */
final class RateMargins implements Margins {
    private final IntToDoubleFunction up;
    private final IntToDoubleFunction down;

    /** Every group has a trial. */
    RateMargins(List<Summary> groups, double alpha) {
        double tail = CriticalValues.perRival(alpha, groups.size() - 1);
        up = new PerGroup(
                groups.size(), i -> upper(groups.get(i), tail) - groups.get(i).mean());
        down = new PerGroup(groups.size(), i -> groups.get(i).mean() - lower(groups.get(i), tail));
    }

    @Override
    public double of(int group, int rival) {
        return Math.sqrt(Math.pow(up.applyAsDouble(group), 2) + Math.pow(down.applyAsDouble(rival), 2));
    }

    /** The exact lower limit of the rate, which is wrong with at most this chance. */
    static double lower(Summary group, double tail) {
        return ClopperPearson.lower(group.n() * group.mean(), group.n() * (1 - group.mean()), tail);
    }

    /** The exact upper limit. */
    static double upper(Summary group, double tail) {
        return ClopperPearson.upper(group.n() * group.mean(), group.n() * (1 - group.mean()), tail);
    }
}
