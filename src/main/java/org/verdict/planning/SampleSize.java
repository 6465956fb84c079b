package org.verdict.planning;

import static org.verdict.internal.Distributions.z;

import java.util.function.IntToDoubleFunction;
import org.verdict.internal.Checks;
import org.verdict.internal.RootFinder;
import org.verdict.internal.Searches;
import org.verdict.numerics.InputException;

/** Finds the size at which a verdict has a wanted chance. */
final class SampleSize {
    static final int MOST = 1_000_000_000;

    /** Above this a size is found to about three digits, which is finer than the chance is known. */
    private static final int EXACT_UP_TO = 2000;

    private static final RootFinder ROOTS = new RootFinder(2e-4, 0.01);
    private static final double TINY = 1e-12;

    private SampleSize() {}

    static double power(double power) {
        return Checks.between("power", power, 0.5, 0.99);
    }

    static double confidence(double confidence) {
        return Checks.between("confidence", confidence, 0.5, 0.999999);
    }

    /**
     * The size from {@code least} to {@code most} at which the chance reaches the power.
     *
     * @param guess a size that is roughly right
     * @param remedy what to do if none does
     */
    static int reaching(double power, IntToDoubleFunction chance, double guess, int least, int most, String remedy) {
        // The normal deviate of the chance is almost linear in the root of the size.
        double root = ROOTS.outwards(
                r -> z(power) - z(Math.max(TINY, Math.min(1 - TINY, chance.applyAsDouble((int) Math.round(r * r))))),
                Math.sqrt(Math.min(most, Math.max(least, guess / 2))),
                Math.sqrt(Math.min(most, Math.max(least, guess * 1.5))),
                Math.sqrt(most));
        int size = (int) Math.round(root * root);
        if (size <= EXACT_UP_TO || size <= guess / 2 + 1 || size >= most) {
            size = Searches.firstNear(size, least, most, n -> chance.applyAsDouble(n) >= power);
        }
        return atMost(size, most, remedy);
    }

    static int atMost(double size, int most, String remedy) {
        if (!(size <= most)) {
            throw new InputException("It takes more than %s: %s.", most, remedy);
        }
        return (int) Math.ceil(size);
    }
}
