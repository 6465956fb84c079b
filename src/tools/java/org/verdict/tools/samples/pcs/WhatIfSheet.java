package org.verdict.tools.samples.pcs;

import java.util.List;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.samples.kit.Book;

/** The bound for means against the size of the groups and the observed gap. */
final class WhatIfSheet {
    private WhatIfSheet() {}

    static void build(Book book) {
        Page page = book.page(
                "What if",
                "What would more data, or a wider gap, give?",
                4.7,
                1.9,
                0.4,
                2.6,
                1.7,
                1.7,
                1.7,
                1.7,
                1.7,
                0.4);
        page.note(
                "A2:O2",
                "The bound for means from summary figures. Change any yellow cell, also the sizes and the gaps of the"
                        + " table. Green cells reach the wanted chance.");
        page.heading("A6", "Summary figures")
                .input("A7", "Groups", "plan_k", 3)
                .input("A8", "Groups to select", "plan_t", 1)
                .input("A9", "Observations in each", "plan_n", 30)
                .input("A10", "Observed gap at the cut", "plan_gap", 0.5)
                .input("A11", "Pooled sd", "plan_sd", 0.62)
                .choice("A12", "The sd is known", "plan_known", "no", "yes")
                .input("A13", "Confidence", "plan_confidence", 0.9)
                .input("A14", "Wanted chance", "plan_p_star", 0.95)
                .format("B13:B14", "0.0#%")
                .heading("A16", "Chance of a correct selection")
                .result("A17", "Lower confidence bound", "=" + bound("plan_n", "plan_gap"), "0.0%")
                .answer(
                        "A3:O4",
                        "=IF(ISERROR(B17);VERDICT_WHY(B17);\"With \"&plan_n&\" observations in each of \"&plan_k&\""
                                + " groups and an observed gap of \"&plan_gap&\", the probability of a correct"
                                + " selection is at least \"&MIN(ROUNDDOWN(100*B17;1);99.9)&\"%, with \""
                                + "&100*plan_confidence&\"% confidence.\")")
                .highlight("A3:O4", "ISERROR($B$17)", Style.ALERT);
        addTable(page);
        Chart chart = new Chart("The bound for each observed gap", "Observations in each group", "Lower bound")
                .xAxis(x -> x.from(0))
                .yAxis(y -> y.from(0).to(1));
        for (String column : List.of("E", "F", "G", "H", "I")) {
            chart.add(Look.LINE_AND_POINTS, column + "8", "D9:D22", column + "9:" + column + "22");
        }
        chart.placeOn(page, "K6:O25");
    }

    private static void addTable(Page page) {
        page.heading("D6", "The bound by size and gap")
                .row("D7", "Observed gap", 0.2, 0.3, 0.5, 0.75, 1)
                .style("E7:I7", Style.INPUT)
                .header("D8", "Observations")
                .fill("E8:I8", "=\"gap \"&E7", "General")
                .style("E8:I8", Style.HEADER)
                .column("D9", 3, 5, 8, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150)
                .style("D9:D22", Style.INPUT)
                .fill("E9:I22", "=" + bound("$D9", "E$7"), "0.0%")
                .highlight("E9:I22", "E9>=plan_p_star", Style.GOOD)
                .text("D24", "Planned size")
                .fill("E24:I24", "=PCS_N(plan_k;plan_t;E7;plan_sd;plan_p_star)", "0")
                .style("E24:I24", Style.RESULT)
                .note(
                        "D25:I26",
                        "The size that reaches the wanted chance if the gap is the true one. The bound needs more,"
                                + " since it allows for the error in an observed gap.");
    }

    private static String bound(String n, String gap) {
        return "PCS_BOUND_MEANS(plan_k;plan_t;" + n + ";" + gap + ";plan_sd;plan_confidence;plan_known)";
    }
}
