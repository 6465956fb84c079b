package org.verdict.changes;

import java.util.List;
import java.util.stream.IntStream;

/** Chooses the account of a series. */
final class ModelSelector {
    /** The autocorrelation from which a series is said to wander. */
    static final double WANDERING = 0.7;

    /** A spread seldom grows steadily, so a trend in it needs this much more evidence. */
    private static final double SPREAD_TREND_HANDICAP = 5;

    /** The deviance that each further small step is taken to owe to drift, and the most that all together are. */
    private static final double FLATTERY = 8;

    private static final double MOST_FLATTERY = 16;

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
        ProminentChanges outline = new ProminentChanges(drawn, alpha);
        boolean traces = traces(all.partition());
        if (all.changes() == 0 || (!traces && !wanders(all) && outline.keepsAll(all.partition()))) {
            return all;
        }
        SelectedModel fine = traces ? new SelectedModel(outline.withoutDetail(all.partition())) : all;
        SelectedModel coarse = outline.best(fits, rivals.unchanged());
        SelectedModel chosen = fine.changes() == 0 || wanders(fine) || drifts(fine, coarse) ? coarse : fine;
        return new SelectedModel(chosen.partition(), chosen.curve(), chosen.changes() < all.changes());
    }

    /** Each fitted parameter takes some autocorrelation out of the residuals, which is put back here. */
    private static boolean wanders(SelectedModel account) {
        double phi = account.phi();
        return phi + 2 * phi * account.partition().parameters() / account.data().size() >= WANDERING;
    }

    /** Whether many segments are so short that they trace a wandering level, and leave no autocorrelation to see. */
    private static boolean traces(Partition fit) {
        long brief = IntStream.range(1, fit.bounds.length)
                .filter(j -> fit.bounds[j] - fit.bounds[j - 1] <= 2 * fit.shape.shortest())
                .count();
        return brief >= FEWEST_BRIEF && brief >= BRIEF_SHARE * (fit.changes() + 1);
    }

    /** Whether drift explains the changes that the outline leaves out. Steps fitted to drift flatter themselves. */
    private static boolean drifts(SelectedModel fine, SelectedModel coarse) {
        int leftOut = fine.changes() - coarse.changes();
        double flattery = Math.min(MOST_FLATTERY, FLATTERY * (leftOut - 1));
        return leftOut > 0 && LocalLevelModel.criterion(coarse) < fine.criterion() + flattery;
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
