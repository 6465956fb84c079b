package org.verdict.question.best;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.comparison.Comparison.Verdict;
import org.verdict.comparison.Method;
import org.verdict.internal.Text;

/** Words the answer and the method. No sentence starts with a group's name, which keeps the user's own capitals. */
record ComparisonSentences(
        GroupWording wording, Comparison result, Goal goal, double confidence, OptionalDouble delta) {
    String answer() {
        return switch (result.verdict()) {
            case WINNER -> winner();
            case GOOD_ENOUGH -> goodEnough() + established();
            case UNDECIDED -> undecided() + established() + nextStep();
        };
    }

    /** The answer without its reasons. */
    String headline() {
        return result.verdict() == Verdict.WINNER
                ? Text.format("The best is %s, with %s.", leader(), lead())
                : undecided();
    }

    String method(Variances variances) {
        Method method = result.method();
        String how =
                switch (method) {
                    case WELCH ->
                        "with each group's own variance and an allowance for skewness, so that groups may"
                                + " differ in size and spread.";
                    case HSU -> "for normal groups with one variance, as variances asks.";
                    case RATES ->
                        "from exact binomial limits (Clopper and Pearson, 1934), since the values are pass/fail.";
                    case MEAN_SEQUENCE ->
                        "from confidence sequences for means with unknown variances (Wang and Ramdas, 2023;"
                                + " Howard and others, 2021).";
                    case RATE_SEQUENCE ->
                        "from confidence sequences for rates (Robbins, 1970; Howard and others, 2021), since"
                                + " the values are pass/fail.";
                };
        return "Multiple comparisons with the best (Hsu, 1984), " + how
                + (method.sequential()
                        ? " The confidence holds however often you look."
                        : " The confidence holds for one look; to watch as rows are added, give looks as \"repeated\".")
                + (variances == Variances.EQUAL && method != Method.HSU ? " This method does not use variances." : "")
                + " pcs_bound follows Jeong, Kim and Jeon, and more follows Rinott (1978).";
    }

    private String winner() {
        Standing second = result.standings().get(1);
        return Text.format(
                "The best is %s, with %s. It has %s, against %s for %s%s.",
                leader(),
                sureness(),
                lead(),
                wording.level(second.mean()),
                wording.name(second.group()),
                result.standings().size() > 2 ? ", the next best" : "");
    }

    private String goodEnough() {
        String opening = isTied() ? "There is a tie for %s, and %s is" : "The group with %s is %s, and it is";
        return Text.format(opening + " good enough, though %s could be slightly better.", lead(), leader(), rivals());
    }

    private String undecided() {
        return isTied()
                ? Text.format(
                        "There is a tie for %s, and any of %s could be best.",
                        lead(), wording.names(result.contenders()))
                : Text.format("The leader is %s, with %s, but %s could still be best.", leader(), lead(), rivals());
    }

    private boolean isTied() {
        return result.leader().mean() == result.standings().get(1).mean();
    }

    private String leader() {
        return wording.name(result.leader().group());
    }

    private String rivals() {
        return wording.names(result.contenders().stream().skip(1).toList());
    }

    /** Such as "the highest mean weight (329)". */
    private String lead() {
        return Text.format(
                "the %s %s (%s)",
                goal == Goal.LARGEST ? "highest" : "lowest",
                wording.measure(),
                wording.level(result.leader().mean()));
    }

    private String sureness() {
        return Text.number(100 * confidence) + "% confidence";
    }

    /** What can be said although there is no winner: who is out, and how little the leader may trail by. */
    private String established() {
        List<Standing> out = result.standings().stream()
                .filter(standing -> !standing.contender())
                .toList();
        List<String> claims = new ArrayList<>();
        if (!out.isEmpty()) {
            claims.add(wording.names(out) + (out.size() == 1 ? " is out" : " are out"));
        }
        double shortfall = -result.leader().lower();
        if (result.verdict() == Verdict.GOOD_ENOUGH) {
            claims.add(Text.format(
                    "%s trails the best by at most %s, which is within the %s that you allow",
                    leader(),
                    wording.difference(Math.min(GroupWording.roundedUp(shortfall), delta.orElseThrow())),
                    wording.difference(delta.orElseThrow())));
        } else if (Double.isFinite(shortfall)) {
            claims.add(Text.format(
                    "%s trails the best by at most %s",
                    leader(), wording.difference(GroupWording.roundedUp(shortfall))));
        }
        return claims.isEmpty() ? "" : Text.format(" With %s, %s.", sureness(), String.join(", and ", claims));
    }

    /** While some limit is missing, the warning that a group is too small gives the next step. */
    private String nextStep() {
        if (Double.isInfinite(result.leader().lower())) {
            return "";
        }
        return result.more().stream()
                .mapToObj(more -> Text.format(
                        " To settle it to within %s, take %s of each contender.",
                        wording.difference(delta.orElseThrow()), wording.observations(more, "more")))
                .findFirst()
                .orElse("");
    }
}
