package org.verdict.question.life;

import java.util.List;
import org.verdict.report.Design;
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

/** A probability plot with the fitted line and its confidence band, and the three figures that people ask for. */
public final class LifeReport implements Design {
    private static final int LEAST_SPARE = 500;
    private static final int MOST_POINTS = 10_000;
    private static final int FEW_POINTS = 200;
    private static final int CHART_ROWS = 22;

    @Override
    public void show(Report report) {
        Workings workings = report.workings();
        Range percent = workings.setting(
                "percent", report.inquiry().question().field("percent").byDefault());
        Range distribution = workings.output("distribution");
        String model = "\", with a fitted \"&SUBSTITUTE(%s;\"wei\";\"Wei\")&\" distribution\"".formatted(distribution);
        report.section(
                new Formula("=\"The share of units failed, against \"&%s&IF(OR(%2$s=\"\";%2$s=\"none\");\"\";%3$s)"
                        .formatted(workings.setting("times", "time"), distribution, model)));
        plot(report, distribution, percent);
        figures(report, percent);
    }

    private static void plot(Report report, Range distribution, Range percent) {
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
        ProbabilityPaper paper = new ProbabilityPaper(
                workings,
                distribution,
                curve.column("time").toString(),
                "%s;%s;%s/2".formatted(positions, share, "MAX(" + curve.column("upper") + ")"),
                "%s;%s;%s".formatted(positions, share, curve.column("upper")));
        Chart chart = new Chart(Chart.Kind.XY);
        markLife(workings, paper, chart, percent);
        Range seen = workings.column("Failures", room, paper.up(positions));
        chart.add(Series.of(
                count <= FEW_POINTS ? Look.POINTS : Look.DOTS,
                Colours.SLATE,
                seen.header(),
                workings.column("across", room, paper.across(times)),
                seen));
        Range across = workings.column("across", rows, paper.across(curve.column("time")));
        Range fitted = workings.column("Fitted", rows, paper.up(curve.column("share failed")));
        Range lower = workings.column("Confidence band", rows, paper.up(curve.column("lower")));
        Range upper = workings.column("upper", rows, paper.up(curve.column("upper")));
        chart.add(Series.of(Look.LINE, Colours.BLUE, fitted.header(), across, fitted))
                .add(Series.of(Look.LINE, Colours.SKY, lower.header(), across, lower))
                .add(Series.of(Look.LINE, Colours.SKY, upper.header(), across, upper)
                        .named(Naming.NOWHERE));
        report.chart(paper.behind(chart), CHART_ROWS);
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
                        Colours.RED,
                        name,
                        cells.row(0).column(0),
                        cells.row(0).column(1)))
                .add(Series.of(
                        Look.BAND,
                        Colours.RED,
                        workings.value("name", "Its limits"),
                        limits.column(0),
                        limits.column(1)));
    }

    private static void figures(Report report, Range percent) {
        Workings workings = report.workings();
        List<String> outputs = List.of("b_life", "failed_by", "mean");
        List<String> labels = List.of(
                "\"Time by which \"&" + percent + "&\"% have failed\"",
                "\"Share failed by \"&" + workings.output("at"),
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
        workings.page().format(body.row(1), new NumberFormat.Code("[<0.0001]0.0E+00;[<0.01]0.000%;0.0%"));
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
