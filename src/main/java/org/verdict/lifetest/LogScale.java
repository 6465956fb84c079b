package org.verdict.lifetest;

import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** Turns logarithms into results. A very small shape can put a rate outside the range of a double. */
final class LogScale {
    private static final double LARGEST = Math.log(1e300);

    private LogScale() {}

    /** The number, which is refused if it is out of range. */
    static double value(double log) {
        if (!(Math.abs(log) <= LARGEST)) {
            throw new InputException(
                    "The rate or the life is about 10 to the power %s, but it must be from 1E-300 to 1E+300: the shape"
                            + " is too small for these counts.",
                    Text.rounded(log / Math.log(10), 3));
        }
        return Math.exp(log);
    }

    /** A lower limit, which is widened to 0 if it is too small. */
    static double lowerLimit(double log) {
        return log < -LARGEST ? 0 : value(log);
    }

    /** An upper limit, which is widened to infinity if it is too large. */
    static double upperLimit(double log) {
        return log > LARGEST ? Double.POSITIVE_INFINITY : value(log);
    }
}
