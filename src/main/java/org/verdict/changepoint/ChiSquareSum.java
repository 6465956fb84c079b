package org.verdict.changepoint;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.internal.RootFinder;

/**
 * A sum of independent chi-squares with positive weights.
 *
 * <p>A tail is the integral of M(s) exp(-s x) / s along a path that crosses the real axis, where M is the moment
 * generating function. The path here is a hyperbola through the saddle point, on which the integrand falls fast and
 * hardly oscillates. So the trapezoid rule converges geometrically, and small tails keep their relative accuracy.
 */
final class ChiSquareSum {
    private static final double STEP = 0.08;
    private static final double BEND = 0.5;
    private static final double NEGLIGIBLE = 1e-16;

    /** Below this share of the mean the lower tail underflows, as the upper does above so many largest weights. */
    private static final double LOWEST = 1e-3;

    private static final double HIGHEST = 4000;

    private final double largestWeight;

    /** The weights, each divided by the largest. */
    private final double[] weights;

    private final double[] degreesOfFreedom;

    ChiSquareSum(double[] weights, double[] degreesOfFreedom) {
        this.largestWeight = Arrays.stream(weights).max().orElseThrow();
        this.weights = Arrays.stream(weights).map(w -> w / largestWeight).toArray();
        this.degreesOfFreedom = degreesOfFreedom.clone();
    }

    double largestWeight() {
        return largestWeight;
    }

    double mean() {
        return largestWeight * firstDerivative(0);
    }

    double variance() {
        return largestWeight * largestWeight * secondDerivative(0);
    }

    double upperTail(double value) {
        double x = value / largestWeight;
        double mean = firstDerivative(0);
        if (x < LOWEST * mean || x > HIGHEST) {
            return x < mean ? 1 : 0;
        }
        // Left of the pole at 0 the integral is minus the lower tail.
        return x < mean ? 1 + integral(x, saddle(x, -1e12, -1e-12)) : integral(x, saddle(x, 1e-12, 0.5 - 1e-12));
    }

    private double saddle(double x, double from, double to) {
        return new RootFinder(1e-9, 0).between(s -> firstDerivative(s) - x - 1 / s, from, to);
    }

    private double integral(double x, double saddle) {
        double width = 1 / Math.sqrt(secondDerivative(saddle) + 1 / (saddle * saddle));
        double peak = logModulus(x, saddle, 0);
        double sum = Math.signum(saddle) / 2;
        double size = 1;
        for (int node = 1; size > NEGLIGIBLE; node++) {
            double cosh = Math.cosh(node * STEP);
            double sinh = Math.sinh(node * STEP);
            double real = saddle + width * BEND * (cosh - 1);
            double imaginary = width * sinh;
            size = Math.exp(logModulus(x, real, imaginary) - peak);
            double phase = phase(x, real, imaginary);
            sum += size * (cosh * Math.cos(phase) + BEND * sinh * Math.sin(phase));
        }
        return Math.exp(peak) * (sum * width * STEP / Math.PI);
    }

    private double logModulus(double x, double real, double imaginary) {
        double sum = -x * real - Math.log(Math.hypot(real, imaginary));
        for (int j = 0; j < weights.length; j++) {
            double a = 2 * weights[j] * real;
            double b = 2 * weights[j] * imaginary;
            sum -= degreesOfFreedom[j] / 4 * Math.log((1 - a) * (1 - a) + b * b);
        }
        return sum;
    }

    private double phase(double x, double real, double imaginary) {
        double sum = -x * imaginary - Math.atan2(imaginary, real);
        for (int j = 0; j < weights.length; j++) {
            sum += degreesOfFreedom[j] / 2 * Math.atan2(2 * weights[j] * imaginary, 1 - 2 * weights[j] * real);
        }
        return sum;
    }

    /** The first derivative of the cumulant generating function ln M, which at 0 is the mean. */
    private double firstDerivative(double s) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> degreesOfFreedom[j] * tilted(j, s))
                .sum();
    }

    private double secondDerivative(double s) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> 2 * degreesOfFreedom[j] * tilted(j, s) * tilted(j, s))
                .sum();
    }

    /** A weight under exponential tilting by s. */
    private double tilted(int j, double s) {
        return weights[j] / (1 - 2 * weights[j] * s);
    }
}
