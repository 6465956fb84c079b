package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.uno.ReportsInCalc.ANSWER;
import static org.verdict.uno.ReportsInCalc.BADGE;
import static org.verdict.uno.ReportsInCalc.SUBTITLE;
import static org.verdict.uno.ReportsInCalc.charted;
import static org.verdict.uno.ReportsInCalc.page;
import static org.verdict.uno.ReportsInCalc.setting;

import com.sun.star.awt.Size;
import com.sun.star.beans.PropertyValue;
import com.sun.star.view.XRenderable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.table.grid.Address;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;
import org.verdict.uno.api.Uno;

/** What each question's report shows, and how it prints. */
class FiveReportsIT extends InCalc {
    private static final Size A4 = new Size(21_000, 29_700);
    private static final Size LETTER = new Size(21_590, 27_940);

    @ParameterizedTest
    @CsvSource({
        "monitor, salmonella_newport",
        "changes, uk_driver_deaths",
        "best, chick_weights",
        "poll, chick_weights",
        "life, nelson_cracks"
    })
    void givesTheFunctionsAnswerOnOnePage(String question, String data) throws Exception {
        Worksheet report = report(question, Csv.series(data).cells());
        assertThat(page(report)).contains(shown("=VERDICT_" + question + "(A:C;\"read\")"));
        assertThat(report.shown(ANSWER))
                .startsWith(shown("=VERDICT_" + question + "(A:C)").substring(0, 40));
        assertThat(report.shown(SUBTITLE)).startsWith("From the sheet Sheet1").contains("follows new rows");
        assertThat(workbook.errors()).isEmpty();
        Object paper = workbook.styles("PageStyles").getByName("Verdict portrait");
        for (Size size : new Size[] {A4, LETTER}) {
            Uno.set(paper, "Size", size);
            assertThat(Uno.as(XRenderable.class, workbook.uno()).getRendererCount(report.uno(), new PropertyValue[0]))
                    .isEqualTo(1);
        }
    }

    @Test
    void aNewRowRaisesAnAlarmAndLeavesTheBaseline() {
        Worksheet report = report("monitor", series(60, i -> 4 + i % 3));
        assertThat(report.shown(BADGE)).isEqualTo("No alarm");
        assertThat(report.number(setting(report, "Baseline ends"))).isEqualTo(30);
        sheet.put("A62", new Object[][] {{61.0, 5.0}, {62.0, 100.0}});
        assertThat(report.shown(BADGE)).isEqualTo("Alarm now");
        assertThat(charted(report, "Count")).hasSize(62).endsWith(100);
        assertThat(charted(report, "Alarm")).hasSize(1);
        assertThat(charted(report, "Would raise an alarm")).hasSize(32);
        assertThat(page(report)).contains("62.0|up|");
    }

    @Test
    void anOutgrownChartKeepsTheLatestPeriodsAndSaysSo() {
        Worksheet report = report("changes", series(20, i -> i * 7 % 5));
        sheet.put("A1", series(600, i -> i * 7 % 5 + (i < 590 ? 0 : 50)));
        assertThat(report.shown(SUBTITLE)).contains("only the latest 520 periods", "Make a new report");
        assertThat(charted(report, "Count")).hasSize(520).endsWith(53);
        assertThat(charted(report, "Change")).hasSize(1);
        assertThat(page(report)).contains("591.0|591.0|591.0|");
    }

    /** The Nile's means are 1097.75 up to 1898 and 849.97 after. */
    @Test
    void changesAreListedWithTheirLevels() {
        Worksheet report = report("changes", Csv.series("nile").cells());
        assertThat(page(report)).containsPattern("\n1899.0\\|189\\d.0\\|190\\d.0\\|1098.0\\|850.0\\|");
        assertThat(charted(report, "flow")).containsExactly(Csv.series("nile").column("flow"));
    }

    /** The means of sunflower and casein are 328.9167 and 323.5833. */
    @Test
    void theLeadIsPositiveWhicheverTheGoal() {
        Worksheet report = report("best", Csv.series("chick_weights").cells());
        assertThat(charted(report, "Could be best")[0]).isBetween(5.333, 5.334);
        report.put(setting(report, "Best is the"), new Object[][] {{"smallest"}});
        // Horsebean has 160.2, and linseed 218.75.
        assertThat(charted(report, "Could be best")[0]).isBetween(58.549, 58.551);
    }

    /** R's survival package gives the Weibull B10 as 3137.24. */
    @Test
    void theFittedLifeIsAStraightLine() {
        Worksheet report = report("life", Csv.series("generator_fans").cells());
        for (String distribution : new String[] {"lognormal", "loglogistic", "weibull"}) {
            report.put(setting(report, "Distribution"), new Object[][] {{distribution}});
            double[] line = charted(report, "Fitted");
            assertThat(line).hasSize(50);
            assertThat(IntStream.range(2, line.length).mapToDouble(i -> line[i] - 2 * line[i - 1] + line[i - 2]))
                    .allMatch(bend -> Math.abs(bend) < 1e-9);
        }
        assertThat(page(report)).contains("Time by which 10% have failed|3137.0|");
    }

    @Test
    void aLifeTestWithoutFailuresHasAReport() {
        Worksheet report =
                report("life", new Object[][] {{"Hours", "Failed"}, {500.0, "no"}, {500.0, "no"}, {700.0, "no"}});
        assertThat(report.shown(BADGE)).isEqualTo("Few failures");
        assertThat(page(report)).contains("have failed|unknown|");
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void germanSettingsShowEveryMagnitudeRightly() {
        try (Workbook book = german().newWorkbook()) {
            Worksheet data =
                    book.firstSheet().put("A1", series(40, i -> 25.003 + (i * 7 % 5 + (i < 20 ? 0 : 30)) * 1e-4));
            Worksheet report = ReportsInCalc.report(german(), book, "changes", "A1");
            assertThat(cellsShown(report)).contains("25,0032", "25,0062", "5,0%", "< 0,001");
            for (double scale : new double[] {1e-12, 1e9, 1e100}) {
                data.put("A1", series(40, i -> scale * (i * 7 % 5 + (i < 20 ? 1000.5 : 1030.5))));
                assertThat(report.shown(BADGE)).isEqualTo("Changed");
                assertThat(book.errors()).isEmpty();
            }
        }
    }

    private static String[] cellsShown(Worksheet report) {
        return IntStream.range(0, 6 * ReportsInCalc.rows(report))
                .mapToObj(cell -> report.shown(Address.of(cell / 6, cell % 6)))
                .toArray(String[]::new);
    }

    private static Object[][] series(int periods, IntToDoubleFunction value) {
        Object[][] rows = new Object[periods + 1][];
        Arrays.setAll(rows, row -> new Object[] {(double) row, value.applyAsDouble(row - 1)});
        rows[0] = new Object[] {"Period", "Count"};
        return rows;
    }

    private Worksheet report(String question, Object[][] table) {
        sheet.put("A1", table);
        return ReportsInCalc.report(OFFICE, workbook, question, "A1");
    }
}
