package org.verdict.comparison;

import static org.verdict.comparison.RateSequenceMargins.timesLog;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.verdict.internal.RootFinder;

/**
 * Poisson counts per exposure. A group's size is its exposure, and its mean is its rate, with the sign turned if fewer
 * are better.
 *
 * @param sign -1 if fewer are better, and otherwise 1
 * @param dispersion the variance of a count over its mean, by which counts and exposures are divided
 */
record EventRates(Method method, List<Summary> groups, int sign, double dispersion, double confidence)
        implements PairwiseEvidence {
    private static final RootFinder ROOTS = new RootFinder(1e-6, 1e-9);

    /** Stands for a count of 0, so that its rate can still be raised. */
    private static final double TRACE = 1e-9;

    private static final double MOST_TILT = 60;

    /** The shape of the gamma prior, as in Jeffreys's. */
    private static final double SHAPE = 0.5;

    @Override
    public Margins margins(double alpha) {
        double tail = CriticalValues.perRival(alpha, groups.size() - 1);
        Margins ofRates = method.sequential() ? always(tail) : once(tail);
        return (group, rival) -> exposure(group) == 0 || exposure(rival) == 0
                ? Double.POSITIVE_INFINITY
                : sign > 0 ? ofRates.of(group, rival) : ofRates.of(rival, group);
    }

    @Override
    public Precision precision(int group, int rival) {
        Summary a = groups.get(group);
        Summary b = groups.get(rival);
        return new Precision(
                Math.max(a.n(), b.n()),
                Math.sqrt(dispersion * (a.varianceOfMean() + b.varianceOfMean())),
                Double.POSITIVE_INFINITY);
    }

    /** The distances to Garwood's exact limits, squared and added as in {@link RateMargins}. */
    private Margins once(double tail) {
        IntToDoubleFunction up = new PerGroup(
                groups.size(), i -> GammaDistribution.of(count(i) + 1, 1).inverseSurvivalProbability(tail) - count(i));
        IntToDoubleFunction down = new PerGroup(
                groups.size(),
                i -> count(i) == 0
                        ? 0
                        : count(i) - GammaDistribution.of(count(i), 1).inverseCumulativeProbability(tail));
        return (high, low) ->
                Math.hypot(up.applyAsDouble(high) / exposure(high), down.applyAsDouble(low) / exposure(low));
    }

    /**
     * As in {@link RateSequenceMargins}, with a gamma prior about the rate of all together. By Lagrange's method the
     * two
     * rates at the limit are count / (exposure ∓ t), and the tilt is the logarithm of the factor that raises the first.
     */
    private Margins always(double tail) {
        double common =
                (1 + groups.stream().mapToDouble(g -> g.n() * sign * g.mean()).sum())
                        / groups.stream().mapToDouble(Summary::n).sum();
        IntToDoubleFunction penalty = new PerGroup(groups.size(), i -> penalty(count(i), common * exposure(i)));
        return (high, low) -> {
            double allowed = penalty.applyAsDouble(high) + penalty.applyAsDouble(low) - Math.log(tail);
            double raised = Math.max(TRACE, count(high));
            DoubleUnaryOperator fall = tilt -> -Math.log1p(-Math.expm1(-tilt) * exposure(high) / exposure(low));
            double tilt = ROOTS.outwards(
                    t -> raised * deviance(t) + count(low) * deviance(fall.applyAsDouble(t)) - allowed,
                    0,
                    1,
                    MOST_TILT);
            return raised * Math.expm1(tilt) / exposure(high)
                    - count(low) * Math.expm1(fall.applyAsDouble(tilt)) / exposure(low);
        };
    }

    /** The log likelihood that each event loses when the logarithm of the rate moves so far from its estimate. */
    private static double deviance(double move) {
        return Math.expm1(move) - move;
    }

    /** The log of the greatest likelihood over the mixed one. */
    private static double penalty(double count, double expected) {
        double mixed = LogGamma.value(count + SHAPE)
                - LogGamma.value(SHAPE)
                + SHAPE * Math.log(SHAPE)
                + count * Math.log(expected)
                - (count + SHAPE) * Math.log(expected + SHAPE);
        return timesLog(count, count) - count - mixed;
    }

    private double exposure(int group) {
        return groups.get(group).n() / dispersion;
    }

    private double count(int group) {
        return Math.abs(groups.get(group).mean()) * exposure(group);
    }
}
