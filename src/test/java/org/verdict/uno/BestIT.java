package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

/** {@code VERDICT_BEST} in a real Calc. */
class BestIT extends InCalc {
    @Test
    void theAnswerFollowsAsRowsAreAdded() {
        sheet.put("A1", Csv.series("chick_weights").cells()).enter("D1", "=VERDICT_BEST(A:B)");
        assertThat(sheet.shown("D1")).contains("The leader is sunflower", "casein and meatmeal", "horsebean are out");
        sheet.put("A73", range(row("Maize", 480)));
        assertThat(sheet.shown("D1")).contains("The leader is Maize", "too few values to judge Maize");
        sheet.put("A74", range(row("maize", 505), row("maize", 470), row("maize", 492), row("maize", 511)));
        assertThat(sheet.shown("D1")).startsWith("The best is Maize, with 95% confidence.");
        sheet.enterArray("F1:K3", "=VERDICT_BEST(A:B;\"groups\")");
        assertThat(sheet.values("F1:H2")).isEqualTo(range(row("name", "n", "mean"), row("Maize", 5, 491.6)));
    }

    @Test
    void theReportDrawsEveryBlock() {
        sheet.put("A1", Csv.series("shoe_wear").cells());
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "best&goal=smallest", "A1");
        assertThat(ReportsInCalc.page(report)).contains("The best is A", "Results were paired by boy");
        assertThat(ReportsInCalc.charted(report, "joined")).hasSize(20);
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void aWideTableWithSummaryFormulasGivesTheReleasedBound() {
        sheet.put("A1", Csv.series("plant_growth").cells());
        for (String column : new String[] {"A", "B", "C"}) {
            sheet.enter(column + 13, "=AVERAGE(%s2:%<s11)".formatted(column))
                    .enter(column + 14, "=STDEV(%s2:%<s11)".formatted(column));
        }
        assertThat(number("=VERDICT_BEST(A:C;\"pcs_bound\";;;;0.9;;;;\"equal\")"))
                .isCloseTo(number("=PCS_LOWER_BOUND(A1:C11;1;0.9)"), within(1e-9));
        assertThat(why("=VERDICT_BEST(A:C;\"more\")")).startsWith("more needs delta");
    }

    @Test
    void trueAndFalseAreResultsAndACodedWinnerEqualsItsCell() {
        sheet.put("A1", range(row("machine", "in spec")));
        for (int row = 2; row <= 25; row++) {
            sheet.put("A" + row, range(row(7 + row % 2))).enter("B" + row, "=OR(A%d=8;ROW()=4)".formatted(row));
        }
        assertThat(shown("=VERDICT_BEST(A:B)"))
                .startsWith("The best is machine 8")
                .contains("rate of in spec (100%)");
        assertThat(number("=VERDICT_BEST(A:B;\"best\")=A3")).isEqualTo(1);
    }
}
