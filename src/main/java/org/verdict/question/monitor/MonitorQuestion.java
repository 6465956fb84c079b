package org.verdict.question.monitor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.internal.Option;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.CountSeries;
import org.verdict.monitoring.Direction;
import org.verdict.monitoring.MonitorResult;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;
import org.verdict.numerics.InputException;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.ByArg;
import org.verdict.question.Cumulative;
import org.verdict.question.CumulativeArg;
import org.verdict.question.DatedValues;
import org.verdict.question.DatesArg;
import org.verdict.question.Glance;
import org.verdict.question.PerArg;
import org.verdict.question.SeriesQuestion;
import org.verdict.question.SeriesReader;
import org.verdict.question.Sketch;
import org.verdict.question.TableArg;
import org.verdict.question.Verdict;
import org.verdict.question.WhereArg;
import org.verdict.question.monitor.CountTable.SizeKind;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;

/** Is my process still as it was? */
@SheetFunction(
        name = "VERDICT_MONITOR",
        help = "Watches counts for a rise or fall, allowing for size and season, with as few false alarms as you"
                + " ask.",
        notes = "It learns from a baseline, without the outbreaks and shifts in it, and then runs a CUSUM that"
                + " restarts after each alarm. With a fixed baseline, new rows never change past alarms.",
        outputAfter = "table",
        exampleData = "salmonella_newport",
        example = "=VERDICT_MONITOR(A:B;\"verdict\")",
        gives = "past alarm")
public record MonitorQuestion(
        @TableArg Grid table,

        @Arg(label = "Counts", alias = "values", value = MonitorQuestion.COUNTS)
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

        @Arg(label = "Season", value = "The pattern that the counts follow.", otherwise = "auto")
        Season season,

        @Arg(
                label = "Expected counts",
                value = "A column of your own expected counts, in place of a fitted level and season.")
        ColumnChoice expected,

        @WhereArg String where,
        @Seed long seed,

        @Arg(value = "Whether sizes are units, each counted at most once, or exposure.", otherwise = "auto")
        SizeKind sizeKind,

        @ByArg ColumnChoice by,
        @PerArg Optional<Per> per,
        @CumulativeArg Cumulative cumulative)
        implements SeriesQuestion<MonitorQuestion.Watched, MonitorResult> {
    public static final String COUNTS =
            "The column of counts, by heading or number; \"none\" counts the rows of a log.";
    public static final String SIZES = "The column of units inspected, or of exposure such as hours; or \"none\".";

    /** The verdicts. */
    @SuppressWarnings("ImmutableEnumChecker") // A badge never changes.
    enum State implements Verdict {
        ALARM("Alarm now", Tone.ALERT),
        PAST_ALARM("Past alarm", Tone.CAUTION),
        CLEAR("No alarm", Tone.GOOD);

        private final Badge badge;

        State(String text, Tone tone) {
            badge = new Badge(text, tone);
        }

        @Override
        public Badge badge() {
            return badge;
        }
    }

    /** The counts as the table has them, and as the method takes them. */
    record Watched(CountTable table, CountSeries series) implements Timed {
        @Override
        public DatedValues read() {
            return table.read();
        }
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

            @Output("The mean number of periods in which a lasting rise of 50% is noticed.")
            Supplier<Double> delay,

            @Output("The last period of the baseline. Give it as baseline, so that new rows do not move it.")
            Object baselineEnd,

            @Output(
                    value = "A row per alarm: period, direction, likely start, and the counts observed and expected"
                            + " since then.",
                    table = true)
            Supplier<Block> alarms,

            @Output(
                    value = "A row per period: period, count, expected, upper sum, lower sum, upper limit, lower limit,"
                            + " signal (1 up, -1 down, 0 none); then upper count and lower count, which would have"
                            + " raised an alarm in that period; and phase: baseline, left out, watched or missing."
                            + " Last is position, the period as a number for a chart's axis.",
                    table = true)
            Supplier<Block> chart,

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
        CountTable read = CountTable.read(new SeriesReader(reading, this), counts, sizes, own);
        return new Watched(read, read.series(sizeKind, new Option("size_kind", "exposure")));
    }

    @Override
    public Analysis<MonitorResult> analysis(Watched data) {
        CountMonitor halved = CountMonitor.withDefaults()
                .withTargetArl(targetArl)
                .withSide(side)
                .withSeason(season)
                .withSeed(seed);
        Optional<Integer> learned = baseline.map(last -> data.time().lastUpTo(last) + 1);
        CountMonitor monitor = learned.map(halved::withBaseline).orElse(halved);
        return Analysis.of(() -> monitor.run(data.series()), data.table().data(data.series()), learned);
    }

    @Override
    public Outputs word(Watched data, MonitorResult result) {
        TimeSeries time = data.time();
        MonitorSentences sentences = new MonitorSentences(data.table(), data.series(), result, targetArl);
        List<Alarm> alarms = result.alarms();
        return new Outputs(
                alarms.isEmpty() ? State.CLEAR : sentences.isAlarmed() ? State.ALARM : State.PAST_ALARM,
                alarms.size(),
                alarms.isEmpty() ? "" : time.content(alarms.get(0).period()),
                alarms.isEmpty()
                        ? ""
                        : time.content(alarms.get(alarms.size() - 1).period()),
                () -> result.delay().orElseThrow(() -> noDelay(side)),
                time.content(result.baseline() - 1),
                () -> alarms(time, alarms),
                () -> chart(time, result),
                new Wording(
                        () -> sentences.answer(baseline.isEmpty()),
                        MonitorWarnings.of(data.table(), result),
                        sentences.method()));
    }

    @Override
    public Glance glance(Watched data, MonitorResult result) {
        MonitorSentences sentences = new MonitorSentences(data.table(), data.series(), result, targetArl);
        List<Point> points = result.points();
        return new Glance(
                sentences.headline(),
                sentences.urgency(),
                "an alarm",
                -Math.expm1(-(points.size() - result.baseline()) / targetArl),
                () -> new Sketch(
                        points.stream().mapToDouble(Point::count).toArray(),
                        points.stream().mapToDouble(Point::expected).toArray(),
                        period -> points.get(period).alarm().isPresent()));
    }

    private static InputException noDelay(Side side) {
        return new InputException(
                side == Side.LOWER
                        ? "side is \"lower\", so a rise is never noticed."
                        : "A rise of 50% has no delay here: it is impossible, or would take over a million periods.");
    }

    private static Block alarms(TimeSeries time, List<Alarm> alarms) {
        Block table = Block.row("period", "direction", "likely start", "observed", "expected");
        for (Alarm alarm : alarms) {
            table.add(
                    time.content(alarm.period()),
                    alarm.direction() == Direction.UP ? "up" : "down",
                    time.content(alarm.start()),
                    alarm.observed(),
                    alarm.expected());
        }
        return table;
    }

    private static Block chart(TimeSeries time, MonitorResult result) {
        Block table = Block.row(
                "period",
                "count",
                "expected",
                "upper sum",
                "lower sum",
                "upper limit",
                "lower limit",
                "signal",
                "upper count",
                "lower count",
                "phase",
                "position");
        for (int t = 0; t < time.length(); t++) {
            Point point = result.points().get(t);
            String phase = phase(result, t);
            Object noLimit = phase.equals("watched") ? Cell.limit(Double.POSITIVE_INFINITY) : "";
            if (time.isPresent(t)) {
                table.add(
                        time.content(t),
                        point.count(),
                        point.expected(),
                        point.upper().map(Sum::value).orElse(null),
                        point.lower().map(Sum::value).orElse(null),
                        point.upper().<Object>map(Sum::limit).orElse(noLimit),
                        point.lower().<Object>map(Sum::limit).orElse(noLimit),
                        point.alarm().map(Direction::sign).orElse(0),
                        point.upper().map(Sum::alarmCount).orElse(null),
                        point.lower().map(Sum::alarmCount).orElse(null),
                        phase,
                        time.position(t));
            }
        }
        return table;
    }

    private static String phase(MonitorResult result, int period) {
        if (Double.isNaN(result.points().get(period).count())) {
            return "missing";
        }
        if (period >= result.baseline()) {
            return "watched";
        }
        return result.disturbances().stream().anyMatch(left -> left.first() <= period && period <= left.last())
                ? "left out"
                : "baseline";
    }
}
