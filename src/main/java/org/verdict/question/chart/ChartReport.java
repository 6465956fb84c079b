package org.verdict.question.chart;

import org.verdict.report.Design;
import org.verdict.report.Output;
import org.verdict.report.Report;
import org.verdict.report.Report.Finding;
import org.verdict.report.Timeline;
import org.verdict.report.Workings;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/** The data with their centre and limits, each signal under its rule's number, and the spread beneath. */
public final class ChartReport implements Design {
    private static final int SIGNALS = 5;
    private static final int CHART_ROWS = 15;
    private static final int SPREAD_ROWS = 9;

    @Override
    public void show(Report report) {
        Workings workings = report.workings();
        Timeline main = new Timeline(report, "chart");
        String scale = workings.output("scale").fixed();
        report.section(new Formula("=" + workings.output("title")));
        Chart chart = limits(main, scale, ChartQuestion.RULES)
                .add(main.series(Look.THIN, Colours.GREY, scaled(main, "other sum", "other sum", scale))
                        .named(Naming.NOWHERE))
                .add(main.series(Look.DASHED, Colours.GREEN, scaled(main, "Target", "target", scale))
                        .named(report.inquiry().choice("target").equals("") ? Naming.NOWHERE : Naming.LEGEND));
        report.chart(chart, CHART_ROWS);
        String spread = workings.output("spread_title").fixed();
        if (report.inquiry().text("spread_title").isEmpty()) {
            report.shortfall(
                    spread + "<>\"\"", "This kind of chart has a second one, of the spread, which is not shown.", true);
        } else {
            report.section(
                    new Formula("=IF(%1$s=\"\";\"This kind has no chart of the spread\";%1$s)".formatted(spread)));
            report.chart(
                    limits(
                            new Timeline(report, "spread_chart"),
                            workings.output("spread_scale").fixed(),
                            1),
                    SPREAD_ROWS);
        }
        signals(report);
    }

    /** A signal is labelled by the first rule that it breaks, so each rule has a series under its number. */
    private static Chart limits(Timeline timeline, String scale, int rules) {
        Range values = scaled(timeline, "Data", "value", scale);
        Range broken = timeline.column("rules broken");
        Chart chart = timeline.chart()
                .add(timeline.series(
                        Look.MARKS, Colours.AMBER, timeline.where("Breaks the rule shown", broken + "<>\"\"", values)));
        for (int rule = 1; rule <= rules; rule++) {
            Range marked = timeline.where(String.valueOf(rule), "LEFT(%s;1)=\"%s\"".formatted(broken, rule), values);
            chart.add(timeline.series(Look.UNSEEN, Colours.AMBER, marked).named(Naming.ABOVE_EACH_POINT));
        }
        return chart.add(timeline.data(values.header(), values))
                .add(timeline.series(Look.LINE, Colours.BLUE, scaled(timeline, "Centre", "centre", scale)))
                .add(timeline.series(
                        Look.DASHED, Colours.NAVY, scaled(timeline, "Control limits", "upper limit", scale)))
                .add(timeline.series(Look.DASHED, Colours.NAVY, scaled(timeline, "lower", "lower limit", scale))
                        .named(Naming.NOWHERE));
    }

    private static Range scaled(Timeline timeline, String name, String column, String scale) {
        Range figures = timeline.column(column);
        return timeline.where(name, "ISNUMBER(%s)".formatted(figures), figures + "*" + scale);
    }

    private static void signals(Report report) {
        Range count = report.workings().output("signal_count");
        Output signals =
                report.workings().table("signals", SIGNALS, "1+MAX(0;N(%s)-%s)".formatted(count.fixed(), SIGNALS));
        String some = "\"The latest %s of \"&%s&\" signals\"".formatted(SIGNALS, count);
        report.section(new Formula("=IF(%1$s=0;\"No signals to list\";IF(N(%1$s)>%2$s;%3$s;\"Signals\"))"
                .formatted(count, SIGNALS, some)));
        report.table(
                SIGNALS,
                Finding.of("When", 1, report.inquiry().periodFormat(), signals.column("period")),
                Finding.of("Rules broken", 1, NumberFormat.GENERAL, signals.column("rules broken")),
                Finding.of("What happened", 4, NumberFormat.GENERAL, signals.column("what happened")));
    }
}
