package org.verdict.question.best;

import java.util.List;
import java.util.function.BiFunction;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.question.best.BestQuestion.Display;
import org.verdict.report.Design;
import org.verdict.report.Inquiry;
import org.verdict.report.Output;
import org.verdict.report.Ranking;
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
import org.verdict.report.page.Style;

/** The data by group, and each group's lead over the best of the others, with its interval. */
public final class BestReport implements Design {
    private static final NumberFormat PERCENT = new NumberFormat.Code("0.00%");
    private static final String STANDING =
            "IF(%1$s=\"\";\"\";IF(%1$s=1;\"yes\"&IF(N(%2$s)>0;\": take \"&%2$s&\" more\";\"\");\"no\"))";
    private static final int LEAST_DATA_ROWS = 12;
    private static final int MOST_DATA_ROWS = 24;

    /** Under a heading such as "defects", the answer warns that less may be better. */
    @Override
    public List<Option> suggested(Inquiry inquiry) {
        return inquiry.reply().warnings().stream()
                .flatMap(warning -> warning.options().stream())
                .filter(option -> option.argument().equals("goal"))
                .toList();
    }

    @Override
    public void show(Report report) {
        Display display = ((BestQuestion.Outputs) report.inquiry().reply().answer()).display();
        Ranking groups = new Ranking(report, "groups", "groups");
        Range means = perUnit(report, "shown mean", groups.column("mean"));
        Range lower = perUnit(report, "shown lower", groups.column("lower"));
        Range upper = perUnit(report, "shown upper", groups.column("upper"));
        Range contender = groups.column("contender");
        NumberFormat format = display.percent() ? PERCENT : NumberFormat.GENERAL;
        showData(report, display, groups, means, format);
        // The groups come best first, so this is the lead whichever the goal.
        String lead =
                "IF(ROW(%1$s)=ROW(%2$s);ABS(%2$s-%3$s);-ABS(%1$s-%2$s))".formatted(means, means.row(0), means.row(1));
        report.section("How far each group is ahead of the best of the others, or behind");
        groups.chart(
                lead,
                lower,
                upper,
                contender + "=1",
                List.of("Could be best", "Ruled out"),
                format,
                "Lead in " + display.axis());
        report.caption(
                "The lines are confidence intervals. A group whose line does not pass 0 to the right is ruled out.");
        Range decimals = report.workings().decimals("(%s-%s)/4".formatted(upper.row(0), lower.row(0)));
        BiFunction<String, Range, Finding> figure = (header, source) ->
                display.percent() ? Finding.of(header, 1, PERCENT, source) : Finding.rounded(header, source, decimals);
        // Without a delta it is the number that would part two groups however close they are, which nobody wants.
        Range more = report.workings()
                .column(
                        "further",
                        groups.room(),
                        "IF(%s>0;%s;0)"
                                .formatted(
                                        report.workings().setting("delta", 0.0).fixed(), groups.column("more")));
        Range body = report.table(
                groups.room(),
                Finding.of("Group", 1, NumberFormat.GENERAL, groups.column("name")),
                Finding.of(display.size(), 1, NumberFormat.GENERAL, groups.column("n")),
                figure.apply(display.level(), means),
                figure.apply("Lead at least", lower),
                figure.apply("Lead at most", upper),
                new Finding(
                        "Could be best",
                        1,
                        NumberFormat.GENERAL,
                        row -> STANDING.formatted(contender.row(row), more.row(row))));
        for (int row = 0; row < groups.room(); row++) {
            report.workings().page().highlight(body.row(row), contender.row(row).fixed() + "=0", Style.FADED);
        }
    }

    /** A line of points for each group, best first, with its mean on top and its name below that. */
    private static void showData(Report report, Display display, Ranking groups, Range means, NumberFormat format) {
        Workings workings = report.workings();
        Range contender = groups.column("contender");
        int room = groups.room();
        Output points = workings.table("points", (room + 1) * DataPoints.MOST_EACH, "1");
        Range count = workings.reduced("groups shown", "MAX(1;COUNT(%s))".formatted(contender));
        String height = "IF(ISNUMBER(%1$s);(0.6-%2$s)/" + count.fixed() + ";\"\")";
        Range places = points.column("place");
        Range values = perUnit(report, "shown value", points.column("value"));
        Range all = workings.column("Data", places.rows(), height.formatted(values, places));
        Range joined = workings.column("joined", places.rows(), height.formatted(points.column("joined"), places));
        String place = "(ROW(%s)-ROW(%s))".formatted(means, means.header());
        Range levels = workings.column("height", room, height.formatted(means, place));
        Range labels = workings.column("label height", room, height.formatted(means, place + "-0.1"));
        Chart chart = new Chart("", Text.capitalised(display.axis()), "")
                .xAxis(x -> (display.logarithmic() ? x.logarithmic() : x).shownAs(format))
                .yAxis(y -> y.from(-1.03).to(0).unlabelled());
        for (int in = 1; in >= 0; in--) {
            Range ys = workings.column(
                    in == 1 ? "contenders" : "others", room, "IF(%s=%s;%s;\"\")".formatted(contender, in, levels));
            chart.add(Series.of(Look.MARKS, in == 1 ? Colours.BLUE : Colours.SLATE, ys.header(), means, ys)
                    .named(Naming.NOWHERE));
        }
        for (int row = 0; row < room; row++) {
            Range name = workings.value(
                    "name " + (row + 1),
                    new Formula("=%s&IF(%s=0;\" (ruled out)\";\"\")"
                            .formatted(groups.column("name").row(row), contender.row(row))));
            chart.add(Series.of(Look.UNSEEN, Colours.INK, name, means.row(row), labels.row(row))
                    .named(Naming.BELOW_FIRST_POINT));
        }
        chart.add(Series.of(Look.POINTS, Colours.SILVER, all.header(), values, all)
                .named(Naming.NOWHERE));
        chart.add(Series.of(Look.HAIRLINE, Colours.SILVER, joined.header(), values, joined)
                .named(Naming.NOWHERE));
        report.section(new Formula("=\"The data, and each group's \"&" + workings.output("measure")));
        report.chart(chart, Math.max(LEAST_DATA_ROWS, Math.min(MOST_DATA_ROWS, 2 * room)));
        report.caption(display.caption());
    }

    /** A column in the unit of the sentence, such as per 1000. */
    private static Range perUnit(Report report, String header, Range source) {
        Workings workings = report.workings();
        return workings.column(
                header,
                source.rows(),
                "IF(ISNUMBER(%1$s);%1$s*%2$s;%1$s)"
                        .formatted(source, workings.output("rate_per").fixed()));
    }
}
