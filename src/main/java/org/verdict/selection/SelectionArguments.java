package org.verdict.selection;

import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** The checks of the arguments that the procedures share. */
final class SelectionArguments {
    static final int LARGEST_SAMPLE = 10_000_000;

    /** Squares of measurements must not overflow. */
    static final double LARGEST_MEASUREMENT = 1e100;

    private SelectionArguments() {}

    static int systems(String name, int count) {
        if (count < 2 || count > Procedure.MOST_SYSTEMS) {
            throw new InputException(
                    "%s holds %s, but it must hold from 2 to %s.",
                    name, Text.count(count, "system"), Procedure.MOST_SYSTEMS);
        }
        return count;
    }

    static int k(int k) {
        return Checks.whole("k", k, 2, Procedure.MOST_SYSTEMS);
    }

    static int sampleSize(int n) {
        return Checks.whole("n", n, 1, LARGEST_SAMPLE);
    }

    static double pStar(double pStar, int systems) {
        String allowed = Text.format("above 1/%s, which a guess achieves, and below 1", systems);
        return Checks.that("p_star", pStar, pStar > 1.0 / systems && pStar < 1, allowed);
    }

    /** A copy of the probabilities of success. */
    static double[] probabilities(double[] probabilities) {
        for (int i = 0; i < probabilities.length; i++) {
            Checks.between(Checks.element("probabilities", i), probabilities[i], 0, 1);
        }
        return probabilities.clone();
    }
}
