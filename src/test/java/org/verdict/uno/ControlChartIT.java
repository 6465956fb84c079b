package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.poisson;
import static org.verdict.uno.ReportsInCalc.ANSWER;
import static org.verdict.uno.ReportsInCalc.BADGE;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Worksheet;

class ControlChartIT extends InCalc {
    private final Random random = new Random(4);

    private void enter(int rows, IntFunction<Object[]> row, Object... headings) {
        sheet.put(
                "A1",
                IntStream.range(-1, rows)
                        .mapToObj(i -> i < 0 ? headings : row.apply(i))
                        .toArray(Object[][]::new));
    }

    @Test
    void theReportLabelsEachSignalAndFollowsItsSettings() {
        enter(
                200,
                i -> new Object[] {
                    i / 5 + 1.0, Math.rint(74_000 + 10 * random.nextGaussian() + (i < 150 ? 0 : 11)) / 1000
                },
                "Sample",
                "Diameter");
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "chart&baseline=25&rules=1,2,5", "A2");
        assertThat(report.shown(BADGE)).isEqualTo("Unstable");
        assertThat(report.shown(ANSWER)).isEqualTo(shown("=CONTROL_CHART(A:B;\"baseline=25\";\"rules=1,2,5\")"));
        assertThat(ReportsInCalc.page(report))
                .containsSubsequence("Xbar-R chart: mean of Diameter", "Range of Diameter");
        assertThat(ReportsInCalc.charted(report, "5")).isNotEmpty();
        report.put(ReportsInCalc.setting(report, "Kind of chart"), new Object[][] {{"cusum"}});
        assertThat(ReportsInCalc.page(report)).contains("CUSUM chart: summed deviations");
        assertThat(ReportsInCalc.charted(report, "5")).isEmpty();
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void ratesAreDrawnInTheUnitOfTheSentence() {
        enter(
                36,
                i -> {
                    double days = 8000 + random.nextInt(4000);
                    return new Object[] {
                        START.plusMonths(i).toString(), (double) poisson(random, days * (i < 20 ? 0.004 : 0.002)), days
                    };
                },
                "Month",
                "Falls",
                "Exposure");
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "chart&stages=auto&target=0.003&goal=smallest", "A2");
        assertThat(report.shown(ANSWER)).contains("New limits start", "per 1000", "hit or miss");
        assertThat(ReportsInCalc.page(report)).contains("u chart: Falls per 1000 Exposure");
        assertThat(ReportsInCalc.charted(report, "Target")).containsOnly(3);
    }
}
