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

/** The counts with their limits, above the cumulative sums that raise the alarms. */
public final class MonitorReport implements Design {
    private static final int ALARMS = 4;
    private static final int COUNT_ROWS = 15;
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
        sums(report, timeline);
        alarms(report);
    }

    private static void counts(Report report, Timeline timeline) {
        Workings workings = report.workings();
        Range counts = timeline.column("count");
        Range name = workings.setting("counts", "Counts");
        Range alarms = timeline.where("Alarm", "ABS(%s)=1".formatted(timeline.column("signal")), counts);
        Range leftOut = timeline.where("Not learnt from", timeline.column("phase") + "=\"left out\"", counts);
        String top = timeline.above(counts + ";" + timeline.column("upper count"));
        Range labels = timeline.where(
                "label", "MATCH(%s;%s;0)".formatted(timeline.positions(), labelled(workings, timeline, alarms)), top);
        Range stems = timeline.derive("stem", "IFERROR(%s-%s;\"\")".formatted(labels, counts));
        report.section(new Formula("=\"Observed \"&" + name + "&\" against what the baseline leads one to expect\""));
        report.chart(
                timeline.chart()
                        .add(timeline.series(Look.MARKS, Colours.RED, alarms))
                        .add(timeline.labels(Look.UNSEEN, Colours.RED, labels).withStems(stems))
                        .add(timeline.series(Look.POINTS, Colours.AMBER, leftOut))
                        .add(timeline.series(Look.LINE, Colours.BLUE, timeline.column("expected"), "Expected"))
                        .add(timeline.data(name, counts))
                        .add(timeline.series(
                                Look.THIN, Colours.ROSE, timeline.column("upper count"), "Would raise an alarm"))
                        .add(timeline.series(Look.THIN, Colours.ROSE, timeline.column("lower count"))
                                .named(Naming.NOWHERE)),
                COUNT_ROWS);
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

    private static void sums(Report report, Timeline timeline) {
        Range signal = timeline.column("signal");
        Range rise = timeline.column("upper sum");
        Range fall = timeline.derive("Evidence of a fall", "IFERROR(-%s;\"\")".formatted(timeline.column("lower sum")));
        Range floor = timeline.derive("floor", "IFERROR(-%s;\"\")".formatted(timeline.column("lower limit")));
        Range alarms =
                timeline.where("Alarm", "ABS(%s)=1".formatted(signal), "IF(%s=1;%s;%s)".formatted(signal, rise, fall));
        report.section("The evidence, summed until it passes a limit (CUSUM)");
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
        report.table(
                ALARMS,
                Finding.of("Alarm", 2, period, alarms.column("period")),
                Finding.of("Direction", 1, NumberFormat.GENERAL, alarms.column("direction")),
                Finding.of("Likely start", 1, period, alarms.column("likely start")),
                Finding.of("Counted since", 1, NumberFormat.GENERAL, alarms.column("observed")),
                Finding.rounded(
                        "Expected",
                        alarms.column("expected"),
                        workings.decimals("MIN(" + alarms.column("expected") + ")")));
    }
}
