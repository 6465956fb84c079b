package org.verdict.question.monitor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.CountSeries;
import org.verdict.monitoring.Direction;
import org.verdict.monitoring.MonitorResult;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;
import org.verdict.numerics.InputException;
import org.verdict.question.monitor.CountTable.SizeKind;
import org.verdict.sheet.declare.Answers;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.TableArg;
import org.verdict.sheet.declare.WhereArg;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.time.TimeSeries;

/** Is my process still as it was? */
public final class MonitorQuestion {
    public static final String COUNTS = "The column of counts, by heading or number.";
    public static final String DATES = "The column of dates or period numbers; \"none\" takes the rows in their order.";
    public static final String SIZES = "The column of units inspected, or of exposure such as hours; or \"none\".";

    private MonitorQuestion() {}

    /** The outputs of {@code VERDICT_MONITOR}. */
    record Answer(
            @Output(Answers.STATUS) String status,

            @Output("\"alarm\" in the latest period, \"past alarm\" or \"clear\".")
            String verdict,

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

            @Output(Answers.WARNINGS) String warnings,
            @Output(Answers.READ) String read,
            @Output(Answers.METHOD) String method,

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
            Supplier<Block> chart) {}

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
    static Answer monitor(
            @TableArg Grid table,
            @Arg(value = COUNTS, alias = "values") ColumnChoice counts,
            @Arg(DATES) ColumnChoice dates,
            @Arg(SIZES) ColumnChoice sizes,
            @Arg("The last period to learn from; the middle one if omitted.") Optional<PeriodChoice> baseline,
            @Arg(value = "The mean number of periods between false alarms, from 10 to 1,000,000.", otherwise = "500")
                    double targetArl,
            @Arg(value = "Whether to watch for rises, falls or both.", otherwise = "both") Side side,
            @Arg(value = "The pattern that the counts follow.", otherwise = "auto") Season season,
            @Arg("A column of your own expected counts, in place of a fitted level and season.") ColumnChoice expected,
            @WhereArg String where,
            @Seed long seed,
            @Arg(value = "Whether sizes are units, each counted at most once, or exposure.", otherwise = "auto")
                    SizeKind sizeKind) {
        CountMonitor monitor = CountMonitor.withDefaults()
                .withTargetArl(targetArl)
                .withSide(side)
                .withSeason(season)
                .withSeed(seed);
        Reading reading = Reading.of(table, where, counts, dates, sizes, expected);
        Optional<Column> own = reading.optional(
                expected,
                column -> column.isHeaded("expected|erwartet")
                        && column.is(ColumnKind.NUMBERS)
                        && (counts.isNamed()
                                || reading.free(c -> c.is(ColumnKind.NUMBERS)).size() > 1));
        CountTable read = CountTable.read(reading, counts, dates, sizes, own);
        TimeSeries time = read.time();
        CountSeries series = read.series(sizeKind, "size_kind as \"exposure\"");
        MonitorResult result = baseline.map(last -> monitor.withBaseline(time.lastUpTo(last) + 1))
                .orElse(monitor)
                .run(series);
        MonitorSentences sentences = new MonitorSentences(read, series, result, targetArl);
        List<String> warnings = Answers.warnings(reading, MonitorWarnings.of(read, result));
        List<Alarm> alarms = result.alarms();
        return new Answer(
                Answers.status(sentences.answer(baseline.isEmpty()), warnings),
                alarms.isEmpty() ? "clear" : sentences.isAlarmed() ? "alarm" : "past alarm",
                alarms.size(),
                alarms.isEmpty() ? "" : time.content(alarms.get(0).period()),
                alarms.isEmpty()
                        ? ""
                        : time.content(alarms.get(alarms.size() - 1).period()),
                () -> result.delay().orElseThrow(() -> noDelay(side)),
                time.content(result.baseline() - 1),
                Answers.joined(warnings),
                reading.account(),
                sentences.method(),
                () -> alarms(time, alarms),
                () -> chart(time, result));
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
