package org.verdict.charts;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.verdict.internal.Internal;
import org.verdict.monitoring.RunRules;

/**
 * One period of a chart.
 *
 * @param sigma the standard deviation that the limits assume for the value
 * @param broken the rules that it breaks, with rule 1 as the lowest bit
 * @param direction 1 if it signals a rise, -1 for a fall, and otherwise 0
 * @param opposite for a CUSUM, whose value is the larger sum, the other one; else NaN
 */
@Internal
public record Point(
        double value,
        double centre,
        double sigma,
        double lower,
        double upper,
        int broken,
        int direction,
        double opposite) {
    static final Point MISSING = of(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** One that is judged by its limits alone. A point on a limit is not beyond it. */
    static Point of(double value, double centre, double sigma, double lower, double upper) {
        double slack = 1e-13 * Math.abs(centre);
        int side = value > upper + slack ? 1 : value < lower - slack ? -1 : 0;
        return new Point(value, centre, sigma, lower, upper, Math.abs(side), side, Double.NaN);
    }

    /** Whether it breaks a rule. */
    public boolean signals() {
        return broken != 0;
    }

    /** The numbers of the rules that it breaks, in order. */
    public int[] rules() {
        return IntStream.rangeClosed(1, 8)
                .filter(rule -> (broken & RunRules.mask(rule)) != 0)
                .toArray();
    }

    Point judged(int rules, int towards) {
        return new Point(value, centre, sigma, lower, upper, rules, towards, opposite);
    }

    Point mapped(DoubleUnaryOperator rising) {
        return new Point(
                rising.applyAsDouble(value),
                rising.applyAsDouble(centre),
                sigma,
                rising.applyAsDouble(lower),
                rising.applyAsDouble(upper),
                broken,
                direction,
                opposite);
    }
}
