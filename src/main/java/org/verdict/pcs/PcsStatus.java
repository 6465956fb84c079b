package org.verdict.pcs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;

/**
 * Words the sentence of {@link Selection#status}. Of several warnings it gives the gravest, which may cause the rest.
 */
final class PcsStatus {
    private static final int MOST_NAMES = 5;
    private static final double NEARLY_SURE = 0.9999;

    private PcsStatus() {}

    static String of(Cut cut, int n, double confidence, double bound, double threshold, List<GroupWarning> warnings) {
        String level = Text.number(100 * confidence) + "% confidence";
        String pair = cut.lastSelected().name() + " and " + cut.firstLeftOut().name();
        String noBetterThanBlind =
                "so the bound on a correct selection is only the chance level, " + Text.percent(bound);
        String verdict;
        if (cut.tied()) {
            verdict = Text.format(
                    "but %s tie at the cut (broken by a fixed pseudo-random choice), %s", pair, noBetterThanBlind);
        } else if (cut.gap() <= threshold) {
            int digits = Digits.toShow(threshold - cut.gap(), threshold, 3);
            verdict = Text.format(
                    "but at %s the data do not separate %s (their %s of %s would have to pass %s), %s",
                    level,
                    pair,
                    cut.goal().byVariance() ? "variance ratio" : "gap",
                    Text.rounded(cut.gap(), digits),
                    Text.rounded(threshold, digits),
                    noBetterThanBlind);
        } else {
            verdict = Text.format(
                    "and with %s the probability of a correct selection is at least %s", level, roundedDown(bound));
        }
        String warning =
                warnings.isEmpty() ? "" : "; take care: " + warnings.get(0).accept(new Clauses());
        return Text.format("Of %s groups of %s, %s, %s%s.", cut.k(), n, claim(cut), verdict, warning);
    }

    private static String claim(Cut cut) {
        String quality = (cut.goal().prefersLarge() ? "largest " : "smallest ")
                + (cut.goal().byVariance() ? "variance" : "mean");
        int t = cut.t();
        if (t == 1) {
            return cut.lastSelected().name() + " has the " + quality;
        }
        List<String> selected = cut.ranking().stream().limit(t).map(Group::name).toList();
        String names = t > MOST_NAMES ? "those selected" : Text.list(selected, "and");
        return Text.format("%s have the %s %ss", names, t, quality);
    }

    /** Rounds a bound down, so that "at least" stays true, and never reads as certainty. */
    private static String roundedDown(double bound) {
        MathContext down = new MathContext(bound > 0.999 ? 4 : 3, RoundingMode.DOWN);
        return Text.number(100
                        * BigDecimal.valueOf(Math.min(bound, NEARLY_SURE))
                                .round(down)
                                .doubleValue()) + "%";
    }

    /** Each warning as a clause. */
    private static final class Clauses implements GroupWarning.Visitor<String> {
        @Override
        public String visit(GroupWarning.RowNumbers numbers) {
            return numbers.group() + " looks like row numbers, not a group";
        }

        @Override
        public String visit(GroupWarning.UnequalVariances warning) {
            return "the groups differ in spread, while this bound assumes one variance";
        }

        @Override
        public String visit(GroupWarning.SigmaTooSmall spread) {
            return Text.format(
                    "the pooled standard deviation, %s, is well above sigma, so the bound may be too high",
                    Text.rounded(spread.pooledSd(), 3));
        }

        @Override
        public String visit(GroupWarning.HeavyTails warning) {
            return "the data have outliers or heavy tails, so the bound may be too high";
        }
    }
}
