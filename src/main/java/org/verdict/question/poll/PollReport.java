package org.verdict.question.poll;

import java.util.List;
import org.verdict.report.Design;
import org.verdict.report.Ranking;
import org.verdict.report.Report;
import org.verdict.report.Report.Finding;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;

/** The share of each answer, with its interval. */
public final class PollReport implements Design {
    private static final NumberFormat SHARE = new NumberFormat.Code("0.0%");

    @Override
    public void show(Report report) {
        Ranking options = new Ranking(report, "options", "answers");
        Range votes = options.column("votes");
        report.section("The share of each answer, with its confidence interval");
        options.chart(
                options.column("share").toString(),
                options.column("lower"),
                options.column("upper"),
                "%1$s=MAX(%1$s)".formatted(votes),
                List.of("Most votes", "Others"),
                new NumberFormat.Code("0%"),
                "Share");
        report.table(
                options.room(),
                Finding.of("Answer", 2, NumberFormat.GENERAL, options.column("answer")),
                Finding.of("Votes", 1, NumberFormat.GENERAL, votes),
                Finding.of("Share", 1, SHARE, options.column("share")),
                Finding.of("At least", 1, SHARE, options.column("lower")),
                Finding.of("At most", 1, SHARE, options.column("upper")));
    }
}
