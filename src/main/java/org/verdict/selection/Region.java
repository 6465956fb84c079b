package org.verdict.selection;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.verdict.internal.Checks;

/**
 * The shape of the continuation region of {@link KimNelson}: two systems stay in the race together while the difference
 * of their sums is inside it.
 *
 * <p>At stage r a triangle has the half-width &eta; d S<sup>2</sup> / &delta; - &delta; r / (2c), where S<sup>2</sup>
 * estimates the variance of a difference with d degrees of freedom, and &eta; solves equation (1) of the thesis for the
 * error &beta; allowed to a pair. The parallel lines are at S<sup>2</sup> d (&beta;<sup>-2/d</sup> - 1) / (4 &delta;).
 */
public final class Region {
    /** Two parallel lines: the constant c is infinite. */
    public static final Region PARALLEL = new Region(0, true);

    /** The narrower of the parallel lines and the triangle with c = 1. It is cheaper, but has no proof of validity. */
    public static final Region COMBINED = new Region(1, true);

    /** The largest constant c of a triangle. */
    public static final int LARGEST_C = 1000;

    private static final BrentSolver SOLVER = new BrentSolver(1e-14, Double.MIN_NORMAL, 0);

    /** The constant c of the triangle, or 0 where the region has none. */
    private final int c;

    private final boolean parallel;

    /** The region for given degrees of freedom. A height is per unit of variance, and NaN for lines it lacks. */
    record Boundary(double triangleHeight, double slope, double parallelHeight) {
        double halfWidth(double variance, int stage) {
            double triangle = triangleHeight * variance - slope * stage;
            double lines = parallelHeight * variance;
            double narrower = Double.isNaN(triangle) || lines < triangle ? lines : triangle;
            return narrower < 0 ? 0 : narrower;
        }
    }

    private Region(int c, boolean parallel) {
        this.c = c;
        this.parallel = parallel;
    }

    /** A triangle, which is the longer and narrower the larger c is. The usual choice is 1. */
    public static Region triangle(int c) {
        return new Region(Checks.whole("region", c, 1, LARGEST_C), false);
    }

    Boundary boundary(int degrees, double error, double delta) {
        double scale = degrees / delta;
        return new Boundary(
                c == 0 ? Double.NaN : eta(degrees, error) * scale,
                delta / (2 * c),
                parallel ? inverseTerm(degrees, error) / 4 * scale : Double.NaN);
    }

    /** The work of finding a boundary, in steps of about a nanosecond. */
    double work() {
        return c > 1 ? 600 * c : 100;
    }

    private double eta(int degrees, double error) {
        if (c == 1) {
            return inverseTerm(degrees, 2 * error) / 2;
        }
        // The terms alternate and shrink, so the root lies below that of the first term alone.
        double beyond = inverseTerm(degrees, error / 2) * c / (4 * c - 2);
        return SOLVER.findRoot(eta -> pairError(eta, degrees) - error, 0, beyond);
    }

    /** The left side of equation (1). */
    private double pairError(double eta, int degrees) {
        double sum = 0;
        for (int l = 1; l <= c; l++) {
            double term = StrictMath.exp(-degrees / 2.0 * StrictMath.log1p(2 * eta * (2 * c - l) * l / c));
            sum += (l % 2 == 1 ? term : -term) / (l == c ? 2 : 1);
        }
        return sum;
    }

    /** The x at which (1 + x)^(-degrees / 2) has the value. */
    private static double inverseTerm(int degrees, double value) {
        return StrictMath.expm1(-2 * StrictMath.log(value) / degrees);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Region region && c == region.c && parallel == region.parallel;
    }

    @Override
    public int hashCode() {
        return 2 * c + (parallel ? 1 : 0);
    }

    @Override
    public String toString() {
        return !parallel ? "triangle with c = " + c : c == 0 ? "parallel" : "combined";
    }
}
