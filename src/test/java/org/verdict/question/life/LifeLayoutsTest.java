package org.verdict.question.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeDistribution;
import org.verdict.lifetime.LifeFit;

/** The ways in which people lay out life data, and the slips that they make. */
class LifeLayoutsTest {
    private static final double RUNNING = Double.POSITIVE_INFINITY;
    private static final LifeData UNITS = LifeData.ofUnits(
            new double[] {120, 45, 300, 210, 300, 95}, new boolean[] {true, true, false, true, false, true});
    private static final LifeData INSPECTED =
            LifeData.ofInspections(new double[] {100, 200, 300}, new int[] {3, 9, 6}, new int[] {0, 0, 14});

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hours|failed / 120|1 / 45|1 / 300|0 / 210|1 / 300|0 / 95|1",
                "120|1 / 45|1 / 300|0 / 210|1 / 300|0 / 95|1",
                "unit|status|life / 1|F|120 / 2|F|45 / 3|S|300 / 4|F|210 / 5|S|300 / 6|F|95",
                "unit|x|test / 1|120|fail / 2|45|fail / 3|300|pass / 4|210|fail / 5|300|pass / 6|95|fail",
                "Time to failure|Failed?|Failure mode / 120|yes|seal / 45|yes|seal / 300|no| / 210|yes|pin /"
                        + " 300|no| / 95|yes|pin",
                "hours|passed / 120|0 / 45|0 / 300|1 / 210|0 / 300|1 / 95|0",
                "left|right / 120|120 / 45|45 / 300| / 210|210 / 300| / 95|95",
                "cycles|censored / 120|0 / 45|0 / 300|1 / 210|0 / 300|1 / 95|0",
                "km|still running / 120|no / 45|no / 300|yes / 210|no / 300|yes / 95|no",
                "hours|failed|suspended / 120|1|0 / 45|1|0 / 300|0|1 / 210|1|0 / 300|0|1 / 95|1|0",
                "Number in state|State F or S|State end time / 1|F|45 / 1|F|95 / 1|F|120 / 1|F|210 / 2|S|300",
                "start|end|count / 120|120|1 / 45|45|1 / 300||2 / 210|210|1 / 95|95|1",
                "Stunden|ausgefallen / 120|ja / 45|ja / 300|nein / 210|ja / 300|nein / 95|ja",
                "start date|age|failed / 2024-01-01|120|1 / 2024-01-05|45|1 / 2024-01-02|300|0 /"
                        + " 2024-01-09|210|1 / 2024-01-02|300|0 / 2024-01-03|95|1"
            })
    void aRowPerUnit(String table) {
        assertReads(LifeCall.of(table), UNITS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hours|failed / 100|3 / 200|9 / 300|6 / survivors|14",
                "hours|count / 100|3 / 200|9 / 300|6 / |14",
                "100|3 / 200|9 / 300|6 / |14",
                "hours|failed / 100|3 / 200|9 / 300|6 / >300|14",
                "hours|failed / 100|3 / 200|9 / 300|6 / still running|14 / Total|32",
                "hours|failed|removed / 100|3| / 200|9| / 300|6|14",
                "hours|failed|removed / 300|6|14 / 200|9|0 / 100|3|0",
                "hours|failed|survivors / 100|3| / 200|9| / 300|6|14",
                "hours|failed|surviving / 100|3|29 / 200|9|20 / 300|6|14",
                "hours since start|failed|units left / 100|3|29 / 200|9|20 / 300|6|14",
                "hours|failed|removed from test / 100|3|0 / 200|9|0 / 300|6|14",
                "hours|new failures|cumulative failures / 100|3|3 / 200|9|12 / 300|6|18 / survivors|14|",
                "hours|at risk|failed / 100|32|3 / 200|29|9 / 300|20|6",
                "hours|cumulative failures / 100|3 / 200|12 / 300|18 / survivors|14",
                "hours|failed to date / 100|3 / 200|12 / 300|18 / survivors|14",
                "hours|failed since last inspection / 100|3 / 200|9 / 300|6 / survivors|14",
                "from|to|failures / 0|100|3 / 100|200|9 / 200|300|6 / 300||14",
                "0|100|3 / 100|200|9 / 200|300|6 / 300||14",
                "lower|upper|n / 300|∞|14 / 100|200|9 / |100|3 / 200|300|6"
            })
    void inspections(String table) {
        assertReads(LifeCall.of(table), INSPECTED);
    }

    @Test
    void survivorsAreTheRestOfTheUnits() {
        assertReads(LifeCall.of("hours|failed / 100|3 / 200|9 / 300|6").with("units", 32), INSPECTED);
        assertReads(
                LifeCall.of("hours / 120 / 45 / 210 / 95").with("units", 6),
                LifeData.of(new double[] {120, 45, 210, 95, 210}, new double[] {120, 45, 210, 95, RUNNING}, new int[] {
                    1, 1, 1, 1, 2
                }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hours|failed / 1000|1 / survivors|58",
                "hours|failed|survivors / 1000|1|58",
                "hours|tested|failed / 1000|59|1",
                "hours|units|failed / 1000|59|1",
                "hours|failed|count / 400|1|1 / 1000|0|58"
            })
    void aDemonstrationTestInOneOrTwoRows(String table) {
        assertThat(LifeCall.of(table).text("status")).startsWith("Of 59 units, 1 failed");
    }

    @Test
    void blanksThatMeanSomethingAreNotSaidToBeSkipped() {
        assertThat(LifeCall.of("left|right / |10 / 4| / 5|20 / 7|7").text("read"))
                .doesNotContain("Skipped");
        assertThat(LifeCall.of("start|end|count / 10||1 / 4||3").text("status")).startsWith("Of 4 units, none");
    }

    @Test
    void aColumnOfCensoredUnitsNamedAsFailedIsDoubted() {
        assertThat(LifeCall.of("hours|censored / 15|1 / 10|0 / 22|1")
                        .with("failed", "censored")
                        .text("status"))
                .contains("name it as removed instead");
    }

    @Test
    void timingOverridesTheInference() {
        assertReads(
                LifeCall.of("hours|failed|removed / 45|1|0 / 95|1|0 / 120|1|0 / 210|1|0 / 300|0|2")
                        .with("timing", "exact"),
                UNITS);
        assertReads(
                LifeCall.of("hours|failed / 100|1 / 200|1 / 200|1 / 300|1 / 300|0")
                        .with("timing", "inspections"),
                LifeData.ofInspections(new double[] {100, 200, 300}, new int[] {1, 2, 1}, new int[] {0, 0, 1}));
    }

    @Test
    void whereKeepsOneGroup() {
        String table = "lot|hours|failed / A|100|3 / B|100|7 / A|200|9 / B|200|2 / A|300|6 / B|300|4";
        assertThat(LifeCall.of(table).wrongKind()).contains("B2 and B3 are both 100", "where");
        assertReads(LifeCall.of(table).with("where", "lot=A").with("units", 32), INSPECTED);
        assertThat(LifeCall.of(table + " / C|100|1 / C|200|1")
                        .with("where", "lot=C")
                        .with("units", 9)
                        .text("status"))
                .startsWith("Of 9 units, 2 failed in 2 inspections");
    }

    /** The means are those of {@code GAMMA_GROUPED_FIT} on the counts as they were meant, or of R's {@code optim}. */
    @ParameterizedTest
    @CsvSource({
        "day|failed so far / 2|3 / 4|9 / 6|18 / 8|26 / survivors|14, 7.270, 0.0005",
        "hours|count / 100|3 / 200|6 / 300|9 / 300|14, 311.9, 0.05",
        "hours|count / 0|0 / 100|3 / 200|6 / 300|9 / survivors|14, 311.9, 0.05",
        "year|cracked|withdrawn / 1|4|99 / 2|5|95 / 3|2|95, 25.32, 0.005"
    })
    void untidyTablesGiveTheMeanThatWasMeant(String table, double mean, double rounding) {
        assertThat(LifeCall.of(table).with("distribution", "gamma").number("mean"))
                .isCloseTo(mean, within(rounding));
    }

    @ParameterizedTest
    @CsvSource({
        "hours|failed / 100|3 / 200|6 / 300|9 / Total|18, No survivors are listed",
        "hours|failed / 100|3 / 200|6 / 300|9 / |18, equals the sum of the failures",
        "hours|count / 100|3 / 200|6 / 300|9 / 300|14, Row 5 repeats the last time",
        "day|failed / 2|3 / 4|9 / 6|18 / 8|26 / survivors|14, as cumulative ones would",
        "x|failed / 45322|3 / 45352|9 / 45382|6 / survivors|14, look like dates",
        "hours / 20 / 45 / 70 / 82 / 100 / 100 / 100 / 100, 4 of them at the last time",
        "hours|failure mode / 15|seal / 10| / 22|pin / 30|seal, shows that some had not",
        "hours|remark / 15| / 10|still running / 22| / 30|, shows that some had not",
        "hours|failed on / 100|2024-03-01 / 300| / 200|2024-05-01, shows that some had not",
        "hours|status / 100|failed / |running / 70|failed / 90|failed, Left out 1 row with no time (A3)",
        "hours|coated / 120|1 / 45|1 / 300|0 / 210|1 / 95|1, was taken to show the failures",
        "hours|failed / 100|3 / 200| / 300|6 / 400|2 / survivors|14, Left out 1 row with a time but no outcome",
        "days / 7 / 7 / 7 / 7 / 14 / 14 / 14 / 14 / 14 / 14 / 14 / 14 / 14 / 21 / 21, fall on only 3 times"
    })
    void slipsGetAWarningInTheStatus(String table, String warning) {
        assertThat(LifeCall.of(table).text("status")).contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "date|failed / 45322|3 / 45352|6 / 45382|9 / 45412|8 / survivors|14, holds calendar dates",
        "when|failed / 2024-01-31|3 / 2024-03-01|6 / 2024-03-31|9, holds calendar dates",
        "year|failed / 2019|3 / 2020|6 / 2021|9, holds calendar dates",
        "hours|cycles|failed / 10|500|1 / 20|900|0 / 35|1200|1, times could be any of",
        "month|shipped|returned / 1|100|2 / 2|120|3 / 3|90|1, is not plainly the units left on test",
        "hours|pass/fail / 10|1 / 20|0 / 35|1, name it as failed if 1 is a failure",
        "hours|censor / 10|1 / 20|0 / 35|1, name it as failed if 1 is a failure",
        "hours|status / 10|2 / 20|1 / 35|2, B2 is 2",
        "hours|status / 10|dud / 20|fine / 35|dud, recode it",
        "hours|failed / 10|1 / 20| / 35|1, B3 is blank",
        "hours|failed / 10|x / 20| / 35|x, recode it",
        "hours|failed / 10|1 / 20+|0 / 35|1 / 50|1, A3 is",
        "inspection|failed / 10|1 / 20|0 / 35|1, give timing as",
        "hours|failed / 100|3 / |9 / 300|6, A3 is blank",
        "hours|inspected|cracked / 400|39|0 / 1000|53|4 / 1400|33|2, is not plainly the units left on test",
        "start|end|status / 5|20|F / 8|30|S / 2|41|F, Row 3 has a start and an end but no failure"
    })
    void aTableThatCouldMisleadIsRefusedWithAReason(String table, String reason) {
        assertThat(LifeCall.of(table).wrongKind()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "hours|failed / 100|3 / 200|9 / 300|18, 20, 'units is 20, but the table lists 30, of which 30 failed."
                + " If the counts are running'",
        "hours|failed / 100|3 / 200|9 / 300|6 / survivors|14, 40, 'units is 40, but the table lists 32'",
        "hours|failed / 100|3 / 200|2.5 / 300|6, 40, B3 is 2.5",
        "hours|failed / 100|3 / -200|2 / 300|6, 40, A3 is -200",
        "hours|failed / 0|3 / 200|2 / 300|6, 40, A2 is 0",
        "hours|cumulative failed / 100|3 / 200|2 / 300|6, 40, 'B3 is 2, but cumulative failed is cumulative'",
        "start|end|count / 0|100|3 / 250|200|2, 40, must not be before its start"
    })
    void impossibleNumbersAreRefused(String table, int units, String reason) {
        assertThat(LifeCall.of(table).with("units", units).outOfRange("status")).contains(reason);
    }

    @Test
    void countsOfOneBesideMoreUnitsCouldBeEitherLayout() {
        assertThat(LifeCall.of("hours|failed / 100|1 / 200|0 / 300|1")
                        .with("units", 30)
                        .text("status"))
                .startsWith("Of 30 units, 2 failed in 3 inspections");
        assertThat(LifeCall.of("hours|failed / 100|1 / 200|1 / 300|1")
                        .with("units", 30)
                        .wrongKind())
                .contains("\"failed\" (column B)", "\"hours\" (column A)", "timing");
    }

    /** Two tables with the same units and log-likelihood were read alike, and clean ones raise no doubt of reading. */
    private static void assertReads(LifeCall call, LifeData meant) {
        LifeCall weibull = call.with("distribution", "weibull");
        assertThat(weibull.number("units")).isEqualTo(meant.units());
        assertThat(weibull.number("log_likelihood"))
                .isCloseTo(
                        LifeFit.of(meant, LifeDistribution.WEIBULL)
                                .orElseThrow()
                                .logLikelihood(),
                        within(1e-9));
        assertThat(weibull.text("warnings")).matches("|With only 4 failures[^.]*\\.");
    }
}
