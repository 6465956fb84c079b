package org.verdict.monitoring;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Disturbance;
import org.verdict.monitoring.MonitorResult.Point;
import org.verdict.monitoring.MonitorResult.Sum;

/** Puts a result about a {@link ScoreSeries} in the units of the values behind it, with means in place of totals. */
final class Restatement {
    private final IntToDoubleFunction observed;
    private final IntToDoubleFunction expected;

    /** Running totals over the periods that have a value. */
    private final int[] present;

    private final double[] gaps;
    private final double[] means;

    /** The value in a period whose score is a count. */
    @FunctionalInterface
    interface Values {
        double at(int period, double count);
    }

    Restatement(int length, IntToDoubleFunction observed, IntToDoubleFunction expected) {
        this.observed = observed;
        this.expected = expected;
        present = new int[length + 1];
        gaps = new double[length + 1];
        means = new double[length + 1];
        for (int t = 0; t < length; t++) {
            double gap = observed.applyAsDouble(t) - expected.applyAsDouble(t);
            boolean known = !Double.isNaN(gap);
            present[t + 1] = present[t] + (known ? 1 : 0);
            gaps[t + 1] = gaps[t] + (known ? gap : 0);
            means[t + 1] = means[t] + (known ? expected.applyAsDouble(t) : 0);
        }
    }

    MonitorResult of(MonitorResult scores, Values values) {
        return new MonitorResult(
                scores.baseline(),
                scores.model(),
                scores.disturbances().stream()
                        .map(left -> stretch(left.first(), left.last()))
                        .toList(),
                IntStream.range(0, scores.points().size())
                        .mapToObj(t -> point(t, scores.points().get(t), values))
                        .toList(),
                scores.alarms().stream().map(this::alarm).toList(),
                scores.continuing(),
                scores.delay(),
                scores.warnings().stream()
                        .map(warning ->
                                warning instanceof MonitorWarning.ExpectedIsOff ? offBy(scores.baseline()) : warning)
                        .toList());
    }

    private Point point(int period, Point point, Values values) {
        return new Point(
                observed.applyAsDouble(period),
                expected.applyAsDouble(period),
                sum(period, point.upper(), values),
                sum(period, point.lower(), values),
                point.alarm());
    }

    private static Optional<Sum> sum(int period, Optional<Sum> sum, Values values) {
        return sum.map(one -> new Sum(one.value(), one.limit(), values.at(period, one.alarmCount())));
    }

    private Alarm alarm(Alarm alarm) {
        Disturbance since = stretch(alarm.start(), alarm.period());
        return new Alarm(alarm.period(), alarm.direction(), alarm.start(), since.observed(), since.expected());
    }

    private MonitorWarning offBy(int baseline) {
        Disturbance whole = stretch(0, baseline - 1);
        return new MonitorWarning.ExpectedIsOff(whole.observed(), whole.expected());
    }

    private Disturbance stretch(int first, int last) {
        if (first == last) {
            return new Disturbance(first, last, observed.applyAsDouble(first), expected.applyAsDouble(first));
        }
        int count = present[last + 1] - present[first];
        double mean = (means[last + 1] - means[first]) / count;
        return new Disturbance(first, last, mean + (gaps[last + 1] - gaps[first]) / count, mean);
    }
}
