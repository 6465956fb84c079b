package org.verdict.tools.samples;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.report.simulation.SimulationReport;
import org.verdict.tools.samples.kit.Book;

/** Three ordinary Monte Carlo models, each with the report that Simulate My Model gives. */
final class ModelsWorkbook {
    private static final String HOW =
            " Press F9 for another draw. To find the best, choose Verdict > Simulate My Model.";

    private ModelsWorkbook() {}

    static void build(Book book) {
        Page cover = book.cover("Models", 7.2, 19)
                .note(
                        "A2:B2",
                        "Each model is plain formulas with random numbers. Hold Ctrl and click a question for its"
                                + " report, or go to the model's sheet and choose Verdict > Simulate My Model.");
        list(cover, 4, "How many papers should we order?", newsvendor(book));
        list(cover, 6, "Where should the extra crew work?", project(book));
        list(cover, 8, "Which insurance costs least?", insurance(book));
    }

    /** Adds the newsvendor and its report, and returns the name of the report's sheet. */
    static String newsvendor(Book book) {
        Page page = model(
                        "Newsvendor",
                        "How many papers should we order?",
                        "From Malone, Ranking and Selection Procedures for Bernoulli and Multinomial Data (2004),"
                                + " section 3.1. Demand is equally likely to be any of 45 to 70 papers, and those"
                                + " left over are worthless.")
                .put(
                        "A4",
                        rows(
                                "Order",
                                55,
                                "Cost of a paper",
                                0.65,
                                "Price of a paper",
                                1,
                                "Penalty for a lost sale",
                                0.05))
                .style("B4:B7", Style.INPUT)
                .result("A9", "Demand", "=RANDBETWEEN(45;70)", "0")
                .result("A10", "Papers sold", "=MIN(B4;B9)", "0")
                .result("A11", "Profit", "=B6*B10-B5*B4-B7*(B9-B10)", "0.00")
                .header("D4", "Orders to try")
                .column("D5", 45, 50, 55, 60, 65, 70)
                .style("D5:D10", Style.INPUT);
        return book.simulation(
                page, Map.of("decision", "B4", "alternatives", "D5:D10", "result", "B11", "delta", "0.1"));
    }

    /** The report's answer, as a formula. */
    static Formula answer(String report) {
        return new Formula("=" + Formulas.sheet(report) + SimulationReport.ANSWER);
    }

    private static String project(Book book) {
        Page page = model(
                        "Project",
                        "Where should the extra crew work?",
                        "A made-up project. Building and wiring run side by side after the design, and testing"
                                + " follows both. Each takes a lognormal time, and four more people can be shared"
                                + " between building and wiring.")
                .put("A4", rows("Extra builders", 2, "Extra electricians", 2, "Days allowed", 62))
                .style("B4:B6", Style.INPUT)
                .result("A8", "Design", "=LOGINV(RAND();LN(12);0.25)", "0.0")
                .result("A9", "Building", "=LOGINV(RAND();LN(240);0.2)/(6+B4)", "0.0")
                .result("A10", "Wiring", "=LOGINV(RAND();LN(110);0.45)/(3+B5)", "0.0")
                .result("A11", "Testing", "=LOGINV(RAND();LN(9);0.5)", "0.0")
                .result("A12", "Days in all", "=B8+MAX(B9:B10)+B11", "0.0")
                .result("A13", "On time", "=B12<=B6", "BOOLEAN")
                .header("D4", "Plan", "Extra builders", "Extra electricians")
                .row("D5", "All build", 4, 0)
                .row("D6", "Most build", 3, 1)
                .row("D7", "Even split", 2, 2)
                .row("D8", "Most wire", 1, 3)
                .style("D5:F8", Style.INPUT);
        return book.simulation(
                page, Map.of("decision", "B4:B5", "alternatives", "D5:F8", "result", "B13", "delta", "0.01"));
    }

    private static String insurance(Book book) {
        Page page = model(
                        "Insurance",
                        "Which insurance costs least?",
                        "A made-up rare loss: in most years nothing happens, so a short simulation favours the"
                                + " cheapest premium.")
                .put("A4", rows("Excess", 5000, "Chance of a fire", 0.01, "Typical damage", 40_000))
                .style("B4:B6", Style.INPUT)
                .result("A8", "Premium", "=150+400*EXP(-B4/15000)", "#,##0")
                .result("A9", "Damage", "=IF(RAND()<B5;LOGINV(RAND();LN(B6);0.8);0)", "#,##0")
                .result("A10", "Cost in a year", "=B8+MIN(B9;B4)", "#,##0")
                .header("D4", "Excess to try")
                .column("D5", 0, 5000, 20_000, 100_000)
                .style("D5:D8", Style.INPUT);
        return book.simulation(
                page,
                Map.of("decision", "B4", "alternatives", "D5:D8", "result", "B10", "goal", "smallest", "delta", "50"));
    }

    private static Page model(String name, String title, String story) {
        return new Page(name)
                .widths(4.6, 2.4, 1, 3, 3, 3)
                .text("A1", title)
                .style("A1", Style.TITLE)
                .note("A2:F2", story + HOW);
    }

    /** Labels, each followed by its value. */
    private static List<Object[]> rows(Object... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Object[] {pairs[2 * i], pairs[2 * i + 1]})
                .toList();
    }

    private static void list(Page cover, int row, String question, String report) {
        cover.across(Range.of("A" + row), Book.link(report, question), Style.QUESTION)
                .across(Range.of("B" + row), answer(report), Style.VERDICT)
                .leastHeight("A" + row, 1.5);
    }
}
