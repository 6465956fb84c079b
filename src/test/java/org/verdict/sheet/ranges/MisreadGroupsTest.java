package org.verdict.sheet.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;
import static org.verdict.sheet.Typed.cells;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of groups as people keep them get the right answer, a warning, or a reason that names their function. */
class MisreadGroupsTest {
    private static final String PCS = "PCS_LOWER_BOUND";
    private static final String SIX =
            "20.1;24.3;21.2|19.2;23.1;22.4|21.4;25.2;20.3|20.6;23.7;21.8|18.9;24.8;20.9|20.3;22.9;22.1";
    private static final String TEN = SIX + "|21.0;24.1;21.5|19.7;25.0;20.6|20.8;23.5;21.9|19.5;24.4;21.1";

    /** C is out after the first stage of 4, and A and B are level. Their sums are 62, 62 and 4. */
    private static final String UNDECIDED = "A;B;C|10;11;1|12;9;0|9;12;2|11;10;1|10;9|10;11";

    @ParameterizedTest
    @ValueSource(strings = {"OK;NG", "good;bad", "P;F"})
    void theUsualPairsOfWordsAreResults(String row) {
        assertThat(text("PAULSON_SELECT", cells("Line A;Line B" + ("|" + row).repeat(12)), 2, 0.95, "name"))
                .isEqualTo("Line A");
        assertThat(number("PAULSON_SELECT", cells((row + "|").repeat(12)), 2, 0.95))
                .isEqualTo(1);
    }

    @Test
    void aFirstRowOfResultsIsNoRowOfUnits() {
        assertThat(number("PAULSON_SELECT", cells("A;B|NG;NG|OK;OK|OK;OK"), 2, 0.95, "stage"))
                .isEqualTo(3);
        assertThat(number("PAULSON_SELECT", cells("A;B|OK;NG"), 2, 0.95, "stage"))
                .isEqualTo(1);
    }

    @Test
    void unknownWordsAreNoHeaders() {
        assertThat(wrongKind("PAULSON_SELECT", cells("A;B" + "|hit;miss".repeat(5)), 2, 0.95))
                .startsWith("data at observation 1 of A is \"hit\"");
    }

    @Test
    void suchWordsMayStillBeHeadersAndAreNoMeasurements() {
        assertThat(text("PAULSON_SELECT", cells("Good;Bad" + "|1;0".repeat(12)), 2, 0.95, "name"))
                .isEqualTo("Good");
        assertThat(wrongKind("KN_SELECT", cells("A;B|5;7|broken;8|6;9"), 1, 0.95))
                .contains("\"broken\"");
    }

    @Test
    void rowNumbersAndDatesNeverWin() {
        Object numbered = keyed("rep", row -> row + 1);
        assertThat(wrongKind("KN_SELECT", numbered, 1, 0.95, "status", "smallest", 10))
                .contains("rep looks like row numbers", "VERDICT_BEST");
        assertThat(wrongKind(PCS, numbered, 1, 0.95)).contains("rep looks like row numbers");
        assertThat(wrongKind("KN_SELECT", keyed("when", row -> 45_300 + row + row / 5 * 2), 1, 0.95, null, null, 10))
                .contains("when looks like dates");
    }

    @Test
    void rowNumbersThatLoseChangeNothingButTheStatus() {
        Object numbered = keyed("rep", row -> row + 1);
        assertThat(text("KN_SELECT", numbered, 2, 0.95, "status", "largest", 10))
                .contains("rep looks like row numbers");
    }

    @Test
    void aTextbookExampleMayCountUp() {
        assertThat(text(PCS, cells("1;11|2;12|3;13|4;14|5;15|6;16|7;17|8;18"), 1, 0.95, "selected"))
                .isEqualTo("column 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diameter;sample|74.03;1|74.0;1|74.02;1|73.99;1|74.001;2|74.002;2|74.0;2|74.001;2|73.98;3|74.02;3"
                        + "|74.01;3|73.99;3",
                "machine;output|1;412|2;398|1;420|2;391|1;405|2;402|1;417|2;388"
            })
    void aLongListIsRefused(String list) {
        assertThat(wrongKind(PCS, cells(list), 1, 0.95, "status", "smallest variance"))
                .contains("long list", "VERDICT_BEST");
        assertThat(wrongKind("KNPP_SELECT", cells(list), 1, 0.95)).contains("long list");
    }

    @Test
    void aLongListWithNamesOrUnequalGroupsIsSentOn() {
        assertThat(wrongKind(PCS, cells("group;value|a;1.5|b;2.5|a;1.7|b;2.1"), 1, 0.95))
                .contains("VERDICT_BEST");
        assertThat(outOfRange(PCS, cells("A;B;C|" + SIX.replace(";22.1", ";")), 1, 0.95))
                .endsWith("VERDICT_BEST takes groups of any sizes.");
    }

    /** The figures are AVERAGE and STDEV of the columns, in full and as someone would type them. */
    @ParameterizedTest
    @CsvSource({
        "||20.083333333333332;24;21.45|0.919601362910401;0.925202680497630;0.791833315793166, mean",
        "|20.08;24;21.45|0.92;0.93;0.79, mean",
        "|120.5;144;128.7|20.1;24;21.5, sum"
    })
    void summaryRowsAreRefused(String below, String kind) {
        assertThat(wrongKind(PCS, cells("A;B;C|" + SIX + below), 1, 0.95))
                .startsWith("data ends at position 7 in the " + kind)
                .contains("VERDICT_BEST");
    }

    @Test
    void aHeaderOfNumbersIsRefused() {
        assertThat(wrongKind(PCS, cells("0;1;2|" + SIX), 1, 0.95))
                .contains("from 0 to 2 that looks like a header", "VERDICT_BEST");
        assertThat(wrongKind(PCS, cells("2022;2023;2024|" + SIX), 1, 0.95)).contains("looks like a header");
        assertThat(text(PCS, cells("10;20;50|" + SIX), 1, 0.95, "status")).contains("looks like a header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"|62;62;4", "|62;62", "|62;62;4|10.333;10.333;1"})
    void totalsBesideAnEliminatedSystemDecideNothing(String below) {
        assertThat(text("KN_SELECT", cells(UNDECIDED), 1, 0.95, "status", null, 4))
                .startsWith("Keep sampling");
        assertThat(wrongKind("KN_SELECT", cells(UNDECIDED + below), 1, 0.95, "status", null, 4))
                .startsWith("data ends at position 7 in the sum");
    }

    @Test
    void totalsAfterTheSelectionDoNotMatter() {
        Object clean = cells("A;B;C|" + TEN);
        Object totalled = cells("A;B;C|" + TEN + "|201.5;241;213.8");
        assertThat(text("KN_SELECT", totalled, 2, 0.95, "status", null, 10))
                .startsWith("Stop and select B")
                .isEqualTo(text("KN_SELECT", clean, 2, 0.95, "status", null, 10));
        assertThat(wrongKind("KN_SELECT", cells("A;B;C|201.5;241;213.8|" + TEN), 2, 0.95, "status", null, 10))
                .startsWith("data starts with the sum");
    }

    private static Object[][] keyed(String heading, IntFunction<Integer> key) {
        String[] rows = TEN.split("\\|", -1);
        return cells(heading + ";A;B;C"
                + IntStream.range(0, rows.length)
                        .mapToObj(row -> "|" + key.apply(row) + ";" + rows[row])
                        .collect(Collectors.joining()));
    }
}
