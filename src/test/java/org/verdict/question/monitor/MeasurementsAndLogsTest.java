package org.verdict.question.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.monitor.MonitoringFunctionsTest.rows;
import static org.verdict.question.monitor.MonitoringFunctionsTest.usual;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;

class MeasurementsAndLogsTest {
    private static final String MONITOR = "VERDICT_MONITOR";

    @Test
    void steadyWholeNumbersAreMeasurements() {
        Grid fills = rows("day|fill", 20, day -> "" + ((day > 16 ? 468 : 498) + day * 3 % 5));
        assertThat(number(MONITOR, fills, "first_alarm")).isEqualTo(17);
        assertThat(text(MONITOR, fills, "goal=largest"))
                .startsWith("Alarm now, in day 20: a fall of 30, likely since day 17 (a mean of 470 against 500")
                .contains("That is for the worse.");
        assertThat(text(MONITOR, fills, "verdict", "data=counts")).isEqualTo("clear");
    }

    @Test
    void subgroupsThatScatterMoreRaiseAnAlarmAboutTheSpread() {
        Grid grid = rows("week|x1|x2|x3", 70, week -> {
            double width = (week > 60 ? 0.5 : 0.1) * (1 + week % 4 / 4.0);
            double mean = 10 + usual(week) / 50.0;
            return (mean - width) + "|" + mean + "|" + (mean + width);
        });
        Object[] first = table(MONITOR, grid, "alarms")[1];
        assertThat(first[1]).isEqualTo("spread");
        assertThat((Double) first[0]).isBetween(61.0, 64.0);
    }

    @Test
    void allUnitsDefectiveIsAnAlarmAfterAnyBaselineAtOneInFive() {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            Grid grid = rows("week|defective|inspected", 27, week -> {
                int units = 10 + random.nextInt(9);
                return week == 27
                        ? "14|14"
                        : random.doubles(units).filter(u -> u < 0.2).count() + "|" + units;
            });
            assertThat(text(MONITOR, grid, "baseline=26"))
                    .startsWith("Alarm now")
                    .contains("per 100 inspected");
        }
    }

    @Test
    void aLogThatQuickensIsToldByTheTimeBetweenEvents() {
        List<Object[]> log = new ArrayList<>();
        log.add(new Object[] {"date", "kind"});
        IntStream.range(0, 33)
                .map(i -> i < 13 ? 15 * i + i * 7 % 9 : 185 + 3 * (i - 12))
                .forEach(day -> log.add(new Object[] {LocalDate.of(2024, 1, 1).plusDays(day), "Slip"}));
        assertThat(text(MONITOR, Grids.of(log), "baseline=2024-06-30"))
                .startsWith("Alarm now")
                .contains("days against every");
    }

    @Test
    void blanksThatMayBeZerosGetAQuestion() {
        assertThat(text(MONITOR, rows("week|faults", 60, week -> week % 2 == 0 ? "" : "1")))
                .contains("Did nothing happen then?");
    }

    @Test
    void aMonitorThatIsSlowerThanTheRecordDoesNotReassure() {
        assertThat(text(MONITOR, rows("week|faults", 60, week -> week % 5 == 0 ? "1" : "0")))
                .contains("That says little");
    }
}
