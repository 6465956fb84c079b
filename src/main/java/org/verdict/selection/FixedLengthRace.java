package org.verdict.selection;

import java.util.List;
import java.util.Optional;
import org.verdict.internal.Text;

/** A run of {@link Procedure#sobelHuyett}. Its single stage of n observations each is taken as n stages of one. */
final class FixedLengthRace extends Race {
    private final int n;

    FixedLengthRace(int systems, int n) {
        super(systems);
        this.n = n;
    }

    @Override
    void judge(double[] row) {
        if (stage == n) {
            double top = largestSum();
            selectAmong(system -> sums[system] == top);
        }
    }

    @Override
    String gaugeTitle(String leader, String rival) {
        return "lead of " + leader + " over " + rival;
    }

    @Override
    Gauge gauge(int leader, int rival) {
        return new Gauge(sums[leader] - sums[rival], Double.NaN, Double.NaN);
    }

    @Override
    String promise() {
        return "no system did better in " + Text.count(n, "observation") + " each";
    }

    @Override
    Optional<String> remark(List<String> names) {
        return left == 1 ? Optional.empty() : Optional.of("the selection is made at stage " + n);
    }
}
