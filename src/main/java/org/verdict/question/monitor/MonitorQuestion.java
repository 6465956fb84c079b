package org.verdict.question.monitor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorWarning;
import org.verdict.numerics.InputException;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.Better;
import org.verdict.question.ByArg;
import org.verdict.question.Check;
import org.verdict.question.Counts;
import org.verdict.question.Cumulative;
import org.verdict.question.CumulativeArg;
import org.verdict.question.DatesArg;
import org.verdict.question.Glance;
import org.verdict.question.GoalArg;
import org.verdict.question.PerArg;
import org.verdict.question.SeriesQuestion;
import org.verdict.question.SeriesReader;
import org.verdict.question.Sketch;
import org.verdict.question.Subgroups;
import org.verdict.question.TableArg;
import org.verdict.question.Verdict;
import org.verdict.question.Verdict.Tone;
import org.verdict.question.WhereArg;
import org.verdict.question.monitor.CountTable.SizeKind;
import org.verdict.question.monitor.Findings.Signal;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;

/** Is my process still as it was? */
@SheetFunction(
        name = "VERDICT_MONITOR",
        help = "Watches counts or measurements for a change, allowing for size and season, with as few false"
                + " alarms as you ask.",
        notes = "It learns from a baseline, without the outbreaks and shifts in it, and then runs a CUSUM that"
                + " restarts after each alarm. With a fixed baseline, new rows never change past alarms.",
        outputAfter = "table",
        exampleData = "salmonella_newport",
        example = "=VERDICT_MONITOR(A:B;\"verdict\")",
        gives = "past alarm")
public record MonitorQuestion(
        @TableArg Grid table,

        @Arg(
                label = "Values",
                alias = "values",
                value = "The column of counts or measurements, by heading or number; \"none\" counts the rows of"
                        + " a log.")
        ColumnChoice counts,

        @DatesArg ColumnChoice dates,
        @Arg(label = "Sizes", value = MonitorQuestion.SIZES) ColumnChoice sizes,

        @Arg(label = "Baseline ends", value = "The last period to learn from; the middle one if omitted.")
        Optional<PeriodChoice> baseline,

        @Arg(
                label = "False alarm once in",
                value = "The mean number of periods between false alarms, from 10 to 1,000,000.",
                otherwise = "500")
        double targetArl,

        @Arg(label = "Side to watch", value = "Whether to watch for rises, falls or both.", otherwise = "both")
        Side side,

        @Arg(label = "Season", value = "The pattern that the values follow.", otherwise = "auto")
        Season season,

        @Arg(
                label = "Expected values",
                value = "A column of your own expected values, in place of a fitted level and season.")
        ColumnChoice expected,

        @WhereArg String where,
        @Seed long seed,

        @Arg(value = "Whether sizes are units, each counted at most once, or exposure.", otherwise = "auto")
        SizeKind sizeKind,

        @ByArg ColumnChoice by,
        @PerArg Optional<Per> per,
        @CumulativeArg Cumulative cumulative,

        @Arg(label = "Kind of data", value = "Whether the values are counts or measurements.", otherwise = "auto")
        Data data,

        @Arg(
                label = "Subgroups",
                value = "The column that names each measurement's subgroup; \"rows\" if each row is one; or \"none\".")
        ColumnChoice subgroups,

        @GoalArg Optional<Better> goal)
        implements SeriesQuestion<Watched, Findings> {
    public static final String COUNTS =
            "The column of counts, by heading or number; \"none\" counts the rows of a log.";
    public static final String SIZES = "The column of units inspected, or of exposure such as hours; or \"none\".";

    /** The verdicts. */
    enum State implements Verdict {
        @Verdict.Badge(text = "Alarm now", tone = Tone.ALERT)
        ALARM,
        @Verdict.Badge(text = "Past alarm", tone = Tone.CAUTION)
        PAST_ALARM,
        @Verdict.Badge(text = "No alarm", tone = Tone.GOOD)
        CLEAR
    }

    /** The words of {@code data}. */
    public enum Data {
        AUTO,
        COUNTS,
        MEASUREMENTS
    }

    /** The outputs of {@code VERDICT_MONITOR}. */
    record Outputs(
            @Output("\"alarm\" in the latest period, \"past alarm\" or \"clear\".")
            State verdict,

            @Output("The number of alarms after the baseline.")
            int alarmCount,

            @Output("The period of the first alarm; empty if there is none.")
            Object firstAlarm,

            @Output("The period of the latest alarm; empty if there is none.")
            Object lastAlarm,

            @Output("The mean number of periods in which a lasting rise is noticed: of 50% in counts, or of one"
                    + " standard deviation in measurements.")
            Supplier<Double> delay,

            @Output("The last period of the baseline. Give it as baseline, so that new rows do not move it.")
            Object baselineEnd,

            @Output(
                    value = "A row per alarm: period, direction (up, down or spread), likely start, and what was"
                            + " observed and expected since then: total counts, mean measurements or"
                            + " standard deviations.",
                    table = true)
            Supplier<Block> alarms,

            @Output(
                    value = "A row per period: period, count (or mean), expected, upper sum, lower sum, upper"
                            + " limit, lower limit,"
                            + " signal (1 up, -1 down, 2 spread, 0 none); then upper count and lower"
                            + " count, which would have"
                            + " raised an alarm in that period; and phase: baseline, left out, watched or"
                            + " missing."
                            + " Then position, the period as a number for a chart's axis; scale, which"
                            + " turns a count into the unit; and for measurements spread, usual spread,"
                            + " spread sum and spread limit.",
                    table = true)
            Supplier<Block> chart,

            @Output("What is charted, with the unit of a rate, such as \"Faults per 1,000 Inspected\".")
            String unit,

            Verdict.Tone tone,
            Wording wording)
            implements Answer {}

    @Override
    public Watched read(Reading reading) {
        Optional<Column> own = reading.optional(
                expected,
                column -> column.isHeaded("expected|erwartet")
                        && column.is(ColumnKind.NUMBERS)
                        && (counts.isNamed()
                                || reading.free(c -> c.is(ColumnKind.NUMBERS)).size() > 1));
        SeriesReader reader = new SeriesReader(reading, this);
        if (data == Data.COUNTS && subgroups.isNamed()) {
            throw new WrongKindException("subgroups is for measurements, but data is \"counts\": leave one out.");
        }
        if (data == Data.COUNTS || (data == Data.AUTO && Counts.areMeant(reading, counts, sizes, subgroups))) {
            CountTable read = CountTable.read(reader, counts, sizes, own);
            return WatchedCounts.of(reading, read, read.series(sizeKind, new Option("size_kind", "exposure")));
        }
        if (sizes.isNamed()) {
            throw new WrongKindException("sizes is for counts, and measurements have none: leave it out.");
        }
        return WatchedMeasurements.of(Subgroups.read(reader, counts, subgroups), own);
    }

    @Override
    public Analysis<Findings> analysis(Watched watched) {
        CountMonitor halved = CountMonitor.withDefaults()
                .withTargetArl(targetArl)
                .withSide(side)
                .withSeason(season)
                .withSeed(seed);
        Optional<Integer> learned = baseline.map(last -> watched.time().lastUpTo(last) + 1);
        return watched.analysis(learned.map(halved::withBaseline).orElse(halved), learned);
    }

    @Override
    public Outputs word(Watched watched, Findings findings) {
        TimeSeries time = watched.time();
        MonitorSentences sentences = new MonitorSentences(watched, findings);
        List<Signal> signals = findings.signals();
        State state = signals.isEmpty() ? State.CLEAR : sentences.isAlarmed() ? State.ALARM : State.PAST_ALARM;
        return new Outputs(
                state,
                signals.size(),
                signals.isEmpty() ? "" : time.content(signals.get(0).period()),
                findings.last().map(last -> time.content(last.period())).orElse(""),
                () -> findings.level().delay().orElseThrow(() -> noDelay(watched)),
                time.content(findings.level().baseline() - 1),
                () -> MonitorTables.alarms(time, signals),
                () -> MonitorTables.chart(watched, findings),
                watched.unit(),
                tone(state, findings, sentences),
                new Wording(
                        () -> sentences.answer(baseline.isEmpty(), goal),
                        MonitorWarnings.of(watched, findings),
                        watched.method(findings, targetArl)));
    }

    @Override
    public List<Check> checks(Watched watched, Findings findings) {
        List<MonitorWarning> warnings = findings.level().warnings();
        return List.of(
                Check.unless(
                        "The baseline is long enough",
                        warnings,
                        MonitorWarning.ShortForTarget.class,
                        MonitorWarning.ShortForSeason.class,
                        MonitorWarning.Unwatched.class),
                Check.unless(
                        "The baseline is undisturbed",
                        warnings,
                        MonitorWarning.Disturbed.class,
                        MonitorWarning.ExpectedIsOff.class),
                Check.unless("No sign of drift", warnings, MonitorWarning.Wandering.class),
                new Check("A rise would be seen in time", !new MonitorSentences(watched, findings).isTooSlow()));
    }

    @Override
    public Glance glance(Watched watched, Findings findings) {
        MonitorSentences sentences = new MonitorSentences(watched, findings);
        List<Point> points = findings.level().points();
        return new Glance(
                sentences.headline(),
                sentences.urgency(),
                "an alarm",
                -Math.expm1(-(points.size() - findings.level().baseline()) / targetArl),
                () -> new Sketch(
                        points.stream().mapToDouble(Point::count).toArray(),
                        points.stream().mapToDouble(Point::expected).toArray(),
                        period -> findings.at(period).isPresent()));
    }

    /**
     * Good news is not red, nor is a fall with no goal, unless bad news came before it; and a quiet that says little is
     * not green.
     */
    private Verdict.Tone tone(State state, Findings findings, MonitorSentences sentences) {
        if (state == State.CLEAR) {
            return sentences.isTooSlow() ? Verdict.Tone.NEUTRAL : state.badge().tone();
        }
        if (goal.isEmpty()) {
            boolean onlyFalls = findings.signals().stream().allMatch(signal -> signal.isWelcome(Better.SMALLEST));
            return onlyFalls ? Verdict.Tone.NEUTRAL : state.badge().tone();
        }
        if (!findings.last().orElseThrow().isWelcome(goal.get())) {
            return state.badge().tone();
        }
        return findings.signals().stream().allMatch(signal -> signal.isWelcome(goal.get()))
                ? Verdict.Tone.WELCOME
                : Verdict.Tone.CAUTION;
    }

    private InputException noDelay(Watched watched) {
        return side == Side.LOWER
                ? new InputException("side is \"lower\", so a rise is never noticed.")
                : new InputException(
                        "A rise of %s has no delay here: it is impossible, or would take over a million periods.",
                        watched.rise());
    }
}
