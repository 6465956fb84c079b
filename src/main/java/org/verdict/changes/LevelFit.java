package org.verdict.changes;

import java.util.Arrays;
import java.util.List;

/** A series taken apart into a season, outliers, and a level with its noise. */
final class LevelFit {
    /** What an outlier adds to the criterion: the deviance of a value that is just wild enough. */
    private static final double OUTLIER_COST = 16;

    /** The seasonal part of every observation. */
    final double[] season;

    final List<Cycle> cycles;

    /** The indices of the observations that the selection rests on. */
    final int[] inliers;

    final SelectedModel selection;

    private LevelFit(double[] season, List<Cycle> cycles, int[] inliers, SelectedModel selection) {
        this.season = season;
        this.cycles = cycles;
        this.inliers = inliers;
        this.selection = selection;
    }

    static LevelFit of(WeightedSeries data, double[] season, List<Cycle> cycles, ModelSelector selector) {
        WeightedSeries adjusted = data.minus(
                season, cycles.stream().mapToInt(Cycle::degreesOfFreedom).sum());
        int[] inliers = HampelFilter.inliers(adjusted);
        WeightedSeries kept = inliers.length == data.size()
                ? adjusted
                : adjusted.select(inliers).exactIfNoiseless();
        return new LevelFit(season, cycles, inliers, selector.ofLevel(kept));
    }

    LevelFit with(SelectedModel other) {
        return new LevelFit(season, cycles, inliers, other);
    }

    /** The criterion on all the observations, which compares between fits that set different ones aside. */
    double criterion() {
        int n = season.length;
        double setAside = (n - inliers.length) * (OUTLIER_COST + selection.deviance() / inliers.length);
        return selection.criterion()
                + setAside
                + cycles.stream().mapToDouble(cycle -> cycle.penalty(n)).sum();
    }

    /** The level at every observation. An outlier has that of the next inlier, or of the last. */
    double[] levels() {
        double[] ofInliers = selection.levels();
        double[] levels = new double[season.length];
        Arrays.setAll(levels, i -> {
            int found = Arrays.binarySearch(inliers, i);
            return ofInliers[Math.min(inliers.length - 1, found < 0 ? -found - 1 : found)];
        });
        return levels;
    }
}
