package org.verdict.tools.samples.selection;

import org.verdict.internal.Simulation;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.table.grid.Address;
import org.verdict.tools.samples.kit.Book;

/** The newsvendor of section 3.1 of the thesis, with two order sizes tried on common and on independent demand. */
final class NewsvendorSheet {
    private static final int DAYS = 1500;
    private static final int FIRST = 31;
    private static final int LAST = FIRST + DAYS - 1;

    private NewsvendorSheet() {}

    static void addTo(Book book) {
        Page page = book.page(
                "Newsvendor",
                "What do common random numbers save?",
                5.2,
                2.2,
                2.4,
                1.6,
                1.6,
                1.6,
                0.3,
                1.2,
                2.6,
                1.5,
                1.5,
                0.3,
                1.2,
                3.7,
                1.5,
                1.5);
        page.note(
                        "A2:P2",
                        SelectionWorkbook.THESIS + ", section 3.1. A newsvendor compares two daily orders. Demand is"
                                + " equally likely to be any of 45 to 70 papers; two simulated streams of it are below."
                                + " KN++ compares the daily profits twice: when both orders meet the same demand, and"
                                + " when each meets its own (B apart).")
                .input("A6", "Order A", "order_a", 55)
                .input("A7", "Order B", "order_b", 60)
                .input("A8", "Cost of a paper", "paper_cost", 0.65)
                .input("A9", "Price of a paper", "paper_price", 1)
                .input("A10", "Penalty for a lost sale", "lost_sale", 0.05)
                .input("A11", "Profit worth detecting", "profit_difference", 0.5)
                .input("A12", "Chance of a correct choice", "profit_p_star", 0.95);
        addDays(page);
        addResults(page);
        addChart(page, "Common demand", "common", 7, "D6:J27");
        addChart(page, "Independent demand", "independent", 12, "K6:P27");
    }

    private static void addDays(Page page) {
        page.header("A30", "Day", "Demand", "Other", "B", "A", "B apart")
                .heading("D29", "Daily profit")
                .fill(days("A"), "=ROW()-ROW($A$30)", "0")
                .style("B" + FIRST + ":C" + LAST, Style.INPUT)
                .fill(days("D"), profit("order_b", "B"), "0.00")
                .fill(days("E"), profit("order_a", "B"), "0.00")
                .fill(days("F"), profit("order_b", "C"), "0.00")
                .name("D30:E" + LAST, "common_profits")
                .name("E30:F" + LAST, "independent_profits");
        for (int stream = 0; stream < 2; stream++) {
            page.column(
                    Address.letters(1 + stream) + FIRST,
                    Simulation.random(1, stream)
                            .ints(DAYS, 45, 71)
                            .asDoubleStream()
                            .toArray());
        }
    }

    private static void addResults(Page page) {
        page.header("A14", "Demand", "Common", "Independent")
                .text("A15", "Selected order")
                .text("A16", "Days simulated")
                .text("A17", "Variance of the difference")
                .text("A18", "In the thesis's run of 100 days")
                .row("B18", 6.166, 33.62)
                .style("B18:C18", Style.BODY);
        String[] samplings = {"common", "independent"};
        for (int i = 0; i < 2; i++) {
            String column = Address.letters(1 + i);
            String orders = i == 0 ? "order_b;order_a" : "order_a;order_b";
            page.fill(
                            column + 15,
                            "=CHOOSE(1+%s;\"none yet\";%s)".formatted(call(samplings[i], "selected"), orders),
                            "0")
                    .fill(column + 16, "=" + call(samplings[i], "stage"), "0")
                    .fill(
                            column + 17,
                            "=SUMPRODUCT(VAR(%s-%s))".formatted(days("E"), days(i == 0 ? "D" : "F")),
                            "0.00");
        }
        page.note(
                        "A20:C26",
                        "This is one run of each, so the days are a matter of luck too. The thesis stops when a 95%"
                                + " confidence interval leaves out 0, which promises no chance of a correct choice, and"
                                + " reports means of 39.45 and 174.07 days. KN++ does make that promise, and its saving"
                                + " likewise follows the ratio of the variances.")
                .answer("A3:P4", """
                        =IF(ISERROR(B16);VERDICT_WHY(B16);"On common demand KN++ takes "&B16&" days (selected order: "&\
                        B15&"); on independent demand it takes "&C16&" days (selected order: "&C15&").")""");
    }

    private static void addChart(Page page, String title, String sampling, int firstColumn, String place) {
        String stages = Address.letters(firstColumn);
        String last = Address.letters(firstColumn + 3);
        page.heading(stages + 29, title)
                .spill(stages + "30:" + last + LAST, call(sampling, "trace"), "0.0")
                .format(days(stages), "0")
                .style(stages + "30:" + last + 30, Style.HEADER);
        Chart chart = new Chart(title, "Day", "Difference in total profit");
        for (int i = 1; i <= 3; i++) {
            String column = Address.letters(firstColumn + i);
            chart.add(i == 1 ? Look.LINE : Look.DASHED, column + 30, days(stages), days(column));
        }
        chart.placeOn(page, place);
    }

    private static String call(String sampling, String output) {
        return "KNPP_SELECT(%1$s_profits;profit_difference;profit_p_star;\"%2$s\";\"sampling=%1$s\")"
                .formatted(sampling, output);
    }

    private static String profit(String order, String demandColumn) {
        return "=paper_price*MIN(%1$s;%2$s)-paper_cost*%1$s-lost_sale*MAX(0;%2$s-%1$s)"
                .formatted(order, demandColumn + FIRST);
    }

    private static String days(String column) {
        return column + FIRST + ":" + column + LAST;
    }
}
