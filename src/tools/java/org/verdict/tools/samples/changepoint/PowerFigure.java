package org.verdict.tools.samples.changepoint;

import static org.verdict.tools.samples.changepoint.ChangePointWorkbook.PAPER;
import static org.verdict.tools.samples.changepoint.PowerSheets.CASES;
import static org.verdict.tools.samples.changepoint.PowerSheets.TABLES;
import static org.verdict.tools.samples.changepoint.PowerSheets.TESTS;

import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.table.grid.Address;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Comparison;

/**
 * Figure 1, one panel at a time. While it opens a workbook Calc computes all that a chart's cells refer to, so direct
 * references would make it wait for the simulations of all five tables.
 */
final class PowerFigure {
    private static final int HEADER_ROW = 7;
    private static final int FIRST_ROW = HEADER_ROW + 1;
    private static final int LAST_ROW = HEADER_ROW + CASES;

    private PowerFigure() {}

    /** The five tables are laid out alike, so any one gives the addresses. */
    static void build(Book book, Comparison<?> layout) {
        Page page = book.page("Figure 1", "Power of the five tests on normal data", 1.6, 3);
        page.note(
                        "A2:L2",
                        PAPER + ", Figure 1, which has a panel for the normal columns of each of Tables 6 to 10. T and "
                                + "the rank tests L and m find changes either way. A* and t*2 are stronger when all "
                                + "three changes go up, and can be blind otherwise.")
                .choice("A5", "Table", "panel", TABLES.toArray())
                .answer("A3:L3", "=" + chosen("A1"))
                .header("A" + HEADER_ROW, "Case", "Chances")
                .fill(body(0, 0), "=ROW()-ROW($A$" + HEADER_ROW + ")", "0")
                .fill(body(1, 1), pick(chosen(layout.rangeOf("Chances")), "B"), "General");
        plot(page, "Printed", 2, chosen(layout.rangeOf("Normal printed"))).placeOn(page, "A18:F34");
        plot(page, "Computed", 2 + TESTS.size(), chosen(layout.rangeOf("Normal computed")))
                .placeOn(page, "G18:L34");
    }

    private static Chart plot(Page page, String title, int firstColumn, String powers) {
        String left = Address.letters(firstColumn);
        page.heading(left + (HEADER_ROW - 1), title)
                .header(left + HEADER_ROW, TESTS.toArray())
                .fill(body(firstColumn, firstColumn + TESTS.size() - 1), pick(powers, left), "0");
        Chart chart = new Chart(title, "Case", "Power, %")
                .xAxis(x -> x.from(1).to(CASES))
                .yAxis(y -> y.from(0).to(100));
        for (int column = firstColumn; column < firstColumn + TESTS.size(); column++) {
            chart.add(Look.LINE_AND_POINTS, Address.letters(column) + HEADER_ROW, body(0, 0), body(column, column));
        }
        return chart;
    }

    private static String chosen(String range) {
        return "INDIRECT(\"'Table \"&panel&\"'." + range + "\")";
    }

    /** The entry of a range for this row's case and this column's test, written for the first row of a block. */
    private static String pick(String range, String left) {
        return "=INDEX(%1$s;%2$s*($A%3$s-1)+COLUMNS($%4$s%3$s:%4$s%3$s))"
                .formatted(range, TESTS.size(), FIRST_ROW, left);
    }

    private static String body(int firstColumn, int lastColumn) {
        return Address.letters(firstColumn) + FIRST_ROW + ":" + Address.letters(lastColumn) + LAST_ROW;
    }
}
