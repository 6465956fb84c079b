package org.verdict.changes;

import java.util.List;
import java.util.stream.IntStream;

/** Chooses the account of a series. */
final class ModelSelector {
    /** The autocorrelation from which a series is said to wander. */
    static final double WANDERING = 0.7;

    /** A spread seldom grows steadily, so a trend in it needs this much more evidence. */
    private static final double SPREAD_TREND_HANDICAP = 5;

    /**
     * Changes fitted to drift follow its chance turns. So against drift, each parameter beyond those of one step is
     * charged this much more, up to a limit. Without that, half of all slow walks under noise are said to change.
     */
    private static final double OVERFIT = 3;

    private static final double MOST_OVERFIT = 12;

    /** What drift must gain over a flat level to be a rival at all. */
    private static final double EVIDENCE_OF_DRIFT = 2;

    /**
     * Changes stand if, with drift added, they gain this beyond their penalty. At 3, so do those of 40% of slow walks.
     */
    private static final double GAIN_BESIDE_DRIFT = 6;

    /** The number and the share of brief segments that show a fit to be tracing a wandering level. */
    private static final int FEWEST_BRIEF = 3;

    private static final double BRIEF_SHARE = 0.25;

    private final double alpha;
    private final boolean independent;

    ModelSelector(double alpha, boolean independent) {
        this.alpha = alpha;
        this.independent = independent;
    }

    /** All significant changes, or only the large ones if the series wanders or drifts. */
    SelectedModel ofLevel(WeightedSeries data) {
        return ofLevel(data, data);
    }

    /** The same for observations that were weighted anew, after the spread of the drawn ones was found to change. */
    SelectedModel ofLevel(WeightedSeries data, WeightedSeries drawn) {
        NoiseModel noise = new NoiseModel(data, independent);
        if (independent) {
            return steps(noise);
        }
        NullModels rivals = new NullModels(noise, 0);
        Partition steps = new Stepwise(noise, Shape.STEPS, alpha).fit();
        List<Partition> fits = List.of(steps, new Stepwise(noise, Shape.LINES, alpha).fitToRival(steps.criterion()));
        SelectedModel all = rivals.against(fits);
        SelectedModel chosen = all.changes() == 0 ? all : prominent(all, fits, rivals, drawn);
        if (chosen.changes() > 0 && mayBeDrift(chosen, rivals.flat)) {
            chosen = rivals.unchanged();
        }
        return new SelectedModel(chosen.partition(), chosen.curve(), chosen.changes() < all.changes());
    }

    /** Whether drift alone explains the series as well as its changes do, with drift or without. */
    private static boolean mayBeDrift(SelectedModel account, SelectedModel flat) {
        double drift = LocalLevelModel.criterion(flat);
        return drift + EVIDENCE_OF_DRIFT < flat.criterion()
                && drift < againstDrift(account, flat)
                && drift < LocalLevelModel.criterion(account) + GAIN_BESIDE_DRIFT;
    }

    /** The significant changes without the small ones, if the series wanders or drift explains those. */
    private SelectedModel prominent(SelectedModel all, List<Partition> fits, NullModels rivals, WeightedSeries drawn) {
        ProminentChanges prominent = new ProminentChanges(drawn, alpha);
        boolean traces = traces(all.partition());
        if (!traces && all.phi() < WANDERING && prominent.keepsAll(all.partition())) {
            return all;
        }
        SelectedModel fine = traces ? new SelectedModel(prominent.withoutDetail(all.partition())) : all;
        SelectedModel coarse = prominent.best(fits, rivals.unchanged());
        boolean drifts =
                fine.changes() > coarse.changes() && LocalLevelModel.criterion(coarse) < againstDrift(fine, coarse);
        return fine.changes() == 0 || fine.phi() >= WANDERING || drifts ? coarse : fine;
    }

    /** Whether many segments are so short that they trace a wandering level, and leave no autocorrelation to see. */
    private static boolean traces(Partition fit) {
        long brief = IntStream.range(1, fit.bounds.length)
                .filter(j -> fit.bounds[j] - fit.bounds[j - 1] <= 2 * fit.shape.shortest())
                .count();
        return brief >= FEWEST_BRIEF && brief >= BRIEF_SHARE * (fit.changes() + 1);
    }

    /** The criterion of an account, when its rival is a simpler one with drift. */
    private static double againstDrift(SelectedModel account, SelectedModel simpler) {
        int further = account.partition().parameters() - simpler.partition().parameters() - 2;
        return account.criterion() + Math.max(0, Math.min(MOST_OVERFIT, OVERFIT * further));
    }

    /** The account of the roots that stand for a spread, which has no bends. */
    SelectedModel ofSpread(WeightedSeries roots) {
        NoiseModel noise = new NoiseModel(roots, independent);
        SelectedModel steps = steps(noise);
        return independent ? steps : new NullModels(noise, SPREAD_TREND_HANDICAP).against(List.of(steps.partition()));
    }

    private SelectedModel steps(NoiseModel noise) {
        return new SelectedModel(new Stepwise(noise, Shape.STEPS, alpha).fit());
    }
}
