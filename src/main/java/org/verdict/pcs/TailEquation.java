package org.verdict.pcs;

import java.util.function.DoubleUnaryOperator;
import org.verdict.internal.RootFinder;

/** Inverts tail probabilities. */
final class TailEquation {
    private static final RootFinder ROOTS = new RootFinder(1e-15, 1e-16, 1e-15);

    private TailEquation() {}

    /**
     * Where a monotone probability equals {@code alpha}, on the way from a point where it is {@code below} that to one
     * where it is {@code above}. An end that already passes {@code alpha} is itself the answer.
     */
    static double solve(DoubleUnaryOperator probability, double alpha, double below, double above) {
        // On the log scale a tail is nearly a parabola, however small alpha is.
        DoubleUnaryOperator excess = x -> Math.log(Math.max(probability.applyAsDouble(x), Double.MIN_NORMAL) / alpha);
        return ROOTS.between(excess, below, above);
    }
}
