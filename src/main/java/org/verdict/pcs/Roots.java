package org.verdict.pcs;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Inverts tail probabilities. */
final class Roots {
    private static final BrentSolver SOLVER = new BrentSolver(1e-15, 1e-16, 1e-15);

    private Roots() {}

    /**
     * Where a monotone probability equals {@code alpha}, on the way from a point where it is {@code below} that to one
     * where it is {@code above}. An end that already passes {@code alpha} is itself the answer.
     */
    static double crossing(DoubleUnaryOperator probability, double alpha, double below, double above) {
        // On the log scale a tail is nearly a parabola, however small alpha is.
        DoubleUnaryOperator excess = x -> Math.log(Math.max(probability.applyAsDouble(x), Double.MIN_NORMAL) / alpha);
        double atBelow = excess.applyAsDouble(below);
        if (atBelow >= 0) {
            return below;
        }
        double atAbove = excess.applyAsDouble(above);
        if (atAbove <= 0) {
            return above;
        }
        return SOLVER.findRoot(
                x -> x == below ? atBelow : x == above ? atAbove : excess.applyAsDouble(x),
                Math.min(below, above),
                Math.max(below, above));
    }
}
