package org.verdict.tools.samples.selection;

import java.util.List;
import java.util.stream.IntStream;
import org.verdict.report.page.Chart;
import org.verdict.report.page.Page;
import org.verdict.report.page.Series.Look;
import org.verdict.sheet.declare.Spelling;
import org.verdict.table.grid.Address;
import org.verdict.tools.samples.kit.Book;

/** Figures 5 and 6 of the thesis: whole continuation regions, traced on two systems that stay level. */
final class RegionsSheet {
    private static final int STAGES = 800;
    private static final int HEADER = 6;

    private RegionsSheet() {}

    static void addTo(Book book) {
        Page page = book.page(
                "Regions",
                "The shapes of the continuation region",
                4.6,
                4.3,
                4.6,
                4.3,
                0.4,
                1.3,
                1.3,
                0.4,
                1.3,
                1.9,
                1.9,
                1.9,
                1.9);
        page.note(
                        "A2:M2",
                        SelectionWorkbook.THESIS
                                + ", Figures 5 and 6. KN keeps two systems while the difference of their"
                                + " sums is inside the region. These two differ in 10 of their first 30 results and"
                                + " then stay level, so the whole region shows. A larger c is longer and narrower; the"
                                + " combined region is the narrower of c = 1 and the parallel lines.")
                .input("A4", "Difference worth detecting", "region_difference", 0.06)
                .input("C4", " Chance of a correct choice", "region_p_star", 0.95)
                .header("F" + HEADER, "A", "B")
                .inputArea("F7:G" + (HEADER + STAGES), "level_results")
                .put(
                        "F7",
                        IntStream.range(0, STAGES)
                                .mapToObj(row -> row < 10 ? new Object[] {row % 2, 1 - row % 2} : new Object[] {1, 1})
                                .toList())
                .header("I" + HEADER, "Stage", "c = 1", "c = 2", "parallel", "combined");
        // The lower limits follow the upper ones in the same column, so that a region is one series in one colour.
        int last = HEADER + 2 * (STAGES + 1);
        page.fill("I7:I" + last, "=MOD(ROW()-ROW($I$7);" + (STAGES + 1) + ")", "0");
        Chart chart = new Chart("Continuation regions", "Stage", "Difference of the sums");
        List<String> regions = List.of("1", "2", "\"parallel\"", "\"combined\"");
        for (int i = 0; i < regions.size(); i++) {
            String column = Address.letters(9 + i);
            for (int side = 0; side < 2; side++) {
                int top = HEADER + 1 + side * (STAGES + 1);
                page.spill(column + top + ":" + column + (top + STAGES), limits(regions.get(i), side), "0.00");
            }
            chart.add(i == 3 ? Look.LINE : Look.DASHED, column + HEADER, "I7:I" + last, column + "7:" + column + last);
        }
        chart.xAxis(x -> x.to(STAGES)).placeOn(page, "A6:D27");
    }

    private static String limits(String region, int side) {
        String call = "KN_SELECT(level_results;region_difference;region_p_star;\"trace\";\"n0=30\";"
                + Spelling.named("region", region) + ")";
        return "INDEX(" + call + ";0;" + (3 + side) + ")";
    }
}
