package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;

import org.junit.jupiter.api.Test;
import org.verdict.tools.data.Csv;

/** The monitor and the attribute chart in a real Calc. */
class MonitoringIT extends InCalc {
    @Test
    void theMonitorFollowsNewRowsAfterAFixedBaseline() {
        sheet.put(
                        "A1",
                        Csv.series("salmonella_newport")
                                .where(week -> week.text("week").compareTo("2011-11") < 0)
                                .cells())
                .put("D1", range(row("2010-12-27")))
                .enter("D2", "=VERDICT_MONITOR(A:B;;;;;D1;;\"upper\")")
                .enter("D3", "=VERDICT_MONITOR(A:B;\"verdict\";;;;D1;;\"upper\")");
        assertThat(sheet.shown("D3")).isEqualTo("clear");
        sheet.put("A411", range(row("2011-11-07", 41)));
        assertThat(sheet.shown("D3")).isEqualTo("alarm");
        assertThat(sheet.shown("D2")).startsWith("Alarm now, in the week of 2011-11-07: a rise to ");
        sheet.enterArray("F1:J2", "=VERDICT_MONITOR(A:B;\"alarms\";;;;D1;;\"upper\")");
        assertThat(sheet.values("F2:I2")).isEqualTo(range(row("2011-11-07", "up", "2011-10-31", 50)));
    }

    @Test
    void dateCellsComeBackAsDatesAndBadCellsByAddress() {
        sheet.put("A1", range(row("day", "faulty", "inspected")));
        for (int day = 1; day <= 28; day++) {
            sheet.enter("A" + (day + 1), "=DATE(2024;2;" + day + ")")
                    .put("B" + (day + 1), range(row(day == 28 ? 40 : 4 + day * 7 % 5, 100)));
        }
        assertThat(number("=VERDICT_MONITOR(A:C;\"first_alarm\")-DATE(2024;2;28)"))
                .isZero();
        assertThat(number("=VERDICT_MONITOR(A:C;\"baseline_end\")-DATE(2024;2;14)"))
                .isZero();
        assertThat(shown("=ATTRIBUTE_CHART(A:C;;;;;A28;\"p\";\"1,2\")")).startsWith("Unstable: 1 signal in 28 days");
        assertThat(number("=ATTRIBUTE_CHART(A:C;\"centre\";;;;A26)")).isCloseTo(0.06, within(1e-12));
        sheet.enter("B5", "140");
        assertThat(why("=ATTRIBUTE_CHART(A:C)")).startsWith("B5 is 140, but it must be at most the 100 units");
    }
}
