package org.verdict.tools.samples.cusum;

import org.verdict.report.page.Axis;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.table.grid.Address;
import org.verdict.tools.samples.kit.Book;

/** Grids of h against k for a one-sided chart, in control and after a shift. */
final class WhatIfSheet {
    private static final String FORMAT = "[<100000]0.0;0.0E+00";
    private static final int REFERENCES = 5;

    private WhatIfSheet() {}

    static void addTo(Book book) {
        Page page = book.page(
                "What if", "Which h and k?", 5, 2, 0.4, 1.4, 2, 2, 2, 2, 2, 0.4, 1.4, 1.7, 1.7, 1.7, 1.7, 1.7);
        page.note(
                        "A2:P2",
                        "Average run lengths of a one-sided chart for each h (down) and k (across). It watches the side"
                                + " on which the shifted mean lies, so for a decrease, enter values of k below the"
                                + " mean. Green marks the charts that reach the target, and the quickest of them.")
                .heading("A6", "Settings")
                .input("A7", "Mean in control", "grid_mean", 5)
                .input("A8", "Shifted mean", "grid_shifted", 7.5)
                .input("A9", "Autocorrelation", "grid_autocorrelation", 0.25)
                .input("A10", "Dispersion", "grid_dispersion", 1)
                .input("A11", "Periods between false alarms", "grid_target", 500)
                .input("A12", "Smallest h", "grid_h", 6)
                .input("A13", "Step in h", "grid_step", 2)
                .result("A15", "The k that suits the shift", "=CUSUM_K(grid_mean;grid_shifted)", "0.00")
                .result("A16", "Quickest that reaches target", "=MINIFS(L8:P22;E8:I22;\">=\"&grid_target)", "0.00")
                .heading("D6", "Periods to a false alarm")
                .header("D7", "h \\ k")
                .row("E7", 5.25, 5.5, 6, 6.5, 7)
                .style("E7:I7", Style.INPUT)
                .fill("D8:D22", "=grid_h+grid_step*(ROW()-ROW($D$8))", "General")
                .style("D8:D22", Style.HEADER)
                .fill("E8:I22", average("grid_mean", "E$7"), FORMAT)
                .highlight("E8:I22", "E8>=grid_target", Style.GOOD)
                .heading("K6", "Periods to detect the shift")
                .header("K7", "h \\ k")
                .fill("L7:P7", "=E7", "General")
                .fill("K8:K22", "=D8", "General")
                .style("K7:P7", Style.HEADER)
                .style("K8:K22", Style.HEADER)
                .fill("L8:P22", average("grid_shifted", "L$7"), FORMAT)
                .highlight("L8:P22", "L8=$B$16", Style.GOOD)
                .answer(
                        "A3:P4",
                        "=IF(ISERROR(B15);VERDICT_WHY(B15);IF(ISERROR(SUM(E8:P22));VERDICT_WHY(E8:P22);"
                                + "IF(B16=0;\"No chart in the grid reaches the target: raise h.\";"
                                + "\"Of the charts that reach the target, k \"&SUMPRODUCT(MAX((L8:P22=B16)*L7:P7))"
                                + "&\" with h \"&SUMPRODUCT(MAX((L8:P22=B16)*K8:K22))"
                                + "&\" detects the shift soonest, in \"&ROUND(B16;1)&\" periods on average.\")))");
        Chart chart = new Chart("False alarms against detection", "Periods to a false alarm", "Periods to detect");
        page.heading("R6", "Legend");
        for (int i = 0; i < REFERENCES; i++) {
            String inControl = Address.letters(4 + i);
            String shifted = Address.letters(11 + i);
            page.row("R" + (7 + i), new Formula("=\"k \"&" + inControl + "7"));
            chart.add(Look.LINE, "R" + (7 + i), inControl + "8:" + inControl + 22, shifted + "8:" + shifted + 22);
        }
        chart.xAxis(Axis::logarithmic).placeOn(page, "D24:P42");
    }

    private static String average(String mean, String k) {
        String sides = "%1$s;$D8*(grid_shifted>grid_mean);%1$s;$D8*(grid_shifted<grid_mean)".formatted(k);
        return "=CUSUM_ARL(" + mean + ";grid_autocorrelation;" + sides + ";\"dispersion=\"&grid_dispersion)";
    }
}
