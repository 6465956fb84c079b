package org.verdict.question.best;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.verdict.comparison.BestGroup;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Structure;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.ByArg;
import org.verdict.question.Check;
import org.verdict.question.ConfidenceArg;
import org.verdict.question.EachPerArg;
import org.verdict.question.Glance;
import org.verdict.question.Looks;
import org.verdict.question.LooksArg;
import org.verdict.question.Question;
import org.verdict.question.TableArg;
import org.verdict.question.Unused;
import org.verdict.question.Verdict;
import org.verdict.question.Verdict.Tone;
import org.verdict.question.WhereArg;
import org.verdict.question.life.LifeComparison;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;

/** Which is best? */
@SheetFunction(
        name = "VERDICT_BEST",
        help = "Compares groups of measurements or pass/fail results, and says which is best, which could"
                + " still be, and which are out.",
        notes = "The table has a column for each group, or a column of group names beside the values, or"
                + " rows of successes and trials, or of events and exposure, or a row for each group with its"
                + " mean, SD or SE, and n."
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

        @Arg(
                label = "Trials",
                value = "In a tally, the column of trials; beside means, that of n; beside lives, the units in"
                        + " each row.")
        ColumnChoice trials,

        @LooksArg Looks looks,

        @Arg(value = "Whether all groups may be taken to have one spread.", otherwise = "unequal")
        Variances variances,

        @WhereArg String where,
        @ByArg ColumnChoice by,
        @EachPerArg Optional<Per> per,

        @Arg(
                label = "Paired by",
                words = "rows",
                value = "The column that pairs results, such as the seed, instance or day; \"rows\"; or \"none\"."
                        + " Omitted, results are paired if they go together.")
        ColumnChoice blocks,

        @Arg(
                value = "Whether long runs, in which each row resembles the last, lose their warm-up and are batched.",
                otherwise = "auto")
        Noise noise,

        @Arg(label = "Exposure", value = "Beside counts of events, the column of hours, bed days or the like.")
        ColumnChoice exposure,

        @Arg(
                label = "Failed",
                value = "Beside lives, the column that says which units failed; the others are still running.")
        ColumnChoice failed,

        @Arg(label = "Control group", value = "The group that the others are set against, such as the present one.")
        String control,

        @Arg(
                value = "What is compared. Omitted, it is ratios where effects are proportional in blocks of very"
                        + " different size.",
                otherwise = "auto")
        Structure.Scale scale)
        implements Question<Study, Result> {
    /** What is assumed of neighbouring rows. */
    public enum Noise {
        AUTO,
        INDEPENDENT
    }

    /** The verdicts. */
    enum State implements Verdict {
        @Verdict.Badge(text = "Not yet decided", tone = Tone.CAUTION)
        UNDECIDED,
        @Verdict.Badge(text = "Good enough", tone = Tone.GOOD)
        GOOD_ENOUGH,
        @Verdict.Badge(text = "Clear winner", tone = Tone.GOOD)
        WINNER
    }

    /**
     * How a report shows the figures.
     *
     * @param size what a group's n counts
     * @param level what a group's figure is, such as "Mean"
     * @param axis what the data are
     * @param caption how to read the chart of the data
     */
    record Display(boolean percent, boolean logarithmic, String size, String level, String axis, String caption) {}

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
                            + " the best of the others, 1 for a contender, and the further observations that it"
                            + " is likely to need. A lead is positive for"
                            + " the better group, whichever the goal.",
                    table = true)
            Supplier<Block> groups,

            @Output(
                    value = "Each other group less the control, or less the leader: name, difference, and lower"
                            + " and upper limits that hold together.",
                    table = true)
            Supplier<Block> differences,

            @Output(
                    value = "Up to 40 results of each of the 14 leading groups, to draw: the group's place, the"
                            + " value, the value again if a line joins it to its block, and the name.",
                    table = true)
            Supplier<Block> points,

            @Output("What the means or rates are, such as \"mean weight\".")
            String measure,

            @Output("The exposure for which sentences give a rate of events, such as 1000; otherwise 1. Tables"
                    + " give rates per 1.")
            double ratePer,

            Wording wording,
            Display display)
            implements Answer {
        @Override
        public boolean agreesWith(Answer other) {
            return other instanceof Outputs rival && verdict == rival.verdict && best.equals(rival.best);
        }
    }

    @Override
    public Study read(Reading reading) {
        return new StudyReader(reading, this).read();
    }

    @Override
    public Analysis<Result> analysis(Study study) {
        if (study.kind() instanceof Study.Lives lives) {
            List<String> names = study.samples().names();
            double[][] times = study.samples().values();
            LifeComparison.Terms terms =
                    new LifeComparison.Terms(goal == Goal.LARGEST, confidence, delta, lives.unit());
            return Analysis.of(
                    () -> new ComparedLives(LifeComparison.of(names, times, lives.failed(), lives.counts(), terms)),
                    "lives",
                    names,
                    times,
                    lives.failed(),
                    lives.counts(),
                    lives.unit());
        }
        Analysis<Comparison> compared = compare(study);
        return new Analysis<>(() -> new ComparedResults(compared.work().get()), compared.data());
    }

    private Analysis<Comparison> compare(Study study) {
        Samples samples = study.samples();
        BestGroup once = BestGroup.withDefaults()
                .withGoal(goal)
                .withConfidence(confidence)
                .withVariances(variances);
        BestGroup looked = looks == Looks.REPEATED ? once.withRepeatedLooks() : once;
        BestGroup method = delta.isPresent() ? looked.withDelta(delta.getAsDouble()) : looked;
        double[][] values = samples.values();
        if (study.kind() instanceof Study.Summaries rows) {
            double[] means = Arrays.stream(values)
                    .mapToDouble(own -> own.length == 0 ? 0 : own[0])
                    .toArray();
            return Analysis.of(
                    () -> method.runSummaries(rows.sizes(), means, rows.sds()),
                    "summaries",
                    rows.sizes(),
                    means,
                    rows.sds());
        }
        if (study.paired().isEmpty() && study.kind() instanceof Study.Events events) {
            return Analysis.of(
                    () -> method.runEvents(values, events.exposures()), "events", values, events.exposures());
        }
        if (study.paired().isEmpty() && samples.isTallied()) {
            return Analysis.of(
                    () -> method.runTallies(samples.successes(), samples.trials()),
                    "tally",
                    samples.successes(),
                    samples.trials());
        }
        Optional<int[][]> numbers = study.paired().map(Study.Paired::blocks);
        Structure structure = new Structure(numbers, noise == Noise.AUTO, scale);
        double[][] results = study.resultsToPair();
        return Analysis.of(
                () -> method.runStructured(results, structure), "results", results, numbers.orElse(new int[0][]));
    }

    @Override
    public Outputs word(Study study, Result result) {
        return result.word(this, study);
    }

    @Override
    public List<Check> checks(Study study, Result result) {
        return result.checks(study);
    }

    @Override
    public Optional<Doubt> examine(Unused column, Study study) {
        return new UnusedBesideGroups(this, study).examine(column);
    }

    @Override
    public Glance glance(Study study, Result result) {
        return result.glance(this, study);
    }
}
