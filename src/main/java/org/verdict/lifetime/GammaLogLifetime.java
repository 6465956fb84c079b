package org.verdict.lifetime;

import org.apache.commons.numbers.gamma.LogGamma;
import org.verdict.internal.GammaTails;
import org.verdict.internal.LogProbability;
import org.verdict.internal.Newton;
import org.verdict.internal.Newton.Tangent;

/** The logarithm of a gamma lifetime with mean 1. Unlike the scale, the mean hardly moves as the shape does. */
final class GammaLogLifetime implements LogLifetime {
    /** From this shape on, three terms of Stirling's series keep more digits than the formula that they replace. */
    private static final double LARGE_SHAPE = 100;

    private static final double TOLERANCE = 1e-9;

    private final double shape;
    private final double logShape;
    private final double logDensityAtZero;
    private final GammaTails tails;

    GammaLogLifetime(double shape) {
        this.shape = shape;
        logShape = Math.log(shape);
        tails = new GammaTails(shape);
        double square = shape * shape;
        logDensityAtZero = shape < LARGE_SHAPE
                ? shape * (logShape - 1) - LogGamma.value(shape)
                : Math.log(shape / (2 * Math.PI)) / 2 - (1 - (1 - 2 / (7 * square)) / (30 * square)) / (12 * shape);
    }

    @Override
    public LogProbability density(double x) {
        double excess = Math.expm1(Math.min(x, LARGEST_EXPONENT));
        return new LogProbability(logDensityAtZero + shape * (x - excess), -shape * excess, -shape * (1 + excess));
    }

    @Override
    public LogProbability below(double x) {
        return tail(x, false);
    }

    @Override
    public LogProbability above(double x) {
        return tail(x, true);
    }

    @Override
    public double quantile(double share) {
        double logOdds = Math.log(share) - Math.log1p(-share);
        return Newton.root(
                x -> {
                    LogProbability failed = below(x);
                    LogProbability surviving = above(x);
                    return new Tangent(
                            failed.value() - surviving.value() - logOdds, failed.slope() - surviving.slope());
                },
                0,
                TOLERANCE);
    }

    @Override
    public double logMean() {
        return 0;
    }

    private LogProbability tail(double x, boolean upper) {
        GammaTails.Edge edge = tails.edge(x + logShape);
        double logTail = edge.logTail();
        double ratio = edge.hazard();
        if (edge.upperTail() != upper) {
            double other = Math.exp(logTail);
            logTail = Math.log1p(-other);
            ratio *= other / (1 - other);
        }
        double slope = upper ? -ratio : ratio;
        // Far out, rounding breaks the bounds that the curvature of a tail has.
        double curvature = Math.min(0, Math.max(slope * (shape - edge.x() - slope), slope - shape));
        return new LogProbability(logTail, slope, curvature);
    }
}
