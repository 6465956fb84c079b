package org.verdict.changes;

import java.util.Arrays;
import java.util.List;
import org.verdict.changepoint.ChangeTest;
import org.verdict.changepoint.Statistic;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.ChangeAnalysis.SeasonRule;

/** Checks an answer against the other accounts of the series, and against its own assumptions. */
final class Doubts {
    /** A rival account within this much of the criterion is not ruled out. */
    private static final double CLOSE = 4;

    /** The part of its penalty that each step must earn to be suspected. */
    private static final double SUSPECT_STEP = 0.35;

    private static final double SUSPECT_CYCLE = 0.95;
    private static final double DRIFT_CLOSE = 3;
    private static final double RANDOM_WALK = 0.9;
    private static final double MOST_OUTLIERS = 0.05;
    private static final int RECURRING = 4;
    private static final double DRIFT_CAUTION = 2;
    private static final int FEW = 20;
    private static final int PERMUTATIONS = 999;

    private final ChangeAnalysis options;
    private final Observations all;
    private final LevelFit withoutSeason;
    private final LevelFit fit;
    private final Selection answer;
    private final Selection trend;
    private final int changes;

    /** The answer is the selection of the fit, except for changes of spread. */
    Doubts(ChangeAnalysis options, Observations all, LevelFit withoutSeason, LevelFit fit, Selection answer) {
        this.options = options;
        this.all = all;
        this.withoutSeason = withoutSeason;
        this.fit = fit;
        this.answer = answer;
        this.trend = Selection.ofTrend(answer.partition().noise);
        this.changes = answer.changes();
    }

    List<ChangeWarning> list(boolean spreadChanged) {
        boolean independent = options.noise == Noise.INDEPENDENT;
        double trendLead = answer.criterion() - trend.criterion();
        int[] inliers = fit.inliers;
        int outliers = all.size() - inliers.length;
        double fewOutliers = Math.max(2, MOST_OUTLIERS * all.size());
        return Arrays.stream(ChangeWarning.values())
                .filter(warning -> switch (warning) {
                    case NOT_INDEPENDENT -> independent && changes > 0 && isAutocorrelated();
                    case TREND_IGNORED -> independent && trendLead > CLOSE + forgiven(changes, SUSPECT_STEP);
                    case SEASON_IGNORED -> independent && seasonFitsBetter();
                    case MAY_BE_DRIFT -> !independent && changes > 0 && driftFits();
                    case STEPS_OR_DRIFT -> !independent && suspectsSteps();
                    case STEPS_OR_TREND ->
                        changes > 0 ? changes == 1 && Math.abs(trendLead) <= CLOSE : stepRivalsTrend();
                    case UNDATED_CHANGE -> independent && changes == 0 && failsAnovaTest();
                    case ENDS_IN_OUTLIER -> inliers[inliers.length - 1] < all.size() - 1;
                    case WANDERS -> answer.phi() >= RANDOM_WALK;
                    case MANY_OUTLIERS -> outliers > fewOutliers;
                    case OUTLIERS -> outliers > 0 && outliers <= fewOutliers;
                    case SPREAD_CHANGED -> spreadChanged && options.kind == Kind.LEVEL;
                    case SEASON_UNCHECKED -> isSeasonUnchecked();
                    case FEW_VALUES -> changes == 0 && all.size() < FEW;
                })
                .toList();
    }

    /** The penalty that is waived for steps that are only to be suspected. The first pays in full. */
    private double forgiven(int steps, double share) {
        return Math.max(0, steps - 1) * share * Shape.STEPS.penalty(all.size());
    }

    private boolean seasonFitsBetter() {
        if (changes < RECURRING || options.seasonRule != SeasonRule.DETECT || options.kind == Kind.SPREAD) {
            return false;
        }
        LevelFit seasonal = new Seasons(all, new Selector(options.alpha, true)).seek(withoutSeason);
        return !seasonal.cycles.isEmpty() && seasonal.criterion() < fit.criterion() - forgiven(changes, SUSPECT_CYCLE);
    }

    /** Whether a drifting level with no change fits about as well as the changes. */
    private boolean driftFits() {
        Selection flat = new Selection(Partition.unbroken(answer.partition().noise, Shape.STEPS));
        double caution = Selector.caution(answer.partition(), trend.phi());
        double drifting = Math.min(Drift.criterion(flat), Drift.criterion(trend));
        double wandering = Math.min(flat.criterion(), trend.criterion());
        return drifting < answer.criterion() + caution + DRIFT_CLOSE
                || wandering < answer.criterion() + DRIFT_CAUTION * caution;
    }

    /** Whether the answer is a trend, although a single significant step fits about as well. */
    private boolean stepRivalsTrend() {
        if (answer.partition().shape != Shape.LINES) {
            return false;
        }
        Partition steps = new Stepwise(answer.partition().noise, Shape.STEPS, options.alpha).fit();
        return steps.changes() == 1 && steps.criterion() < answer.criterion() + CLOSE;
    }

    /** Whether the lag-1 autocorrelation of the residuals is significant at 1%, and large enough to matter. */
    private boolean isAutocorrelated() {
        Partition steps = answer.partition();
        int n = answer.data().size();
        double phi = new Partition(new NoiseModel(answer.data(), false), Shape.STEPS, steps.bounds).phi();
        // Each fitted step takes some autocorrelation out of the residuals.
        return phi + (double) changes / n > Math.max(0.1, 2.33 / Math.sqrt(n));
    }

    /** Whether independent noise gives more steps, which fit better than the drift or cycle that took their place. */
    private boolean suspectsSteps() {
        boolean soughtCycle = options.kind != Kind.SPREAD
                && fit.cycles.stream()
                        .anyMatch(cycle -> Arrays.binarySearch(options.seasonLengths, cycle.length()) < 0);
        Observations data = soughtCycle ? withoutSeason.selection.data() : answer.data();
        Partition steps = new Stepwise(new NoiseModel(data, true), Shape.STEPS, options.alpha).fit();
        int more = steps.changes() - changes;
        if (more <= 0) {
            return false;
        }
        if (soughtCycle) {
            return withoutSeason.with(new Selection(steps)).criterion() - forgiven(more, SUSPECT_CYCLE)
                    < fit.criterion();
        }
        return steps.criterion() - forgiven(more, SUSPECT_STEP) < answer.criterion();
    }

    /** The paper's test on ranks needs independent values of one law, and adds up shifts that are each too small. */
    private boolean failsAnovaTest() {
        Observations data = answer.data();
        boolean exchangeable = Arrays.stream(data.weight).allMatch(weight -> weight == data.weight[0]);
        if (!exchangeable || Arrays.stream(data.value).allMatch(value -> value == data.value[0])) {
            return false;
        }
        ChangeTest test = ChangeTest.of(Statistic.RANK, 2);
        return test.test(data.value, test.usualMethod(data.size()), PERMUTATIONS, options.seed)
                        .pValue()
                <= options.alpha;
    }

    /** Whether a movement was found in a series that holds from half a cycle to two cycles of a candidate season. */
    private boolean isSeasonUnchecked() {
        int span = all.span();
        return options.seasonRule == SeasonRule.DETECT
                && changes > 0
                && Arrays.stream(options.seasonLengths)
                        .anyMatch(length -> span >= length / 2 && !Seasons.fits(length, all));
    }
}
