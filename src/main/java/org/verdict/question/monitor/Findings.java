package org.verdict.question.monitor;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.verdict.monitoring.Direction;
import org.verdict.monitoring.MeasurementResult;
import org.verdict.monitoring.MonitorResult;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.question.Better;

/** What the monitor found in counts or measurements, with the alarms of level and spread in one list. */
final class Findings {
    private final MonitorResult level;
    private final Optional<MeasurementResult> measured;
    private final NavigableMap<Integer, Signal> signals = new TreeMap<>();

    /** An alarm about the level or the spread. */
    record Signal(Alarm alarm, boolean spread) {
        int period() {
            return alarm.period();
        }

        String direction() {
            return spread ? "spread" : alarm.direction() == Direction.UP ? "up" : "down";
        }

        int code() {
            return spread ? 2 : alarm.direction().sign();
        }

        boolean isWelcome(Better goal) {
            return !spread && goal.welcomes(alarm.direction().sign());
        }
    }

    /** Where both sums raise an alarm in one period, it is the level's. */
    Findings(MonitorResult level, Optional<MeasurementResult> measured) {
        this.level = level;
        this.measured = measured;
        spread().ifPresent(found ->
                found.alarms().forEach(alarm -> signals.put(alarm.period(), new Signal(alarm, true))));
        level.alarms().forEach(alarm -> signals.put(alarm.period(), new Signal(alarm, false)));
    }

    MonitorResult level() {
        return level;
    }

    Optional<MeasurementResult> measured() {
        return measured;
    }

    Optional<MonitorResult> spread() {
        return measured.flatMap(MeasurementResult::spread);
    }

    List<Signal> signals() {
        return List.copyOf(signals.values());
    }

    Optional<Signal> at(int period) {
        return Optional.ofNullable(signals.get(period));
    }

    Optional<Signal> last() {
        return signals.isEmpty() ? Optional.empty() : at(signals.lastKey());
    }

    /** Whether what raised the last alarm has not yet gone back to normal. */
    boolean isContinuing() {
        return last().map(last -> (last.spread() ? spread().orElseThrow() : level).continuing())
                .orElse(false);
    }
}
