package org.verdict.question.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.CountSeries;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Model;
import org.verdict.question.Analysis;
import org.verdict.question.DatedValues;
import org.verdict.table.Reading;
import org.verdict.table.time.Per;

/** Counts, and their rates in a readable unit. */
final class WatchedCounts implements Watched {
    /** So many blanks, in a column that has no 0, may stand for one. */
    private static final int MANY_BLANKS = 3;

    private static final double LARGEST_PER = 1e9;

    private final CountTable table;
    private final CountSeries series;

    /** Empty if there are none. */
    private final double[] sizes;

    /** The size that a rate is given for: the power of ten, from 100 for units, that makes the rate 1 or more. */
    private final double per;

    private WatchedCounts(CountTable table, CountSeries series) {
        this.table = table;
        this.series = series;
        sizes = table.sizes().map(table::numbers).orElse(new double[0]);
        double rate = sizes.length == 0
                ? 1
                : total(table.numbers(table.counts()), 0, sizes.length - 1) / total(sizes, 0, sizes.length - 1);
        double power = rate > 0 ? Math.pow(10, Math.ceil(-Math.log10(rate))) : 1;
        per = Math.max(series.hasUnits() ? 100 : 1, Math.min(LARGEST_PER, power));
    }

    /** It asks about blanks that may stand for 0. */
    static WatchedCounts of(Reading reading, CountTable table, CountSeries series) {
        double[] counts = table.numbers(table.counts());
        long blanks = IntStream.range(0, counts.length)
                .filter(t -> table.read().combined().isEmpty()
                        && table.time().isPresent(t)
                        && table.counts().isBlank(table.time().row(t)))
                .count();
        if (blanks >= MANY_BLANKS
                && Arrays.stream(counts).filter(Double::isFinite).min().orElse(0) == 1) {
            reading.doubt(
                    "%s has %s and no 0. Did nothing happen then? If so, enter 0 in them, as a blank is taken for"
                            + " unknown.",
                    table.counts().quoted(), Text.count(blanks, "blank"));
        }
        return new WatchedCounts(table, series);
    }

    @Override
    public DatedValues read() {
        return table.read();
    }

    @Override
    public Analysis<Findings> analysis(CountMonitor monitor, Optional<Integer> baseline) {
        boolean log = isLog();
        CountSeries counts = series;
        return Analysis.of(
                () -> new Findings(log ? monitor.runOnLog(counts) : monitor.run(counts), Optional.empty()),
                table.data(series),
                log,
                baseline);
    }

    @Override
    public String noun() {
        return "counts";
    }

    @Override
    public String rise() {
        return "50%";
    }

    @Override
    public String unit() {
        return table.counts().name() + perSize();
    }

    @Override
    public double scale(int period) {
        return sizes.length == 0 ? 1 : sizes[period] > 0 ? per / sizes[period] : Double.NaN;
    }

    @Override
    public boolean isLog() {
        return read().counted() && sizes.length == 0;
    }

    @Override
    public String against(double observed, double expected) {
        return Text.format("%s against %s expected", observed, shown(expected));
    }

    @Override
    public String size(Alarm alarm) {
        double ratio = alarm.observed() / alarm.expected();
        return ratio >= 2
                ? "to " + Text.rounded(ratio, 2) + " times the usual"
                : "of " + Text.rounded(100 * Math.abs(ratio - 1), 2) + "%";
    }

    /** Rates are given as they are charted, and rare events by the days between them. */
    @Override
    public String evidence(Alarm alarm) {
        String counts = against(alarm.observed(), alarm.expected());
        if (sizes.length > 0) {
            double scale = per / total(sizes, alarm.start(), alarm.period());
            return Text.format(
                    "%s, or %s against %s%s",
                    counts, shown(scale * alarm.observed()), shown(scale * alarm.expected()), perSize());
        }
        double days = (alarm.period() - alarm.start() + 1)
                * time().per().map(Per::days).orElse(0.0);
        return isLog() && alarm.observed() > 0 && days > Math.max(alarm.observed(), alarm.expected())
                ? Text.format(
                        "%s, or one every %s days against every %s",
                        counts, shown(days / alarm.observed()), shown(days / alarm.expected()))
                : counts;
    }

    @Override
    public double deviations(Alarm alarm, Findings findings) {
        return Math.abs(alarm.observed() - alarm.expected()) / Math.sqrt(alarm.expected());
    }

    @Override
    public String method(Findings findings, double targetArl) {
        Model model = findings.level().model();
        List<String> parts = new ArrayList<>();
        table.sizes()
                .ifPresent(column -> parts.add(column.name() + (series.hasUnits() ? " as units" : " as exposure")));
        parts.addAll(Watched.patterns(model));
        String expected = table.expected().isPresent()
                ? "your own expected counts"
                : parts.isEmpty()
                        ? "a constant expected count"
                        : "expected counts that follow " + Text.list(parts, "and");
        return Text.format(
                "A likelihood-ratio CUSUM on %s (Höhle and Paul, 2008), which restarts after each alarm. %s%s",
                expected,
                isLog() ? "Events that come too close together raise an alarm too. " : "",
                learned(model, spread(model.dispersion()), targetArl));
    }

    private String spread(double dispersion) {
        String times = Text.rounded(dispersion, Digits.whole(dispersion, 2));
        String plain = series.hasUnits() ? "binomial" : "Poisson";
        return times.equals("1")
                ? "the spread is that of " + plain + " counts"
                : Text.format("the variance is %s times the %s variance", times, plain);
    }

    private String perSize() {
        return table.sizes()
                .map(column -> " per " + (per == 1 ? "" : String.format(Locale.ROOT, "%,.0f ", per)) + column.name())
                .orElse("");
    }

    private double total(double[] values, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(series::has)
                .mapToDouble(t -> values[t])
                .sum();
    }

    private static String shown(double value) {
        return Text.rounded(value, Digits.whole(value, 2));
    }
}
