package org.verdict.comparison;

import java.util.OptionalInt;
import org.verdict.internal.Distributions;
import org.verdict.pcs.NormalMeans;

/** Evidence that is known only pair by pair, with nothing assumed of how the pairs are related. */
interface PairwiseEvidence extends Evidence {
    /**
     * How well the difference of two groups is known.
     *
     * @param size the blocks or the exposure behind it
     * @param df the degrees of freedom of the standard error, which are infinite if it needs no estimate of spread
     */
    record Precision(double size, double standardError, double df) {}

    Precision precision(int group, int rival);

    /** Jeong, Kim and Jeon's least lead h, with Bonferroni's inequality in place of Dunnett's distribution. */
    @Override
    default double pcsBound(Margins margins, int leader) {
        double least = Double.POSITIVE_INFINITY;
        double df = Double.POSITIVE_INFINITY;
        for (int rival : rivalsOf(leader).toArray()) {
            Precision pair = precision(leader, rival);
            double lead = gap(leader, rival) - (method().sequential() ? margins.of(rival, leader) : 0);
            least = Math.min(least, lead > 0 && pair.standardError() > 0 ? lead / pair.standardError() : 0);
            df = Math.min(df, pair.df());
        }
        double h = least == 0 || method().sequential()
                ? least
                : Double.isInfinite(df) ? NormalMeans.h(least, confidence()) : NormalMeans.h(least, confidence(), df);
        return Math.max(0, 1 - (groups().size() - 1) * Distributions.NORMAL.survivalProbability(h));
    }

    /** Stein's rule for the least precise pair: a margin falls with the root of the size. */
    @Override
    default OptionalInt more(int[] contenders, double delta) {
        Margins margins = margins(SecondStage.SHARE_OF_ERROR * alpha());
        double most = 1;
        for (int group : contenders) {
            for (int rival : contenders) {
                double factor = group == rival ? 0 : Math.pow(margins.of(group, rival) / delta, 2);
                if (factor > 1) {
                    // The evidence that a sequence asks for grows by up to the logarithm of its length.
                    factor *=
                            method().sequential() ? 1 + Math.log(factor) / Math.log(groups().size() / alpha()) / 2 : 1;
                    most = Math.max(most, precision(group, rival).size() * (factor - 1));
                }
            }
        }
        return most <= SecondStage.MOST ? OptionalInt.of((int) Math.ceil(most)) : OptionalInt.empty();
    }
}
