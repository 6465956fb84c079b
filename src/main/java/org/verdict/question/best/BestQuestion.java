package org.verdict.question.best;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.verdict.comparison.BestGroup;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.numerics.InputException;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.ByArg;
import org.verdict.question.ConfidenceArg;
import org.verdict.question.EachPerArg;
import org.verdict.question.Glance;
import org.verdict.question.Looks;
import org.verdict.question.LooksArg;
import org.verdict.question.Question;
import org.verdict.question.Sketch;
import org.verdict.question.TableArg;
import org.verdict.question.Unused;
import org.verdict.question.Verdict;
import org.verdict.question.WhereArg;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.words.Names;

/** Which is best? */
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
public record BestQuestion(
        @TableArg Grid table,

        @Arg(label = "Values", value = "The column of values, or of successes, by heading or number.")
        ColumnChoice values,

        @Arg(label = "Groups", value = "The column of group names; \"none\" if each column is a group.")
        ColumnChoice groups,

        @Arg(label = "Best is the", value = "Which mean or rate is best.", otherwise = "largest")
        Goal goal,

        @ConfidenceArg double confidence,

        @Arg(
                label = "Gap that matters",
                value = "The smallest difference that matters, in the units of the values; for rates, 0.02 is 2"
                        + " points.")
        OptionalDouble delta,

        @Arg(label = "Trials", value = "In a tally, the column of trials.")
        ColumnChoice trials,

        @LooksArg Looks looks,

        @Arg(value = "Whether all groups may be taken to have one spread.", otherwise = "unequal")
        Variances variances,

        @WhereArg String where,
        @ByArg ColumnChoice by,
        @EachPerArg Optional<Per> per)
        implements Question<Samples, Comparison> {
    /** The verdicts. */
    @SuppressWarnings("ImmutableEnumChecker") // A badge never changes.
    enum State implements Verdict {
        UNDECIDED("Not yet decided", Tone.CAUTION),
        GOOD_ENOUGH("Good enough", Tone.GOOD),
        WINNER("Clear winner", Tone.GOOD);

        private final Badge badge;

        State(String text, Tone tone) {
            badge = new Badge(text, tone);
        }

        @Override
        public Badge badge() {
            return badge;
        }
    }

    /** The outputs of {@code VERDICT_BEST}. */
    record Outputs(
            @Output("\"winner\", \"good enough\" (the leader is within delta of the best) or \"undecided\".")
            State verdict,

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

            @Output(
                    value = "The groups, best first: name, n, mean, the lower and upper limit of its lead over"
                            + " the best of the others, and 1 for a contender. A lead is positive for"
                            + " the better group, whichever the goal.",
                    table = true)
            Supplier<Block> groups,

            Wording wording,
            boolean rates)
            implements Answer {
        @Override
        public boolean agreesWith(Answer other) {
            return other instanceof Outputs rival && verdict == rival.verdict && best.equals(rival.best);
        }
    }

    @Override
    public Samples read(Reading reading) {
        return new GroupLayout(reading, values, groups, trials).samples();
    }

    @Override
    public Analysis<Comparison> analysis(Samples samples) {
        BestGroup once = BestGroup.withDefaults()
                .withGoal(goal)
                .withConfidence(confidence)
                .withVariances(variances);
        BestGroup looked = looks == Looks.REPEATED ? once.withRepeatedLooks() : once;
        BestGroup method = delta.isPresent() ? looked.withDelta(delta.getAsDouble()) : looked;
        return samples.isTallied()
                ? Analysis.of(
                        () -> method.runTallies(samples.successes(), samples.trials()),
                        samples.successes(),
                        samples.trials())
                : Analysis.of(() -> method.run(samples.values()), (Object) samples.values());
    }

    @Override
    public Outputs word(Samples samples, Comparison result) {
        GroupWording terms = new GroupWording(samples, result);
        ComparisonSentences sentences = new ComparisonSentences(terms, result, goal, confidence, delta);
        List<String> names = samples.names();
        return new Outputs(
                State.valueOf(result.verdict().name()),
                Names.asCell(names.get(result.leader().group())),
                result.contenders().stream()
                        .map(standing -> names.get(standing.group()))
                        .collect(Collectors.joining(", ")),
                result.contenders().size(),
                result::pcsBound,
                () -> result.more().orElseThrow(() -> whyNoMore(delta)),
                Cell.limit(0 - result.leader().lower()),
                () -> groups(names, result),
                new Wording(
                        sentences::answer,
                        new ComparisonWarnings(terms, samples, result).sentences(goal),
                        sentences.method(variances)),
                result.method().passFail() || samples.format().meaning() == Format.Meaning.PERCENT);
    }

    @Override
    public Optional<Doubt> examine(Unused column, Samples samples) {
        return new UnusedBesideGroups(this, samples).examine(column);
    }

    @Override
    public Glance glance(Samples samples, Comparison result) {
        List<Standing> standings = result.standings();
        return new Glance(
                new ComparisonSentences(new GroupWording(samples, result), result, goal, confidence, delta).headline(),
                result.contenders().size(),
                "a winner",
                1 - confidence,
                () -> Sketch.of(
                        standings.stream().mapToDouble(Standing::mean).toArray(),
                        place -> standings.get(place).contender()));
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
