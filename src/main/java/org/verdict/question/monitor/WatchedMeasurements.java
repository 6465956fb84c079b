package org.verdict.question.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.MeasurementMonitor;
import org.verdict.monitoring.MeasurementResult;
import org.verdict.monitoring.MeasurementSeries;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Model;
import org.verdict.question.Analysis;
import org.verdict.question.DatedValues;
import org.verdict.question.Subgroups;
import org.verdict.table.Column;
import org.verdict.table.grid.Format;

/**
 * Measurements, single or in subgroups.
 *
 * @param expected the user's own value for each period
 */
record WatchedMeasurements(Subgroups subgroups, Optional<double[]> expected) implements Watched {
    static WatchedMeasurements of(Subgroups subgroups, Optional<Column> expected) {
        DatedValues read = subgroups.read();
        return new WatchedMeasurements(
                subgroups,
                expected.map(column -> read.time()
                        .arrange(read.combined()
                                .map(rows -> Arrays.stream(rows.periods().gather(column.numbers()))
                                        .mapToDouble(values ->
                                                Arrays.stream(values).average().orElse(Double.NaN))
                                        .toArray())
                                .orElseGet(column::numbers))));
    }

    @Override
    public DatedValues read() {
        return subgroups.read();
    }

    @Override
    public Analysis<Findings> analysis(CountMonitor monitor, Optional<Integer> baseline) {
        double perWeek = time().periodsPerWeek().orElse(0);
        double perYear = time().periodsPerYear().orElse(0);
        MeasurementSeries series = new MeasurementSeries(subgroups.values(), expected.orElse(null), perWeek, perYear);
        return Analysis.of(
                () -> {
                    MeasurementResult result = new MeasurementMonitor(monitor).run(series);
                    return new Findings(result.level(), Optional.of(result));
                },
                subgroups.values(),
                expected.orElse(null),
                perWeek,
                perYear,
                baseline);
    }

    @Override
    public String noun() {
        return "values";
    }

    @Override
    public String rise() {
        return "one standard deviation";
    }

    @Override
    public String against(double observed, double usual) {
        String sign = isPercent() ? "%" : "";
        return Text.format(
                "%s against %s expected",
                shown(observed, observed - usual) + sign, shown(usual, observed - usual) + sign);
    }

    @Override
    public String size(Alarm alarm) {
        double size = Math.abs(alarm.observed() - alarm.expected());
        return "of " + shown(size, size) + (isPercent() ? " points" : "");
    }

    @Override
    public String evidence(Alarm alarm) {
        return (alarm.start() == alarm.period() && subgroups.areSingle() ? "" : "a mean of ")
                + against(alarm.observed(), alarm.expected());
    }

    @Override
    public double deviations(Alarm alarm, Findings findings) {
        return Math.abs(alarm.observed() - alarm.expected())
                / findings.measured().orElseThrow().deviation();
    }

    @Override
    public String unit() {
        return read().subject() + (isPercent() && !read().subject().contains("%") ? " (%)" : "");
    }

    @Override
    public double scale(int period) {
        return isPercent() ? 100 : 1;
    }

    @Override
    public String method(Findings findings, double targetArl) {
        MeasurementResult result = findings.measured().orElseThrow();
        Model model = result.level().model();
        List<String> patterns = Watched.patterns(model);
        String level = expected.isPresent()
                ? "your own expected values"
                : patterns.isEmpty() ? "a constant level" : "a level that follows " + Text.list(patterns, "and");
        String spread = result.spread().isEmpty()
                ? "The spread is not watched, as the baseline is too short or too coarsely rounded."
                : "Another watches the spread " + (result.subgroups() ? "within subgroups." : "between neighbours.");
        return Text.format(
                "A CUSUM of %s about %s, as normal scores that allow for skew and heavy tails; it restarts after each"
                        + " alarm. %s %s",
                subgroups.areSingle() ? "the measurements" : "the subgroups' means",
                level,
                spread,
                learned(
                        model,
                        "a measurement has a standard deviation of " + shown(result.deviation(), result.deviation()),
                        targetArl));
    }

    private boolean isPercent() {
        return read().values().format().meaning() == Format.Meaning.PERCENT;
    }

    /** With the digits that show a difference. */
    private String shown(double value, double difference) {
        double scale = scale(0);
        return Text.rounded(
                scale * value, Digits.toShow(scale * difference, scale * value, Digits.whole(scale * value, 2)));
    }
}
