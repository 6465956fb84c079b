package org.verdict.internal;

import java.util.function.DoubleFunction;
import org.verdict.numerics.InputException;

/**
 * Newton's method for a function that crosses zero once, upwards, and needs no bracket. Where a step is of no use, it
 * strides out until the root is bracketed and then bisects, so only the sign of the function has to be right. The
 * slopes come with the values here, so it takes far fewer evaluations than {@link RootFinder}.
 */
public final class Newton {
    private static final int MOST_STEPS = 500;
    private static final double SLOWEST_SHRINKING = 0.7;

    private Newton() {}

    /** A function's value and slope at a point. The slope is NaN where it is not known. */
    public record Tangent(double value, double slope) {}

    /** The root. The last step is below the tolerance, so the error is usually near the square of that. */
    public static double root(DoubleFunction<Tangent> rising, double start, double tolerance) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double stride = 1;
        double longestStep = stride;
        double x = start;
        for (int i = 0; i < MOST_STEPS; i++) {
            Tangent tangent = rising.apply(x);
            if (tangent.value() == 0) {
                return x;
            } else if (tangent.value() < 0) {
                low = x;
            } else if (tangent.value() > 0) {
                high = x;
            } else {
                break;
            }
            double enough = tolerance + 4 * Math.ulp(x);
            double step = Double.isFinite(tangent.slope()) ? -tangent.value() / tangent.slope() : Double.NaN;
            if (Math.abs(step) <= enough && tangent.slope() > 0) {
                return x + step;
            }
            if (high - low <= enough) {
                return (low + high) / 2;
            }
            if (!(x + step > low && x + step < high && Math.abs(step) <= longestStep)) {
                step = Double.isFinite(high - low) ? (low + high) / 2 - x : Math.copySign(stride, -tangent.value());
                stride *= 2;
            }
            longestStep = SLOWEST_SHRINKING * Math.abs(step);
            x += step;
        }
        throw new InputException("No distribution can be fitted to these times and counts: check them.");
    }
}
