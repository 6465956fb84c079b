package org.verdict.tools.samples.multinomial;

import java.util.List;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.samples.kit.Book;

/** How many people to ask, under each procedure. */
final class PlannerSheet {
    private static final String FIXED = "MULTINOMIAL_N(options;ratios;p_star)";
    private static final String SEQUENTIAL = "MULTINOMIAL_BG(options;ratios;p_star;\"%s\";\"stop=\"&stopping)";

    private PlannerSheet() {}

    static void add(Book book) {
        Page page = book.page(
                "Planner", "How many people must we ask?", 6.9, 2.6, 2.6, 2.6, 0.5, 2.4, 2.4, 2.4, 2.4, 2.4, 2.4);
        page.note(
                "A2:K2",
                "List up to five questions with their numbers of options. The ratio is the smallest lead that matters: "
                        + "1.6 means that the favourite is chosen 1.6 times as often as the runner-up. Answers to "
                        + "different questions must be independent. Then type the answers into the Survey sheet.");
        inputs(page);
        results(page);
        chart(page);
    }

    private static void inputs(Page page) {
        page.input("A6", "Wanted chance that all winners are right", "p_star", 0.9)
                .format("B6", "0.0%")
                .choice("A7", "Questions stop", "stopping", "separately", "together")
                .header("A9", "Question", "Options", "Ratio")
                .inputArea("A10:A14", "questions")
                .inputArea("B10:B14", "options")
                .inputArea("C10:C14", "ratios")
                .put("A10", List.of(new Object[] {"Drink", 3, 1.6}, new Object[] {"Size", 2, 1.6}));
    }

    private static void results(Page page) {
        Formula fixed = new Formula("=IF(ISERROR(B17);\"\";B17)");
        page.header("A16", "Procedure", "People at the most", "People on average", "Chance of being right")
                .row(
                        "A17",
                        "Ask everyone (BEM)",
                        new Formula("=" + FIXED),
                        fixed,
                        shown("MULTINOMIAL_PCS(options;ratios;B17)"))
                .row(
                        "A18",
                        "Stop when nothing can change (BK)",
                        fixed,
                        shown("MULTINOMIAL_EXPECTED_N(options;ratios;B17)"),
                        new Formula("=D17"))
                .row(
                        "A19",
                        "Stop when the leads convince (BG)",
                        new Formula("=" + SEQUENTIAL.formatted("n")),
                        shown(SEQUENTIAL.formatted("expected_n")),
                        shown(SEQUENTIAL.formatted("pcs")))
                .style("A17:A19", Style.BODY)
                .wrap("A17:A19")
                .style("B17:D19", Style.RESULT)
                .format("C17:C19", "0.0")
                .format("D17:D19", "0.00%")
                .name("B17", "fixed_n")
                .name("B19", "truncation_n")
                .note("A21:D23", new Formula("=IFERROR(\"BG: \"&" + SEQUENTIAL.formatted("status") + ";\"\")"))
                .note(
                        "A24:D26",
                        "The figures are for the hardest case, where each favourite leads all its rivals by just the "
                                + "ratio. With a clearer favourite the chance is higher and the survey shorter.")
                .answer(
                        "A3:K4",
                        "=IF(ISERROR(B17);VERDICT_WHY(B17);\"A fixed survey needs \"&B17&IF(B17=1;\" person. \";"
                                + "\" people. \")&IF(ISERROR(B19);\"For BG: \"&VERDICT_WHY(B19);\"One that stops when "
                                + "the leads convince needs \"&ROUND(N(C19);1)&\" on average, and never more than \""
                                + "&B19&\".\"))");
    }

    private static void chart(Page page) {
        page.heading("A29", "Data of the chart")
                .header("A30", "People", "Fixed survey", "Wanted")
                .fill("A31:A55", "=IFERROR(MAX(1;ROUND(fixed_n*(ROW()-ROW($A$31))/16));\"\")", "0")
                .fill("B31:B55", "=IFERROR(MULTINOMIAL_PCS(options;ratios;A31);\"\")", "0.00%")
                .fill("C31:C55", "=IF(A31=\"\";\"\";p_star)", "0.0%")
                .header("F30", "BK, on average", "BG, on average");
        new Chart("Chance of a correct selection", "People asked", "Chance that all winners are right")
                .add(Look.LINE, "B30", "A31:A55", "B31:B55")
                .add(Look.DASHED, "C30", "A31:A55", "C31:C55")
                .add(Look.POINTS, "F30", "C18", "D18")
                .add(Look.POINTS, "G30", "C19", "D19")
                .yAxis(y -> y.to(1))
                .placeOn(page, "F6:K26");
        page.row("F31", new Formula("=C18"), new Formula("=C19"))
                .style("F31:G31", Style.BODY)
                .format("F31:G31", "0.0");
    }

    /** Blank on bad input, for which the answer above gives the reason. */
    private static Formula shown(String call) {
        return new Formula("=IFERROR(" + call + ";\"\")");
    }
}
