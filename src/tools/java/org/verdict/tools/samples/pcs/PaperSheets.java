package org.verdict.tools.samples.pcs;

import java.util.List;
import java.util.stream.IntStream;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/** The paper's figure and its two tables. */
final class PaperSheets {
    private static final String PAPER = "Jeong, Kim and Jeon, \"A Lower Confidence Bound on the Probability of a"
            + " Correct Selection of the t Best Populations\", ";
    private static final String TOLERANCE = "0.0015";
    private static final String AGREEMENT =
            " A figure agrees when the computed one, rounded, is within 1 of it in the last printed digit.";

    private PaperSheets() {}

    static void build(Book book) {
        figure1(book.page("Figure 1", "Figure 1: the bound on a ratio of variances", 3.6, 2, 2, 2, 2, 2, 0.5));
        table1(book.page("Table 1", "Table 1: the bound d on a ratio of variances"));
        table2(book.page("Table 2", "Table 2: the chance of selecting the smallest variances"));
    }

    private static void figure1(Page page) {
        page.note(
                        "A2:M2",
                        PAPER + "Figure 1, drawn for the degrees of freedom of Table 1. When the sample variances at"
                                + " the cut have the ratio w, the true ratio is at least d with confidence 1 - alpha."
                                + " It stays at 1 until w passes the upper alpha/2 point of F, and then nears a"
                                + " straight line.")
                .input("A4", "Alpha", "figure_alpha", 0.1)
                .row("A5", "Degrees of freedom", 10, 15, 20, 25, 30)
                .style("B5:F5", Style.INPUT)
                .header("A7", "Observed ratio w")
                .fill("B7:F7", "=B5&\" df\"", "General")
                .style("B7:F7", Style.HEADER)
                .column(
                        "A8",
                        IntStream.rangeClosed(30, 120)
                                .mapToDouble(i -> i / 20.0)
                                .toArray())
                .style("A8:A98", Style.BODY)
                .format("A8:A98", "0.00")
                .fill("B8:F98", "=PCS_D($A8;1-figure_alpha;B$5)", "0.000");
        Chart chart = new Chart("The lower bound d(w)", "Observed ratio w", "Lower bound d on the true ratio")
                .xAxis(x -> x.from(1.5).to(6))
                .yAxis(y -> y.from(1));
        for (String column : List.of("B", "C", "D", "E", "F")) {
            chart.add(Look.LINE, column + "7", "A8:A98", column + "8:" + column + "98");
        }
        chart.placeOn(page, "H4:M26");
    }

    private static void table1(Page page) {
        new Comparison<>(Csv.table("pcs-variance-ratio-bound").rows())
                .column("Alpha", row -> row.number("alpha"))
                .column("df", row -> row.number("df"))
                .column("c", "0.00", 2.3, row -> row.number("c"))
                .column("w", "0.000", 2.3, row -> new Formula("={c}*FINV({Alpha}/2;{df};{df})"))
                .figure("d", "0.000", row -> row.number("d"), row -> "=PCS_D({w};1-{Alpha};{df})", row -> TOLERANCE)
                .notes(PaperSheets::misprint)
                .writeTo(
                        page,
                        PAPER + "Table 1.",
                        "d solves equation (4.3), where w is c times the upper alpha/2 point of F." + AGREEMENT
                                + " The four that differ are misprints. The caption's alpha of 0.15 should read 0.05.");
    }

    private static void table2(Page page) {
        new Comparison<>(Csv.table("pcs-variances").rows())
                .column("k", row -> row.number("k"))
                .column("t", row -> row.number("t"))
                .column("df", row -> row.number("df"))
                .column("d", "0.0", 2.3, row -> row.number("d"))
                .figure(
                        "PCS",
                        "0.000",
                        row -> row.number("pcs"),
                        row -> "=PCS_VARIANCES({k};{t};{df};{d})",
                        row -> TOLERANCE)
                .notes(PaperSheets::misprint)
                .writeTo(
                        page,
                        PAPER + "Table 2.",
                        "The integral (4.4): the probability of selecting the t smallest of k variances when the"
                                + " others are d times as large." + AGREEMENT + " The 33 that differ are misprints:"
                                + " most have one wrong digit, and a few belong to a neighbouring row.");
    }

    private static String misprint(Csv.Row row) {
        return row.text("note").replace("misprint; exact", "Misprint: the exact value is");
    }
}
