package org.verdict.sheet.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;
import static org.verdict.sheet.Typed.cells;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectionTableTest {
    private static final String FIT = "GAMMA_GROUPED_FIT";

    /**
     * In SciPy, minimize(lambda p: -dot([3, 6, 9, 14], log(diff(gamma.cdf([0, 100, 200, 300, inf], p[0],
     * scale=p[1])))), [2, 150], method="Nelder-Mead").x.prod() is 311.9.
     */
    @ParameterizedTest
    @CsvSource({
        "hours|100|200|300|survivors, count|3|6|9|14",
        "hours|100|200|300|300, count|3|6|9|14",
        "hours|0|100|200|300|survivors, count|0|3|6|9|14",
        "hours|0|100|200|300|300, count|0|3|6|9|14",
        "hours|0|100|200|300, count|0|3|6|9|14",
        "hours|0|100|200|300|survivors, count||3|6|9|14"
    })
    void ordinaryListsGiveTheSameFit(String times, String counts) {
        assertThat(number(FIT, cells(times), cells(counts), "mean")).isCloseTo(311.9, within(0.05));
    }

    @Test
    void unitsAtTimeZeroAreNoFailures() {
        assertThat(outOfRange(FIT, cells("0|100|200|300"), cells("32|3|6|9|14")))
                .startsWith("times at position 1 is 0");
    }

    @ParameterizedTest
    @CsvSource({"Total, 18", "Total:, 32", "Total failed, 18", "Total cracked, 18", "Summe Ausfälle, 18"})
    void aTotalIsNotTheSurvivors(String label, int count) {
        assertThat(wrongKind(FIT, cells("hours|100|200|300|" + label), cells("failed|3|6|9|" + count)))
                .contains("ends in a total", "VERDICT_LIFE");
    }

    @Test
    void halfOfTheUnitsMaySurvive() {
        Object counts = cells("3|6|9|18");
        assertThat(text(FIT, cells("100|200|300"), counts, "status")).contains("equals the sum of the failures");
        assertThat(text(FIT, cells("100|200|300|survivors"), counts, "status")).doesNotContain("sum");
        assertThat(number(FIT, cells("100|200|300|Total not failed"), counts)).isPositive();
        assertThat(number(FIT, cells("100|200|300|Summe nicht ausgefallen"), counts))
                .isPositive();
    }

    @Test
    void datesAreNoTimes() {
        String dates = "|45322|45352|45382|45412|survivors";
        Object counts = cells("failed|3|6|9|8|14");
        assertThat(wrongKind(FIT, cells("date" + dates), counts, "status", 1)).contains("times holds dates");
        assertThat(text(FIT, cells("seen" + dates), counts, "status", 1)).contains("count from the start of the test");
    }

    @Test
    void runningTotalsAreNoCounts() {
        Object times = cells("day|2|4|6|8|survivors");
        assertThat(wrongKind(FIT, times, cells("failed so far|3|9|18|26|14"))).contains("newly found", "VERDICT_LIFE");
        assertThat(text(FIT, times, cells("failed|3|9|18|26|14"), "status")).contains("not running totals");
    }

    @Test
    void withdrawnUnitsAreSentToTheFunctionThatTakesThem() {
        assertThat(wrongKind(FIT, cells("year|1|2|3"), cells("cracked;withdrawn|4;99|5;95|2;95"), "mean"))
                .contains("VERDICT_LIFE takes a whole table, with units removed");
    }
}
