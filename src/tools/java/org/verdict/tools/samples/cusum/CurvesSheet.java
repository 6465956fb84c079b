package org.verdict.tools.samples.cusum;

import java.util.List;
import org.verdict.report.page.Axis;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.report.page.Style;
import org.verdict.tools.samples.kit.Book;

/** Three charts compared over a range of means, in the manner of Figure 4.2. */
final class CurvesSheet {
    private static final String LIMITS = "curve_autocorrelation;B$11;B$12;B$13;B$14";
    private static final String SCHEME = LIMITS + ";B$15;B$16;curve_dispersion)";

    private CurvesSheet() {}

    static void addTo(Book book) {
        Page page = book.page("ARL curves", "How soon does each chart signal?", 6.4, 2.2, 2.2, 2.2, 0.4);
        page.note(
                        "A2:L2",
                        "The average run length (ARL) of three charts as the mean moves, in the manner of Figure 4.2 of"
                                + " Yontay's thesis. A good chart peaks at the mean in control and falls steeply on"
                                + " both sides. Head starts, as in chart C, find an early shift sooner but give earlier"
                                + " false alarms.")
                .input("A6", "Mean in control", "curve_mean", 5)
                .input("A7", "Autocorrelation", "curve_autocorrelation", 0.25)
                .input("A8", "Dispersion", "curve_dispersion", 1)
                .header("A10", "", "Chart A", "Chart B", "Chart C")
                .put(
                        "A11",
                        List.of(
                                new Object[] {"Upper k", 6, 7, 6},
                                new Object[] {"Upper h", 21, 12, 21},
                                new Object[] {"Lower k", 4, 3, 4},
                                new Object[] {"Lower h", 16, 7, 16},
                                new Object[] {"Upper head start", 0, 0, 11},
                                new Object[] {"Lower head start", 0, 0, 8}))
                .style("B11:D16", Style.INPUT);
        measure(page, 18, "ARL in control", "CUSUM_ARL(curve_mean;" + SCHEME, "0.0");
        measure(page, 19, "Its standard deviation", "CUSUM_RL_SD(curve_mean;" + SCHEME, "0.0");
        measure(page, 20, "Median run length in control", "CUSUM_RL_QUANTILE(0.5;curve_mean;" + SCHEME, "0");
        measure(page, 21, "False alarm within 30 periods", "CUSUM_RL_PROB(30;curve_mean;" + SCHEME, "0.0%");
        measure(page, 22, "Delay when the mean later rises 50%", delay(1.5), "0.0");
        measure(page, 23, "Delay when the mean later falls 50%", delay(0.5), "0.0");
        page.header("A25", "Mean", "ARL of A", "ARL of B", "ARL of C")
                .fill("A26:A58", "=curve_mean*(ROW()-ROW($A$26)+8)/20", "0.00")
                .fill("B26:D58", "=CUSUM_ARL($A26;" + SCHEME, "0.0")
                .answer(
                        "A3:L4",
                        "=IF(ISERROR(SUM(B18:D23));VERDICT_WHY(B18:D23);INDEX(B10:D10;MATCH(MIN(B22:D22);B22:D22;0))"
                                + "&\" is the first to find a later rise of 50%, in \"&ROUND(MIN(B22:D22);1)"
                                + "&\" periods; \"&INDEX(B10:D10;MATCH(MIN(B23:D23);B23:D23;0))"
                                + "&\" is the first to find a fall of 50%, in \"&ROUND(MIN(B23:D23);1)&\".\")");
        Chart chart = new Chart("ARL curves", "Mean of the counts", "Average run length");
        for (String column : List.of("B", "C", "D")) {
            chart.add(Look.LINE, column + 10, "A26:A58", column + "26:" + column + 58);
        }
        chart.yAxis(Axis::logarithmic).placeOn(page, "F6:L27");
    }

    private static void measure(Page page, int row, String label, String call, String format) {
        String range = "B" + row + ":D" + row;
        page.text("A" + row, label)
                .fill(range, "=" + call, format)
                .style(range, Style.RESULT)
                .format(range, format);
    }

    private static String delay(double factor) {
        return "CUSUM_ARL_STEADY(curve_mean;" + factor + "*curve_mean;" + LIMITS + ";curve_dispersion)";
    }
}
