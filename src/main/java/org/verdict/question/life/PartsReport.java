package org.verdict.question.life;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.verdict.report.Inquiry;
import org.verdict.report.Output;
import org.verdict.report.Report;
import org.verdict.report.Report.Finding;
import org.verdict.report.Workings;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/** The failure modes, groups or levels of stress on a life report: their points and lines, and a row for each. */
final class PartsReport {
    private final Report report;
    private final boolean modes;
    private final boolean levels;
    private final int room;
    private final Output parts;
    private final Output plot;

    PartsReport(Report report) {
        this.report = report;
        Inquiry inquiry = report.inquiry();
        modes = inquiry.answer("modes") instanceof Object[][];
        levels = !modes && inquiry.answer("slope") instanceof Double;
        String output = modes ? "modes" : "groups";
        int count = inquiry.tableOutput(output).length - 1;
        room = Math.min(LifeBlocks.MOST_PLOTTED, count + 1);
        Output withNext = report.workings().table(output, room + 1, "1");
        report.shortfall(
                withNext.hasRow(room),
                "The plot and its table show only the first %s, but the answer covers all.".formatted(room),
                room < LifeBlocks.MOST_PLOTTED);
        parts = withNext.first(room);
        plot = report.workings().table("plot", room * LifeBlocks.PLOTTED_POINTS * 3 / 2, "1");
    }

    /** Whether a report has parts to show. */
    static boolean areIn(Inquiry inquiry) {
        return inquiry.tableOutput("plot").length > 1;
    }

    /** The name of the line that stands beside those of the parts. */
    String wholeName() {
        if (modes) {
            return report.inquiry().choice("mode").equals("") ? "All modes" : "The mode studied";
        }
        return levels ? "In use" : "All together";
    }

    Range times() {
        return plot.column("time");
    }

    Range positions() {
        return plot.column("plotting position");
    }

    void draw(Chart chart, ProbabilityPaper paper) {
        Workings workings = report.workings();
        int rows = plot.body().rows();
        Range across = workings.column("across", rows, paper.across(times()));
        for (int i = 0; i < room; i++) {
            String own = "IF(%s=%s;%%s;\"\")".formatted(plot.column("part"), i + 1);
            Range name = parts.body().column(0).row(i);
            Range seen = workings.column("seen", rows, own.formatted(paper.up(positions())));
            Range fitted = workings.column("fitted", rows, own.formatted(paper.up(plot.column("fitted"))));
            // The first colour is too like that of the line for the whole.
            int colour = Colours.ofSeries(i + 1);
            boolean spare = i >= report.inquiry().tableOutput(modes ? "modes" : "groups").length - 1;
            chart.add(Series.of(Look.POINTS, colour, name, across, seen).named(spare ? Naming.NOWHERE : Naming.LEGEND))
                    .add(Series.of(Look.THIN, colour, name, across, fitted).named(Naming.NOWHERE));
        }
    }

    /** The fitted parameters, and the B-life. */
    void tabulate(Range percent) {
        String life = "\"B\"&" + percent + "&";
        List<Finding> columns = new ArrayList<>(List.of(
                Finding.of(
                        modes ? "Mode" : levels ? "Stress" : "Group",
                        1,
                        NumberFormat.GENERAL,
                        parts.body().column(0)),
                Finding.of("Failures", 1, NumberFormat.GENERAL, parts.column("failures")),
                column(
                        "Curve and shape",
                        row -> "IF(ISNUMBER(%1$s);PROPER(%2$s)&\" \"&%3$s;%2$s)"
                                .formatted(cell("shape", row), cell("distribution", row), shown("shape", row))),
                column("Scale", row -> shown("scale", row)),
                column(LifeReport.formula(life + "\" life\""), row -> shown("B-life", row))));
        if (modes) {
            columns.add(column(LifeReport.formula(life + "\" without it\""), row -> shown("B-life without it", row)));
        } else if (levels) {
            Range inUse = report.workings().output("b_life");
            columns.add(column(
                    "Acceleration",
                    row -> "IFERROR(%s&\" times\";\"\")"
                            .formatted(LifeReport.rounded("(" + inUse + "/" + cell("B-life", row) + ")"))));
        } else {
            columns.add(column(
                    "Its limits",
                    row -> "IF(%1$s=\"\";\"\";%1$s&\" to \"&%2$s)"
                            .formatted(shown("lower", row), shown("upper", row))));
        }
        report.section(modes ? "Each mode by itself" : levels ? "Each level of stress" : "Each group by itself");
        report.table(room, columns.toArray(Finding[]::new));
    }

    private Range cell(String header, int row) {
        return parts.column(header).row(row);
    }

    private String shown(String header, int row) {
        return LifeReport.rounded(cell(header, row));
    }

    private static Finding column(Object header, IntFunction<String> formula) {
        return new Finding(header, 1, NumberFormat.GENERAL, formula);
    }
}
