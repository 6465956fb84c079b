package org.verdict.selection;

import java.util.Arrays;

/** A run of {@link Procedure#paulson}. */
final class PaulsonRace extends Race {
    private final Odds odds;
    private final double pStar;
    private final double limit;

    /** For each system, the terms of g that eliminated systems left behind. */
    private final double[] frozen;

    /** For each system, g at its latest stage: the evidence against it. */
    private final double[] evidence;

    PaulsonRace(int systems, double oddsRatio, double pStar) {
        super(systems);
        this.odds = new Odds(oddsRatio);
        this.pStar = SelectionArguments.pStar(pStar, systems);
        this.limit = (systems - 1) / (1 - pStar);
        this.frozen = new double[systems];
        this.evidence = new double[systems];
    }

    @Override
    void judge(double[] row) {
        double top = largestSum();
        double total = odds.totalWeight(this, top);
        int beaten = 0;
        for (int i = 0; i < left; i++) {
            int system = alive[i];
            evidence[system] = total / odds.weight(top - sums[system]) - 1 + frozen[system];
            beaten += isBeaten(system) ? 1 : 0;
        }
        if (beaten == left) {
            // The thesis leaves this case open; it takes frozen terms that are nearly as large as the limit.
            selectAmong(system -> sums[system] == top);
        } else if (beaten > 0) {
            dropBeaten();
        }
    }

    private boolean isBeaten(int system) {
        return evidence[system] > limit * Odds.ROUNDING;
    }

    private void dropBeaten() {
        for (int i = 0; i < left; i++) {
            if (isBeaten(alive[i])) {
                eliminate(alive[i]);
                for (int j = 0; j < left; j++) {
                    frozen[alive[j]] += odds.weight(sums[alive[j]] - sums[alive[i]]);
                }
            }
        }
        removeEliminated();
    }

    @Override
    void reset() {
        super.reset();
        Arrays.fill(frozen, 0);
    }

    @Override
    double work(int contenders) {
        return 10 + 8 * contenders;
    }

    @Override
    String statisticTitle(String leader, String rival) {
        return "g of " + rival;
    }

    @Override
    ChartPoint chartPoint(int leader, int rival) {
        return new ChartPoint(evidence[rival], limit, Double.NaN);
    }

    @Override
    double score(int system, int leader) {
        return evidence[system];
    }

    @Override
    Guarantee guarantee() {
        return odds.guarantee(pStar);
    }
}
