package org.verdict.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Brackets the point where a function rises through zero, and solves for it by Brent's method. No point is evaluated
 * twice. A root that lies beyond the allowed range gives the end of that range, which the caller can test for.
 */
public final class RootFinder {
    private final BrentSolver solver;

    /** The root is found to within about {@code relative} times its size, plus {@code absolute}. */
    public RootFinder(double relative, double absolute) {
        this(relative, absolute, 0);
    }

    /** As above, but a point where the function is within {@code residual} of zero is a root too. */
    public RootFinder(double relative, double absolute, double residual) {
        solver = new BrentSolver(relative, absolute, residual);
    }

    /** The root from {@code negative}, where the function is below zero, up or down to {@code positive}. */
    public double between(DoubleUnaryOperator function, double negative, double positive) {
        return outwards(function, negative, positive, positive);
    }

    /**
     * The root on the way from {@code negative}, where the function is below zero, to {@code farthest}, which may be
     * infinite. It tries {@code first}, and then doubles the distance from {@code negative} until the sign changes.
     */
    public double outwards(DoubleUnaryOperator function, double negative, double first, double farthest) {
        double near = negative;
        double atNear = function.applyAsDouble(near);
        if (atNear >= 0) {
            return near;
        }
        double distance = first - negative;
        double far = Math.abs(distance) < Math.abs(farthest - negative) && distance != 0 ? first : farthest;
        while (Double.isFinite(far)) {
            double atFar = function.applyAsDouble(far);
            if (atFar > 0) {
                return solve(function, near, atNear, far, atFar);
            }
            if (atFar == 0 || far == farthest) {
                return far;
            }
            near = far;
            atNear = atFar;
            distance *= 2;
            far = Math.abs(distance) < Math.abs(farthest - negative) ? negative + distance : farthest;
        }
        return farthest;
    }

    private double solve(DoubleUnaryOperator function, double a, double atA, double b, double atB) {
        return solver.findRoot(
                x -> x == a ? atA : x == b ? atB : function.applyAsDouble(x), Math.min(a, b), Math.max(a, b));
    }
}
