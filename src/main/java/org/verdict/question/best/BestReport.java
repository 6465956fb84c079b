package org.verdict.question.best;

import java.util.List;
import java.util.function.BiFunction;
import org.verdict.internal.Option;
import org.verdict.report.Design;
import org.verdict.report.Inquiry;
import org.verdict.report.Ranking;
import org.verdict.report.Report;
import org.verdict.report.Report.Finding;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;

/** Each group's lead over the best of the others, with its interval. */
public final class BestReport implements Design {
    private static final NumberFormat PERCENT = new NumberFormat.Code("0.00%");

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
        Ranking groups = new Ranking(report, "groups", "groups");
        Range means = groups.column("mean");
        Range lower = groups.column("lower");
        Range upper = groups.column("upper");
        Range contender = groups.column("contender");
        // The groups come best first, so this is the lead whichever the goal.
        String lead =
                "IF(ROW(%1$s)=ROW(%2$s);ABS(%2$s-%3$s);-ABS(%1$s-%2$s))".formatted(means, means.row(0), means.row(1));
        boolean rates = ((BestQuestion.Outputs) report.inquiry().reply().answer())
                .display()
                .percent();
        report.section("How far each group is ahead of the best of the others, or behind");
        groups.chart(
                lead,
                lower,
                upper,
                contender + "=1",
                List.of("Could be best", "Ruled out"),
                rates ? PERCENT : NumberFormat.GENERAL);
        report.caption(
                "The lines are confidence intervals. A group whose line does not pass 0 to the right is ruled out.");
        Range decimals = report.workings().decimals("(%s-%s)/4".formatted(upper.row(0), lower.row(0)));
        BiFunction<String, Range, Finding> figure = (header, source) ->
                rates ? Finding.of(header, 1, PERCENT, source) : Finding.rounded(header, source, decimals);
        report.table(
                groups.room(),
                Finding.of("Group", 1, NumberFormat.GENERAL, groups.column("name")),
                Finding.of("Observations", 1, NumberFormat.GENERAL, groups.column("n")),
                figure.apply(rates ? "Rate" : "Mean", means),
                figure.apply("Lead at least", lower),
                figure.apply("Lead at most", upper),
                new Finding(
                        "Could be best",
                        1,
                        NumberFormat.GENERAL,
                        row -> "IF(%1$s=\"\";\"\";IF(%1$s=1;\"yes\";\"no\"))".formatted(contender.row(row))));
    }
}
