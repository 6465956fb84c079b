package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

/** Life data in a real Calc. */
class LifeIT extends InCalc {
    @Test
    void theAnswerFollowsAsUnitsAreAdded() {
        sheet.put("A1", Csv.series("generator_fans").cells()).enter("F1", "=VERDICT_LIFE(A:B;;;;;;8000)");
        assertThat(sheet.shown("F1")).startsWith("Of 70 units, 12 failed.").contains("by 8000 hours");
        assertThat(number("=VERDICT_LIFE(A:B;\"shape\";;;;;;;\"weibull\")")).isCloseTo(1.058446, within(1e-6));
        assertThat(shown("=VERDICT_LIFE(A:B;\"mean_upper\")")).isEqualTo("∞");
        sheet.put("A72", range(row(12_000, 1)));
        assertThat(sheet.shown("F1")).startsWith("Of 71 units, 13 failed.");
    }

    @Test
    void theCracksFillAProbabilityPlot() {
        sheet.put("A1", Csv.series("nelson_cracks").cells())
                .enterArray("F1:I9", "=VERDICT_LIFE(A:C;\"points\")")
                .enterArray("K1:O51", "=VERDICT_LIFE(A:C;\"curve\")");
        assertThat(sheet.number("F9")).isEqualTo(1932);
        assertThat(sheet.number("G9")).isCloseTo(94.0 / 167, within(1e-12));
        assertThat(sheet.number("K2")).isLessThan(186);
        assertThat(sheet.number("L51")).isStrictlyBetween(sheet.number("M51"), sheet.number("N51"));
    }

    @Test
    void aTotalIsNotTheSurvivorsAndDatesAreNotAges() {
        sheet.put("A1", range(row("hours", "failed"), row(100, 3), row(200, 6), row(300, 9)))
                .enter("B5", "=SUM(B2:B4)");
        assertThat(shown("=VERDICT_LIFE(A:B)")).contains("All 18 units failed", "No survivors are listed");
        assertThat(why("=VERDICT_LIFE(A:B;;;;;10)")).startsWith("units is 10, but the table lists 18");
        sheet.put("D1", range(row("checked", "failed"), row("", 3), row("", 6)))
                .enter("D2", "=DATE(2024;1;31)")
                .enter("D3", "=DATE(2024;3;1)");
        assertThat(why("=VERDICT_LIFE(D:E)")).contains("holds calendar dates");
    }

    @Test
    void theReportOfAnAcceleratedTestFollowsTheStressInUse() {
        sheet.put("A1", Csv.series("motor_insulation").cells());
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "life&stress=celsius", "A1");
        assertThat(report.shown(ReportsInCalc.ANSWER)).contains("At 150 °C");
        report.enter(ReportsInCalc.setting(report, "Stress in use"), "130");
        assertThat(report.shown(ReportsInCalc.ANSWER)).contains("At 130 °C, expect 10% to fail by 22800 hours");
        assertThat(ReportsInCalc.page(report)).contains("170 °C|7.0|Weibull 3.073|5376.0|2584.0|8.821 times");
        assertThat(ReportsInCalc.charted(report, "In use")).hasSize(50);
        assertThat(ReportsInCalc.charted(report, "170 °C")).hasSize(7);
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void theReportOfWarrantyReturnsHasTheForecast() {
        sheet.put("A1", Csv.series("warranty_returns").cells());
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "life&horizon=3", "A1");
        assertThat(ReportsInCalc.page(report))
                .contains("in the next 3 months", "Further months|Expected", "2 to 3|")
                .doesNotContain("3 to 4|");
        assertThat(workbook.errors()).isEmpty();
    }
}
