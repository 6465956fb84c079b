package org.verdict.lifetest;

import org.verdict.internal.Checks;
import org.verdict.internal.GammaTails;
import org.verdict.internal.GammaTails.Edge;
import org.verdict.internal.LogProbability;
import org.verdict.internal.Newton;
import org.verdict.internal.Newton.Tangent;

/**
 * The gamma distribution with rate 1, as a function of log x, where x is rate times time. Probabilities are kept as
 * logarithms, because a poorly fitting shape puts units in classes whose probability is far below the smallest double.
 */
final class UnitGamma {
    static final double SMALLEST_SHAPE = 0.01;
    static final double LARGEST_SHAPE = 10_000;

    /** Where the first class starts. */
    static final Edge ZERO = new Edge(0, false, Double.NEGATIVE_INFINITY, 0);

    /** Where the survivors' class ends. */
    static final Edge INFINITY = new Edge(0, true, Double.NEGATIVE_INFINITY, 0);

    private static final double NARROW = 1e-3;
    private static final double TOLERANCE = 1e-9;

    private final double shape;
    private final GammaTails tails;

    UnitGamma(double shape) {
        this.shape = shape;
        this.tails = new GammaTails(shape);
    }

    /** The distribution for a shape that the user gave. */
    static UnitGamma checked(double shape) {
        return new UnitGamma(Checks.between("shape", shape, SMALLEST_SHAPE, LARGEST_SHAPE));
    }

    double shape() {
        return shape;
    }

    Edge edge(double logX) {
        return tails.edge(logX);
    }

    /** The probability of falling between two edges. */
    LogProbability between(Edge from, Edge to) {
        double logProbability;
        double fromShare;
        double toShare;
        if (from.upperTail() == to.upperTail()) {
            Edge inner = to.upperTail() ? from : to;
            Edge outer = to.upperTail() ? to : from;
            double kept = -Math.expm1(outer.logTail() - inner.logTail());
            logProbability = inner.logTail() + Math.log(kept);
            fromShare = to.upperTail() ? 1 / kept : 1 / kept - 1;
            toShare = to.upperTail() ? 1 / kept - 1 : 1 / kept;
        } else {
            double before = Math.exp(from.logTail());
            double after = Math.exp(to.logTail());
            logProbability = Math.log1p(-before - after);
            fromShare = before / (1 - before - after);
            toShare = after / (1 - before - after);
        }
        double leaving = from.hazard() * fromShare;
        double entering = to.hazard() * toShare;
        double slope = entering - leaving;
        double curvature = entering * (shape - to.x()) - leaving * (shape - from.x()) - slope * slope;
        // The curvature is Var x - E x within the class, and E x is shape - slope. Far out, rounding breaks the bounds.
        return new LogProbability(logProbability, slope, Math.min(0, Math.max(curvature, slope - shape)));
    }

    /** Whether the density hardly changes over a class, so that the difference of its tails would lose digits. */
    boolean isNarrow(Edge to, double logWidth) {
        return logWidth * (Math.abs(shape - to.x()) + Math.sqrt(to.x())) < NARROW;
    }

    /** The probability of a narrow class, by the midpoint rule with its first correction. */
    LogProbability around(double logX, double logWidth) {
        double x = Math.exp(logX);
        double correction = logWidth * logWidth * ((shape - x) * (shape - x) - x) / 24;
        return new LogProbability(tails.logDensity(x, logX) + Math.log(logWidth) + correction, shape - x, -x);
    }

    /** The logarithm of the quantile whose lower and upper tails are in the ratio exp(logOdds). */
    double logQuantile(double logOdds) {
        return logRateFor(logOdds, new double[] {0}, new double[] {1});
    }

    /**
     * The logarithm of the rate at which a weighted mean of the probabilities of failing by some times has these odds.
     */
    double logRateFor(double logOdds, double[] logTimes, double[] weights) {
        double start = Math.log(shape) - logTimes[logTimes.length / 2];
        return Newton.root(
                logRate -> {
                    double failed = 0;
                    double surviving = 0;
                    double density = 0;
                    for (int i = 0; i < logTimes.length; i++) {
                        Edge edge = edge(logRate + logTimes[i]);
                        double tail = weights[i] * Math.exp(edge.logTail());
                        failed += edge.upperTail() ? weights[i] - tail : tail;
                        surviving += edge.upperTail() ? tail : weights[i] - tail;
                        density += edge.hazard() * tail;
                    }
                    return new Tangent(
                            Math.log(failed) - Math.log(surviving) - logOdds, density / failed + density / surviving);
                },
                start,
                TOLERANCE);
    }
}
