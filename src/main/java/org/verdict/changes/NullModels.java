package org.verdict.changes;

import java.util.List;

/** The accounts of a series without a change, a flat level and a steady trend. Changes must beat both. */
final class NullModels {
    /** What a trend must gain over a flat level beyond its penalty. */
    private static final double TREND_BAR = 1;

    /** What a trend must gain over a flat level in a random walk. */
    private static final double TREND_BAR_IF_WANDERING = 6;

    /** What one change must gain over a trend. At 0, one trend of 2 sd in eight is called a step. */
    private static final double CHANGE_BAR = 0.7;

    /** What each change must gain over a random walk, at any length of the series. */
    private static final double STEP_IF_WANDERING = 16;

    private static final double LINE_IF_WANDERING = 21;

    /** The autocorrelation about a fitted trend may be too low by this many times (1 + phi) / n. Without it, 30 values
     * with an autocorrelation of 0.6 get half as many false changes again. */
    private static final double BIAS = 4;

    final SelectedModel flat;
    final SelectedModel trend;
    private final double trendCriterion;

    /** The handicap is added to the trend's criterion. */
    NullModels(NoiseModel noise, double trendHandicap) {
        flat = new SelectedModel(Partition.unbroken(noise, Shape.STEPS));
        trend = SelectedModel.ofTrend(noise);
        trendCriterion = trend.criterion() + trendHandicap;
    }

    /** The better of the two. */
    SelectedModel unchanged() {
        double bar = TREND_BAR + (TREND_BAR_IF_WANDERING - TREND_BAR) * flat.phi() * flat.phi();
        return trendCriterion + bar < flat.criterion() ? trend : flat;
    }

    /** The best of the fits if it beats both rivals, or else the better rival. */
    SelectedModel against(List<Partition> fits) {
        double ofTrend = trendCriterion - CHANGE_BAR;
        double ofEither = Math.min(trendCriterion, flat.criterion());
        SelectedModel best = unchanged();
        double least = Double.POSITIVE_INFINITY;
        for (Partition fit : fits) {
            double criterion = fit.criterion() + caution(fit);
            // A single step has already been tested against the flat level, at the user's alpha.
            double ofOne = fit.shape == Shape.STEPS ? ofTrend : Math.min(ofTrend, ofEither);
            double bar = fit.changes() == 1 ? ofOne : ofEither - Stepwise.MARGIN;
            if (fit.changes() > 0 && criterion < Math.min(bar, least)) {
                best = new SelectedModel(fit);
                least = criterion;
            }
        }
        return best;
    }

    /** What the changes must gain beyond their penalty, because the rivals' noise is autocorrelated. */
    double caution(Partition fit) {
        int n = fit.noise.data.size();
        double bar = fit.shape == Shape.STEPS ? STEP_IF_WANDERING : LINE_IF_WANDERING;
        double phi = Math.min(1, trend.phi() + BIAS * (1 + trend.phi()) / n);
        return fit.changes() * Math.max(0, bar - fit.shape.penalty(n)) * Significance.persistence(n, phi, 0);
    }
}
