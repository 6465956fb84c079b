package org.verdict.question.changes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.verdict.changes.Change;
import org.verdict.changes.ChangeAnalysis;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.changes.ChangeWarning;
import org.verdict.changes.Changes;
import org.verdict.numerics.InputException;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.Better;
import org.verdict.question.ByArg;
import org.verdict.question.Check;
import org.verdict.question.Combine;
import org.verdict.question.Cumulative;
import org.verdict.question.CumulativeArg;
import org.verdict.question.DatesArg;
import org.verdict.question.Glance;
import org.verdict.question.GoalArg;
import org.verdict.question.PerArg;
import org.verdict.question.SeriesQuestion;
import org.verdict.question.Sketch;
import org.verdict.question.TableArg;
import org.verdict.question.Verdict;
import org.verdict.question.Verdict.Tone;
import org.verdict.question.WhereArg;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.NumberOr;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;

/** Did it change, and when? */
@SheetFunction(
        name = "VERDICT_CHANGES",
        help = "Says whether a series changed, when, and by how much.",
        notes = "It allows for trends, seasons, autocorrelation, gaps and wild values, and needs at least 6"
                + " values.",
        outputAfter = "table",
        exampleData = "nile",
        example = "=VERDICT_CHANGES(A:B;\"first_change\")",
        gives = "1899")
public record ChangesQuestion(
        @TableArg Grid table,

        @Arg(
                label = "Values",
                value = "The column of values or counts, by heading or number; \"none\" counts the rows of a log.")
        ColumnChoice values,

        @DatesArg ColumnChoice dates,

        @Arg(
                label = "Look for changes in",
                value = "What may have changed. A rate is of counts, per sizes if given.",
                otherwise = "level")
        Kind kind,

        @Arg(
                label = "False-change risk",
                share = true,
                value = "The accepted chance of a false change, from 0.000001 to 0.5.",
                otherwise = "0.05")
        double alpha,

        @Arg(
                label = "Noise",
                value = "Whether you can rule out drift and autocorrelation, for more power.",
                otherwise = "auto")
        Noise noise,

        @Arg(label = "Season", value = "The season to allow for, or its length in periods.", otherwise = "auto")
        NumberOr<Season> season,

        @Arg(label = "Sizes", value = "The column of units inspected or exposure. Naming it asks for a rate.")
        ColumnChoice sizes,

        @WhereArg String where,
        @Seed long seed,
        @ByArg ColumnChoice by,
        @PerArg Optional<Per> per,

        @Arg(
                label = "Combine rows by",
                value = "What is done with a period's rows; \"auto\" adds counts and averages measurements.",
                otherwise = "auto")
        Combine combine,

        @CumulativeArg Cumulative cumulative,

        @Arg(label = "Known event at", value = "The first period after a known event, whose effect is to be measured.")
        Optional<PeriodChoice> at,

        @GoalArg Optional<Better> goal)
        implements SeriesQuestion<Subject, Changes> {
    private static final int DAYS_IN_WEEK = 7;

    /** The words of {@code season}. */
    public enum Season {
        AUTO,
        NONE,
        WEEK,
        YEAR
    }

    /** The verdicts. */
    enum State implements Verdict {
        @Verdict.Badge(text = "Changed", tone = Tone.NEUTRAL)
        CHANGED,
        @Verdict.Badge(text = "Steady trend", tone = Tone.NEUTRAL)
        TREND,
        @Verdict.Badge(text = "Wanders", tone = Tone.NEUTRAL)
        WANDERS,
        @Verdict.Badge(text = "No change found", tone = Tone.GOOD)
        NO_CHANGE
    }

    /** The outputs of {@code VERDICT_CHANGES}. */
    record Outputs(
            @Output("\"changed\" (a step, or a bend in a trend, or a clear effect of a known event), \"trend\""
                    + " (steady, with no change), \"wanders\" (the level plainly moves, but no step or"
                    + " bend is proved) or \"no change\".")
            State verdict,

            @Output("The number of changes.") int count,

            @Output("The first period after the first change; empty if there is none.")
            Object firstChange,

            @Output("The first period after the last change; empty if there is none.")
            Object lastChange,

            @Output("The number of isolated wild values that were set aside.")
            int outlierCount,

            @Output("With at: the level after the event less that before, allowing for trend, season and"
                    + " autocorrelation.")
            Supplier<Double> effect,

            @Output("The lower limit of the effect, at 1 - alpha.")
            Supplier<Double> effectLower,

            @Output("The upper limit of the effect.") Supplier<Double> effectUpper,

            @Output("The unit in which the status and the report show levels, such as \"per 100 inspected\";"
                    + " empty for that of the values.")
            String unit,

            @Output("The factor that turns the levels of the other outputs into that unit.")
            double unitFactor,

            @Output(
                    value = "A row for each change: the first period after it, the earliest and latest that this"
                            + " could be at 1 - alpha, the level before and after, p, the type (\"step\" or \"bend\"),"
                            + " and the rise per period before and after.",
                    table = true)
            Supplier<Block> changes,

            @Output(
                    value = "A row for each period: period, value, fitted, outlier (1 or 0), and level, which is"
                            + " fitted without the season. For a rate the value is count / size. For"
                            + " spread it is the"
                            + " distance from the series' level, and fitted is the standard deviation."
                            + " For a chart there follow position (the period as a number), phase (the"
                            + " level of the phases, if they differ from the tested changes), and the"
                            + " levels with and without the event of at.",
                    table = true)
            Supplier<Block> fitted,

            @Output(value = "A row for each outlier: period, value and fitted.", table = true)
            Supplier<Block> outliers,

            @Output(
                    value = "A row for each main stretch, as a person would mark it on the chart, under any"
                            + " verdict: first period, last period, and the level at the start and at the"
                            + " end. They are not tested.",
                    table = true)
            Supplier<Block> phases,

            Wording wording,
            Verdict.Tone tone,
            double direction)
            implements Answer {
        @Override
        public boolean agreesWith(Answer other) {
            return other instanceof Outputs rival
                    && verdict == rival.verdict
                    && count == rival.count
                    && direction == rival.direction;
        }
    }

    @Override
    public Subject read(Reading reading) {
        return Subject.read(reading, this);
    }

    @Override
    public Analysis<Changes> analysis(Subject subject) {
        TimeSeries time = subject.time();
        ChangeAnalysis search = withSeason(
                ChangeAnalysis.withDefaults()
                        .withKind(subject.kind())
                        .withAlpha(alpha)
                        .withNoise(noise)
                        .withSeed(seed),
                time);
        ChangeAnalysis method = subject.event().map(search::withEvent).orElse(search);
        double[] numbers = subject.numbers();
        double[] units = subject.sizeNumbers().orElse(null);
        return Analysis.of(
                () -> units == null ? method.run(numbers) : method.run(numbers, units),
                subject.kind(),
                numbers,
                units,
                subject.event(),
                time.periodsPerWeek(),
                time.periodsPerYear());
    }

    @Override
    public Outputs word(Subject subject, Changes found) {
        TimeSeries time = subject.time();
        ChangesSentences sentences = new ChangesSentences(subject, found, alpha);
        List<Change> changes = found.changes();
        State verdict = sentences.showsEffect()
                ? State.CHANGED
                : found.wanders()
                        ? State.WANDERS
                        : State.valueOf(found.verdict().name());
        Optional<Boolean> welcome =
                goal.filter(any -> sentences.latestMove() != 0).map(better -> better.welcomes(sentences.latestMove()));
        Verdict.Tone unwelcome = verdict == State.CHANGED ? Verdict.Tone.ALERT : Verdict.Tone.CAUTION;
        Supplier<Changes.Effect> effect = () -> found.effect()
                .orElseThrow(() -> new InputException("The effect needs at, the first period after the event."));
        return new Outputs(
                verdict,
                changes.size(),
                changes.isEmpty() ? "" : time.content(changes.get(0).period()),
                changes.isEmpty()
                        ? ""
                        : time.content(changes.get(changes.size() - 1).period()),
                found.outliers().size(),
                () -> effect.get().estimate(),
                () -> effect.get().lower(),
                () -> effect.get().upper(),
                sentences.levels().unit(),
                sentences.levels().factor(),
                () -> ChangesTables.changes(time, found),
                () -> ChangesTables.fitted(time, found),
                () -> ChangesTables.outliers(time, found),
                () -> ChangesTables.phases(time, found),
                new Wording(
                        () -> sentences.answer(welcome), ChangesWarnings.of(subject, found), sentences.method(noise)),
                welcome.map(good -> good ? Verdict.Tone.WELCOME : unwelcome)
                        .orElse(verdict.badge().tone()),
                verdict == State.NO_CHANGE ? 0 : Math.signum(sentences.movement()));
    }

    @Override
    public List<Check> checks(Subject subject, Changes found) {
        List<ChangeWarning> raised = found.warnings();
        return List.of(
                Check.unless("Enough values", raised, ChangeWarning.FEW_VALUES, ChangeWarning.SEASON_UNCHECKED),
                Check.unless("No wild values", raised, ChangeWarning.OUTLIERS, ChangeWarning.MANY_OUTLIERS),
                Check.unless(
                        "No sign of drift",
                        raised,
                        ChangeWarning.WANDERS,
                        ChangeWarning.MAY_BE_DRIFT,
                        ChangeWarning.NOT_INDEPENDENT),
                Check.unless(
                        "No other account fits as well",
                        raised,
                        ChangeWarning.STEPS_OR_DRIFT,
                        ChangeWarning.STEPS_OR_TREND,
                        ChangeWarning.MAY_BE_DRIFT,
                        ChangeWarning.TREND_IGNORED,
                        ChangeWarning.SEASON_IGNORED));
    }

    /** The largest movement, against the noise, is the most urgent. */
    @Override
    public Glance glance(Subject subject, Changes found) {
        ChangesSentences sentences = new ChangesSentences(subject, found, alpha);
        return new Glance(
                sentences.headline(),
                Math.abs(sentences.movement()),
                "a change",
                alpha,
                () -> new Sketch(
                        found.values(),
                        found.wanders() ? ChangesTables.phaseLevels(found) : found.level(),
                        period -> found.changes().stream().anyMatch(change -> change.period() == period)));
    }

    private ChangeAnalysis withSeason(ChangeAnalysis analysis, TimeSeries time) {
        if (season.number().isPresent()) {
            return analysis.withSeason(season.number().getAsDouble());
        }
        OptionalDouble week = time.periodsPerWeek();
        OptionalDouble year = time.periodsPerYear();
        return switch (season.word().orElseThrow()) {
            case NONE -> analysis.withoutSeason();
            case WEEK -> analysis.withSeason(week.orElseThrow(() -> lacks("week")));
            case YEAR -> analysis.withSeason(year.orElseThrow(() -> lacks("year")));
            case AUTO ->
                analysis.withCandidateSeasons(
                        Stream.of(week.stream().map(periods -> periods / DAYS_IN_WEEK), week.stream(), year.stream())
                                .flatMapToDouble(lengths -> lengths)
                                .toArray());
        };
    }

    private static InputException lacks(String cycle) {
        return new InputException(
                "season is \"%s\", but the table has no dates that divide a %s into periods: give season as a number"
                        + " of periods.",
                cycle, cycle);
    }
}
