package org.verdict.tools.samples;

import org.verdict.tools.data.Csv;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Chart;
import org.verdict.tools.samples.kit.Chart.Look;
import org.verdict.tools.samples.kit.Page;

/** The workbook that a newcomer sees first. */
final class TourWorkbook {
    private TourWorkbook() {}

    static String transcript(org.verdict.tools.calc.Workbook workbook) {
        return workbook.firstSheet().shown("A3");
    }

    static void build(Book book) {
        Page page = book.page("Tour", "Has the level changed?", 5, 2.5, 0.6, 2.2, 2.2);
        page.note("A2:K2", "Car drivers killed or seriously injured per month, UK 1969-84 (Harvey and Durbin, 1986).")
                .input("A6", "Number of changes", "changes", 2)
                .header("D6", "Position", "Drivers")
                .inputArea("E7:E5006", "series")
                .column("E7", Csv.series("uk_driver_deaths").column("drivers"))
                .fill("D7:D5006", "=IF(E7=\"\";\"\";ROW()-ROW($D$6))", "0")
                .result("A8", "Statistic", "=CHANGEPOINT_T(series;changes)", "0.00000")
                .answer("A3:K4", "=IF(ISERROR(B8);VERDICT_WHY(B8);\"The statistic is \"&ROUND(B8;5)&\".\")");
        new Chart(page, "Drivers", "Month", "Drivers killed or injured")
                .add(Look.LINE, "E6", "D7:D5006", "E7:E5006")
                .placeAt("G6:N26");
    }
}
