package org.verdict.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.internal.Internal;

/**
 * Watches measurements for a shift in level or a wider spread. Each becomes a series of normal scores, which is watched
 * as counts are, with the same promises.
 *
 * @param settings the baseline, target, side, season and seed. The spread is watched whichever the side.
 */
@Internal
public record MeasurementMonitor(CountMonitor settings) {
    /**
     * The shares of the false alarms that are asked of the sums. Each sum keeps a margin for an unlucky baseline, and
     * as the level and the spread are seldom unlucky together, the margins leave room for wild values.
     */
    private static final double LEVEL_SHARE = 0.65;

    private static final double SPREAD_SHARE = 0.15;

    /** The false alarms that wild values add on each side, and wild spreads too, over the rate asked for. */
    private static final double WILD_SHARE = 0.03;

    /** The shape is learned again without what was left out, at most so often. */
    private static final int REFITS = 2;

    /** Learns from the baseline, and watches the periods after it. */
    public MeasurementResult run(MeasurementSeries series) {
        int end = settings.baselineOf(series.calendar());
        int[] periods = series.calendar().present(0, end);
        MeasurementModel model = new MeasurementModel(series, periods, settings.season());
        Baseline baseline = Baseline.without(model.fit(periods));
        for (int i = 0; i < REFITS && !Arrays.equals(baseline.fit().periods(), model.periods()); i++) {
            model = new MeasurementModel(series, baseline.fit().periods(), settings.season());
            baseline = Baseline.without(model.fit(periods));
        }
        Spreads spreads = new Spreads(series, model);
        return new MeasurementResult(
                level(series, model, baseline, end),
                !spreads.areTelling() ? Optional.empty() : Optional.of(spread(series, spreads, end)),
                model.deviation(),
                spreads.areWithin());
    }

    private MonitorResult level(MeasurementSeries series, MeasurementModel model, Baseline baseline, int end) {
        Design design = model.scores()
                .design(
                        baseline.fit(),
                        settings.side(),
                        settings.targetArl() / LEVEL_SHARE,
                        settings.seed(),
                        model.shift(),
                        model.shiftInScores());
        MonitorResult scores = settings.watch(baseline, design, end, wild(model.scores()));
        return new Restatement(series.length(), series::mean, model::expected).of(scores, model::value);
    }

    private MonitorResult spread(MeasurementSeries series, Spreads spreads, int end) {
        ScoreSeries scores = spreads.scores();
        CountSeries counts = scores.counts(series.calendar());
        Fit fit = Fit.of(counts, Waves.none(counts), spreads.periods());
        // Twice the spread adds about 1 to the score of a moving range, and 2 to that of a subgroup of five.
        double tuned = spreads.areWithin() ? 1.5 : 1;
        Design design =
                scores.design(fit, Side.UPPER, settings.targetArl() / SPREAD_SHARE, settings.seed(), tuned, tuned);
        Watch watch = new Watch(counts, design, end, wild(scores));
        MonitorResult result = new MonitorResult(
                end,
                fit.summary(),
                List.of(),
                watch.points(),
                watch.alarms(),
                watch.isContinuing(),
                OptionalDouble.empty(),
                List.of());
        return new Restatement(series.length(), spreads::observed, spreads::expected)
                .of(result, (period, count) -> Double.NaN);
    }

    private WildCounts wild(ScoreSeries scores) {
        return scores.wild(WILD_SHARE / settings.targetArl());
    }
}
