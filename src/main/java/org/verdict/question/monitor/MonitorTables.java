package org.verdict.question.monitor;

import java.util.List;
import java.util.Optional;
import org.verdict.monitoring.MonitorResult;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;
import org.verdict.question.monitor.Findings.Signal;
import org.verdict.sheet.declare.Block;
import org.verdict.table.grid.Cell;
import org.verdict.table.time.TimeSeries;

/** The outputs of {@code VERDICT_MONITOR} that are tables. */
final class MonitorTables {
    private MonitorTables() {}

    static Block alarms(TimeSeries time, List<Signal> signals) {
        Block table = Block.row("period", "direction", "likely start", "observed", "expected");
        for (Signal signal : signals) {
            Alarm alarm = signal.alarm();
            table.add(
                    time.content(alarm.period()),
                    signal.direction(),
                    time.content(alarm.start()),
                    alarm.observed(),
                    alarm.expected());
        }
        return table;
    }

    static Block chart(Watched watched, Findings findings) {
        TimeSeries time = watched.time();
        MonitorResult result = findings.level();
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
                "position",
                "scale",
                "spread",
                "usual spread",
                "spread sum",
                "spread limit");
        for (int t = 0; t < time.length(); t++) {
            Point point = result.points().get(t);
            int period = t;
            Optional<Point> spread =
                    findings.spread().map(found -> found.points().get(period));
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
                        findings.at(t).map(Signal::code).orElse(0),
                        point.upper().map(Sum::alarmCount).orElse(null),
                        point.lower().map(Sum::alarmCount).orElse(null),
                        phase,
                        time.position(t),
                        watched.scale(t),
                        spread.map(Point::count).orElse(null),
                        spread.map(Point::expected).orElse(null),
                        spread.flatMap(Point::upper).map(Sum::value).orElse(null),
                        spread.flatMap(Point::upper).map(Sum::limit).orElse(null));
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
