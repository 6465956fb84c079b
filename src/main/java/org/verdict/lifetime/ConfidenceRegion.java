package org.verdict.lifetime;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.verdict.internal.RootFinder;
import org.verdict.lifetime.Likelihood.Peak;

/**
 * The shapes and locations of one family that a likelihood-ratio test does not reject. The limits of any quantity are
 * its extremes over this region. For a given shape every life grows with the location, so the extremes lie on the
 * region's two edges, which are traced once; after that no limit needs the data again.
 *
 * <p>A position from 0 to 1 runs along an edge from the flattest shape to the steepest. It slows towards the ends as a
 * cosine does, which makes the edge a smooth function of it even where the region turns round.
 */
final class ConfidenceRegion implements Estimator {
    private static final RootFinder SHAPE_FINDER = new RootFinder(0, 1e-12);

    /** How well the edge must be foreseen, as a share of the region's width. */
    private static final double EDGE_TOLERANCE = 1e-5;

    /** The last step towards a point of the edge, as a share of the region's width. */
    private static final double POINT_TOLERANCE = 1e-6;

    private static final int SCAN_STEPS = 16;
    private static final int MOST_EVALUATIONS = 500;

    /** A logarithm beyond this stands for 0 or infinity. */
    private static final double LARGEST_LOG = 500;

    private final LifeFit fit;
    private final double level;
    private final double halfWidth;
    private final double flattest;
    private final double steepest;
    private final DoubleUnaryOperator shortLives;
    private final DoubleUnaryOperator longLives;

    /** A function of the parameters. */
    interface Quantity {
        double of(LogLifetime lifetime, double location);
    }

    /** The region within {@code drop} of the greatest log-likelihood. */
    ConfidenceRegion(LifeFit fit, double drop) {
        this.fit = fit;
        level = fit.peak().value() - drop;
        halfWidth = Math.sqrt(-2 * drop / fit.peak().curvature());
        flattest = logSteepnessLimit(fit, drop, -1);
        steepest = logSteepnessLimit(fit, drop, 1);
        shortLives = edge(-1);
        longLives = edge(1);
    }

    /** The lower limit of the log steepness for {@code side} -1, and the upper for 1. */
    static double logSteepnessLimit(LifeFit fit, double drop, int side) {
        double best = fit.logSteepness();
        if (fit.distribution().parameters() == 1) {
            return best;
        }
        Peak top = fit.peak();
        ProfileLikelihood profile = new ProfileLikelihood(fit.likelihood(), fit.distribution(), top.location());
        // The root of the fall is nearly linear in the log steepness, so the search takes few steps.
        return SHAPE_FINDER.outwards(
                trial -> Math.sqrt(Math.max(0, top.value() - profile.at(trial).value())) - Math.sqrt(drop),
                best,
                best + side * 0.25,
                side < 0 ? ProfileLikelihood.FLATTEST : ProfileLikelihood.STEEPEST);
    }

    @Override
    public LifeEstimate quantile(double share) {
        return life(fit.quantile(share), (lifetime, location) -> location + lifetime.quantile(share));
    }

    @Override
    public LifeEstimate mean() {
        return life(fit.mean(), (lifetime, location) -> location + lifetime.logMean());
    }

    @Override
    public LifeEstimate failedBy(double time) {
        double logTime = Math.log(time) - Math.log(fit.likelihood().unit());
        Quantity logOddsOfSurviving =
                (lifetime, location) -> lifetime.above(logTime - location).value()
                        - lifetime.below(logTime - location).value();
        return around(
                fit.failedBy(time),
                1 / (1 + Math.exp(extreme(logOddsOfSurviving, 1, false))),
                1 / (1 + Math.exp(extreme(logOddsOfSurviving, -1, false))));
    }

    /** The estimate and the limits of a logarithm that need not grow with the location, which is in units of time. */
    LifeEstimate range(Quantity quantity) {
        double logUnit = Math.log(fit.likelihood().unit());
        Quantity scaled = (lifetime, location) -> quantity.of(lifetime, location + logUnit);
        return around(
                scaled.of(
                        fit.distribution().withLogSteepness(fit.logSteepness()),
                        fit.peak().location()),
                Math.min(extreme(scaled, shortLives, -1, false), extreme(scaled, longLives, -1, false)),
                Math.max(extreme(scaled, shortLives, 1, false), extreme(scaled, longLives, 1, false)));
    }

    /** Rounding and underflow must not put a limit on the wrong side of the estimate. */
    private static LifeEstimate around(double estimate, double lower, double upper) {
        return new LifeEstimate(estimate, Math.min(estimate, lower), Math.max(estimate, upper));
    }

    private LifeEstimate life(double estimate, Quantity logLife) {
        double unit = fit.likelihood().unit();
        boolean open = flattest == ProfileLikelihood.FLATTEST;
        return around(
                estimate, unit * Math.exp(extreme(logLife, -1, open)), unit * Math.exp(extreme(logLife, 1, open)));
    }

    /**
     * The least value of a logarithm that grows with the location for {@code side} -1, and the greatest for 1.
     *
     * @param open whether a quantity that is still growing at the flattest shape goes on without limit
     */
    private double extreme(Quantity quantity, int side, boolean open) {
        return extreme(quantity, side < 0 ? shortLives : longLives, side, open);
    }

    private double extreme(Quantity quantity, DoubleUnaryOperator edge, int side, boolean open) {
        DoubleUnaryOperator outwards = position -> side
                * Math.max(
                        -LARGEST_LOG,
                        Math.min(LARGEST_LOG, quantity.of(lifetimeAt(position), edge.applyAsDouble(position))));
        int bestStep = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int step = 0; step <= SCAN_STEPS; step++) {
            double value = outwards.applyAsDouble((double) step / SCAN_STEPS);
            if (value > best) {
                best = value;
                bestStep = step;
            }
        }
        best = new BrentOptimizer(1e-7, 1e-7)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(outwards::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(
                                Math.max(0, bestStep - 1.0) / SCAN_STEPS,
                                Math.min(SCAN_STEPS, bestStep + 1.0) / SCAN_STEPS,
                                (double) bestStep / SCAN_STEPS))
                .getValue();
        if (open && bestStep == 0) {
            return side * Double.POSITIVE_INFINITY;
        }
        return side * (Math.abs(best) < LARGEST_LOG ? best : best * Double.POSITIVE_INFINITY);
    }

    private DoubleUnaryOperator edge(int side) {
        double middle = crossing(0.5, side, fit.peak().location() + side * halfWidth);
        if (flattest == steepest) {
            return position -> middle;
        }
        double[] first = {end(0, side), middle, end(1, side)};
        return Chebyshev.of(first, (position, guess) -> crossing(position, side, guess), EDGE_TOLERANCE * halfWidth)
                ::at;
    }

    /** Where the edges meet, unless the range of shapes cuts the region short. */
    private double end(int position, int side) {
        double logSteepness = position == 0 ? flattest : steepest;
        double peak = new ProfileLikelihood(
                        fit.likelihood(), fit.distribution(), fit.peak().location())
                .at(logSteepness)
                .location();
        boolean cut = logSteepness == ProfileLikelihood.FLATTEST || logSteepness == ProfileLikelihood.STEEPEST;
        return cut ? crossing(position, side, peak + side * halfWidth) : peak;
    }

    private double crossing(double position, int side, double guess) {
        return fit.likelihood().crossing(lifetimeAt(position), level, side, guess, POINT_TOLERANCE * halfWidth);
    }

    private LogLifetime lifetimeAt(double position) {
        return fit.distribution()
                .withLogSteepness(flattest + (steepest - flattest) * (1 - Math.cos(Math.PI * position)) / 2);
    }
}
