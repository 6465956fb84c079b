package org.verdict.sheet.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;
import static org.verdict.sheet.Typed.cells;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.sheet.Family;

/** Series as people keep them get the right answer, a warning, or a reason that names the function for them. */
class MisreadSeriesTest {
    private static final String STEP = "80|81|79|80|150|151|149";

    @ParameterizedTest
    @ValueSource(strings = {":|:|:", "*", "..", "pending|pending|pending"})
    void leadingMissingValuesShiftNoPosition(String missing) {
        assertThat(wrongKind("CHANGEPOINT_LOCATE", cells("rate|" + missing + "|" + STEP), 1))
                .startsWith("data at position 1 is")
                .contains("VERDICT_CHANGES");
        assertThat(wrongKind("CHANGEPOINT_LOCATE", cells(("rate|" + missing + "|" + STEP).replace('|', ';')), 1))
                .startsWith("data at position 1 is");
    }

    @ParameterizedTest
    @CsvSource({"'|||', 3 blank cells", "gdp||, 1 blank cell", "gdp|tbc|tbc|, 2 cells of \"tbc\""})
    void theStatusCountsWhatWasSkipped(String above, String skipped) {
        assertThat(table("CHANGEPOINT_LOCATE", cells(above + STEP), 1)).isDeepEqualTo(cells("4"));
        assertThat(text("CHANGEPOINT_LOCATE", cells(above + STEP), 1, "status")).contains("leaving out the " + skipped);
    }

    @Test
    void aHeaderAloneNeedsNoRemark() {
        assertThat(text("CHANGEPOINT_LOCATE", cells("Report||gdp|" + STEP), 1, "status"))
                .doesNotContain("leaving");
    }

    @Test
    void anOutbreakIsNoTotal() {
        Object cases = cells("cases|0|1|0|2|1|0|0|1|0|1|0|0|6");
        assertThat(number("CUSUM_SIGNAL", cases, 2, 4)).isEqualTo(13);
        assertThat(text("INAR_FIT", cases, "status")).contains("ends at position 13 in the sum");
    }

    @ParameterizedTest
    @CsvSource({
        "n|60|4|6|5|3|7|5|4|6|5|4|6|5, starts with the sum",
        "n|4|6|5|3|7|5|4|34, ends at position 8 in the sum",
        "n|4|6|5|3|7|5|4|34|4.857142857142857, ends at position 8 in the sum",
        "n|4|6|5|3|7|5|4|34|4.9|1.35, ends at position 8 in the sum",
        "n|4|6|5|3|7|5|4|7|34, ends at position 8 in the sum",
        "n|5|60|4|6|5|3|7|5|4|6|5|4|6|5, starts with the sum",
        "-4|-6|-5|-3|-7|-5|-4|-34, ends at position 8 in the sum",
        "1200|1350|1280|1410|5240, ends at position 5 in the sum",
        "812.41|-377.09|95.52|-640.18|233.7|124.36, ends at position 6 in the sum"
    })
    void totalsAreRefused(String series, String reason) {
        assertThat(wrongKind("CHANGEPOINT_T", cells(series), 1)).contains(reason, "VERDICT_CHANGES");
        assertThat(wrongKind("CUSUM_SIGNAL", cells(series), 6, 10)).contains(reason, "VERDICT_MONITOR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1|1|2|4|8|16|32|64|128|256|512", "5|7|8|20", "2.31|4.17|3.05|2.96|3.1225"})
    void whatMayBeDataIsRead(String series) {
        assertThat(number("CHANGEPOINT_T", cells(series), 1)).isPositive();
    }

    @Test
    void aMistypedValueIsNamed() {
        Object series = cells("v|10.1|9.8|10.3|9.9|100|10.2|9.7|10.1|9.9|10.0|10.2|9.8"
                + "|11.8|12.2|12.0|11.9|12.1|11.7|12.2|12.0|11.9|12.3|11.8|12.1");
        assertThat(text("CHANGEPOINT_COUNT", series, 3, "status")).contains("observation 5 is an outlier");
        assertThat(text("CHANGEPOINT_TEST", series, 1, "status")).contains("observation 5 is an outlier");
    }

    @Test
    void aWanderingSeriesGetsAWarning() {
        Object series = cells("v|9.8|10.7|8.7|9.5|8.9|8.9|7.6|7.6|7.7|6.1|7.3|6.0|6.9|6.5|6.1"
                + "|5.5|6.2|6.8|8.0|8.5|8.9|9.5|9.5|11.2|9.5|9.6|9.3|9.5|8.1|9.2");
        assertThat(text("CHANGEPOINT_COUNT", series, 5, "status")).contains("fits about as well", "VERDICT_CHANGES");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date;n|45300;0|45301;1|45302;0|45303;1|45304;0|45305;1|45306;9|45307;12|45308;8|45309;10",
                "date;cases|45309;10|45308;8|45307;12|45306;9|45305;1|45304;0|45303;1|45302;0|45301;1|45300;0",
                "week;events|1;2|2;1|5;3|8;2|9;1|10;3"
            })
    void aTableWithDatesIsSentToTheFunctionThatReadsThem(String table) {
        assertThat(wrongKind("CUSUM_SIGNAL", cells(table), 3, 10)).contains("VERDICT_MONITOR takes a whole table");
        assertThat(wrongKind("INAR_FIT", (Object) cells(table))).contains("VERDICT_MONITOR takes a whole table");
    }

    /** Counts alone do not show that they run newest first, or that periods are absent. */
    @Test
    void theHelpSaysWhatTheFunctionCannotSee() {
        assertThat(Family.find("CUSUM_SIGNAL").orElseThrow().arguments().get(0).help())
                .contains("oldest first", "one for every period", "Ctrl+Shift+Enter");
    }

    @Test
    void aSeasonalBaselineIsSentToTheFunctionThatTakesOne() {
        assertThat(wrongKind("CUSUM_SIGNAL", cells("3|9|15|14"), cells("4|8|9|6"), 10))
                .endsWith("VERDICT_MONITOR takes a column of expected counts.");
    }
}
