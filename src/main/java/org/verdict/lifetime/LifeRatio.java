package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.internal.Internal;
import org.verdict.internal.RootFinder;

/**
 * How many times as long one group lasts as another. While they may share a shape, one ratio holds for every B-life,
 * and its limits are by likelihood ratio. Otherwise the limits take in the ratios at an early and at a typical life, so
 * a group is ahead only if it is at both.
 *
 * @param ratio its value is NaN if a group has no failure, or if the failures are too few to show a shape
 */
@Internal
public record LifeRatio(LifeEstimate ratio, boolean shapesDiffer, Optional<Crossing> crossing) {
    /** The early life is that at the share which is compared, divided by this. */
    public static final int EARLY = 5;

    /** Their tails lie on either side of the other families'. */
    static final List<LifeDistribution> FAMILIES = List.of(LifeDistribution.WEIBULL, LifeDistribution.LOGNORMAL);

    private static final double SHAPE_LEVEL = 0.05;
    private static final double LATEST_SHARE = 0.9;
    private static final double LARGEST_LOG = 30;
    private static final RootFinder FINDER = new RootFinder(0, 1e-8);

    /** Where the fitted curves cross, and whether the first group is the one that lasts longer before that. */
    @Internal
    public record Crossing(double age, double share, boolean firstLeadsEarly) {}

    /** The first group's life over the second's, at a share failed, with this chance beyond each limit. */
    static LifeRatio of(LifeData first, LifeData second, double share, double tail) {
        List<LifeData> both = List.of(first, second);
        int failures = first.failures() + second.failures();
        List<SharedShape> fits = FAMILIES.stream()
                .filter(any -> failures >= LifeAnalysis.FEWEST_FAILURES)
                .flatMap(family -> SharedShape.of(both, family).stream())
                .sorted(Comparator.comparingDouble(fit -> -fit.logLikelihood()))
                .toList();
        if (fits.isEmpty()) {
            return new LifeRatio(new LifeEstimate(Double.NaN, 0, Double.POSITIVE_INFINITY), false, Optional.empty());
        }
        if (SharedShape.test(both, fits.get(0).family()).orElse(1) < SHAPE_LEVEL) {
            return apart(first, second, share, tail);
        }
        // This fall in log-likelihood gives Student's limits exactly, for complete lognormal samples.
        double t = TDistribution.of(failures - 2).inverseSurvivalProbability(tail);
        double drop = failures * Math.log1p(t * t / (failures - 2)) / 2;
        LifeEstimate ratio = fits.stream()
                .filter(fit -> fit.logLikelihood() >= fits.get(0).logLikelihood() - drop)
                .map(fit -> together(first, second, fit, drop, tail))
                .reduce(LifeEstimate::widenedBy)
                .orElseThrow();
        return new LifeRatio(ratio, false, Optional.empty());
    }

    /** The second group's life over the first's. */
    LifeRatio inverse() {
        return new LifeRatio(
                new LifeEstimate(1 / ratio.value(), 1 / ratio.upper(), 1 / ratio.lower()),
                shapesDiffer,
                crossing.map(at -> new Crossing(at.age, at.share, !at.firstLeadsEarly)));
    }

    private static LifeEstimate together(LifeData first, LifeData second, SharedShape fit, double drop, double tail) {
        List<Observation> rows = new ArrayList<>(second.observations());
        first.observations().forEach(row -> rows.add(row.scaled(1, 1)));
        Likelihood both = new LifeData(rows).likelihood();
        // With no failure the greatest likelihood is 1, and a limit lies where the chance of none is the tail.
        boolean open = first.failures() == 0 || second.failures() == 0;
        double needed = Math.sqrt(open ? Math.max(drop, -Math.log(tail)) : drop);
        DoubleUnaryOperator excess = logRatio -> {
            double fall = fit.logLikelihood() - ProfileLikelihood.greatest(both.withSlope(logRatio), fit.family());
            return Math.sqrt(Math.max(0, fall)) - needed;
        };
        double best = Math.log(fit.quantile(first, 0.5) / fit.quantile(second, 0.5));
        double step = Math.exp(-fit.logSteepness()) / 2;
        return new LifeEstimate(
                open ? Double.NaN : Math.exp(best),
                second.failures() == 0 ? 0 : limit(excess, best, -step),
                first.failures() == 0 ? Double.POSITIVE_INFINITY : limit(excess, best, step));
    }

    private static double limit(DoubleUnaryOperator excess, double best, double step) {
        double farthest = best + Math.copySign(LARGEST_LOG, step);
        double root = FINDER.outwards(excess, best, best + step, farthest);
        return Math.exp(root == farthest ? step * Double.POSITIVE_INFINITY : root);
    }

    private static LifeRatio apart(LifeData first, LifeData second, double share, double tail) {
        LifeAnalysis analysis = LifeAnalysis.withDefaults().withConfidence(Math.min(0.999999, 1 - 2 * tail));
        LifeResult one = analysis.run(first);
        LifeResult other = analysis.run(second);
        LifeEstimate ratio = Stream.of(share, share / EARLY)
                .map(at ->
                        quotient(one.estimator().quantile(at), other.estimator().quantile(at)))
                .reduce(LifeEstimate::widenedBy)
                .orElseThrow();
        return new LifeRatio(
                ratio, true, one.fit().flatMap(a -> other.fit().flatMap(b -> crossing(a, b, share / EARLY))));
    }

    /** Each limit adds in squares the distances, on a log scale, to the two limits that push it that way. */
    private static LifeEstimate quotient(LifeEstimate top, LifeEstimate bottom) {
        double value = top.value() / bottom.value();
        double down = Math.hypot(Math.log(top.value() / top.lower()), Math.log(bottom.upper() / bottom.value()));
        double up = Math.hypot(Math.log(top.upper() / top.value()), Math.log(bottom.value() / bottom.lower()));
        return Double.isNaN(down + up)
                ? new LifeEstimate(Double.NaN, 0, Double.POSITIVE_INFINITY)
                : new LifeEstimate(value, value * Math.exp(-down), value * Math.exp(up));
    }

    /** A crossing counts only among the shares that both groups have reached. */
    private static Optional<Crossing> crossing(LifeFit first, LifeFit second, double early) {
        double late = Math.min(
                LATEST_SHARE,
                Math.min(
                        first.failedBy(first.data().lastTime()),
                        second.failedBy(second.data().lastTime())));
        DoubleUnaryOperator lead = share -> Math.log(first.quantile(share) / second.quantile(share));
        if (late <= early || lead.applyAsDouble(early) * lead.applyAsDouble(late) >= 0) {
            return Optional.empty();
        }
        boolean leads = lead.applyAsDouble(early) > 0;
        double share = FINDER.between(lead, leads ? late : early, leads ? early : late);
        return Optional.of(new Crossing(first.quantile(share), share, leads));
    }
}
