package org.verdict.question.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.monitoring.CountSeries;
import org.verdict.monitoring.Direction;
import org.verdict.monitoring.MonitorResult;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Model;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;
import org.verdict.table.time.TimeSeries;

/** Words what {@code VERDICT_MONITOR} found: the state now, then the latest alarm, then what it rests on. */
final class MonitorSentences {
    /** A sum that has come this far towards its limit is mentioned. */
    private static final double CLOSE = 2.0 / 3;

    private final CountTable table;
    private final TimeSeries time;
    private final CountSeries series;
    private final MonitorResult result;
    private final double targetArl;
    private final int[] watched;

    MonitorSentences(CountTable table, CountSeries series, MonitorResult result, double targetArl) {
        this.table = table;
        this.time = table.time();
        this.series = series;
        this.result = result;
        this.targetArl = targetArl;
        watched = IntStream.range(result.baseline(), series.length())
                .filter(series::has)
                .toArray();
    }

    /** Such as "50 against 5.2 expected". */
    static String against(double observed, double expected) {
        return Text.format("%s against %s expected", observed, Text.rounded(expected, Digits.whole(expected, 2)));
    }

    /** Whether the latest period raised an alarm. */
    boolean isAlarmed() {
        return watched.length > 0 && result.points().get(latest()).alarm().isPresent();
    }

    String answer(boolean defaultBaseline) {
        String baseline = Text.format(" This watches %s.", table.read().subject())
                + (defaultBaseline
                        ? Text.format(" The baseline is the first half, up to %s.", time.label(result.baseline() - 1))
                        : "");
        if (watched.length == 0) {
            return "No " + time.noun() + " has followed the baseline yet." + promise();
        }
        List<Alarm> alarms = result.alarms();
        if (alarms.isEmpty()) {
            String span = watched.length == 1
                    ? time.when(latest())
                    : Text.format("in the %s up to %s", table.periods(watched.length), time.label(latest()));
            return "No alarm " + span + approach().orElse("") + "." + promise() + baseline;
        }
        Alarm last = alarms.get(alarms.size() - 1);
        if (isAlarmed()) {
            String others = alarms.size() == 1
                    ? ""
                    : Text.format(
                            " There have been %s alarms, the first %s.",
                            alarms.size(), time.when(alarms.get(0).period()));
            return Text.format("Alarm now, %s: %s.", time.when(latest()), move(last)) + others + baseline;
        }
        String state = result.continuing()
                ? ", but counts are still " + (last.direction() == Direction.UP ? "high" : "low")
                : approach().orElse("");
        return Text.format(
                "No alarm now, %s%s. The %s came %s: %s.%s",
                time.when(latest()),
                state,
                alarms.size() == 1 ? "only alarm" : "latest of " + alarms.size() + " alarms",
                time.when(last.period()),
                move(last),
                baseline);
    }

    /** The latest alarm, or that there is none. */
    String headline() {
        List<Alarm> alarms = result.alarms();
        if (alarms.isEmpty()) {
            return watched.length == 0
                    ? "Nothing has followed the baseline yet."
                    : "No alarm up to " + time.label(latest()) + approach().orElse("") + ".";
        }
        Alarm last = alarms.get(alarms.size() - 1);
        return Text.capitalised(time.when(last.period())) + ": " + move(last) + ".";
    }

    /** For an alarm now, its size; for a past one, how recent it is; and with none, how near one is. */
    double urgency() {
        List<Alarm> alarms = result.alarms();
        if (alarms.isEmpty()) {
            Point point = result.points().get(watched.length == 0 ? 0 : latest());
            return Stream.concat(point.upper().stream(), point.lower().stream())
                    .mapToDouble(sum -> sum.value() / sum.limit())
                    .max()
                    .orElse(0);
        }
        Alarm last = alarms.get(alarms.size() - 1);
        return isAlarmed()
                ? Math.abs(last.observed() - last.expected()) / Math.sqrt(last.expected())
                : last.period() - latest();
    }

    String method() {
        Model model = result.model();
        List<String> parts = new ArrayList<>();
        table.sizes().ifPresent(sizes -> parts.add(sizes.name() + (series.hasUnits() ? " as units" : " as exposure")));
        if (model.weekly()) {
            parts.add("a weekly pattern");
        }
        if (model.yearly()) {
            parts.add("a yearly season");
        }
        String expected = table.expected().isPresent()
                ? "your own expected counts"
                : parts.isEmpty()
                        ? "a constant expected count"
                        : "expected counts that follow " + Text.list(parts, "and");
        return Text.format(
                "A likelihood-ratio CUSUM on %s (Höhle and Paul, 2008), which restarts after each alarm. In the %s"
                        + " learned from, %s, and %s. The limits aim at a false alarm at most once in %s, allowing for"
                        + " the errors of these estimates (Gandy and Kvaløy, 2013).",
                expected,
                table.periods(model.periods()),
                spread(model.dispersion()),
                correlation(model.autocorrelation()),
                table.periods(Math.rint(targetArl)));
    }

    private String spread(double dispersion) {
        String times = Text.rounded(dispersion, Digits.whole(dispersion, 2));
        String plain = series.hasUnits() ? "binomial" : "Poisson";
        return times.equals("1")
                ? "the spread is that of " + plain + " counts"
                : Text.format("the variance is %s times the %s variance", times, plain);
    }

    private static String correlation(double neighbours) {
        double rounded = Math.round(10 * neighbours) / 10.0;
        return rounded == 0
                ? "neighbours show no correlation"
                : Text.format("neighbours have a correlation of about %s", rounded);
    }

    private int latest() {
        return watched[watched.length - 1];
    }

    private String promise() {
        if (result.delay().isEmpty()) {
            return "";
        }
        double delay = result.delay().getAsDouble();
        return delay > targetArl / 2
                ? " Only a rise of well over 50% would be noticed."
                : " A lasting rise of 50% would be noticed in about " + table.periods(delay) + ".";
    }

    private String move(Alarm alarm) {
        double ratio = alarm.observed() / alarm.expected();
        String size = ratio >= 2
                ? "to " + Text.rounded(ratio, 2) + " times the usual"
                : "of " + Text.rounded(100 * Math.abs(ratio - 1), 2) + "%";
        return Text.format(
                "a %s %s%s (%s)",
                alarm.direction() == Direction.UP ? "rise" : "fall",
                size,
                alarm.start() == alarm.period() ? "" : ", likely since " + time.label(alarm.start()),
                against(alarm.observed(), alarm.expected()));
    }

    private Optional<String> approach() {
        Point point = result.points().get(latest());
        return approach(point.upper(), "high").or(() -> approach(point.lower(), "low"));
    }

    private static Optional<String> approach(Optional<Sum> sum, String level) {
        return sum.filter(side -> side.value() >= CLOSE * side.limit())
                .map(side -> ", but recent " + level + " counts are close to raising one");
    }
}
