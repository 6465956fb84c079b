package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;

/** A design's run over a series. Both sums restart after each alarm. */
final class Watch {
    /** The weight of the latest period in the recent volume, which sets the limits. */
    private static final double SMOOTHING = 0.15;

    private final CountSeries series;
    private final Design design;
    private final WildCounts wild;
    private final List<Point> points = new ArrayList<>();
    private final List<Alarm> alarms = new ArrayList<>();
    private final Map<Direction, Climb> climbs = new EnumMap<>(Direction.class);
    private double volume = 1;

    /** The first period after the baseline, or after the last alarm. */
    private int restart;

    /** The totals of the periods since a sum was last at zero, or since the last alarm. */
    private static final class Climb {
        private int start = -1;
        private double sum;
        private double observed;
        private double expected;

        /** Keeps the evidence, but no longer puts it down to the periods so far. */
        void startAgain() {
            start = -1;
            observed = 0;
            expected = 0;
        }

        void add(int period, double increment, double count, double mean) {
            start = start < 0 ? period : start;
            sum += increment;
            observed += count;
            expected += mean;
        }
    }

    /** In the direction of the last alarm. */
    private Climb sinceAlarm = new Climb();

    Watch(CountSeries series, Design design, int baseline, WildCounts wild) {
        this.wild = wild;
        restart = baseline;
        this.series = series;
        this.design = design;
        for (int t = 0; t < series.length(); t++) {
            double expected = series.volume(t) > 0 && series.size(t) > 0 ? design.expected(t) : Double.NaN;
            double count = series.has(t) ? series.count(t) : Double.NaN;
            points.add(
                    t >= baseline && series.has(t)
                            ? observe(t, count, expected)
                            : new Point(count, expected, Optional.empty(), Optional.empty(), Optional.empty()));
        }
    }

    List<Point> points() {
        return points;
    }

    List<Alarm> alarms() {
        return alarms;
    }

    /** The recent volume over the baseline's. */
    double volume() {
        return volume;
    }

    boolean isContinuing() {
        return !alarms.isEmpty() && sinceAlarm.sum >= 0;
    }

    private Point observe(int period, double count, double expected) {
        volume += SMOOTHING * (series.volume(period) / design.usualVolume() - volume);
        Map<Direction, Sum> sums = new EnumMap<>(Direction.class);
        Optional<Direction> alarm = Optional.empty();
        for (Direction direction : design.directions()) {
            Climb climb = climbs.computeIfAbsent(direction, key -> new Climb());
            Increment increment = design.increment(direction, period);
            double limit = design.limit(direction, volume);
            double leap = design.leap(direction, volume);
            double alarmCount =
                    wild.nearest(direction, period, restart, increment.countAdding(Math.min(limit - climb.sum, leap)));
            double added = increment.of(count);
            // A wild measurement is a jump, which starts in its own period.
            double beyond = count + direction.sign();
            if (design.isOfScores() && wild.nearest(direction, period, restart, beyond) != beyond) {
                climb.startAgain();
            }
            climb.add(period, added, count, expected);
            double sum = Math.max(direction.sign() * (count - alarmCount) >= 0 ? limit : 0, climb.sum);
            if (!alarms.isEmpty() && lastAlarm().direction() == direction) {
                sinceAlarm.add(period, added, count, expected);
            }
            sums.put(direction, new Sum(sum, limit, possible(alarmCount, direction, period)));
            if (sum >= limit) {
                alarm = Optional.of(direction);
            } else if (climb.sum <= 0) {
                climbs.remove(direction);
            }
        }
        alarm.ifPresent(
                direction -> raise(period, direction, sums.get(direction).limit()));
        return new Point(
                count,
                expected,
                Optional.ofNullable(sums.get(Direction.UP)),
                Optional.ofNullable(sums.get(Direction.DOWN)),
                alarm);
    }

    /** The count if it can occur, the nearest that can if every count raises an alarm, or else NaN. */
    private double possible(double alarmCount, Direction direction, int period) {
        double held = Math.max(0, Math.min(series.ceiling(period), alarmCount));
        return direction.sign() * (alarmCount - held) > 0 ? Double.NaN : held;
    }

    /** An alarm goes on from the last one unless the periods between were as strong a sign of a return to normal. */
    private void raise(int period, Direction direction, double limit) {
        Climb climb = climbs.get(direction);
        if (!alarms.isEmpty() && lastAlarm().direction() == direction && sinceAlarm.sum - climb.sum > -limit) {
            Alarm last = lastAlarm();
            alarms.add(new Alarm(
                    period,
                    direction,
                    last.start(),
                    last.observed() + sinceAlarm.observed,
                    last.expected() + sinceAlarm.expected));
        } else {
            alarms.add(new Alarm(period, direction, climb.start, climb.observed, climb.expected));
        }
        climbs.clear();
        restart = period + 1;
        sinceAlarm = new Climb();
    }

    private Alarm lastAlarm() {
        return alarms.get(alarms.size() - 1);
    }
}
