package org.verdict.lifetime;

import java.util.function.DoubleBinaryOperator;

/**
 * The polynomial through a smooth function's values at the Chebyshev points of [0, 1], in barycentric form. It stands
 * in for a function that is costly and is wanted at many points.
 */
final class Chebyshev {
    private static final int FEWEST_INTERVALS = 8;
    private static final int MOST_INTERVALS = 128;

    private final double[] points;
    private final double[] values;

    private Chebyshev(double[] values) {
        this.values = values;
        this.points = new double[values.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(i, points.length - 1);
        }
    }

    /**
     * Doubles the points until the new values were foreseen to within a tolerance. The error of the result is then
     * about the square of that, relative to the function's range.
     *
     * @param first the values at 0, 1/2 and 1
     * @param function of a point and a guess at the value there
     */
    static Chebyshev of(double[] first, DoubleBinaryOperator function, double tolerance) {
        Chebyshev current = new Chebyshev(first);
        while (true) {
            int intervals = 2 * (current.values.length - 1);
            double[] values = new double[intervals + 1];
            double surprise = 0;
            for (int i = 0; i <= intervals; i++) {
                values[i] = current.values[i / 2];
                if (i % 2 == 1) {
                    double point = point(i, intervals);
                    double guess = current.at(point);
                    values[i] = function.applyAsDouble(point, guess);
                    surprise = Math.max(surprise, Math.abs(values[i] - guess));
                }
            }
            current = new Chebyshev(values);
            if (intervals == MOST_INTERVALS || (intervals >= FEWEST_INTERVALS && surprise <= tolerance)) {
                return current;
            }
        }
    }

    double at(double point) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < points.length; i++) {
            if (point == points[i]) {
                return values[i];
            }
            double weight = (i % 2 == 0 ? 1 : -1) * (i == 0 || i == points.length - 1 ? 0.5 : 1) / (point - points[i]);
            sum += weight * values[i];
            weights += weight;
        }
        return sum / weights;
    }

    private static double point(int index, int intervals) {
        return (1 - Math.cos(Math.PI * index / intervals)) / 2;
    }
}
