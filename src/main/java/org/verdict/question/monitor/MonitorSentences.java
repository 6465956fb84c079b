package org.verdict.question.monitor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.monitoring.Direction;
import org.verdict.monitoring.MonitorResult;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;
import org.verdict.question.Better;
import org.verdict.question.monitor.Findings.Signal;
import org.verdict.table.time.TimeSeries;

/** Words what {@code VERDICT_MONITOR} found: the state now, then the latest alarm, then what it rests on. */
final class MonitorSentences {
    /** A sum that has come this far towards its limit is mentioned. */
    private static final double CLOSE = 2.0 / 3;

    private final Watched table;
    private final TimeSeries time;
    private final Findings findings;
    private final MonitorResult result;
    private final int[] watched;

    MonitorSentences(Watched table, Findings findings) {
        this.table = table;
        this.time = table.time();
        this.findings = findings;
        this.result = findings.level();
        watched = IntStream.range(result.baseline(), result.points().size())
                .filter(t -> !Double.isNaN(result.points().get(t).count()))
                .toArray();
    }

    /** Whether the latest period raised an alarm; or in a log, whether the events have kept their pace since one. */
    boolean isAlarmed() {
        return findings.last()
                .filter(last -> last.period() == latest() || (table.isLog() && findings.isContinuing()))
                .isPresent();
    }

    /** Whether a rise would take longer to notice than the whole record, so that no alarm says little. */
    boolean isTooSlow() {
        return result.delay().orElse(0) > result.model().periods() + watched.length;
    }

    String answer(boolean defaultBaseline, Optional<Better> goal) {
        String baseline = Text.format(" This watches %s.", table.read().subject())
                + (defaultBaseline
                        ? Text.format(" The baseline is the first half, up to %s.", time.label(result.baseline() - 1))
                        : "");
        if (watched.length == 0) {
            return "No " + time.noun() + " has followed the baseline yet." + promise();
        }
        List<Signal> alarms = findings.signals();
        if (alarms.isEmpty()) {
            String span = watched.length == 1
                    ? time.when(latest())
                    : Text.format("in the %s up to %s", table.periods(watched.length), time.label(latest()));
            return "No alarm " + span + approach().orElse("") + "." + promise() + baseline;
        }
        Signal last = alarms.get(alarms.size() - 1);
        String news = goal.map(
                        better -> last.isWelcome(better) ? " That is for the better." : " That is for the worse.")
                .orElse("");
        if (isAlarmed()) {
            String others = alarms.size() == 1
                    ? ""
                    : Text.format(
                            " There have been %s alarms, the first %s.",
                            alarms.size(), time.when(alarms.get(0).period()));
            return Text.format(
                            "Alarm now, %s: %s.",
                            (last.period() == latest() ? "" : "raised ") + time.when(last.period()), move(last))
                    + news
                    + others
                    + baseline;
        }
        String still = last.spread()
                ? "the spread is still wide"
                : table.noun() + " are still " + (last.alarm().direction() == Direction.UP ? "high" : "low");
        String state = findings.isContinuing() ? ", but " + still : approach().orElse("");
        return Text.format(
                "No alarm now, %s%s. The %s came %s: %s.%s",
                time.when(latest()),
                state,
                alarms.size() == 1 ? "only alarm" : "latest of " + alarms.size() + " alarms",
                time.when(last.period()),
                move(last),
                news + baseline);
    }

    /** The latest alarm, or that there is none. */
    String headline() {
        List<Signal> alarms = findings.signals();
        if (alarms.isEmpty()) {
            return watched.length == 0
                    ? "Nothing has followed the baseline yet."
                    : "No alarm up to " + time.label(latest()) + approach().orElse("") + ".";
        }
        Signal last = alarms.get(alarms.size() - 1);
        return Text.capitalised(time.when(last.period())) + ": " + move(last) + ".";
    }

    /** For an alarm now, its size; for a past one, how recent it is; and with none, how near one is. */
    double urgency() {
        List<Signal> alarms = findings.signals();
        if (alarms.isEmpty()) {
            Point point = result.points().get(watched.length == 0 ? 0 : latest());
            return Stream.concat(point.upper().stream(), point.lower().stream())
                    .mapToDouble(sum -> sum.value() / sum.limit())
                    .max()
                    .orElse(0);
        }
        Signal last = alarms.get(alarms.size() - 1);
        return isAlarmed() ? table.deviations(last.alarm(), findings) : last.period() - latest();
    }

    private int latest() {
        return watched[watched.length - 1];
    }

    private String promise() {
        if (result.delay().isEmpty()) {
            return "";
        }
        double delay = result.delay().getAsDouble();
        return isTooSlow()
                ? Text.format(
                        " That says little: a lasting rise of %s would take about %s to notice, which is longer"
                                + " than the" + " whole record.",
                        table.rise(), table.periods(delay))
                : Text.format(
                        " A lasting rise of %s would be noticed in about %s.", table.rise(), table.periods(delay));
    }

    private String move(Signal signal) {
        Alarm alarm = signal.alarm();
        String since = alarm.start() == alarm.period() ? "" : ", likely since " + time.label(alarm.start());
        return signal.spread()
                ? Text.format(
                        "a wider spread%s (a standard deviation of %s)",
                        since, table.against(alarm.observed(), alarm.expected()))
                : Text.format(
                        "a %s %s%s (%s)",
                        alarm.direction() == Direction.UP ? "rise" : "fall",
                        table.size(alarm),
                        since,
                        table.evidence(alarm));
    }

    private Optional<String> approach() {
        Point point = result.points().get(latest());
        return approach(point.upper(), "high").or(() -> approach(point.lower(), "low"));
    }

    private Optional<String> approach(Optional<Sum> sum, String level) {
        return sum.filter(side -> side.value() >= CLOSE * side.limit())
                .map(side -> ", but recent " + level + " " + table.noun() + " are close to raising one");
    }
}
