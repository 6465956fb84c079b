package org.verdict.question.best;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Difference;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.comparison.Comparison.Verdict;
import org.verdict.internal.Text;
import org.verdict.table.words.Listing;

/** Words the answer. No sentence starts with a group's name, which keeps the user's own capitals. */
record ComparisonSentences(
        Study study, GroupWording wording, Comparison result, Goal goal, double confidence, OptionalDouble delta) {
    /** Whether the largest is sought under a heading such as "defects", so that it must not be called the best. */
    boolean goalIsDoubtful() {
        return goal == Goal.LARGEST && GroupColumns.isUnwanted(study.samples().subject());
    }

    String answer() {
        String found =
                switch (result.verdict()) {
                    case WINNER -> winner() + margin();
                    case GOOD_ENOUGH -> goodEnough() + established();
                    case UNDECIDED -> undecided() + established();
                };
        return found + againstControl() + new MethodSentences(study, result).basis() + nextStep();
    }

    private String best() {
        return goalIsDoubtful() ? "highest" : "best";
    }

    /** A winner is proved one-sidedly, so the two-sided limits of its lead may still reach 0. */
    private String margin() {
        Difference next = result.differencesFromLeader(1).get(0);
        double most = Math.max(-next.lower(), next.upper());
        if (Double.isInfinite(most)) {
            return "";
        }
        double lead = Math.abs(next.estimate());
        double least = next.lower() * next.upper() > 0 ? Math.min(Math.abs(next.lower()), Math.abs(next.upper())) : 0;
        if (!result.basis().ratios()) {
            return Text.format(" The gap is %s.", amount(lead, least, most));
        }
        // The limits are those of the runner-up over the winner, and the sentence has the winner over the runner-up.
        double first = result.leader().mean();
        int way = goal == Goal.LARGEST ? -1 : 1;
        DoubleUnaryOperator percent = gap -> 100 * gap / (first + way * gap);
        return Text.format(
                " That is %s% %s (%s limits %s% to %s%).",
                Text.rounded(percent.applyAsDouble(lead), 3),
                goal == Goal.LARGEST ? "more" : "less",
                level(),
                GroupWording.rounded(percent.applyAsDouble(least), RoundingMode.FLOOR),
                GroupWording.roundedUp(percent.applyAsDouble(most)));
    }

    /** Such as "2.5 (95% limits 1.2 to 3.8)". */
    private String amount(double estimate, double lower, double upper) {
        return Text.format(
                "%s (%s limits %s to %s)",
                wording.difference(GroupWording.rounded(estimate, RoundingMode.HALF_UP)),
                level(),
                wording.figure(GroupWording.rounded(lower, RoundingMode.FLOOR)),
                wording.figure(GroupWording.roundedUp(upper)));
    }

    private String againstControl() {
        if (study.control().isEmpty()) {
            return "";
        }
        String control = wording.name(study.control().getAsInt());
        List<Difference> all = result.differencesFrom(study.control().getAsInt());
        List<Difference> better = all.stream()
                .filter(one -> goal == Goal.LARGEST ? one.lower() > 0 : one.upper() < 0)
                .toList();
        String surely = better.isEmpty()
                ? "no group is"
                : Listing.of(better.size(), i -> wording.name(better.get(i).group()))
                        + (better.size() == 1 ? " is" : " are");
        Difference first = all.get(0);
        String size = Double.isFinite(first.upper() - first.lower())
                ? Text.format(
                        "; %s differs by %s",
                        wording.name(first.group()), amount(first.estimate(), first.lower(), first.upper()))
                : "";
        return Text.format(
                " Against the control, %s, %s shown to be %s%s.",
                control, surely, goalIsDoubtful() ? "higher" : "better", size);
    }

    /** The answer without its reasons. */
    String headline() {
        return result.verdict() == Verdict.WINNER
                ? Text.format("The %s is %s, with %s.", best(), leader(), lead())
                : undecided();
    }

    private String winner() {
        Standing second = result.standings().get(1);
        return Text.format(
                "The %s is %s, with %s. It has %s, against %s for %s%s.",
                best(),
                leader(),
                sureness(),
                lead(),
                wording.level(second.mean()),
                wording.name(second.group()),
                result.standings().size() > 2 ? ", the next " + best() : "");
    }

    private String goodEnough() {
        String opening = isTied() ? "There is a tie for %s, and %s is" : "The group with %s is %s, and it is";
        String ending = goalIsDoubtful()
                ? " about the highest, though %s could be slightly higher."
                : " good enough, though %s could be slightly better.";
        return Text.format(opening + ending, lead(), leader(), rivals());
    }

    private String undecided() {
        return isTied()
                ? Text.format(
                        "There is a tie for %s, and any of %s could be %s.",
                        lead(), wording.names(result.contenders()), best())
                : Text.format(
                        "The %s is %s, with %s, but %s could still be %s.",
                        goalIsDoubtful() ? "highest so far" : "leader", leader(), lead(), rivals(), best());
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
        return level() + " confidence";
    }

    private String level() {
        return Text.number(100 * confidence) + "%";
    }

    /** What can be said although there is no winner: who is out, and how little the leader may trail by. */
    private String established() {
        List<Standing> out = result.standings().stream()
                .filter(standing -> !standing.contender())
                .toList();
        List<String> claims = new ArrayList<>();
        if (!out.isEmpty()) {
            claims.add(
                    wording.names(out) + (out.size() == 1 ? " is " : " are ") + (goalIsDoubtful() ? "lower" : "out"));
        }
        double shortfall = -result.leader().lower();
        if (result.verdict() == Verdict.GOOD_ENOUGH) {
            claims.add(Text.format(
                    "%s trails the %s by at most %s, which is within the %s that you allow",
                    leader(),
                    best(),
                    wording.difference(Math.min(GroupWording.roundedUp(shortfall), delta.orElseThrow())),
                    wording.difference(delta.orElseThrow())));
        } else if (Double.isFinite(shortfall)) {
            claims.add(Text.format(
                    "%s trails the %s by at most %s",
                    leader(), best(), wording.difference(GroupWording.roundedUp(shortfall))));
        }
        return claims.isEmpty() ? "" : Text.format(" With %s, %s.", sureness(), String.join(", and ", claims));
    }

    /** While some limit is missing, the warning that a group is too small gives the next step. */
    private String nextStep() {
        if (result.verdict() != Verdict.UNDECIDED
                || Double.isInfinite(result.leader().lower())
                || result.more().isEmpty()) {
            return "";
        }
        double[] further = result.further();
        String worst = Text.format(
                " To settle it to within %s may take %s of each contender",
                wording.difference(delta.orElseThrow()),
                wording.more(result.more().getAsInt()));
        // The gaps are still rough, so a batch at most doubles what the leader has.
        double batch = Math.min(Arrays.stream(further).max().orElseThrow(), Math.ceil(study.size(result.leader())));
        if (!(batch > 0 && batch < result.more().getAsInt())) {
            return worst + ".";
        }
        return Text.format(
                "%s, but if the gaps are real about %s in all will do. Start with up to %s of each, and ask again.",
                worst, Arrays.stream(further).sum(), (long) batch);
    }
}
