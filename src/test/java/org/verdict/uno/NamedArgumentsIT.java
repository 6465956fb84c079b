package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** Arguments by name as Calc passes them, with the numbers and dates that its {@code &} writes. */
class NamedArgumentsIT extends InCalc {
    private static final Object[][] TIMES = range(
            row("Team", "Time", "Dose"),
            row("A", 1, 1.234),
            row("A", 2, 1.234),
            row("A", 30, 0.125),
            row("A", 31, 1.0 / 3),
            row("B", 5, 1.234),
            row("B", 6, 1.234),
            row("B", 7, 0.125),
            row("B", 8, 1.0 / 3));

    private static String shown(Worksheet sheet, String formula) {
        return sheet.enter("H1", formula).shown("H1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJoinedNumberKeepsItsValue(boolean german) {
        Office office = german ? german() : OFFICE;
        try (Workbook book = office.newWorkbook()) {
            Worksheet data = book.firstSheet().put("A1", TIMES);
            assertThat(shown(data, "=\"x\"&C2")).isEqualTo(german ? "x1,234" : "x1.234");
            String best = "=VERDICT_BEST(A:C;\"%s\";\"Time\";\"Team\";%s)";
            assertThat(shown(data, best.formatted("status", "\"delta=\"&C2")))
                    .contains("1.234")
                    .isEqualTo(shown(data, best.formatted("status", ";;C2")))
                    .isEqualTo(shown(data, best.formatted("status", "\"delta=1.234\"")));
            assertThat(shown(data, best.formatted("status", "\"delta=\"&F1")))
                    .isEqualTo(shown(data, best.formatted("status", "F1")));
            for (String condition : new String[] {
                "\"where=Dose>=\"&C2",
                ";;;;;;\"Dose>=\"&C2",
                "\"where=Dose=\"&C2",
                "\"where=Dose<=\"&C5",
                "\"where=Dose<>\"&C4&\" and Dose<>\"&C5"
            }) {
                assertThat(shown(data, best.formatted("read", condition)))
                        .as(condition)
                        .contains("Kept 4 of 8 rows");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJoinedDateKeepsItsValue(boolean german) {
        Office office = german ? german() : OFFICE;
        try (Workbook book = office.newWorkbook()) {
            Worksheet data = book.firstSheet().put("A1", range(row("Date", "Cases")));
            for (int i = 0; i < 40; i++) {
                data.enter("A" + (i + 2), "=DATE(2024;1;1)+TIME(8;0;0)+" + i)
                        .enter("B" + (i + 2), "=" + (5 + i * 7 % 4));
            }
            String monitor = "=VERDICT_MONITOR(A:B;\"%s\";%s)";
            assertThat(shown(data, monitor.formatted("status", "\"baseline=\"&A26")))
                    .doesNotStartWith("#")
                    .isEqualTo(shown(data, monitor.formatted("status", ";;;A26")))
                    .isEqualTo(shown(data, monitor.formatted("status", "\"baseline=2024-01-25\"")));
            for (String condition :
                    new String[] {"\"where=Date>=\"&A7", "\"where=Date<=\"&A36", "\"where=Date>=2024-01-06\""}) {
                assertThat(shown(data, monitor.formatted("read", condition)))
                        .as(condition)
                        .contains("Kept 35 of 40 rows");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJoinedNumberNamesTheColumnThatItHeads(boolean german) {
        try (Workbook book = (german ? german() : OFFICE).newWorkbook()) {
            Worksheet data = book.firstSheet().put("A1", TIMES).put("B1", range(row(0.5, 1.125)));
            data.put("D1", range(row("Note")));
            String best = "=VERDICT_BEST(A:D;\"read\";%s;\"Team\")";
            assertThat(shown(data, best.formatted("\"values=\"&B1")))
                    .contains("(column B)")
                    .isEqualTo(shown(data, best.formatted("B1")));
        }
    }

    @Test
    void whyExplainsAName() {
        sheet.put("A1", TIMES);
        assertThat(why("=VERDICT_BEST(A:C;\"gaol=\"&\"smallest\")")).endsWith("did you mean \"goal\"?");
        assertThat(why("=VERDICT_BEST(A:B;\"confidence=\"&C2)")).startsWith("confidence is 1.234,");
        assertThat(why("=VERDICT_BEST(A:B;\"delta=\"&F1;\"confidence=\"&B3)")).startsWith("confidence is 2,");
    }

    @Test
    void whyReadsADecimalComma() {
        try (Workbook book = german().newWorkbook()) {
            Worksheet data = book.firstSheet().put("A1", TIMES).enter("G1", "=VERDICT_BEST(A:B;\"confidence=\"&C2)");
            assertThat(shown(data, "=VERDICT_WHY(G1)")).startsWith("confidence is 1.234,");
        }
    }

    @Test
    void aMenuAddressSetsTheReport() {
        sheet.put("A1", TIMES);
        XFrame frame =
                Uno.as(XModel.class, workbook.uno()).getCurrentController().getFrame();
        frame.activate();
        Uno.as(XDispatchHelper.class, OFFICE.service("com.sun.star.frame.DispatchHelper"))
                .executeDispatch(
                        Uno.as(XDispatchProvider.class, frame),
                        "service:org.verdict.Menu?report=best&values=Time&groups=Team"
                                + "&Goal=Smallest&confidence=90%&where=Dose%3E1 and Time>0",
                        "",
                        0,
                        new PropertyValue[0]);
        Worksheet report = ReportsInCalc.inView(workbook);
        assertThat(report.shown(ReportsInCalc.ANSWER))
                .contains("90%")
                .isEqualTo(shown("=VERDICT_BEST(A:C;;\"Time\";\"Team\";\"smallest\";0.9;;;;;\"Dose>1\")"));
    }
}
