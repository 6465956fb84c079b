package org.verdict.question.life;

import java.util.List;
import java.util.stream.IntStream;
import org.verdict.report.Workings;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Series.Naming;

/**
 * The grid of a probability plot, on which the fitted distribution is a straight line. Calc has no such axis, and its
 * logarithmic one labels only powers of ten. So both axes run from 0 to 1, and each line of the grid is a series that
 * is named by its time or its share, and follows the data.
 */
final class ProbabilityPaper {
    private static final double[] SHARES = {1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 0.9, 0.99, 0.9999
    };
    private static final int TIMES = 10;
    private static final double LEFT_MARGIN = 1.7;

    private final Workings workings;
    private final String distribution;
    private final String first;
    private final String last;
    private final Range shares;
    private final String bottom;
    private final String top;

    /**
     * Lays out a grid that takes in some times and shares, each given as the arguments of MIN or MAX.
     *
     * @param distribution the cell that names the distribution
     */
    ProbabilityPaper(Workings workings, Range distribution, String times, String leastShares, String mostShares) {
        this.workings = workings;
        this.distribution = distribution.fixed();
        first = cell("first time", "MIN(" + times + ")");
        last = cell("last time", "MAX(" + times + ")");
        shares = workings.columns(List.of("share"), SHARES.length);
        workings.page().column(shares.toString(), SHARES);
        String place = "SUMPRODUCT((%s<%%s)*1)".formatted(shares);
        String least = "INDEX(%s;MAX(1;%s))".formatted(shares, place.formatted("MIN(" + leastShares + ")"));
        String most =
                "INDEX(%s;MIN(%s;1+%s))".formatted(shares, SHARES.length, place.formatted("MAX(" + mostShares + ")"));
        bottom = cell("bottom", straightened(cell("least share", least)));
        top = cell("top", straightened(cell("greatest share", most)));
    }

    /** The piece of a formula that gives the place across of a time, or "". */
    String across(Object time) {
        return "IFERROR(LN(%s/%s)/LN(%s/%2$s);\"\")".formatted(time, first, last);
    }

    /** The piece of a formula that gives the height of a share, or "". */
    String up(Object share) {
        return "IFERROR((%s-%s)/(%s-%2$s);\"\")".formatted(straightened(share.toString()), bottom, top);
    }

    /** Adds the grid to a chart. */
    Chart behind(Chart chart) {
        chart.xAxis(x -> x.from(0).to(1).unlabelled())
                .yAxis(y -> y.from(0).to(1).unlabelled())
                .plotFrom(LEFT_MARGIN);
        Range ends = workings.columns(List.of("ends"), 2);
        workings.page().column(ends.toString(), 0, 1);
        Range names = workings.column("share name", SHARES.length, "100*%s&\"%%\"".formatted(shares));
        Range heights = lines(SHARES.length, up(shares));
        for (int i = 0; i < SHARES.length; i++) {
            chart.add(line(names.row(i), ends, heights.row(i)).named(Naming.LEFT_OF_FIRST_POINT));
        }
        Range times = roundTimes();
        Range places = lines(TIMES, across(times));
        for (int i = 0; i < TIMES; i++) {
            chart.add(line(times.row(i), places.row(i), ends).named(Naming.BELOW_FIRST_POINT));
        }
        return chart;
    }

    /** Even steps within about a power of ten; then 1, 2, 5, 10; and past three powers of ten, only those. */
    private Range roundTimes() {
        String powers = cell("powers of ten", "LOG10(%s/%s)".formatted(last, first));
        String fifth = cell("fifth", "(%s-%s)/5".formatted(last, first));
        String power = "10^INT(LOG10(%s))".formatted(fifth);
        String step = cell("step", "%2$s*LOOKUP(%1$s/%2$s;{0;1.5;3.5;7.5};{1;2;5;10})".formatted(fifth, power));
        Range lines = workings.columns(List.of("line"), TIMES);
        workings.page()
                .column(
                        lines.toString(),
                        IntStream.range(0, TIMES).asDoubleStream().toArray());
        String even = "(INT(%s/%s)+1+%s)*%2$s".formatted(first, step, lines);
        String third = "(ROUND(3*LOG10(%s))+%s)".formatted(first, lines);
        String thirds = "10^INT(%1$s/3)*(1+MOD(%1$s;3)^2)".formatted(third);
        String whole = "10^(INT(LOG10(%s))+1+%s*(1+INT(%s/%s)))".formatted(first, lines, powers, TIMES);
        return workings.column(
                "time",
                TIMES,
                "IFERROR(IF(%1$s<1.2;%2$s;IF(%1$s<3;%3$s;%4$s));\"\")".formatted(powers, even, thirds, whole));
    }

    /** Both ends of each line, side by side, or "" for a line that is off the paper. */
    private Range lines(int count, String place) {
        Range places = workings.column("place", count, place);
        Range ends = workings.columns(List.of("from", "to"), count);
        workings.page().array(ends, "=IF(IFERROR(ABS(%1$s-0.5)<0.5+1E-9;0);ROUND(%1$s;8);\"\")".formatted(places));
        return ends;
    }

    /** The gamma distribution has no paper of its own, and is nearly straight on Weibull's. */
    private String straightened(String share) {
        return "IF(%1$s=\"lognormal\";NORMSINV(%2$s+0);IF(%1$s=\"loglogistic\";LN(%2$s/(1-%2$s));LN(-LN(1-%2$s))))"
                .formatted(distribution, share);
    }

    private String cell(String label, String formula) {
        return workings.value(label, new Formula("=IFERROR(" + formula + ";\"\")"))
                .fixed();
    }

    private static Series line(Range name, Range xs, Range ys) {
        return Series.of(Look.HAIRLINE, Colours.RULE, name, xs, ys);
    }
}
