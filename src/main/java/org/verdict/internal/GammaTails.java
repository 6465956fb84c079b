package org.verdict.internal;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The tails of the gamma distribution with rate 1, as logarithms, also where they are below the smallest double. */
public final class GammaTails {
    private static final double UNDERFLOW = 1e-280;
    private static final double LARGEST_LOG = 300;

    private final double shape;
    private final double logGamma;

    /**
     * A point, with the smaller of the two tails that it cuts off.
     *
     * @param hazard the density of log x, divided by the tail
     */
    public record Edge(double x, boolean upperTail, double logTail, double hazard) {}

    public GammaTails(double shape) {
        this.shape = shape;
        this.logGamma = LogGamma.value(shape);
    }

    /** The smaller tail at x, which is given by its logarithm. */
    public Edge edge(double logX) {
        double x = Math.exp(Math.min(logX, LARGEST_LOG));
        if (x < UNDERFLOW) {
            return farEdge(x, logX, false);
        }
        double tail = x < shape ? RegularizedGamma.P.value(shape, x) : 1;
        boolean upper = tail > 0.5;
        if (upper) {
            tail = RegularizedGamma.Q.value(shape, x);
        }
        if (tail < UNDERFLOW) {
            return farEdge(x, logX, upper);
        }
        return new Edge(x, upper, Math.log(tail), Math.exp(logDensity(x, logX)) / tail);
    }

    /** The logarithm of the density of log x. */
    public double logDensity(double x, double logX) {
        return shape * Math.min(logX, LARGEST_LOG) - x - logGamma;
    }

    /** Where a tail underflows, its ratio to the density is a quick series: a power series or an asymptotic one. */
    private Edge farEdge(double x, double logX, boolean upper) {
        double term = upper ? 1 / x : 1 / shape;
        double ratio = term;
        for (int j = 1; Math.abs(term) > Math.ulp(ratio); j++) {
            term *= upper ? (shape - j) / x : x / (shape + j);
            ratio += term;
        }
        return new Edge(x, upper, logDensity(x, logX) + Math.log(ratio), 1 / ratio);
    }
}
