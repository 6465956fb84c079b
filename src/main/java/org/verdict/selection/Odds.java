package org.verdict.selection;

import org.verdict.internal.Checks;
import org.verdict.internal.Text;

/** The powers of an odds ratio, by which a system that is some successes behind is the less likely to be the best. */
final class Odds {
    /** A statistic that equals its limit, as 32 + 8 and 2 / (1 - 0.95) do, must not be moved across it by rounding. */
    static final double ROUNDING = 1 + 1e-12;

    private static final int REMEMBERED = 512;

    private final double ratio;
    private final double[] weights = new double[REMEMBERED];

    Odds(double ratio) {
        this.ratio = ratio;
    }

    static double check(double ratio) {
        String allowed = Text.format("above 1 and at most %s", Procedure.LARGEST_ODDS_RATIO);
        return Checks.that("odds_ratio", ratio, ratio > 1 && ratio <= Procedure.LARGEST_ODDS_RATIO, allowed);
    }

    /** The ratio to the power of minus {@code behind}, which is a whole number. */
    double weight(double behind) {
        int index = (int) behind;
        if (index < 0 || index >= REMEMBERED) {
            return StrictMath.pow(ratio, -behind);
        }
        if (weights[index] == 0) {
            weights[index] = StrictMath.pow(ratio, -behind);
        }
        return weights[index];
    }

    /** The weights of the systems in a race, added up, where the leader with {@code top} successes has weight 1. */
    double totalWeight(Race race, double top) {
        double total = 0;
        for (int i = 0; i < race.left; i++) {
            total += weight(top - race.sums[race.alive[i]]);
        }
        return total;
    }

    Guarantee guarantee(double pStar) {
        return new Guarantee.ByOddsRatio(pStar, ratio);
    }
}
