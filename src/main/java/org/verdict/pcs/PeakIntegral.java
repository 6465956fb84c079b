package org.verdict.pcs;

import java.util.function.DoubleUnaryOperator;

/**
 * The integral over the whole line of a smooth function with one peak, to nearly full relative precision.
 *
 * <p>With many groups the peak is narrow and far from any fixed grid, so it is found first. The substitution
 * {@code y = mode + width sinh(u)} then shortens the tails, and the trapezoid rule in u about doubles its correct
 * digits with each halving of the step.
 */
final class PeakIntegral {
    private static final double FIRST_STEP = 0.5;
    private static final double FINEST_STEP = 0x1p-12;
    private static final double AGREEMENT = 1e-9;
    private static final double NEGLIGIBLE = 1e-17;
    private static final double LOG_UNDERFLOW = -800;

    /** The fall of the logarithm at one width from the mode, at most: that of a normal density at 3 sd. */
    private static final double FALL = 4.5;

    private final DoubleUnaryOperator logIntegrand;
    private double mode;
    private double top;
    private double width;

    private PeakIntegral(DoubleUnaryOperator logIntegrand, double start, double scale) {
        this.logIntegrand = logIntegrand;
        this.mode = start;
        this.top = logIntegrand.applyAsDouble(start);
        this.width = scale;
    }

    /**
     * Integrates the exponential of a function.
     *
     * @param start a point where the function is finite
     * @param scale a rough width of the peak, better too large than too small
     */
    static double of(DoubleUnaryOperator logIntegrand, double start, double scale) {
        PeakIntegral integral = new PeakIntegral(logIntegrand, start, scale);
        integral.climb();
        return integral.top < LOG_UNDERFLOW ? 0 : integral.integrate();
    }

    /** Only compares values, because the logarithm is minus infinity wherever a tail underflows. */
    private void climb() {
        while (true) {
            double left = logIntegrand.applyAsDouble(mode - width);
            double right = logIntegrand.applyAsDouble(mode + width);
            if (Math.max(left, right) > top) {
                mode += left > right ? -width : width;
                top = Math.max(left, right);
                width *= 2;
            } else if (Math.min(left, right) < top - FALL) {
                width /= 2;
            } else {
                return;
            }
        }
    }

    private double integrate() {
        double estimate = FIRST_STEP * (1 + sum(FIRST_STEP, FIRST_STEP) + sum(-FIRST_STEP, -FIRST_STEP));
        for (double step = FIRST_STEP / 2; step >= FINEST_STEP; step /= 2) {
            double coarser = estimate;
            estimate = coarser / 2 + step * (sum(step, 2 * step) + sum(-step, -2 * step));
            if (Math.abs(estimate - coarser) <= AGREEMENT * estimate) {
                return Math.exp(top + Math.log(width * estimate));
            }
        }
        throw new IllegalStateException("The integral does not converge: the density is not smooth and log-concave");
    }

    /** The terms from one node outwards, relative to the top, until they no longer count. */
    private double sum(double first, double stride) {
        double sum = 0;
        double term = 1;
        for (double u = first; term > NEGLIGIBLE; u += stride) {
            double growth = Math.exp(u);
            double sinh = (growth - 1 / growth) / 2;
            term = (growth - sinh) * Math.exp(logIntegrand.applyAsDouble(mode + width * sinh) - top);
            sum += term;
        }
        return sum;
    }
}
