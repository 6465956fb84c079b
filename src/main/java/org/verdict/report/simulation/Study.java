package org.verdict.report.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.simulation.MonteCarlo;
import org.verdict.simulation.MonteCarlo.State;
import org.verdict.simulation.Outcomes;
import org.verdict.simulation.Outcomes.Limits;

/**
 * An experiment with the names that the user's sheet gives its parts, and the sentences about it.
 *
 * @param result what the sheet calls the result, or ""
 * @param decision what it calls the decision, or ""
 * @param percentage whether it shows the result as a percentage
 * @param cells the arguments that are addresses
 * @param uncontrolled the addresses of formulas that may draw random numbers of their own
 */
public record Study(
        MonteCarlo experiment,
        List<String> names,
        String result,
        String decision,
        boolean percentage,
        Map<String, String> cells,
        List<String> uncontrolled) {
    private static final int MOST_LISTED = 6;

    /** What is going on, for one who waits. */
    public String progress() {
        if (experiment.state() == State.PILOT) {
            return Text.format(
                    "Pilot: %s of %s runs%s, to find how far the result can stray.",
                    experiment.pilotRuns(), MonteCarlo.PILOT, isRace() ? " of each alternative" : "");
        }
        String runs = grouped(experiment.runs()) + " runs. ";
        if (experiment.runs() == 0) {
            return runs;
        }
        if (!isRace()) {
            return runs + "So far " + measure() + " is "
                    + number(experiment.outcomes(0).mean()) + ".";
        }
        return runs
                + Text.format(
                        "%s of %s are still in, the leader first: %s.",
                        stillIn().size(), names.size(), listed(stillIn()));
    }

    /** What the pilot has shown so far. */
    public String pilot() {
        List<Outcomes> all =
                IntStream.range(0, names.size()).mapToObj(experiment::inPilot).toList();
        Outcomes best = Collections.max(
                all, Comparator.comparing(one -> experiment.rules().sign() * one.mean()));
        return Text.format(
                "In a pilot of %s%s, %s is %s%s, with a standard deviation of %s.%s",
                Text.count(best.count(), "run"),
                isRace() ? " of each of " + names.size() + " alternatives" : "",
                (isRace() ? "the " + Request.GOALS.get(experiment.rules().largest() ? 0 : 1) + " " : "the ")
                        + measureName(),
                rough(best.mean()),
                isRace() ? ", for " + names.get(all.indexOf(best)) : "",
                rough(best.deviation()),
                uncontrolled.isEmpty() ? "" : " Some random numbers cannot be controlled, so it will take longer.");
    }

    boolean isRace() {
        return names.size() > 1;
    }

    boolean hasRuns() {
        return experiment.runs() > 0;
    }

    boolean inPercent() {
        return percentage || experiment.isPassFail();
    }

    String resultName() {
        return result.isEmpty() ? "Result" : result;
    }

    String title() {
        if (!isRace()) {
            return resultName() + ": what to expect";
        }
        return (decision.isEmpty() ? "Which alternative is best" : decision + ": which is best")
                + (result.isEmpty() ? "?" : " for " + result + "?");
    }

    String badge() {
        return switch (experiment.state()) {
            case PILOT, RUNNING -> "Cancelled";
            case AT_LIMIT -> isRace() ? "No choice yet" : "Not precise enough";
            case FINISHED ->
                isRace()
                        ? "Choose " + names.get(leader())
                        : "Mean " + number(experiment.outcomes(0).mean());
        };
    }

    String answer() {
        if (!hasRuns()) {
            return "The simulation was cancelled during its pilot, so there is no answer and there are no runs to"
                    + " show.";
        }
        Outcomes best = experiment.outcomes(leader());
        Limits limits = experiment.limits(leader());
        String mean = Text.format(
                "%s (%s limits %s to %s)",
                number(best.mean()), confidence(), number(limits.lower()), number(limits.upper()));
        if (!isRace()) {
            return stopped()
                    + Text.format("Over %s runs %s is %s.", grouped(best.count()), measure(), mean)
                    + (experiment.isPassFail()
                            ? ""
                            : Text.format(
                                    " Nine runs in ten gave from %s to %s.",
                                    number(best.percentile(5)), number(best.percentile(95))));
        }
        if (experiment.state() == State.FINISHED) {
            return Text.format(
                    "%s is the best of the %s alternatives, or within %s of the best, with %s confidence. Its %s"
                            + " is %s.",
                    named(leader()), names.size(), delta(), confidence(), measureName(), mean);
        }
        return stopped()
                + Text.format(
                        "No choice has %s confidence yet. Still in the race: %s. So far %s leads, with a %s of %s.",
                        confidence(), listed(stillIn()), names.get(leader()), measureName(), mean);
    }

    /** What the answer cost, beside a fixed sample. */
    String effort() {
        String pilot = Text.format("after a pilot of %s", grouped((double) names.size() * experiment.pilotRuns()));
        if (!isRace() || experiment.state() != State.FINISHED) {
            return Text.format("It made %s runs, %s.", grouped(experiment.runs()), pilot);
        }
        double fixed = experiment.fixedSample();
        double saved = fixed - experiment.runs();
        return Text.format(
                "The race took %s runs, %s. A fixed sample for the same confidence, planned from such a pilot,"
                        + " takes about %s%s.",
                grouped(experiment.runs()),
                pilot,
                grouped(fixed),
                saved > 0
                        ? Text.format(
                                ", so the race saved %s runs (%s%)", grouped(saved), Math.floor(100 * saved / fixed))
                        : " if the results are normal, so the race saved none");
    }

    String randomness() {
        if (uncontrolled.isEmpty()) {
            return (isRace() ? "Every alternative met the same random numbers, and the" : "The")
                    + " same seed gives the same runs. The pilot tried each random number at both ends of its"
                    + " range. A rare event that needs other values, or is rarer than 1 in 100,000, may have been"
                    + " missed.";
        }
        return Text.format(
                "Any random numbers drawn in %s could not be controlled. They were drawn anew for each run, so"
                        + " the answer"
                        + " holds, but the same seed may give other runs. Events there that are rarer than about"
                        + " 1 in 400"
                        + " may have been missed.",
                listed(uncontrolled));
    }

    /** The chosen alternative, or the one that leads. */
    int leader() {
        return experiment.ranking().get(0);
    }

    /** The decimals that show the leader's margin of error to two digits, in the unit shown. */
    int decimals() {
        Limits limits = experiment.limits(leader());
        double margin = (limits.upper() - limits.lower()) / 2;
        double finest = isRace() && !(margin > 0 && margin < experiment.delta()) ? experiment.delta() : margin;
        return finest > 0 ? Math.max(0, 1 - (int) Math.floor(Math.log10(finest * (inPercent() ? 100 : 1)))) : 2;
    }

    /** What is averaged, as in "mean Profit". */
    String measureName() {
        String subject = result.isEmpty() ? "result" : result;
        return experiment.isPassFail()
                ? "chance of " + (result.isEmpty() ? "a result of 1" : '"' + result + '"')
                : "mean " + subject;
    }

    private String measure() {
        return "the " + measureName();
    }

    private String stopped() {
        return switch (experiment.state()) {
            case PILOT, RUNNING -> "Cancelled after " + grouped(experiment.runs()) + " runs. ";
            case AT_LIMIT ->
                "Stopped at the limit of " + grouped(experiment.rules().limit(names.size())) + " runs. ";
            case FINISHED -> "";
        };
    }

    private String named(int alternative) {
        String name = names.get(alternative);
        return decision.isEmpty() || Character.isLetter(name.isEmpty() ? ' ' : name.charAt(0))
                ? name
                : decision + " " + name;
    }

    private List<String> stillIn() {
        return experiment.ranking().stream()
                .limit(experiment.stillIn().size())
                .map(names::get)
                .toList();
    }

    private String confidence() {
        return Text.percent(experiment.rules().confidence());
    }

    private String delta() {
        double points = 100 * experiment.delta();
        return inPercent()
                ? Text.number(points) + " percentage point" + (points == 1 ? "" : "s")
                : Text.number(experiment.delta());
    }

    private String number(double value) {
        double shown = inPercent() ? 100 * value : value;
        return BigDecimal.valueOf(shown)
                        .setScale(decimals(), RoundingMode.HALF_UP)
                        .toPlainString()
                + (inPercent() ? "%" : "");
    }

    private String rough(double value) {
        return inPercent() ? Text.percent(value) : Text.rounded(value, Digits.whole(value, 3));
    }

    private static String grouped(double count) {
        return String.format(Locale.ROOT, "%,.0f", count);
    }

    private static String listed(List<String> items) {
        return items.size() <= MOST_LISTED
                ? Text.list(items, "and")
                : String.join(", ", items.subList(0, MOST_LISTED - 1)) + " and " + (items.size() - MOST_LISTED + 1)
                        + " more";
    }
}
