package org.verdict.selection;

import java.util.Optional;

/** A run of {@link Procedure#sobelHuyett}. Its single stage of n observations each is taken as n stages of one. */
final class SobelHuyettRace extends Race {
    private final int n;

    SobelHuyettRace(int systems, int n) {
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
    String statisticTitle(String leader, String rival) {
        return "lead of " + leader + " over " + rival;
    }

    @Override
    ChartPoint chartPoint(int leader, int rival) {
        return new ChartPoint(sums[leader] - sums[rival], Double.NaN, Double.NaN);
    }

    @Override
    Guarantee guarantee() {
        return new Guarantee.BestOfSample(n);
    }

    @Override
    Optional<Remark> remark() {
        return left == 1 ? Optional.empty() : Optional.of(new Remark.FixedLength(n));
    }
}
