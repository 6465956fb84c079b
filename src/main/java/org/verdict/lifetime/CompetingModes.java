package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verdict.internal.ClopperPearson;
import org.verdict.internal.Internal;
import org.verdict.internal.RootFinder;

/**
 * Units that fail by the first of several independent modes, so that the modes' cumulative hazards add up. The
 * likelihood is a product over the modes, so their estimates are independent, and the distances to their limits add in
 * squares.
 */
@Internal
public final class CompetingModes implements Estimator {
    private static final RootFinder FINDER = new RootFinder(0, 1e-9);
    private static final double LARGEST_LOG = 100;

    /** The mean sums the share surviving over log time, in steps of the range between these two shares. */
    private static final double NEARLY_NONE = 1e-4;

    private static final int STEPS = 100;

    private final LifeResult pooled;
    private final List<LifeResult> fitted;
    private final List<DoubleFunction<LifeEstimate>> hazards;

    private CompetingModes(LifeResult pooled, List<LifeResult> fitted, List<DoubleFunction<LifeEstimate>> hazards) {
        this.pooled = pooled;
        this.fitted = fitted;
        this.hazards = hazards;
    }

    /**
     * A mode that has no fit takes its share of the hazard of all failures.
     *
     * @param pooled the analysis of all failures alike, which has a fit
     * @param modes that of each mode, with the units that failed otherwise as running
     */
    public static CompetingModes of(LifeResult pooled, List<LifeResult> modes, double confidence) {
        double tail = (1 - confidence) / 2;
        List<DoubleFunction<LifeEstimate>> hazards = new ArrayList<>();
        for (LifeResult mode : modes) {
            double own = mode.data().failures();
            double others = pooled.data().failures() - own;
            LifeEstimate part = new LifeEstimate(
                    own / (own + others),
                    ClopperPearson.lower(own, others, tail),
                    ClopperPearson.upper(own, others, tail));
            hazards.add(
                    mode.fit().isPresent()
                            ? time -> cumulative(mode.failedBy(time), new LifeEstimate(1, 1, 1))
                            : time -> cumulative(pooled.failedBy(time), part));
        }
        return new CompetingModes(
                pooled, modes.stream().filter(mode -> mode.fit().isPresent()).toList(), hazards);
    }

    /** The answers for all modes together. The fit is poor if that of any mode is. */
    public LifeResult together() {
        List<LifeWarning> warnings = new ArrayList<>();
        fitted.forEach(mode ->
                mode.warnings().stream().filter(LifeResult::showsPoorFit).forEach(warnings::add));
        pooled.warnings().stream().filter(one -> !LifeResult.showsPoorFit(one)).forEach(warnings::add);
        return pooled.with(this, warnings);
    }

    /** The B-life if one of the modes were removed. */
    public double bLifeWithout(int mode) {
        List<DoubleFunction<LifeEstimate>> others = new ArrayList<>(hazards);
        others.remove(mode);
        return new CompetingModes(pooled, fitted, others).age(LifeEstimate::value, pooled.share());
    }

    @Override
    public LifeEstimate failedBy(double time) {
        double sum = 0;
        double down = 0;
        double up = 0;
        for (DoubleFunction<LifeEstimate> mode : hazards) {
            LifeEstimate hazard = mode.apply(time);
            sum += hazard.value();
            down = Math.hypot(down, hazard.value() - hazard.lower());
            up = Math.hypot(up, hazard.upper() - hazard.value());
        }
        return new LifeEstimate(-Math.expm1(-sum), -Math.expm1(Math.min(0, down - sum)), -Math.expm1(-sum - up));
    }

    @Override
    public LifeEstimate quantile(double share) {
        return new LifeEstimate(
                age(LifeEstimate::value, share), age(LifeEstimate::upper, share), age(LifeEstimate::lower, share));
    }

    /** The limits are the areas under the limits of the share surviving. */
    @Override
    public LifeEstimate mean() {
        return new LifeEstimate(area(LifeEstimate::value), area(LifeEstimate::upper), area(LifeEstimate::lower));
    }

    /** The age at which an estimate or a limit of the share failed reaches a share. */
    private double age(ToDoubleFunction<LifeEstimate> curve, double share) {
        double start = Math.log(pooled.data().lastTime());
        double side = curve.applyAsDouble(failedBy(Math.exp(start))) < share ? 1 : -1;
        double farthest = start + side * LARGEST_LOG;
        double root = FINDER.outwards(
                log -> side * (curve.applyAsDouble(failedBy(Math.exp(log))) - share), start, start + side, farthest);
        return Math.exp(root == farthest ? side * Double.POSITIVE_INFINITY : root);
    }

    /** By Simpson's rule. */
    private double area(ToDoubleFunction<LifeEstimate> curve) {
        double last = age(curve, 1 - NEARLY_NONE * NEARLY_NONE);
        double first = Math.max(age(curve, NEARLY_NONE), NEARLY_NONE * age(curve, 0.5));
        if (Double.isInfinite(last) || first == 0) {
            return Double.isInfinite(last) ? last : 0;
        }
        double step = Math.log(last / first) / STEPS;
        return first
                + IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> {
                            double time = first * Math.exp(i * step);
                            double weight = i % STEPS == 0 ? 1 : 2 + 2 * (i % 2);
                            return weight * step / 3 * time * (1 - curve.applyAsDouble(failedBy(time)));
                        })
                        .sum();
    }

    /** A part of the cumulative hazard that goes with a share failed. A share that rounds to 1 stays finite. */
    private static LifeEstimate cumulative(LifeEstimate failed, LifeEstimate part) {
        return new LifeEstimate(
                part.value() * hazard(failed.value()),
                part.lower() * hazard(failed.lower()),
                part.upper() * hazard(failed.upper()));
    }

    private static double hazard(double share) {
        return Math.min(LARGEST_LOG, -Math.log1p(-share));
    }
}
