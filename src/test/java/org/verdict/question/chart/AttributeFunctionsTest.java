package org.verdict.question.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.question.monitor.MonitoringFunctionsTest.grid;
import static org.verdict.question.monitor.MonitoringFunctionsTest.rows;
import static org.verdict.question.monitor.MonitoringFunctionsTest.usual;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

class AttributeFunctionsTest {
    private static final String CHART = "ATTRIBUTE_CHART";

    /** 347 of 1,500, as in Montgomery's cans of orange juice, whose limits depend on nothing else. */
    @Test
    void thePChartHasMontgomerysLimits() {
        Grid cans = rows(
                "sample|leaking|cans", 30, i -> (i == 15 ? 22 : i == 23 ? 24 : usual(i) + (i < 12 ? 1 : 0)) + "|50");
        Object[][] chart = table(CHART, cans, "chart");
        assertThat((Double) chart[1][2]).isCloseTo(0.231333, within(5e-7));
        assertThat((Double) chart[1][3]).isCloseTo(0.052428, within(5e-7));
        assertThat((Double) chart[1][4]).isCloseTo(0.410239, within(5e-7));
        assertThat(Arrays.stream(chart).filter(row -> row[5].equals("1")).map(row -> row[0]))
                .containsExactly(15.0, 23.0);
        assertThat(text(CHART, cans))
                .startsWith(
                        "Unstable: 2 signals in 30 periods, the latest in sample 23 (48% is above the limit of 41%)."
                                + " The centre is 23.1%, and chance alone gives a signal about once in 390 periods.");
        assertThat(number(CHART, cans, "centre", null, null, null, null, "np")).isCloseTo(347 / 30.0, within(1e-12));
    }

    /** In R, 1 / (ppois(9, m) + ppois(40, m, lower.tail = FALSE)) for m of 25, 30 and 40. */
    @ParameterizedTest
    @CsvSource({"arl, 0.5, 443.05", "delay, 0.2, 30.94", "delay, 0.6, 2.18"})
    void theCChartsRunLengthsArePoissonTails(String output, double rise, double expected) {
        Grid flaws = rows("day|flaws", 26, day -> "" + (2 * usual(day) + 5));
        assertThat(number(CHART, flaws, output, null, null, null, null, "c", null, null, null, rise))
                .isCloseTo(expected, within(0.005));
    }

    @Test
    void aWideSpreadTurnsToLaneysLimitsAndSaysSo() {
        Grid calls = rows("day|late|calls", 39, day -> (900 + 20 * usual(day)) + "|10000");
        assertThat(text(CHART, calls))
                .startsWith("Stable: no signal in 39 days.")
                .contains("Laney's wider ones");
        assertThat(text(CHART, calls, "kind")).isEqualTo("laney p");
        assertThat(text(CHART, calls, null, null, null, null, null, "p"))
                .startsWith("Unstable")
                .contains("give kind as \"laney p\"");
    }

    @Test
    void stagesComeFromAColumnOrFromTheChanges() {
        Grid vans = Grids.of(Csv.series("uk_van_drivers_killed"));
        assertThat(text(CHART, vans, null, null, null, null, null, null, null, "law"))
                .contains("New limits start in 1983-02; the centre is now 5.17");
        Grid step = rows("week|flaws", 78, week -> "" + (usual(week) + (week > 39 ? 12 : 0)));
        assertThat(text(CHART, step, "warnings")).contains("give stages as \"auto\"");
        assertThat(text(CHART, step, null, null, null, null, null, null, null, "auto"))
                .startsWith("Stable: no signal in 78 weeks. New limits start in week 40; the centre is now 22,");
        assertThat(table(CHART, step, "chart", null, null, null, null, null, null, "auto")[40][6])
                .isEqualTo(2.0);
    }

    @Test
    void aBaselineSetsTheLimitsForLaterRows() {
        Grid step = rows("week|flaws", 40, week -> "" + (week > 26 ? 11 + week % 3 : usual(week)));
        assertThat(number(CHART, step, "centre", null, null, null, 26)).isEqualTo(10);
        assertThat(text(CHART, step, "verdict", null, null, null, 26)).isEqualTo("stable");
        for (Object rules : new Object[] {"1,2", "2 1", 12, 1.2}) {
            assertThat(number(CHART, step, "signal_count", null, null, null, 26, null, rules))
                    .isEqualTo(14 - 8);
        }
    }

    @Test
    void theKindFollowsTheSizes() {
        assertThat(text(CHART, rows("day|flaws|area", 26, day -> usual(day) + "|2.5"), "kind", "flaws", null, "area"))
                .isEqualTo("u");
        Grid uneven = rows("day|flaws|units", 26, day -> usual(day) + "|" + (100 + day % 2));
        assertThat(text(CHART, uneven, "kind")).isEqualTo("p");
        assertThat(text(CHART, uneven, "warnings", null, null, null, null, "c")).contains("a c chart ignores them");
    }

    @Test
    void tinyAndFlatTablesGetAnAnswerWithAWarning() {
        assertThat(text(CHART, grid("day|n / d1|4 / d2|6 / d3|5 / Total|15")))
                .startsWith("Stable: no signal in 3 periods. The centre is 5,")
                .contains("Limits from only 3 periods are rough");
        assertThat(text(CHART, grid("cases / 0 / 1 / 0 / 2 / 1 / 0 / 0 / 1 / 0 / 1 / 0 / 0 / 6")))
                .startsWith("Unstable: 1 signal in 13 periods, in row 14");
        Grid zeros = rows("day|flaws", 30, day -> "0");
        assertThat(text(CHART, zeros)).contains("do not vary");
        assertThat(text(CHART, zeros, "arl")).isEqualTo("∞");
    }

    @Test
    void badInputGetsAReason() {
        Grid slip = grid("bad|inspected / 3|50 / 60|50 / 2|50 / 4|50 / 1|50");
        assertThat(outOfRange(CHART, slip)).startsWith("A3 is 60").endsWith("give kind as \"u\".");
        assertThat(outOfRange(CHART, grid("n / 4 / 6 / 3"), null, null, null, null, null, "p"))
                .contains("needs sizes");
        assertThat(wrongKind(CHART, grid("n / 4 / 6 / 3"), "rules=1,5")).startsWith("rules is \"1,5\"");
    }
}
