package org.verdict.selection;

/** A run of {@link Procedure#bechhoferKieferSobel}. */
final class LikelihoodRace extends Race {
    private final Odds odds;
    private final double pStar;
    private final double limit;

    /** The thesis's z: the odds against the leader. */
    private double doubt;

    LikelihoodRace(int systems, double oddsRatio, double pStar) {
        super(systems);
        this.odds = new Odds(oddsRatio);
        this.pStar = Limits.pStar(pStar, systems);
        this.limit = (1 - pStar) / pStar;
    }

    @Override
    void judge(double[] row) {
        double top = largestSum();
        doubt = odds.totalWeight(this, top) - 1;
        if (doubt <= limit * Odds.ROUNDING) {
            selectAmong(system -> sums[system] == top);
        }
    }

    @Override
    String gaugeTitle(String leader, String rival) {
        return "z";
    }

    @Override
    Gauge gauge(int leader, int rival) {
        return new Gauge(doubt, Double.NaN, limit);
    }

    @Override
    String promise() {
        return odds.promise(pStar);
    }
}
