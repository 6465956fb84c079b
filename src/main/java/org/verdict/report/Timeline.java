package org.verdict.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/**
 * An output that has a row for each period, and the charts drawn from it. It has room for more periods than there are
 * now. Past that it keeps the latest, and the report says so.
 */
public final class Timeline {
    private static final int LEAST_SPARE = 500;
    private static final int MOST_PERIODS = 10_000;
    private static final int FEW_PERIODS = 120;
    private static final int MANY_PERIODS = 800;
    private static final int MOST_LABELS = 10;
    private static final int FEWEST_LABELS = 4;
    private static final int DAYS_A_YEAR = 365;
    private static final int MONTHS_A_YEAR = 12;
    private static final int[] MONTHS_BETWEEN_LABELS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600};
    private static final int[] DAYS_BETWEEN_LABELS = {1, 2, 7, 14, 21};
    private static final double LEFT_MARGIN = 1.7;

    private final Report report;
    private final Output output;
    private final Range positions;
    private final double[] today;
    private final boolean dated;

    public Timeline(Report report, String name) {
        this.report = report;
        Object[][] rows = report.inquiry().tableOutput(name);
        int position = Arrays.asList(rows[0]).indexOf("position");
        today = Arrays.stream(rows)
                .skip(1)
                .mapToDouble(row -> (Double) row[position])
                .toArray();
        dated = report.inquiry().reply().time().orElseThrow().isDated();
        int room = Math.min(MOST_PERIODS, today.length + Math.max(LEAST_SPARE, today.length / 2));
        Workings workings = report.workings();
        Range beyond = workings.call("periods left out", name, "=IFERROR(MAX(0;ROWS(%s)-" + (room + 1) + ");0)");
        output = workings.table(name, room, "1+" + beyond.fixed());
        positions = output.column("position");
        workings.page().format(output.column("period"), report.inquiry().periodFormat());
        report.shortfall(
                beyond + ">0",
                "The table has outgrown the chart, which shows only the latest %s periods. The answer covers all."
                        .formatted(room),
                room < MOST_PERIODS);
    }

    /** A column of the output. */
    public Range column(String header) {
        return output.column(header);
    }

    /** Where each period lies on the axis. */
    public Range positions() {
        return positions;
    }

    /** Adds a column of the workings, by an array formula without its =. */
    public Range derive(Object header, String formula) {
        return report.workings().column(header, positions.rows(), formula);
    }

    /** Adds a column that holds a value where a condition holds, and nothing in the other periods. */
    public Range where(Object header, String condition, Object value) {
        return derive(header, "IF(IFERROR((%s)*ISNUMBER(%s);0);%s;\"\")".formatted(condition, positions, value));
    }

    /** The piece of a formula that gives the position of the period in a cell, or an error if it is not charted. */
    public String positionOf(Range period) {
        return "SUMPRODUCT(%1$s=%2$s;%3$s)/SUMPRODUCT((%1$s=%2$s)*ISNUMBER(%3$s))"
                .formatted(column("period"), period, positions);
    }

    /** The piece of a formula that gives the least distance at which two labels do not collide. */
    public String labelWidth() {
        return "(MAX(%1$s)-MIN(%1$s))/10".formatted(positions.fixed());
    }

    /** The address of a cell with a height just above some values, given as the arguments of MAX. */
    public String above(String values) {
        Formula height = new Formula("=MAX(%1$s)+(MAX(%1$s)-MIN(%1$s))/20".formatted(values));
        return report.workings().value("top", height).fixed();
    }

    /** The observations, in grey. */
    public Series data(Range name, Range values) {
        int periods = today.length;
        Look look = periods <= FEW_PERIODS ? Look.THIN_WITH_DOTS : periods <= MANY_PERIODS ? Look.THIN : Look.HAIRLINE;
        return Series.of(
                look,
                periods <= MANY_PERIODS ? Colours.GREY : Colours.SILVER,
                name,
                withEmptyCell(positions),
                withEmptyCell(values));
    }

    /** A column under the name in its header. */
    public Series series(Look look, int colour, Range values) {
        return Series.of(look, colour, values.header(), withEmptyCell(positions), withEmptyCell(values));
    }

    /** A column under a name of its own. */
    public Series series(Look look, int colour, Range values, String name) {
        return Series.of(
                look, colour, report.workings().value("name", name), withEmptyCell(positions), withEmptyCell(values));
    }

    /** Writes the period above each value of a column. */
    public Series labels(Look look, int colour, Range values) {
        return series(look, colour, values).named(Naming.X_ABOVE_EACH_POINT);
    }

    /** An empty chart with the periods on its axis. */
    public Chart chart() {
        if (!dated) {
            return chart(Chart.Kind.XY, report.inquiry().periodFormat());
        }
        double days = today[today.length - 1] - today[0];
        double closest = IntStream.range(1, today.length)
                .mapToDouble(i -> Math.floor(today[i]) - Math.floor(today[i - 1]))
                .min()
                .orElse(1);
        if (closest == 0) {
            return chart(Chart.Kind.XY, new NumberFormat.Code(days > FEWEST_LABELS + 1 ? "D MMM YY" : "D MMM HH:MM"));
        }
        double months = days / DAYS_A_YEAR * MONTHS_A_YEAR;
        if (months < FEWEST_LABELS) {
            // Left to itself, Calc sets so many labels that it must slant them.
            int apart = IntStream.of(DAYS_BETWEEN_LABELS)
                    .filter(between -> between >= closest && days < between * (MOST_LABELS - 2))
                    .findFirst()
                    .orElse(DAYS_A_YEAR / MONTHS_A_YEAR);
            return chart(Chart.Kind.DATES, new NumberFormat.Code("D MMM YY")).xAxis(x -> x.everyDays(apart));
        }
        int step = IntStream.of(MONTHS_BETWEEN_LABELS)
                .filter(between -> months <= between * (MOST_LABELS - 1))
                .findFirst()
                .orElse(MONTHS_A_YEAR * 100);
        // Labels count from the first date, so a bare year would mislead unless the periods are years.
        return chart(Chart.Kind.DATES, new NumberFormat.Code(closest >= DAYS_A_YEAR ? "YYYY" : "MMM YYYY"))
                .xAxis(x -> x.every(step));
    }

    private Chart chart(Chart.Kind kind, NumberFormat format) {
        // Calc 7.4 saves the dates of an axis in xlsx as their cells show them, where other programs expect numbers.
        if (kind != Chart.Kind.DATES) {
            report.workings().page().format(positions, format);
        }
        return new Chart(kind).xAxis(x -> x.shownAs(format)).plotFrom(LEFT_MARGIN);
    }

    /** On opening an xlsx file, Calc draws each "" of a line chart as 0, unless some cell of the chart is empty. */
    private static Range withEmptyCell(Range column) {
        return column.sized(column.rows() + 1, 1);
    }
}
