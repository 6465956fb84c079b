package org.verdict.selection;

/** A run of {@link Procedure#bechhoferKieferSobel}. */
final class BechhoferKieferSobelRace extends Race {
    private final Odds odds;
    private final double pStar;
    private final double limit;

    /** The thesis's z: the odds against the leader. */
    private double doubt;

    BechhoferKieferSobelRace(int systems, double oddsRatio, double pStar) {
        super(systems);
        this.odds = new Odds(oddsRatio);
        this.pStar = SelectionArguments.pStar(pStar, systems);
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
    String statisticTitle(String leader, String rival) {
        return "z";
    }

    @Override
    ChartPoint chartPoint(int leader, int rival) {
        return new ChartPoint(doubt, Double.NaN, limit);
    }

    @Override
    Guarantee guarantee() {
        return odds.guarantee(pStar);
    }
}
