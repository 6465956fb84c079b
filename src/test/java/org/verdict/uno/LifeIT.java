package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import org.junit.jupiter.api.Test;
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
}
