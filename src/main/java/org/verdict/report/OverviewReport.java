package org.verdict.report;

import java.util.function.BiFunction;
import org.verdict.internal.Text;
import org.verdict.question.Sketch;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;
import org.verdict.report.page.Style;

/** The groups, the most urgent first, each with its verdict, its answer in a line, and a small chart. */
public final class OverviewReport implements Design {
    /** The label of the working that holds the report's menu address. Saved workbooks have it. */
    public static final String ADDRESS = "address";

    /**
     * The label of the working that holds the sheet's row of the first group, and the next the rows that each takes.
     */
    public static final String FIRST_ROW = "first group";

    private static final int MOST_GROUPS = 20;
    private static final int SPARE_GROUPS = 2;
    private static final int FEW_GROUPS = 12;

    /** The share of a group's height that stays empty above and below its chart. */
    private static final double MARGIN = 0.14;

    OverviewReport() {}

    @Override
    public void show(Report report) {
        Workings workings = report.workings();
        Page page = workings.page();
        int room =
                Math.min(MOST_GROUPS, report.inquiry().overview().orElseThrow().size() + SPARE_GROUPS);
        int height = room <= FEW_GROUPS ? 3 : 2;
        Output groups = workings.table("overview", room + 1, "1");
        report.shortfall(
                groups.hasRow(room),
                "Only the %s most urgent groups are listed, but the answer covers all.".formatted(room),
                room < MOST_GROUPS);
        report.section("The groups, the most urgent first");
        report.caption("For one group's full report, click its row and choose Verdict > Report for This Group.");
        Range list = report.next(room * height);
        for (int rank = 0; rank < room; rank++) {
            Range row = list.moved(rank * height, 0).sized(height, Report.COLUMNS);
            String verdict = groups.column("verdict").row(rank).fixed();
            page.across(row.column(0), new Formula("=" + groups.column("group").row(rank)), Style.GROUP);
            page.across(
                    row.column(1),
                    new Formula("=IF(%s=\"\";\"\";%s)".formatted(verdict, report.badgeFor(verdict))),
                    Style.GROUP);
            page.across(
                    row.moved(0, 2).sized(height, 2),
                    new Formula("=" + groups.column("headline").row(rank)),
                    Style.HEADLINE);
            report.colour(row.column(1), groups.column("tone").row(rank).fixed(), false);
        }
        workings.address(ADDRESS);
        workings.value(FIRST_ROW, new Formula("=ROW(%s)".formatted(list.sized(1, 1))));
        workings.value("rows each", height);
        page.chart(list.moved(0, 4).sized(list.rows(), 2), sketches(workings, room));
    }

    /** One chart holds them all, each in a band as high as its row, since Calc takes long to add a chart. */
    private static Chart sketches(Workings workings, int room) {
        int rows = room * (Sketch.MOST_POINTS + 1);
        Output points = workings.table("sketches", rows, "1");
        Chart chart = new Chart(Chart.Kind.XY)
                .bare()
                .xAxis(x -> x.from(-0.03).to(1.03).unlabelled())
                .yAxis(y -> y.from(0).to(room).unlabelled());
        BiFunction<String, Look, Series> series = (name, look) -> {
            Range heights = workings.column(
                    name,
                    rows,
                    "IF(ISNUMBER(%1$s);IF(%2$s>%3$s;\"\";%3$s-%2$s+%4$s+%5$s*%1$s);\"\")"
                            .formatted(
                                    points.column(name),
                                    points.column("rank"),
                                    room,
                                    MARGIN,
                                    Text.rounded(1 - 2 * MARGIN, 2)));
            int colour = look == Look.POINTS ? Colours.RED : name.equals("level") ? Colours.BLUE : Colours.GREY;
            return Series.of(look, colour, heights.header(), points.column("across"), heights)
                    .named(Naming.NOWHERE);
        };
        return chart.add(series.apply("finding", Look.POINTS))
                .add(series.apply("level", Look.THIN))
                .add(series.apply("value", Look.THIN));
    }
}
