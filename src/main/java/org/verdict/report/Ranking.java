package org.verdict.report;

import java.util.List;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/** The leading rows of an output that ranks names, and their chart: a bar with its interval for each name. */
public final class Ranking {
    private static final int MOST_NAMES = 14;
    private static final int SPARE_NAMES = 2;
    private static final int LEAST_CHART_ROWS = 17;
    private static final int MOST_CHART_ROWS = 20;

    private final Report report;
    private final int room;
    private final Output rows;

    /** {@code plural} says what the names are, and the first of the output's columns holds them. */
    public Ranking(Report report, String output, String plural) {
        this.report = report;
        int names = report.inquiry().tableOutput(output).length - 1;
        room = Math.min(MOST_NAMES, names + SPARE_NAMES);
        Output withNext = report.workings().table(output, room + 1, "1");
        rows = withNext.first(room);
        report.shortfall(
                withNext.hasRow(room),
                "The chart and the table show only the %s leading %s, but the answer covers all."
                        .formatted(room, plural),
                room < MOST_NAMES);
    }

    /** The number of names that fit. */
    public int room() {
        return room;
    }

    /** A column of the output. */
    public Range column(String header) {
        return rows.column(header);
    }

    /**
     * Adds the chart.
     *
     * @param value an array formula for the length of each bar
     * @param marked an array formula that holds for the names whose bars are coloured
     * @param legend what the coloured and the grey bars are
     * @param axis what their lengths are
     */
    public void chart(
            String value,
            Range lower,
            Range upper,
            String marked,
            List<String> legend,
            NumberFormat format,
            String axis) {
        Workings workings = report.workings();
        Range values = workings.column(
                "value",
                room,
                "IF(%s=\"\";\"\";IFERROR(%s;0))".formatted(rows.body().column(0), value));
        Range marks = workings.column("marked", room, "IF(ISNUMBER(%s);IF(%s;1;0);\"\")".formatted(values, marked));
        // The unused places are shared between the top and the bottom of the chart.
        Range places = workings.column(
                "place",
                room,
                "ROW(%1$s)-ROW(%2$s)-INT((%3$s-COUNT(%1$s))/2)".formatted(values, values.header(), room));
        Range names = placed("name", places, rows.body().column(0) + "&\"\"");
        Range length = placed("length", places, values.toString());
        Range mark = placed("mark", places, marks.toString());
        Range from = placed("from", places, lower.toString());
        Range to = placed("to", places, upper.toString());
        Range below = workings.column("below", room, "IF(ISNUMBER(%1$s);%2$s-%1$s;\"\")".formatted(from, length));
        Range above = workings.column("above", room, "IF(ISNUMBER(%1$s);%1$s-%2$s;\"\")".formatted(to, length));
        Chart chart = new Chart(Chart.Kind.BARS).yAxis(y -> y.shownAs(format).titled(axis));
        // The legend of a bar chart runs backwards.
        for (int i = 1; i >= 0; i--) {
            Range bars = workings.column(legend.get(i), room, "IF(%s=%s;%s;\"\")".formatted(mark, 1 - i, length));
            chart.add(Series.of(Look.BARS, i == 0 ? Colours.SKY : Colours.SILVER, bars.header(), names, bars));
        }
        chart.add(unseen(names, length).withWhiskers(below, above));
        // Calc leaves whiskers out when it scales an axis.
        chart.add(unseen(names, from)).add(unseen(names, to));
        report.chart(chart, Math.max(LEAST_CHART_ROWS, Math.min(MOST_CHART_ROWS, 2 * room + 4)));
    }

    private Range placed(String header, Range places, String source) {
        return report.workings().column(header, room, "IF(%1$s<1;\"\";INDEX(%2$s;%1$s))".formatted(places, source));
    }

    private static Series unseen(Range names, Range values) {
        return Series.of(Look.UNSEEN, Colours.WHITE, values.header(), names, values)
                .named(Naming.NOWHERE);
    }
}
