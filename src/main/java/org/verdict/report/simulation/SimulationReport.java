package org.verdict.report.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;
import org.verdict.report.page.Style;
import org.verdict.simulation.MonteCarlo;
import org.verdict.simulation.MonteCarlo.State;
import org.verdict.simulation.Outcomes;
import org.verdict.simulation.Outcomes.Limits;

/** The report of a simulation, and the sheet of its runs. Both are plain values, so no edit changes them. */
public final class SimulationReport {
    /** The cell of the answer. */
    public static final Range ANSWER = Range.of("B3");

    /** Where the address that repeats the simulation stands. */
    public static final Range ADDRESS_WITHIN = Range.of("A1:A300");

    private static final int COLUMNS = 10;
    private static final double NAME_WIDTH = 3.3;
    private static final double COLUMN_WIDTH = 1.8;
    private static final double WIDTH = NAME_WIDTH + (COLUMNS - 1) * COLUMN_WIDTH;
    private static final double ROW_HEIGHT = 0.48;
    private static final int MOST_LINES = 8;
    private static final int POINTS = 120;
    private static final double ROOM_FOR_DOT = 1.15;
    private static final int FIRST_POINT = 10;
    private static final int ROWS_ON_A_PAGE = 75;
    private static final double[] PERCENTS = {1, 5, 10, 25, 50, 75, 90, 95, 99};
    private static final NumberFormat COUNT = new NumberFormat.Code("#,##0");

    private final Study study;
    private final MonteCarlo experiment;
    private final Page page;
    private int row;
    private int workings = COLUMNS + 1;

    private SimulationReport(Study study, String name) {
        this.study = study;
        this.experiment = study.experiment();
        this.page = new Page(name).evenRows(ROW_HEIGHT);
    }

    /** The report, on a sheet of that name, and then the runs. */
    public static List<Page> pages(Study study, String name) {
        return List.of(new SimulationReport(study, name).layOut(), runs(study, name + " runs"));
    }

    private static Page runs(Study study, String name) {
        List<double[]> columns = IntStream.range(0, study.names().size())
                .mapToObj(one -> study.experiment().outcomes(one).values())
                .toList();
        Page page =
                new Page(name).evenRows(ROW_HEIGHT).header("A1", study.names().toArray());
        for (int one = 0; one < columns.size(); one++) {
            if (columns.get(one).length > 0) {
                page.column(Range.cell(one, 1).toString(), columns.get(one));
            }
        }
        return page;
    }

    private Page layOut() {
        IntStream.range(0, COLUMNS).forEach(column -> page.width(column, column == 0 ? NAME_WIDTH : COLUMN_WIDTH));
        page.style(new Range(0, 0, COLUMNS, ROWS_ON_A_PAGE + study.names().size()), Style.PAPER);
        page.across(next(2), study.title(), Style.REPORT_TITLE);
        addAnswer();
        if (study.hasRuns()) {
            if (study.isRace()) {
                addRace();
            }
            addHistogram();
            addTable();
            if (!study.isRace() && !experiment.isPassFail()) {
                addPercentiles();
            }
        }
        section("How it was run");
        paragraph(study.effort(), Style.TEXT);
        paragraph(study.randomness(), Style.TEXT);
        addSettings();
        if (study.hasRuns()) {
            page.hideFrom(COLUMNS + 1);
        }
        return page.print(
                new Range(0, 0, COLUMNS - 1, row - 1), row > ROWS_ON_A_PAGE ? Paper.PORTRAIT_PAGES : Paper.PORTRAIT);
    }

    private void addAnswer() {
        String answer = study.answer();
        int rows = Math.max(4, rowsFor(answer, Style.VERDICT, WIDTH - NAME_WIDTH));
        Range box = next(rows);
        Range text = box.moved(0, 1).sized(rows, COLUMNS - 1);
        page.across(box.column(0), study.badge(), Style.BADGE).across(text, answer, Style.VERDICT);
        if (experiment.state() != State.FINISHED) {
            page.highlight(box.column(0), "1", Style.CAUTION_BADGE).highlight(text, "1", Style.CAUTION);
        }
    }

    /** The alternatives share their luck, so it is their differences that settle. */
    private void addRace() {
        List<Integer> shown = experiment.ranking().stream().limit(MOST_LINES).toList();
        String leader = study.names().get(study.leader());
        section("The race"
                + (shown.size() < study.names().size() ? ": the " + MOST_LINES + " that lasted longest" : ""));
        Chart chart = new Chart(
                "", "Runs of each alternative", Text.capitalised(study.measureName()) + ", less that of " + leader);
        int longest = experiment.outcomes(study.leader()).count();
        int first = longest > FIRST_POINT ? FIRST_POINT : 1;
        List<Series> ends = new ArrayList<>();
        for (int one : shown) {
            int last = experiment.outcomes(one).count();
            double[] runs = IntStream.rangeClosed(0, POINTS)
                    .map(point -> (int) Math.round(first * Math.pow((double) longest / first, (double) point / POINTS)))
                    .map(run -> Math.min(run, last))
                    .distinct()
                    .asDoubleStream()
                    .toArray();
            Range xs = working("Runs", runs);
            Range ys = working(
                    study.names().get(one),
                    Arrays.stream(runs).map(run -> gap(one, (int) run)).toArray());
            chart.add(
                    one == study.leader() ? Look.BOLD : Look.LINE,
                    ys.header().toString(),
                    xs.toString(),
                    ys.toString());
            if (!experiment.stillIn().contains(one)) {
                int colour = chart.series().get(chart.series().size() - 1).colour();
                ends.add(Series.of(Look.MARKS, colour, ys.header(), xs.row(runs.length - 1), ys.row(runs.length - 1))
                        .named(Naming.NOWHERE));
            }
        }
        ends.forEach(chart::add);
        chart.xAxis(x -> x.logarithmic().from(first).to(longest * ROOM_FOR_DOT).shownAs(COUNT))
                .yAxis(y -> y.shownAs(axisFormat()));
        page.chart(next(16), chart);
        page.across(
                next(1),
                "Each line compares an alternative with " + leader
                        + " over the runs so far. It ends in a dot where the alternative was ruled out.",
                Style.LABEL);
    }

    private void addHistogram() {
        if (study.isRace() && experiment.isPassFail()) {
            return;
        }
        section("The spread of outcomes"
                + (study.isRace() ? " for " + study.names().get(study.leader()) : ""));
        Histogram histogram = Histogram.of(experiment.outcomes(study.leader()).values());
        Range middles = working(
                "Class",
                IntStream.range(0, histogram.shares().size())
                        .mapToDouble(histogram::middle)
                        .toArray());
        Range shares = working(
                "Share of runs",
                histogram.shares().stream().mapToDouble(share -> share).toArray());
        page.format(middles, study.percentage() ? axisFormat() : NumberFormat.GENERAL);
        Chart chart = new Chart(Chart.Kind.HISTOGRAM, "", study.resultName(), "Share of runs")
                .add(Series.of(Look.BARS, Colours.SKY, shares.header(), middles, shares))
                .xAxis(x -> x.shownAs(study.percentage() ? axisFormat() : NumberFormat.GENERAL))
                .yAxis(y -> y.from(0).shownAs(new NumberFormat.Code("0%")));
        if (histogram.shares().stream().anyMatch(share -> share > 0.8)) {
            chart.yAxis(y -> y.to(1));
        }
        page.chart(next(study.isRace() ? 10 : 18), chart);
    }

    private void addTable() {
        section(study.isRace() ? "The alternatives" : "The mean");
        String confidence = Text.percent(experiment.rules().confidence());
        List<Object> headers = new ArrayList<>(List.of(
                study.isRace() ? "Alternative" : "Result",
                experiment.isPassFail() ? "Chance" : "Mean",
                "Lower",
                "Upper"));
        boolean spread = !experiment.isPassFail();
        headers.addAll(spread ? List.of("Std. dev.", "5th pct.", "95th pct.") : List.of());
        headers.addAll(study.isRace() ? List.of("Difference", "Runs", "Outcome") : List.of("Runs"));
        Range header = next(1).sized(1, headers.size());
        page.row(header, headers.toArray()).style(header, Style.COLUMN);
        List<Object[]> rows =
                experiment.ranking().stream().map(one -> tableRow(one, spread)).toList();
        Range body = next(rows.size()).sized(rows.size(), headers.size());
        int runs = headers.indexOf("Runs");
        page.put(body, rows)
                .style(body, Style.ROW)
                .format(body.moved(0, 1).sized(rows.size(), runs - 1), numberFormat())
                .format(body.column(runs), COUNT);
        if (study.isRace() && experiment.state() == State.FINISHED) {
            page.highlight(body.row(0), "1", Style.GOOD);
        }
        paragraph(
                "Lower and Upper are " + confidence + " limits of the "
                        + (spread
                                ? "mean. Nine single runs in ten lie between the 5th and 95th percentiles."
                                : "chance.")
                        + (study.isRace()
                                ? " Difference is from the first row, over the runs that both had, so it is surer"
                                        + " than the limits suggest."
                                : ""),
                Style.SMALL_PRINT);
    }

    private Object[] tableRow(int one, boolean spread) {
        Outcomes outcomes = experiment.outcomes(one);
        Limits limits = experiment.limits(one);
        List<Object> cells =
                new ArrayList<>(List.of(study.names().get(one), outcomes.mean(), limits.lower(), limits.upper()));
        if (spread) {
            cells.addAll(List.of(outcomes.deviation(), outcomes.percentile(5), outcomes.percentile(95)));
        }
        if (!study.isRace()) {
            cells.add(outcomes.count());
        } else {
            String in = experiment.state() == State.FINISHED ? "chosen" : "still in";
            cells.addAll(List.of(
                    one == study.leader() ? "" : gap(one, outcomes.count()),
                    outcomes.count(),
                    experiment.stillIn().contains(one) ? in : "ruled out"));
        }
        return cells.toArray();
    }

    private void addPercentiles() {
        section("Percentiles");
        Range header = next(1);
        Range body = next(1);
        page.row(header, "Share of runs").row(body, "At or below");
        page.row(
                        header.moved(0, 1),
                        Arrays.stream(PERCENTS)
                                .mapToObj(percent -> Text.number(percent) + "%")
                                .toArray())
                .row(
                        body.moved(0, 1),
                        Arrays.stream(PERCENTS)
                                .mapToObj(experiment.outcomes(0)::percentile)
                                .toArray())
                .style(header, Style.COLUMN)
                .style(body, Style.ROW)
                .format(body, numberFormat());
    }

    private void addSettings() {
        Map<String, Object> arguments =
                Request.of(study.cells(), experiment, study.names().size());
        section("Settings");
        int index = 0;
        Range line = null;
        for (Map.Entry<String, Object> argument : arguments.entrySet()) {
            boolean left = index++ % 2 == 0;
            line = left ? next(1) : line;
            page.across(
                            left ? line.column(0) : line.moved(0, 4).sized(1, 3),
                            Request.LABELS.get(argument.getKey()),
                            Style.LABEL)
                    .across(line.moved(0, left ? 1 : 7).sized(1, 3), argument.getValue(), Style.ROW);
        }
        paragraph(
                "This page does not follow the model. To run it again, choose Verdict > Simulate My Model on this"
                        + " sheet, or use this address:",
                Style.SMALL_PRINT);
        // It breaks after its question mark, which takes a row more.
        String address = Request.address(arguments);
        page.across(next(1 + rowsFor(address, Style.SMALL_PRINT, WIDTH)), address, Style.SMALL_PRINT);
    }

    /** An alternative's mean less the leader's, over the first runs. */
    private double gap(int one, int runs) {
        return experiment.outcomes(one).mean(runs)
                - experiment.outcomes(study.leader()).mean(runs);
    }

    private NumberFormat numberFormat() {
        int decimals = study.decimals();
        return new NumberFormat.Code(
                "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals)) + (study.inPercent() ? "%" : ""));
    }

    private NumberFormat axisFormat() {
        return study.inPercent() ? new NumberFormat.Code("0.0#%") : NumberFormat.GENERAL;
    }

    /** Puts figures for a chart beside the page. */
    private Range working(String header, double[] values) {
        Range body = Range.cell(workings++, 1).sized(values.length, 1);
        page.row(body.header(), header)
                .column(body.row(0).toString(), values)
                .style(body.including(body.header()), Style.WORKING);
        return body;
    }

    private void section(String title) {
        row++;
        page.across(next(1), title, Style.SECTION);
    }

    private void paragraph(String text, Style style) {
        page.across(next(rowsFor(text, style, WIDTH)), text, style);
    }

    private static int rowsFor(String text, Style style, double width) {
        return (int) Math.ceil(style.heightOf(text, width) / ROW_HEIGHT);
    }

    private Range next(int rows) {
        row += rows;
        return new Range(0, row - rows, COLUMNS - 1, row - 1);
    }
}
