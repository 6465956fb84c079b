package org.verdict.changes;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.verdict.changepoint.ChangeTest;
import org.verdict.changepoint.Statistic;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.ChangeAnalysis.SeasonRule;

/** Checks an answer against the other accounts of the series, and against its own assumptions. */
final class ChangeDiagnostics {
    /** A rival account within this much of the criterion is not ruled out. */
    private static final double CLOSE = 4;

    /** The same for drift, which is not charged for its parameters. */
    private static final double DRIFT_CLOSE = 3;

    /** Changes are doubted unless they gain this many times the caution that autocorrelation calls for. */
    private static final double DRIFT_CAUTION = 2;

    /** The share of its penalty that a step is let off when it is only to be suspected, beside drift or a cycle. */
    private static final double SUSPECT_STEP = 0.35;

    private static final double SUSPECT_CYCLE = 0.95;

    /** The autocorrelation from which noise is hard to tell from a random walk. */
    private static final double RANDOM_WALK = 0.9;

    private static final double MOST_OUTLIERS = 0.05;
    private static final int FEWEST_RECURRING = 4;
    private static final int FEW = 20;
    private static final int PERMUTATIONS = 999;

    private final ChangeAnalysis options;
    private final WeightedSeries all;
    private final LevelFit withoutSeason;
    private final LevelFit fit;
    private final SelectedModel answer;
    private final NullModels rivals;
    private final int changes;

    /** The answer is the selection of the fit, except for changes of spread. */
    ChangeDiagnostics(
            ChangeAnalysis options, WeightedSeries all, LevelFit withoutSeason, LevelFit fit, SelectedModel answer) {
        this.options = options;
        this.all = all;
        this.withoutSeason = withoutSeason;
        this.fit = fit;
        this.answer = answer;
        this.rivals = new NullModels(answer.partition().noise, 0);
        this.changes = answer.changes();
    }

    List<ChangeWarning> list(boolean spreadChanged) {
        Set<ChangeWarning> doubts = EnumSet.noneOf(ChangeWarning.class);
        BiConsumer<ChangeWarning, Boolean> raise = (warning, holds) -> {
            if (holds) {
                doubts.add(warning);
            }
        };
        double trendLead = answer.criterion() - rivals.trend.criterion();
        if (options.noise == Noise.INDEPENDENT) {
            raise.accept(ChangeWarning.NOT_INDEPENDENT, changes > 0 && isAutocorrelated());
            raise.accept(ChangeWarning.TREND_IGNORED, trendLead > CLOSE + forgiven(changes, SUSPECT_STEP));
            raise.accept(ChangeWarning.SEASON_IGNORED, seasonFitsBetter());
            raise.accept(ChangeWarning.UNDATED_CHANGE, changes == 0 && failsAnovaTest());
        } else {
            raise.accept(ChangeWarning.MAY_BE_DRIFT, changes > 0 && options.kind != Kind.SPREAD && driftFits());
            raise.accept(ChangeWarning.STEPS_OR_DRIFT, suspectsSteps());
        }
        raise.accept(ChangeWarning.STEPS_OR_TREND, changes > 0 ? trendRivalsStep(trendLead) : stepRivalsTrend());
        raise.accept(ChangeWarning.ENDS_IN_OUTLIER, fit.inliers[fit.inliers.length - 1] < all.size() - 1);
        raise.accept(ChangeWarning.WANDERS, answer.phi() >= RANDOM_WALK || answer.omitsChanges());
        int outliers = all.size() - fit.inliers.length;
        boolean many = outliers > Math.max(2, MOST_OUTLIERS * all.size());
        raise.accept(many ? ChangeWarning.MANY_OUTLIERS : ChangeWarning.OUTLIERS, outliers > 0);
        raise.accept(ChangeWarning.SPREAD_CHANGED, spreadChanged && options.kind == Kind.LEVEL);
        raise.accept(ChangeWarning.SEASON_UNCHECKED, isSeasonUnchecked());
        raise.accept(ChangeWarning.FEW_VALUES, changes == 0 && all.size() < FEW);
        return List.copyOf(doubts);
    }

    /** The penalty that is waived for steps that are only to be suspected. The first pays in full. */
    private double forgiven(int steps, double share) {
        return Math.max(0, steps - 1) * share * Shape.STEPS.penalty(all.size());
    }

    private boolean seasonFitsBetter() {
        if (changes < FEWEST_RECURRING || options.seasonRule != SeasonRule.DETECT || options.kind == Kind.SPREAD) {
            return false;
        }
        LevelFit seasonal = new SeasonalAdjustment(all, new ModelSelector(options.alpha, true)).seek(withoutSeason);
        return !seasonal.cycles.isEmpty() && seasonal.criterion() < fit.criterion() - forgiven(changes, SUSPECT_CYCLE);
    }

    /** Whether a drifting level with no change fits about as well as the changes. */
    private boolean driftFits() {
        // The p-value of a single step already allows for autocorrelation.
        boolean oneStep = changes == 1 && answer.partition().shape == Shape.STEPS;
        double caution = oneStep ? 0 : rivals.caution(answer.partition());
        double drifting = Math.min(LocalLevelModel.criterion(rivals.flat), LocalLevelModel.criterion(rivals.trend));
        double wandering = Math.min(rivals.flat.criterion(), rivals.trend.criterion());
        return drifting < answer.criterion() + caution + DRIFT_CLOSE
                || wandering < answer.criterion() + DRIFT_CAUTION * caution;
    }

    /** A spread seldom grows steadily, so there a trend must fit better to be worth a word. */
    private boolean trendRivalsStep(double trendLead) {
        boolean graver = options.noise == Noise.INDEPENDENT && trendLead > CLOSE;
        return changes == 1 && !graver && trendLead >= (options.kind == Kind.SPREAD ? 0 : -CLOSE);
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
        WeightedSeries data = soughtCycle ? withoutSeason.selection.data() : answer.data();
        Partition steps = new Stepwise(new NoiseModel(data, true), Shape.STEPS, options.alpha).fit();
        int more = steps.changes() - changes;
        if (more <= 0) {
            return false;
        }
        if (soughtCycle) {
            return withoutSeason.with(new SelectedModel(steps)).criterion() - forgiven(more, SUSPECT_CYCLE)
                    < fit.criterion();
        }
        return steps.criterion() - forgiven(more, SUSPECT_STEP) < answer.criterion();
    }

    /** The paper's test on ranks needs independent values of one law, and adds up shifts that are each too small. */
    private boolean failsAnovaTest() {
        WeightedSeries data = answer.data();
        boolean exchangeable = Arrays.stream(data.weight).allMatch(weight -> weight == data.weight[0]);
        if (!exchangeable || Arrays.stream(data.value).allMatch(value -> value == data.value[0])) {
            return false;
        }
        ChangeTest test = ChangeTest.of(Statistic.RANK, 2);
        return test.test(data.value, test.usualMethod(data.size()), PERMUTATIONS, options.seed)
                        .pValue()
                <= options.alpha;
    }

    /** Whether more than one plain step was found in from half a cycle to two cycles of a candidate season. */
    private boolean isSeasonUnchecked() {
        int span = all.span();
        return options.seasonRule == SeasonRule.DETECT
                && changes > (answer.partition().shape == Shape.STEPS ? 1 : 0)
                && Arrays.stream(options.seasonLengths)
                        .anyMatch(length -> span >= length / 2 && !SeasonalAdjustment.fits(length, all));
    }
}
