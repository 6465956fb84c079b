package org.verdict.cusum;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.verdict.numerics.InputException;

/**
 * Cuts the counts off where it cannot matter. Counts of probability t change a result that rests on one event in L
 * periods by about t L, so the work is repeated with thinner tails until that is negligible.
 */
final class TailTruncation {
    private static final double[] TAILS = {1e-17, 1e-26, 1e-40, 1e-70, 1e-130, 1e-260};
    private static final double NEGLIGIBLE = 1e-10;

    /** Enough for a run length up to 10,000. */
    private static final double COARSE_TAIL = 1e-14;

    private TailTruncation() {}

    /** A number of periods per event, computed from a tail; empty if it is above 1e250. */
    static OptionalDouble settle(DoubleUnaryOperator periodsPerEvent) {
        for (double tail : TAILS) {
            double periods = periodsPerEvent.applyAsDouble(tail);
            if (suffices(tail, periods)) {
                return OptionalDouble.of(periods);
            }
        }
        return OptionalDouble.empty();
    }

    /** As {@link #settle}, for a mean time to a signal. */
    static double settleRunLength(DoubleUnaryOperator runLength) {
        return settle(runLength)
                .orElseThrow(() -> new InputException(
                        "The average run length is above 1E+250: reduce h, or bring k nearer to the mean."));
    }

    /** The same for work that costs little to repeat, which is first tried with a coarser tail. */
    static double settleCheapRunLength(DoubleUnaryOperator runLength) {
        double coarse = runLength.applyAsDouble(COARSE_TAIL);
        return suffices(COARSE_TAIL, coarse) ? coarse : settleRunLength(runLength);
    }

    static boolean suffices(double tail, double periodsPerEvent) {
        return periodsPerEvent * tail <= NEGLIGIBLE;
    }

    /** A tail that is thin enough for this average run length. */
    static double thinEnoughFor(double runLength) {
        return Math.max(TAILS[TAILS.length - 1], Math.min(TAILS[0], NEGLIGIBLE / runLength));
    }
}
