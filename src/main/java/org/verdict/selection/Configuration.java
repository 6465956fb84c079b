package org.verdict.selection;

import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;

/** The probabilities of success on which the thesis tries its procedures. In each, the best system leads by delta. */
public enum Configuration {
    /** The slippage configuration: all the others are delta behind. */
    SC,
    /** The more favourable configuration: one is delta behind, and the rest twice that. */
    MFC,
    /** The equally spaced configuration: neighbours have the same {@link #oddsRatio}. */
    EC;

    /** The probabilities of k systems, the best last. */
    public double[] probabilities(int k, double pBest, double delta) {
        SelectionArguments.k(k);
        Checks.that("p_best", pBest, pBest > 0 && pBest <= 1, "above 0 and at most 1");
        int steps = this == MFC && k > 2 ? 2 : 1;
        Checks.that(
                "delta",
                delta,
                pBest - delta < pBest && steps * delta <= pBest,
                Text.format("large enough to lower p_best, and at most %s", pBest / steps));
        double ratio = this == EC ? oddsRatio(pBest, delta) : Double.NaN;
        return IntStream.range(0, k)
                .map(system -> k - 1 - system)
                .mapToDouble(rank -> this == EC && rank > 1
                        ? pBest / (pBest + (1 - pBest) * StrictMath.pow(ratio, rank))
                        : pBest - Math.min(rank, steps) * delta)
                .toArray();
    }

    /**
     * The odds of success at {@code pBest} over those at {@code pBest - delta}. This is equation (8) of the thesis,
     * which misprints the second system's probability of failure as 1 - p - &delta;.
     */
    public static double oddsRatio(double pBest, double delta) {
        Checks.probability("p_best", pBest);
        Checks.that("delta", delta, delta > 0 && delta < pBest, Text.format("above 0 and below p_best, %s", pBest));
        return pBest / (pBest - delta) * (1 - pBest + delta) / (1 - pBest);
    }
}
