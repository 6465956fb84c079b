package org.verdict.lifetime;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;

/**
 * What a {@link LifeAnalysis} found. Without a {@link #fit}, the estimates are NaN or plain counts, with exact limits.
 */
public final class LifeResult {
    private final LifeData data;
    private final Models models;
    private final Estimator estimator;
    private final double share;
    private final double time;
    private final List<LifeWarning> warnings;

    /** What was learnt from fitting. The first of the models used gives the estimates. */
    record Models(
            List<LifeFit> all,
            List<LifeFit> used,
            List<ConfidenceRegion> regions,
            OptionalDouble fitP,
            HazardTrend trend) {}

    LifeResult(
            LifeData data, Models models, Estimator estimator, double share, double time, List<LifeWarning> warnings) {
        this.data = data;
        this.models = models;
        this.estimator = estimator;
        this.share = share;
        this.time = time;
        this.warnings = List.copyOf(warnings);
    }

    /** The model that gives the estimates, or nothing if the failures are too few or too alike to fit one. */
    public Optional<LifeFit> fit() {
        return models.used().stream().findFirst();
    }

    /** The fit of each family that has one, in order of AIC. */
    public List<LifeFit> models() {
        return models.all();
    }

    /** The models that the limits allow for. */
    public List<LifeFit> plausibleModels() {
        return models.used();
    }

    /** The age by which the chosen percentage has failed. */
    public LifeEstimate bLife() {
        return estimator.quantile(share);
    }

    /**
     * The age to which {@link #failedBy()} refers. If none was chosen, it is the last observation, or without a fit the
     * median age of the running units.
     */
    public double time() {
        return time;
    }

    /** The share failed by {@link #time}. */
    public LifeEstimate failedBy() {
        return estimator.failedBy(time);
    }

    /** The share failed by any age. The limits hold for that age alone, not for a whole curve at once. */
    public LifeEstimate failedBy(double age) {
        return estimator.failedBy(Checks.positive("age", age));
    }

    /** The mean life. */
    public LifeEstimate mean() {
        return estimator.mean();
    }

    /** How the failure rate moves with age. */
    public HazardTrend trend() {
        return models.trend();
    }

    /** Whether the data reject the model, for a reason that the first warning gives. */
    public boolean fitsPoorly() {
        return warnings.stream().anyMatch(LifeResult::showsPoorFit);
    }

    /** Whether a warning rejects the model. */
    @Internal
    public static boolean showsPoorFit(LifeWarning warning) {
        return warning instanceof LifeWarning.PoorFit
                || warning instanceof LifeWarning.TwoBatches
                || warning instanceof LifeWarning.BetterDistribution;
    }

    /** The p-value of the test of fit over spans of age, if the failures are enough for one. */
    public OptionalDouble fitP() {
        return models.fitP();
    }

    /** The model-free estimate of the share failed: Kaplan and Meier's, or Turnbull's where intervals overlap. */
    public List<LifePoint> points() {
        // Units that all entered late show only what happens to those that lived so long.
        double before = fit().map(fit -> fit.failedBy(data.firstEntry())).orElse(0.0);
        return data.points().stream()
                .map(point -> new LifePoint(
                        point.since(),
                        point.time(),
                        before + (1 - before) * point.shareFailed(),
                        before + (1 - before) * point.plottingPosition()))
                .toList();
    }

    /** The doubts, gravest first. */
    public List<LifeWarning> warnings() {
        return warnings;
    }

    /** The data, with the ages that units under stress would have reached in use. */
    @Internal
    public LifeData data() {
        return data;
    }

    Estimator estimator() {
        return estimator;
    }

    List<ConfidenceRegion> regions() {
        return models.regions();
    }

    /** The share that has failed at the B-life. */
    double share() {
        return share;
    }

    /** The same fits, with the answers of another estimator. */
    LifeResult with(Estimator other, List<LifeWarning> doubts) {
        return new LifeResult(data, models, other, share, time, doubts);
    }
}
