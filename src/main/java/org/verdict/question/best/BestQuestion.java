package org.verdict.question.best;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.verdict.comparison.BestGroup;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Answers;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Looks;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.TableArg;
import org.verdict.sheet.declare.WhereArg;
import org.verdict.sheet.declare.Words;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.words.Names;

/** Which is best? */
public final class BestQuestion {
    private BestQuestion() {}

    /** The outputs of {@code VERDICT_BEST}. */
    record Answer(
            @Output(Answers.STATUS) Supplier<String> status,

            @Output("\"winner\", \"good enough\" (the leader is within delta of the best) or \"undecided\".")
            String verdict,

            @Output("The leader's name, whether or not its lead is settled.")
            Object best,

            @Output("The names of the groups that could be best, the leader first, between commas.")
            String contenders,

            @Output("How many groups could be best.") int contenderCount,

            @Output("A lower confidence bound on the chance that a study of this size puts the truly best group first.")
            Supplier<Double> pcsBound,

            @Output("The further observations of each contender that would settle it to within delta; 0 once it"
                    + " is settled.")
            Supplier<Integer> more,

            @Output("The most by which the leader may trail the true best; 0 for a winner.")
            Object shortfall,

            @Output(Answers.WARNINGS) String warnings,
            @Output(Answers.READ) String read,
            @Output(Answers.METHOD) String method,

            @Output(
                    value = "The groups, best first: name, n, mean, the lower and upper limit of its lead over"
                            + " the best of the others, and 1 for a contender. A lead is positive for"
                            + " the better group, whichever the goal.",
                    table = true)
            Supplier<Block> groups) {}

    @SheetFunction(
            name = "VERDICT_BEST",
            help = "Compares groups of measurements or pass/fail results, and says which is best, which could"
                    + " still be, and which are out.",
            notes = "The table has a column for each group, or a column of group names beside the values, or"
                    + " rows of successes and trials."
                    + " Groups may differ in size and in spread.",
            outputAfter = "table",
            exampleData = "chick_weights",
            example = "=VERDICT_BEST(A:B;\"contenders\")",
            gives = "sunflower, casein, meatmeal")
    static Answer best(
            @TableArg Grid table,
            @Arg("The column of values, or of successes, by heading or number.") ColumnChoice values,
            @Arg("The column of group names; \"none\" if each column is a group.") ColumnChoice groups,
            @Arg(value = "Which mean or rate is best.", otherwise = "largest") Goal goal,
            @Arg(value = "The confidence level, from 0.5 to 0.999999.", otherwise = "0.95") double confidence,
            @Arg("The smallest difference that matters, in the units of the values; for rates, 0.02 is 2 points.")
                    OptionalDouble delta,
            @Arg("In a tally, the column of trials.") ColumnChoice trials,
            @Arg(value = "Whether you look at the answer again as rows are added.", otherwise = "once") Looks looks,
            @Arg(value = "Whether all groups may be taken to have one spread.", otherwise = "unequal")
                    Variances variances,
            @WhereArg String where) {
        BestGroup options = BestGroup.withDefaults()
                .withGoal(goal)
                .withConfidence(confidence)
                .withVariances(variances);
        if (looks == Looks.REPEATED) {
            options = options.withRepeatedLooks();
        }
        if (delta.isPresent()) {
            options = options.withDelta(delta.getAsDouble());
        }
        Reading reading = Reading.of(table, where, values, groups, trials);
        Samples samples = new GroupLayout(reading, values, groups, trials).samples();
        Comparison result = samples.isTallied()
                ? options.runTallies(samples.successes(), samples.trials())
                : options.run(samples.values());
        GroupWording wording = new GroupWording(samples, result);
        ComparisonSentences sentences = new ComparisonSentences(wording, result, goal, confidence, delta);
        List<String> warnings =
                Answers.warnings(reading, new ComparisonWarnings(wording, samples, result).sentences(goal));
        List<String> names = samples.names();
        return new Answer(
                () -> Answers.status(sentences.answer(), warnings),
                Words.of(result.verdict()),
                Names.asCell(names.get(result.leader().group())),
                result.contenders().stream()
                        .map(standing -> names.get(standing.group()))
                        .collect(Collectors.joining(", ")),
                result.contenders().size(),
                result::pcsBound,
                () -> result.more().orElseThrow(() -> whyNoMore(delta)),
                Cell.limit(0 - result.leader().lower()),
                Answers.joined(warnings),
                reading.account(),
                sentences.method(variances),
                () -> groups(names, result));
    }

    private static InputException whyNoMore(OptionalDouble delta) {
        return new InputException(
                delta.isEmpty()
                        ? "more needs delta, the smallest difference that matters."
                        : "more cannot be given: a contender has too few values to show its spread, or delta is"
                                + " so small that over a billion are needed.");
    }

    private static Block groups(List<String> names, Comparison result) {
        Block table = Block.row("name", "n", "mean", "lower", "upper", "contender");
        for (Standing standing : result.standings()) {
            table.add(
                    Names.asCell(names.get(standing.group())),
                    standing.n(),
                    standing.n() == 0 ? "" : standing.mean(),
                    Double.isInfinite(standing.lower()) ? "-∞" : standing.lower(),
                    Cell.limit(standing.upper()),
                    standing.contender() ? 1 : 0);
        }
        return table;
    }
}
