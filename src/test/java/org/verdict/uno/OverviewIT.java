package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.poisson;
import static org.verdict.uno.ReportsInCalc.ANSWER;
import static org.verdict.uno.ReportsInCalc.BADGE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verdict.table.grid.Address;
import org.verdict.tools.calc.Worksheet;

class OverviewIT extends InCalc {
    private static final List<String> WARDS = List.of("North", "R&D 100%", "=1+1");

    /** The second ward's counts leap in the last two weeks. */
    private void enterWards() {
        Random random = new Random(1);
        Object[][] rows = new Object[121][];
        rows[0] = new Object[] {"Week", "Ward", "Falls"};
        for (int i = 0; i < 120; i++) {
            rows[i + 1] = new Object[] {
                i / 3 + 1.0, WARDS.get(i % 3), (double) poisson(random, i % 3 == 1 && i > 114 ? 90 : 10)
            };
        }
        sheet.put("A1", rows);
    }

    @Test
    void ranksTheGroupsAndFollowsAnEdit() {
        enterWards();
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "monitor&side=upper", "A2");
        assertThat(report.shown(ANSWER))
                .startsWith(shown("=LEFT(VERDICT_MONITOR(A:C;\"side=upper\");250)"))
                .contains("most urgent is R&D 100%");
        assertThat(ReportsInCalc.page(report)).containsSubsequence("\nR&D 100%|Alarm now|", "\n=1+1|No alarm|");
        assertThat(ReportsInCalc.charted(report, "value")).hasSize(120);
        sheet.put("C119", new Object[][] {{500.0}});
        assertThat(ReportsInCalc.page(report)).containsSubsequence("\nNorth|Alarm now|", "\nR&D 100%|Alarm now|");
        assertThat(workbook.errors()).isEmpty();
    }

    @Test
    void oneStepLeadsToAGroupsOwnReportWithTheSameSettings() {
        enterWards();
        Worksheet overview = ReportsInCalc.report(OFFICE, workbook, "monitor&where=Ward<>North", "A2");
        overview.put(ReportsInCalc.setting(overview, "Side to watch"), new Object[][] {{"upper"}});
        int row = Arrays.stream(overview.values("A1:A40"))
                .map(cells -> cells[0])
                .toList()
                .indexOf("R&D 100%");
        ReportsInCalc.select(workbook, overview, "C" + (row + 2));
        ReportsInCalc.trigger(OFFICE, workbook, "group");
        Worksheet own = ReportsInCalc.inView(workbook);
        assertThat(own.shown(BADGE)).isEqualTo("Alarm now");
        assertThat(own.shown(ReportsInCalc.setting(own, "Side to watch"))).isEqualTo("upper");
        assertThat(own.shown(ReportsInCalc.setting(own, "Only rows where"))).isEqualTo("Ward<>North and Ward=R&D 100%");
        assertThat(ReportsInCalc.charted(own, "Falls")).hasSize(40);
    }

    @Test
    void aLogHasAReportByPeriod() {
        Object[][] rows = IntStream.range(0, 61)
                .mapToObj(i -> new Object[] {
                    i == 0 ? "Date" : START.plusDays(i < 40 ? 9L * i : 320 + i).toString()
                })
                .toArray(Object[][]::new);
        sheet.put("A1", rows);
        Worksheet report = ReportsInCalc.report(OFFICE, workbook, "monitor", "A2");
        assertThat(report.shown(ANSWER)).contains("a rise", "counted by week");
        assertThat(report.shown(ReportsInCalc.setting(report, "Combine rows per")))
                .isEqualTo("week");
        assertThat(report.shown(ReportsInCalc.setting(report, "Baseline ends"))).matches("2024-0\\d-\\d\\d");
    }

    @Test
    void datesAcrossTheSheetHaveAReport() {
        IntStream.range(0, 14).forEach(i -> sheet.enter(Address.of(0, i + 1), "=DATE(2024;" + (i + 1) + ";1)"));
        sheet.put("A1", new Object[][] {{"Line"}, {"A"}, {"B"}});
        sheet.put(
                "B2",
                IntStream.range(0, 2)
                        .mapToObj(line -> IntStream.range(0, 14)
                                .mapToObj(i -> 10.0 + i * 7 % 3 + (i > 6 ? 9 * line : 0))
                                .toArray())
                        .toArray(Object[][]::new));
        assertThat(ReportsInCalc.report(OFFICE, workbook, "changes", "B2").shown(ANSWER))
                .contains("The most urgent is B: Value rose");
    }
}
