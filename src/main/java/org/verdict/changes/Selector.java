package org.verdict.changes;

import java.util.List;
import java.util.stream.IntStream;

/** Chooses the account of a series. A change must beat both a flat level and a steady trend. */
final class Selector {
    /** What a trend must gain over a flat level beyond its penalty, under independent noise and under a random walk. */
    private static final double TREND_BAR = 1.5;

    private static final double TREND_BAR_IF_WANDERING = 6;

    /** A spread seldom grows steadily, so a trend in it needs more evidence. */
    private static final double SPREAD_TREND_BAR = 5;

    /** What each change must gain over a random walk, at any length of the series. Both were found by simulation. */
    private static final double STEP_IF_WANDERING = 17;

    private static final double LINE_IF_WANDERING = 24;

    private final double alpha;
    private final boolean independent;

    Selector(double alpha, boolean independent) {
        this.alpha = alpha;
        this.independent = independent;
    }

    /** Small changes are left out if drift explains them better. */
    Selection ofLevel(Observations data) {
        NoiseModel noise = new NoiseModel(data, independent);
        if (independent) {
            return steps(noise);
        }
        Selection trend = Selection.ofTrend(noise);
        List<Stepwise> searches =
                List.of(new Stepwise(noise, Shape.STEPS, alpha), new Stepwise(noise, Shape.LINES, alpha));
        List<Partition> fits = searches.stream().map(Stepwise::fit).toList();
        Selection fine = choose(trend, 0, fits);
        if (!Stepwise.hasSmallChange(fine.partition())) {
            return fine;
        }
        Selection coarse = choose(
                trend,
                0,
                IntStream.range(0, fits.size())
                        .mapToObj(k -> searches.get(k).withoutSmallChanges(fits.get(k)))
                        .toList());
        return Drift.criterion(coarse) < fine.criterion() ? coarse : fine;
    }

    /** The account of the roots that stand for a spread, which has no bends. */
    Selection ofSpread(Observations roots) {
        NoiseModel noise = new NoiseModel(roots, independent);
        Selection steps = steps(noise);
        return independent ? steps : choose(Selection.ofTrend(noise), SPREAD_TREND_BAR, List.of(steps.partition()));
    }

    /** What the changes must gain beyond their penalty, beside a rival whose noise has this autocorrelation. */
    static double caution(Partition fit, double phi) {
        int n = fit.noise.data.size();
        double bar = fit.shape == Shape.STEPS ? STEP_IF_WANDERING : LINE_IF_WANDERING;
        return fit.changes() * Math.max(0, bar - fit.shape.penalty(n)) * Significance.persistence(n, phi, 0);
    }

    private Selection steps(NoiseModel noise) {
        return new Selection(new Stepwise(noise, Shape.STEPS, alpha).fit());
    }

    private static Selection choose(Selection trend, double trendHandicap, List<Partition> fits) {
        NoiseModel noise = trend.partition().noise;
        Selection flat = new Selection(Partition.unbroken(noise, Shape.STEPS));
        double bar = TREND_BAR + (TREND_BAR_IF_WANDERING - TREND_BAR) * flat.phi() * flat.phi();
        double ofTrend = trend.criterion() + trendHandicap;
        Selection best = ofTrend + bar < flat.criterion() ? trend : flat;
        double least = Math.min(ofTrend, flat.criterion());
        for (Partition fit : fits) {
            double criterion = fit.criterion() + caution(fit, trend.phi());
            // A single step has already been tested against the flat level, at the user's alpha.
            boolean tested = fit.shape == Shape.STEPS && fit.changes() == 1;
            if (fit.changes() > 0 && criterion < (tested ? ofTrend : least)) {
                best = new Selection(fit);
                least = Math.min(least, criterion);
            }
        }
        return best;
    }
}
