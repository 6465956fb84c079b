package org.verdict.lifetest;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.verdict.internal.LogProbability;
import org.verdict.internal.Newton;
import org.verdict.internal.Newton.Tangent;
import org.verdict.internal.Progress;
import org.verdict.lifetest.RateLikelihood.Maximum;
import org.verdict.numerics.InputException;

/**
 * The likelihood with the shape unknown: its maximum, and its profiles for the rate and for the mean life. Derivatives
 * in the logarithm of the shape are central differences, as the incomplete gamma function has none in closed form.
 */
final class ShapeLikelihood {
    /** Searches range wider than an estimate may, because the edge of a confidence region can lie far from it. */
    private static final double LOWEST_LOG_SHAPE = Math.log(1e-10);

    private static final double HIGHEST_LOG_SHAPE = Math.log(1e7);
    private static final double DIFFERENCE = 1e-4;

    private final InspectionData data;
    private final double logShape;
    private final Maximum maximum;
    private final double logShapeVariance;

    /** How the best log rate moves with the log shape. */
    private final double ridgeSlope;

    /** Finds the maximum. */
    ShapeLikelihood(InspectionData data) {
        checkShapeIsDetermined(data);
        this.data = data;
        logShape = climb(x -> withShape(x).maximum().logLikelihood(), 0, DIFFERENCE);
        if (shape() < UnitGamma.SMALLEST_SHAPE || shape() > UnitGamma.LARGEST_SHAPE) {
            throw new InputException(
                    "The shape that fits these counts best is outside %s to %s: give shape, and check that times"
                            + " count from the start of the test.",
                    UnitGamma.SMALLEST_SHAPE, UnitGamma.LARGEST_SHAPE);
        }
        maximum = withShape(logShape).maximum();
        // A longer step than in the search, because a second difference magnifies rounding more.
        double step = 10 * DIFFERENCE;
        Maximum before = withShape(logShape - step).maximum();
        Maximum after = withShape(logShape + step).maximum();
        logShapeVariance = step * step / (2 * maximum.logLikelihood() - before.logLikelihood() - after.logLikelihood());
        ridgeSlope = (after.logRate() - before.logRate()) / (2 * step);
    }

    double shape() {
        return Math.exp(logShape);
    }

    /** The maximum, with the variance that the log rate would have if the shape were known. */
    Maximum maximum() {
        return maximum;
    }

    double logShapeVariance() {
        return logShapeVariance;
    }

    /** The variance of log(rate / shape^power): power 0 is the rate, and power 1 is one over the mean life. */
    double variance(int power) {
        return maximum.variance() + (ridgeSlope - power) * (ridgeSlope - power) * logShapeVariance;
    }

    /** The profile likelihood limits of log(rate / shape^power). */
    Endpoints limits(int power, double z) {
        Maximum top = new Maximum(maximum.logRate() - power * logShape, maximum.logLikelihood(), variance(power));
        double shapePerStep = (ridgeSlope - power) * logShapeVariance / top.variance();
        Progress.report((1.0 + power) / 3);
        return RateLikelihood.limits(
                x -> profile(x, power, logShape + shapePerStep * (x - top.logRate())),
                top,
                z,
                withShape(logShape).tolerance());
    }

    /** At the best shape, the slope in the log rate is also the slope of the profile. */
    private LogProbability profile(double held, int power, double roughLogShape) {
        double start = Math.max(logShape - 2, Math.min(logShape + 2, roughLogShape));
        double difference = power == 0 ? DIFFERENCE / Math.sqrt(Math.max(1, shape())) : DIFFERENCE;
        double best = climb(x -> withShape(x).at(held + power * x).value(), start, difference);
        return withShape(best).at(held + power * best);
    }

    private double climb(DoubleUnaryOperator height, double start, double difference) {
        return Newton.root(
                x -> {
                    if (x < LOWEST_LOG_SHAPE || x > HIGHEST_LOG_SHAPE) {
                        return new Tangent(x, Double.NaN);
                    }
                    double before = height.applyAsDouble(x - difference);
                    double after = height.applyAsDouble(x + difference);
                    double bend = 2 * height.applyAsDouble(x) - before - after;
                    return new Tangent((before - after) / (2 * difference), bend / (difference * difference));
                },
                start,
                difference / 100);
    }

    private RateLikelihood withShape(double logOfShape) {
        return new RateLikelihood(data, new UnitGamma(Math.exp(logOfShape)));
    }

    /** An infinite shape fits two neighbouring classes perfectly, and a shape of 0 the first and the last. */
    private static void checkShapeIsDetermined(InspectionData data) {
        int last = data.inspections();
        int[] occupied =
                IntStream.rangeClosed(0, last).filter(i -> data.count(i) > 0).toArray();
        int span = occupied[occupied.length - 1] - occupied[0];
        if (span <= 1 || (occupied.length == 2 && span == last)) {
            String where =
                    span == 0 ? "one class" : span == 1 ? "two neighbouring classes" : "the first and last class";
            throw new InputException(
                    "shape is not given, and counts cannot determine it because all units are in %s: give shape.",
                    where);
        }
    }
}
