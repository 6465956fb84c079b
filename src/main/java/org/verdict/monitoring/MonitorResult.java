package org.verdict.monitoring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a {@link CountMonitor} learned and saw.
 *
 * @param baseline the number of periods, from the first, that it learned from
 * @param disturbances the outbreaks and shifts that were left out of the baseline, in order
 * @param points one for each period of the series
 * @param alarms in order; all are after the baseline
 * @param continuing whether the counts since the last alarm are nearer to a shift in its direction than to normal
 * @param delay the mean periods in which a rise of 50% is noticed, at the latest volume; empty if rises are not watched
 *     for, or that one is impossible or takes a million periods
 * @param warnings gravest first
 */
public record MonitorResult(
        int baseline,
        Model model,
        List<Disturbance> disturbances,
        List<Point> points,
        List<Alarm> alarms,
        boolean continuing,
        OptionalDouble delay,
        List<MonitorWarning> warnings) {
    /**
     * The process in the baseline.
     *
     * @param periods how many were fitted
     * @param dispersion the variance over that of Poisson or binomial counts, at least 1
     * @param autocorrelation the correlation of neighbouring periods, at least 0
     */
    public record Model(int periods, boolean weekly, boolean yearly, double dispersion, double autocorrelation) {}

    /** The periods from {@code first} to {@code last}, with their observed and expected totals. */
    public record Disturbance(int first, int last, double observed, double expected) {}

    /**
     * An alarm, with the totals since its likely start. Alarms that follow each other without a return to normal in
     * between share a start.
     */
    public record Alarm(int period, Direction direction, int start, double observed, double expected) {}

    /**
     * One of the two cumulative sums after a period, before any restart.
     *
     * @param value 0 or more, in units of log likelihood; a single wild count lifts it to the limit
     * @param alarmCount the count nearest to the expected one that would have raised an alarm in this period, given the
     *     periods before it; NaN if none could
     */
    public record Sum(double value, double limit, double alarmCount) {}

    /**
     * One period. A sum is empty in the baseline, in a missing period, and if its direction is not watched.
     *
     * @param count NaN if the period is missing
     * @param expected NaN if the period's size or expected count is missing
     */
    public record Point(
            double count, double expected, Optional<Sum> upper, Optional<Sum> lower, Optional<Direction> alarm) {}

    /** Copies the lists. */
    public MonitorResult {
        disturbances = List.copyOf(disturbances);
        points = List.copyOf(points);
        alarms = List.copyOf(alarms);
        warnings = List.copyOf(warnings);
    }
}
