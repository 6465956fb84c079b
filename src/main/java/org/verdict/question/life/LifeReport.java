package org.verdict.question.life;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.verdict.report.Design;
import org.verdict.report.Inquiry;
import org.verdict.report.Output;
import org.verdict.report.Report;
import org.verdict.report.Report.Finding;
import org.verdict.report.Workings;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/**
 * A probability plot with the fitted line and its confidence band, the figures that people ask for, and any forecast.
 */
public final class LifeReport implements Design {
    private static final int LEAST_SPARE = 500;
    private static final int MOST_POINTS = 10_000;
    private static final int FEW_POINTS = 200;
    private static final int CHART_ROWS = 22;
    private static final int LEAST_PERIODS = 6;
    private static final NumberFormat TENTHS = new NumberFormat.Code("0.0");

    @Override
    public Set<String> idle(Inquiry inquiry) {
        Map<String, String> needs = Map.of("until", "began", "mode", "modes", "use", "stress", "law", "stress");
        return needs.keySet().stream()
                .filter(setting ->
                        inquiry.reply().account().role(needs.get(setting)).isEmpty())
                .collect(Collectors.toSet());
    }

    @Override
    public void show(Report report) {
        Workings workings = report.workings();
        Range percent = workings.setting(
                "percent", report.inquiry().question().field("percent").byDefault());
        Range distribution = workings.output("distribution");
        String model = "\", with a fitted \"&SUBSTITUTE(%s;\"wei\";\"Wei\")&\" distribution\"".formatted(distribution);
        report.section(formula("\"The share of units failed at each age\"&IF(ISNUMBER(%s);%s;\"\")"
                .formatted(workings.output("shape"), model)));
        Optional<PartsReport> parts = Optional.of(report)
                .filter(any -> PartsReport.areIn(report.inquiry()))
                .map(PartsReport::new);
        if (parts.isEmpty()) {
            report.shortfall(
                    workings.table("plot", 1, "1").hasRow(0),
                    "The plot does not show each mode, group or level.",
                    true);
        }
        plot(report, distribution, percent, parts);
        figures(report, percent);
        parts.ifPresent(each -> each.tabulate(percent));
        if (report.inquiry().answer("forecast") instanceof Object[][] periods) {
            forecast(report, periods.length - 1);
        }
    }

    static Formula formula(String text) {
        return new Formula("=" + text);
    }

    /** The piece of a formula that gives a number to at least four digits, and anything else as it is. */
    static String rounded(Object value) {
        return "IF(ISNUMBER(%1$s);IF(%1$s=0;0;ROUND(%1$s;MAX(0;3-INT(LOG10(ABS(%1$s))))));%1$s)".formatted(value);
    }

    private static void forecast(Report report, int periods) {
        int room = Math.max(periods, LEAST_PERIODS);
        Output table = report.workings().table("forecast", room + 1, "1");
        report.shortfall(table.hasRow(room), "The forecast shows only the first %s periods.".formatted(room), true);
        report.section("The failures to come, among the units still running");
        report.table(
                room,
                new Finding(
                        formula("\"Further \"&" + report.workings().output("unit")),
                        2,
                        NumberFormat.GENERAL,
                        row -> "IF(%s;%s&\" to \"&%s;\"\")"
                                .formatted(
                                        table.hasRow(row),
                                        row == 0
                                                ? "0"
                                                : rounded(table.column("further time")
                                                        .row(row - 1)),
                                        rounded(table.column("further time").row(row)))),
                Finding.of("Expected", 1, TENTHS, table.column("expected")),
                limits(table, ""),
                Finding.of("Expected in all", 1, TENTHS, table.column("expected so far")),
                limits(table, " so far"));
    }

    private static Finding limits(Output forecast, String suffix) {
        return new Finding(
                "Could be",
                1,
                NumberFormat.GENERAL,
                row -> "IF(%s;%s&\" to \"&%s;\"\")"
                        .formatted(
                                forecast.hasRow(row),
                                forecast.column("lower" + suffix).row(row),
                                forecast.column("upper" + suffix).row(row)));
    }

    private static void plot(Report report, Range distribution, Range percent, Optional<PartsReport> parts) {
        Workings workings = report.workings();
        int count = report.inquiry().tableOutput("points").length - 1;
        int room = Math.min(MOST_POINTS, count + Math.max(LEAST_SPARE, count / 2));
        Output withNext = workings.table("points", room + 1, "1");
        report.shortfall(
                withNext.hasRow(room),
                "The plot shows only the first %s times of failure, but the line and the answer cover all."
                        .formatted(room),
                room < MOST_POINTS);
        Range times = withNext.first(room).column("time");
        Range positions = withNext.first(room).column("plotting position");
        Output curve = workings.table("curve", report.inquiry().tableOutput("curve").length - 1, "1");
        int rows = curve.body().rows();
        String share = percent.fixed() + "/100";
        String drawn = parts.map(PartsReport::positions).orElse(positions).toString();
        ProbabilityPaper paper = new ProbabilityPaper(
                workings,
                distribution,
                curve.column("time") + parts.map(each -> ";" + each.times()).orElse(""),
                "%s;%s;%s/2".formatted(drawn, share, "MAX(" + curve.column("upper") + ")"),
                "%s;%s;%s".formatted(drawn, share, curve.column("upper")));
        Chart chart = new Chart(Chart.Kind.XY);
        markLife(workings, paper, chart, percent);
        if (parts.isPresent()) {
            parts.get().draw(chart, paper);
        } else {
            Range seen = workings.column("Failures", room, paper.up(positions));
            chart.add(Series.of(
                    count <= FEW_POINTS ? Look.POINTS : Look.DOTS,
                    Colours.SLATE,
                    seen.header(),
                    workings.column("across", room, paper.across(times)),
                    seen));
        }
        Range across = workings.column("across", rows, paper.across(curve.column("time")));
        Range fitted = workings.column(
                parts.map(PartsReport::wholeName).orElse("Fitted"), rows, paper.up(curve.column("share failed")));
        Range lower = workings.column("Confidence band", rows, paper.up(curve.column("lower")));
        Range upper = workings.column("upper", rows, paper.up(curve.column("upper")));
        chart.add(Series.of(Look.LINE, Colours.BLUE, fitted.header(), across, fitted))
                .add(Series.of(Look.LINE, Colours.SKY, lower.header(), across, lower))
                .add(Series.of(Look.LINE, Colours.SKY, upper.header(), across, upper)
                        .named(Naming.NOWHERE));
        report.chart(paper.behind(chart), CHART_ROWS);
        report.caption(
                formula(("\"Across: \"&IF(%1$s=\"time\";\"age\";\"age in \"&%1$s)&\", on a log scale. Up: the share"
                                + " failed, on a scale that straightens the curve.\"")
                        .formatted(workings.output("unit"))));
    }

    /** A limit that is infinite, or 0, is drawn to the edge of the paper. */
    private static void markLife(Workings workings, ProbabilityPaper paper, Chart chart, Range percent) {
        Range cells = workings.columns(List.of("across", new Formula("=" + percent + "&\"% have failed\"")), 3);
        Formula height = new Formula("=" + paper.up("(" + percent + "/100)"));
        List<String> outputs = List.of("b_life", "b_life_lower", "b_life_upper");
        for (int i = 0; i < outputs.size(); i++) {
            String place = paper.across(workings.output(outputs.get(i)));
            String edged =
                    "IF(%1$s=\"\";IF(%2$s=\"\";\"\";%3$s);%1$s)".formatted(place, workings.output("verdict"), i - 1);
            workings.page().row(cells.row(i), new Formula("=" + (i == 0 ? place : edged)), height);
        }
        Range name = cells.column(1).header();
        Range limits = cells.row(1).sized(2, 2);
        chart.add(Series.of(
                        Look.MARKS,
                        Colours.INK,
                        name,
                        cells.row(0).column(0),
                        cells.row(0).column(1)))
                .add(Series.of(
                        Look.BAND,
                        Colours.INK,
                        workings.value("name", "Its limits"),
                        limits.column(0),
                        limits.column(1)));
    }

    private static void figures(Report report, Range percent) {
        Workings workings = report.workings();
        List<String> outputs = List.of("b_life", "failed_by", "mean");
        String unit = "&IF(%1$s=\"time\";\"\";\" \"&%1$s)".formatted(workings.output("unit"));
        List<String> labels = List.of(
                "\"Time by which \"&" + percent + "&\"% have failed\"",
                "\"Share failed by \"&" + rounded(workings.output("at")) + unit,
                "\"Mean life\"");
        List<Range> decimals = outputs.stream()
                .map(name -> workings.decimals("MIN(%1$s;IFERROR(%2$s-%1$s;%1$s))"
                        .formatted(workings.output(name + "_lower"), workings.output(name + "_upper"))))
                .toList();
        Range body = report.table(
                outputs.size(),
                new Finding("", 3, NumberFormat.GENERAL, labels::get),
                figure("Estimate", workings, outputs, "", decimals),
                figure("At least", workings, outputs, "_lower", decimals),
                figure("At most", workings, outputs, "_upper", decimals));
        workings.page().format(body.row(1), new NumberFormat.Code("[>=0.01]0.0%;[>=0.0001]0.000%;0.0000000%"));
        report.caption(formula(("IF(ISNUMBER(%1$s);\"The fitted \"&PROPER(%2$s)&\" curve has shape \"&%3$s&\" and scale"
                        + " \"&%4$s&IF(ISNUMBER(%5$s);\" in use; the slope of the log life is"
                        + " \"&%6$s;\"\")&\".\";\"\")")
                .formatted(
                        workings.output("shape"),
                        workings.output("distribution"),
                        rounded(workings.output("shape")),
                        rounded(workings.output("scale")),
                        workings.output("slope"),
                        rounded(workings.output("slope")))));
    }

    /** An output that the data cannot give holds its reason, which the answer has already. */
    private static Finding figure(
            String header, Workings workings, List<String> outputs, String suffix, List<Range> decimals) {
        return new Finding(
                header,
                1,
                NumberFormat.GENERAL,
                row -> "IF(ISNUMBER(%1$s);ROUND(%1$s;%2$s);IF(LEN(%1$s)>1;\"unknown\";%1$s))"
                        .formatted(workings.output(outputs.get(row) + suffix), decimals.get(row)));
    }
}
