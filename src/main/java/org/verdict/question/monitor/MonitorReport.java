package org.verdict.question.monitor;

import java.util.List;
import java.util.Map;
import org.verdict.report.Design;
import org.verdict.report.Inquiry;
import org.verdict.report.Output;
import org.verdict.report.Report;
import org.verdict.report.Report.Finding;
import org.verdict.report.Timeline;
import org.verdict.report.Workings;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/** The values with their limits, above the cumulative sums that raise the alarms. */
public final class MonitorReport implements Design {
    private static final int ALARMS = 4;
    private static final int COUNT_ROWS = 15;
    private static final int SPREAD_ROWS = 8;
    private static final int SUM_ROWS = 10;

    /** Left to itself the baseline is the first half, so new rows would move it, and past alarms with it. */
    @Override
    public Map<String, Object> fixed(Inquiry inquiry) {
        return Map.of("baseline", inquiry.shared("baseline_end"));
    }

    @Override
    public void show(Report report) {
        Timeline timeline = new Timeline(report, "chart");
        counts(report, timeline);
        Object[][] rows = report.inquiry().tableOutput("chart");
        int spread = List.of(rows[0]).indexOf("usual spread");
        boolean spreads = rows[1][spread] instanceof Double;
        if (spreads) {
            spread(report, timeline);
        }
        sums(report, timeline, spreads);
        alarms(report);
    }

    private static void counts(Report report, Timeline timeline) {
        Workings workings = report.workings();
        Range counts = scaled(timeline, "count", "value");
        Range upper = scaled(timeline, "upper count", "Would raise an alarm");
        Range name = workings.output("unit");
        Range alarms = timeline.where("Alarm", "ABS(%s)>0".formatted(timeline.column("signal")), counts);
        Range leftOut = timeline.where("Left out of the baseline", timeline.column("phase") + "=\"left out\"", counts);
        String top = timeline.above(counts + ";" + upper);
        Range labels = timeline.where(
                "label", "MATCH(%s;%s;0)".formatted(timeline.positions(), labelled(workings, timeline, alarms)), top);
        Range stems = timeline.derive("stem", "IFERROR(%s-%s;\"\")".formatted(labels, counts));
        report.section(new Formula("=" + name + "&\", observed and expected\""));
        report.chart(
                timeline.chart()
                        .add(timeline.series(Look.MARKS, Colours.RED, alarms))
                        .add(timeline.labels(Look.UNSEEN, Colours.RED, labels).withStems(stems))
                        .add(timeline.series(Look.POINTS, Colours.AMBER, leftOut))
                        .add(timeline.series(Look.LINE, Colours.BLUE, scaled(timeline, "expected", "Expected")))
                        .add(timeline.data(name, counts))
                        .add(timeline.series(Look.THIN, Colours.ROSE, upper))
                        .add(timeline.series(Look.THIN, Colours.ROSE, scaled(timeline, "lower count", "lower"))
                                .named(Naming.NOWHERE)),
                COUNT_ROWS);
    }

    /** A column in the unit that is charted. */
    private static Range scaled(Timeline timeline, String column, String header) {
        Range values = timeline.column(column);
        Range scale = timeline.column("scale");
        return timeline.where(header, "ISNUMBER(%s)*ISNUMBER(%s)".formatted(values, scale), values + "*" + scale);
    }

    private static void spread(Report report, Timeline timeline) {
        Range spread = scaled(timeline, "spread", "Standard deviation");
        Range alarms = timeline.where("Alarm", timeline.column("signal") + "=2", spread);
        report.section("The spread, within each subgroup or from one value to the next");
        report.chart(
                timeline.chart()
                        .add(timeline.series(Look.MARKS, Colours.RED, alarms))
                        .add(timeline.series(Look.LINE, Colours.BLUE, scaled(timeline, "usual spread", "Expected")))
                        .add(timeline.data(spread.header(), spread)),
                SPREAD_ROWS);
    }

    /** The positions of the latest alarm, the strongest and the first, as far as their labels have room. */
    private static Range labelled(Workings workings, Timeline timeline, Range alarms) {
        String alarmed = "IF(ISNUMBER(%s);%%s;\"\")".formatted(alarms);
        String positions = alarmed.formatted(timeline.positions());
        String evidence = alarmed.formatted("IF(%s=1;%s;%s)"
                .formatted(timeline.column("signal"), timeline.column("upper sum"), timeline.column("lower sum")));
        List<String> candidates = List.of(
                "MAX(%s)".formatted(positions),
                "INDEX(%s;MATCH(MAX(%s);%2$s;0))".formatted(timeline.positions(), evidence),
                "MIN(%s)".formatted(positions));
        Range chosen = workings.columns(List.of("labelled"), candidates.size());
        for (int i = 0; i < candidates.size(); i++) {
            Range candidate = workings.reduced("alarm at", "IFERROR(%s;\"\")".formatted(candidates.get(i)));
            String near = "SUM(IFERROR(ABS(%s-%s)<%s;0))"
                    .formatted(chosen.header().sized(i + 1, 1), candidate, timeline.labelWidth());
            workings.page().array(chosen.row(i), "=IF(%s;\"\";%s)".formatted(near, candidate));
        }
        return chosen;
    }

    private static void sums(Report report, Timeline timeline, boolean spreads) {
        Range signal = timeline.column("signal");
        Range rise = timeline.column("upper sum");
        Range fall = timeline.derive("Evidence of a fall", "IFERROR(-%s;\"\")".formatted(timeline.column("lower sum")));
        Range floor = timeline.derive("floor", "IFERROR(-%s;\"\")".formatted(timeline.column("lower limit")));
        Range alarms =
                timeline.where("Alarm", "ABS(%s)=1".formatted(signal), "IF(%s=1;%s;%s)".formatted(signal, rise, fall));
        report.section(
                "The evidence" + (spreads ? " about the level" : "") + ", summed until it passes a limit (CUSUM)");
        report.chart(
                timeline.chart()
                        .add(timeline.series(Look.MARKS, Colours.RED, alarms))
                        .add(timeline.series(Look.THIN, Colours.RED, timeline.column("upper limit"), "Limit"))
                        .add(timeline.series(Look.THIN, Colours.RED, floor).named(Naming.NOWHERE))
                        .add(timeline.series(Look.THIN, Colours.NAVY, rise, "Evidence of a rise"))
                        .add(timeline.series(Look.THIN, Colours.SKY, fall))
                        .yAxis(y -> y.shownAs(new NumberFormat.Code("General;General"))),
                SUM_ROWS);
    }

    private static void alarms(Report report) {
        Workings workings = report.workings();
        Range count = workings.output("alarm_count");
        Output alarms = workings.table("alarms", ALARMS, "1+MAX(0;N(%s)-%s)".formatted(count.fixed(), ALARMS));
        NumberFormat period = report.inquiry().periodFormat();
        report.section(new Formula(
                "=IF(%1$s=0;\"No alarms to list\";IF(N(%1$s)>%2$s;\"The latest %2$s of \"&%1$s&\" alarms\";\"Alarms\"))"
                        .formatted(count, ALARMS)));
        Range decimals = workings.decimals(
                "MIN(IFERROR(ABS(%s-%s);\"\"))".formatted(alarms.column("observed"), alarms.column("expected")));
        report.table(
                ALARMS,
                Finding.of("Alarm", 2, period, alarms.column("period")),
                Finding.of("Direction", 1, NumberFormat.GENERAL, alarms.column("direction")),
                Finding.of("Likely start", 1, period, alarms.column("likely start")),
                Finding.rounded("Observed", alarms.column("observed"), decimals),
                Finding.rounded("Expected", alarms.column("expected"), decimals));
    }
}
