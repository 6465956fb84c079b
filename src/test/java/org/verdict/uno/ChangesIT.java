package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

/** VERDICT_CHANGES in a real Calc. */
class ChangesIT extends InCalc {
    @Test
    void theAnswerFollowsAsRowsAreAdded() {
        sheet.put("A1", Csv.series("nile").cells()).enter("D1", "=VERDICT_CHANGES(A:B)");
        assertThat(sheet.shown("D1")).startsWith("Flow fell from 1098 to 850 in 1899 (between");
        sheet.enterArray("D3:I4", "=VERDICT_CHANGES(A:B;\"changes\")");
        assertThat(sheet.values("D4:I4")[0]).startsWith(1899.0).contains(1097.75);
        sheet.put("A102", range(row(1971, 2500)));
        assertThat(sheet.shown("D1")).contains("The latest value stands apart");
        sheet.put("A103", range(row(1972, 2400), row(1973, 2600), row(1974, 2500)));
        assertThat(sheet.shown("D1")).contains("Then it rose from 850 to 2500 in 1971.");
    }

    @Test
    void theReportDrawsWhatWouldHaveFollowedWithoutTheEvent() {
        sheet.put("A1", Csv.series("uk_driver_deaths").cells());
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "changes&at=1983-02&goal=smallest", "A1");
        assertThat(ReportsInCalc.charted(report, "Expected without the event")).hasSize(23);
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void theReportOfAWalkDrawsItsPhasesAndNoTestedLevel() {
        Object[] walk = new Object[101];
        walk[0] = "stock";
        walk[1] = 50.0;
        for (int t = 2; t < walk.length; t++) {
            walk[t] = (Double) walk[t - 1] + Simulation.random(1, t).nextDouble(-1, 1);
        }
        sheet.put("A1", column(walk));
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "changes", "A1");
        assertThat(ReportsInCalc.page(report)).contains("Wanders", "Level at the start");
        assertThat(ReportsInCalc.charted(report, "Phases (not tested)")).hasSize(100);
        assertThat(ReportsInCalc.charted(report, "Fitted")).isEmpty();
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void percentagesAndDatesAreWrittenAsTheSheetShowsThem() {
        sheet.put("A1", range(row("month", "yield")));
        double[] yields = {91, 92, 90, 91, 92, 90, 80, 81, 79, 80, 81, 79};
        for (int month = 1; month <= yields.length; month++) {
            sheet.enter("A" + (month + 1), "=DATE(2024;" + month + ";1)");
            sheet.enter("B" + (month + 1), "=" + yields[month - 1] + "%");
        }
        assertThat(shown("=VERDICT_CHANGES(A:B)"))
                .startsWith("Yield fell from 91% to 80% ")
                .contains(sheet.shown("A8"));
        assertThat(number("=VERDICT_CHANGES(A:B;\"first_change\")")).isEqualTo(sheet.number("A8"));
    }

    @Test
    void anErrorCellIsSkippedAndTextIsExplained() {
        sheet.put("A1", column("n", 4, 6, 5, 9, 11, 10)).enter("A8", "=NA()");
        assertThat(number("=VERDICT_CHANGES(A:A;\"first_change\";;;;;\"independent\")"))
                .isEqualTo(5);
        sheet.put("A4", column("<5"));
        assertThat(why("=VERDICT_CHANGES(A:A)")).startsWith("A4 is \"<5\"");
    }
}
