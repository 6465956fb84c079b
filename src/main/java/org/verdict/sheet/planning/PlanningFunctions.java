package org.verdict.sheet.planning;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.verdict.numerics.InputException;
import org.verdict.planning.BestSize;
import org.verdict.planning.ChangesSize;
import org.verdict.planning.LifeSize;
import org.verdict.planning.PollSize;
import org.verdict.question.ConfidenceArg;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.SheetFunction;

/** How much data do I need? */
public final class PlanningFunctions {
    private PlanningFunctions() {}

    /** The {@code power} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg(value = "The wanted chance of that verdict, from 0.5 to 0.99.", otherwise = "0.8")
    @interface Power {}

    @SheetFunction(
            name = "VERDICT_BEST_N",
            help = "The results of each group that VERDICT_BEST needs to name a winner, if one group leads all"
                    + " the others.",
            notes = "Give sd for measurements, or rate for pass/fail results; with neither, lead is in standard"
                    + " deviations. It plans for one look at the data. To pick the best without proving"
                    + " it takes fewer: see PCS_N and BERNOULLI_N.",
            example = "=VERDICT_BEST_N(3;5;10)",
            gives = "78")
    static int best(
            @Arg("The number of groups, from 2 to 1000.") int groups,
            @Arg("The best group's mean or rate less that of the others; negative if smaller is better.") double lead,
            @Arg(value = "The standard deviation of single measurements in a group.", keepsZero = true)
                    OptionalDouble sd,
            @Arg(value = "The other groups' rate, such as 0.05.", keepsZero = true) OptionalDouble rate,
            @Power double power,
            @ConfidenceArg double confidence,
            @Arg(
                            value = "The correlation of results in one block, such as a day or a seed, if all"
                                    + " groups share blocks.",
                            otherwise = "0")
                    double correlation) {
        // Beside the other of the two, a 0 is an empty cell.
        if (sd.orElse(0) != 0 && rate.orElse(0) != 0) {
            throw new InputException("Give sd for measurements or rate for pass/fail results, but not both.");
        }
        BestSize size = new BestSize(groups, correlation, confidence);
        return rate.isPresent() && sd.orElse(0) == 0
                ? size.rates(lead, rate.getAsDouble(), power)
                : size.measurements(lead, sd.orElse(1), power);
    }

    @SheetFunction(
            name = "VERDICT_POLL_N",
            help = "The answers that VERDICT_POLL needs to name the winner, for the true shares of the first two"
                    + " options.",
            notes = "Other options are taken to be well behind; count any that are close to the second in rivals."
                    + " It plans for one look at the data. To pick the favourite without proving it takes"
                    + " fewer: see MULTINOMIAL_N.",
            example = "=VERDICT_POLL_N(0.4;0.3)",
            gives = "566")
    static int poll(
            @Arg("The share of people who choose the favourite, such as 0.4.") double first,
            @Arg("The share who choose the runner-up.") double second,
            @Power double power,
            @ConfidenceArg double confidence,
            @Arg(value = "How many options have the runner-up's share.", otherwise = "1") int rivals) {
        return new PollSize(first, second, rivals, confidence).answers(power);
    }

    @SheetFunction(
            name = "VERDICT_CHANGES_N",
            help = "The values on each side of a step that VERDICT_CHANGES needs to find it.",
            notes = "It plans for one step at an unknown date, in normal noise with no trend or season, at the"
                    + " default settings.",
            example = "=VERDICT_CHANGES_N(1)",
            gives = "78")
    static int changes(
            @Arg("The size of the step, in standard deviations of the values about their level.") double step,
            @Arg(value = "The correlation of each value with the next, from 0 to 0.9.", otherwise = "0")
                    double autocorrelation,
            @Power double power) {
        return ChangesSize.eachSide(step, autocorrelation, power);
    }

    @SheetFunction(
            name = "VERDICT_LIFE_N",
            help = "The units to test so that VERDICT_LIFE's upper limit of a Weibull B-life is typically factor"
                    + " times the lower.",
            notes = "Half of all tests give narrower limits, and half wider. It plans for distribution"
                    + " \"weibull\"; the default allows for other distributions too, and so gives wider"
                    + " limits. It never plans for fewer than five failures.",
            example = "=VERDICT_LIFE_N(2;2)",
            gives = "43")
    static int life(
            @Arg("The upper limit over the lower, above 1.") double factor,
            @Arg("The expected Weibull shape: 1 for random failures, 2 to 4 for wear.") double shape,
            @Arg(value = "The share of units that fail before the test ends.", otherwise = "1") double shareFailing,
            @Arg(value = "The percentage failed at the B-life: 10 for B10.", otherwise = "10") double percent,
            @ConfidenceArg double confidence,
            @Arg("The number of evenly spaced inspections, 2 or more; if omitted, each failure's time is known.")
                    OptionalInt inspections) {
        return new LifeSize(shape, shareFailing, inspections).units(factor, percent, confidence);
    }
}
