package org.verdict.multinomial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.verdict.internal.Checks;
import org.verdict.internal.Searches;
import org.verdict.numerics.InputException;

/**
 * Exact designs that take n answers and select each factor's most frequent level: M_BEM and, for several factors,
 * M_BGJ. The curtailed procedures M_BK and M_MGK-BK stop once no leader can be overtaken, and have the same PCS.
 *
 * <p>n is at most a million, and n times the levels of all distinct factors at most twenty million.
 */
public final class FixedSample {
    private static final double MOST_WORK = 2e7;
    private static final double ROUNDING = 1e-13;
    private static final double SUM_TOLERANCE = 1e-6;
    private static final int CORRECTIONS = 2;

    private FixedSample() {}

    /** The PCS in the least favourable configuration. With a ratio of 1 it is that of a guess. */
    public static double pcs(List<Factor> factors, int n) {
        return pcs(affordable(factors, n), n);
    }

    /**
     * The PCS of one factor whose probabilities are known. Where several share the largest, it is the probability to
     * select a given one of them.
     *
     * @param probabilities from 2 to 200, in any order, with a sum within 1e-6 of 1
     */
    public static double pcs(double[] probabilities, int n) {
        Checks.whole("The number of probabilities", probabilities.length, 2, Factor.MOST_LEVELS);
        for (int i = 0; i < probabilities.length; i++) {
            Checks.between(Checks.element("probabilities", i), probabilities[i], 0, 1);
        }
        double sum = Arrays.stream(probabilities).sum();
        Checks.that("The sum of probabilities", sum, Math.abs(sum - 1) <= SUM_TOLERANCE, "1");
        return GivenProbabilities.pcs(
                Arrays.stream(probabilities).map(p -> p / sum).toArray(), MultinomialArguments.n(n));
    }

    /**
     * The mean number of respondents under curtailment, in the least favourable configuration. It is the same whether
     * the factors stop separately or together.
     */
    public static double expectedN(List<Factor> factors, int n) {
        return affordable(factors, n).meanOfLatest(n, factor -> new LeastFavourable(factor, n).stoppedBy());
    }

    /**
     * The smallest n whose PCS in the least favourable configuration reaches {@code pStar}.
     *
     * @param pStar above the PCS of a guess, and at most 0.999999; every ratio must be above 1
     */
    public static int smallestN(List<Factor> factors, double pStar) {
        Factors design = new Factors(factors);
        design.checkGoal(pStar);
        int largest = (int) Math.min(MultinomialArguments.LARGEST_N, MOST_WORK / levels(design));
        double rough = NormalApproximation.sampleSize(design, pStar);
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction pcs = n -> known.computeIfAbsent(n, size -> pcs(design, size));
        int guess = within(rough, largest, pStar);
        // The approximation errs by nearly the same amount at nearby sizes.
        for (int i = 0; i < CORRECTIONS; i++) {
            double reached = Math.min(pcs.applyAsDouble(guess), (1 + pStar) / 2);
            guess = within(guess + rough - NormalApproximation.sampleSize(design, reached), largest, pStar);
        }
        return Searches.firstNear(
                guess, 1, largest + 1, n -> pcs.applyAsDouble(within(n, largest, pStar)) >= pStar - ROUNDING);
    }

    private static double pcs(Factors factors, int n) {
        return factors.product(factor -> new LeastFavourable(factor, n).pcs());
    }

    private static Factors affordable(List<Factor> factors, int n) {
        Factors design = new Factors(factors);
        Checks.work(MultinomialArguments.n(n) * levels(design), MOST_WORK, "reduce n or levels");
        return design;
    }

    private static double levels(Factors factors) {
        return factors.distinct().stream().mapToInt(Factor::levels).sum();
    }

    private static int within(double n, int largest, double pStar) {
        if (n > largest) {
            throw new InputException(
                    "p_star is %s, which needs an n above %s, the limit for these levels: raise ratio or lower p_star.",
                    pStar, largest);
        }
        return (int) Math.max(1, Math.ceil(n));
    }
}
