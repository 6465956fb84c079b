package org.verdict.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.verdict.table.LayoutTest.grid;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.question.ValueColumns;
import org.verdict.table.grid.Grid;
import org.verdict.table.words.Names;
import org.verdict.tools.data.Csv;

/** Choosing columns, reading their cells, and keeping some rows. */
class ColumnTest {
    private static final ColumnChoice COUNTS = ColumnChoice.omitted("counts");
    private static final ColumnChoice SIZES = ColumnChoice.omitted("sizes");
    private static final String WARDS = "Ward|Year|date|cases / South|2019|2019-05-01|1 / north |2020|2020-05-01|2"
            + " / SOUTH|2020|2020-06-01|3 / Trinidad and Tobago|2021|2021-05-01|4 / |2021|2021-06-01|5";

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x / 1 /  NA / n/a / - / : / .. / * / #N/A / #DIV/0! / 2 → 1 NaN NaN NaN NaN NaN NaN NaN NaN 2
            x / 20.1 ms / 19ms / -3.5 ms → 20.1 19 -3.5
            x / $9.80 / -$1,200.50 / $1,000 → 9.8 -1200.5 1000
            x / 9,80 € / 1.200,50 € / 1.000 € → 9.8 1200.5 1000
            x / '0.5 / '1.234 / 7 → 0.5 1.234 7
            x / 0,5 / 1,234 / 1 234,5 → 0.5 1.234 1234.5
            x / 95% / 12,5 % / −1e-3 → 0.95 0.125 -0.001
            """)
    void readsNumbers(String table, String expected) {
        assertThat(only(table).numbers()).containsExactly(numbers(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            x / 20 g / 21 g / 1.2 kg → A4 is "1.2 kg", but x must hold numbers that all have one unit
            x / 20 ms / 21 / 22 ms / 23 ms → A3 is 21, but x must hold numbers that all have one unit
            x / 1,234 / 2,345 → A2 is the text "1,234", whose separator
            x / 4 / 2024-05-01 / 6 / 7 → A3 is the date 2024-05-01
            x / '20.5 / 20125 / '19.75 → A3 is 20125 while A2 is the text "20.5"
            x / 4 / inf / 6 / 7 → A3 is "inf"
            """)
    void refusesWhatIsNotCertain(String table, String reason) {
        assertThatThrownBy(() -> only(table).numbers()).hasMessageStartingWith(reason);
    }

    @Test
    void carryingGroupsDownLeavesTheNamesAsTheyAre() {
        Column sites = Readings.of(grid("site|x / North|1 / |2 / South|3 / |4"), "")
                .columns()
                .get(0);
        assertThat(sites.groups().codes()).containsExactly(0, 0, 1, 1);
        assertThat(sites.names().codes()).containsExactly(0, Categories.MISSING, 1, Categories.MISSING);
    }

    @Test
    void anAccentMakesOneNameHoweverItIsEncoded() {
        assertThat(Names.key("Cafe" + (char) 0x301))
                .isEqualTo(Names.key("CAFÉ"))
                .isNotEqualTo(Names.key("Cafe"));
    }

    @Test
    void aCountIsWholeAndNotNegative() {
        assertThatThrownBy(() -> only("n / 4 / -1 / 3").counts()).hasMessageStartingWith("A3 is -1");
        assertThatThrownBy(() -> only("n / 4 / 1.5 / 3").counts()).hasMessageStartingWith("A3 is 1.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            x / yes / No / - / YES → 1 0 NaN 1 → 1 0 NaN 1
            x / 1 / 0 / 1 → 1 0 1 → 1 0 1
            x / pass / Fail / pass → 1 0 1 → 0 1 0
            x / OK / NG / OK → 1 0 1 → 0 1 0
            x / P / F / P → 1 0 1 → 0 1 0
            x / T / F / T → 1 0 1 → 1 0 1
            x / running / failed / running → 1 0 1 → 0 1 0
            x / WAHR / FALSCH / WAHR → 1 0 1 → 1 0 1
            """)
    void readsPassAndFail(String table, String successes, String failures) {
        assertThat(only(table).successes()).containsExactly(numbers(successes));
        assertThat(only(table).failures()).containsExactly(numbers(failures));
    }

    @Test
    void anUnknownPairIsToldHowToRecode() {
        assertThatThrownBy(() -> only("x / red / blue / red").successes())
                .hasMessageStartingWith("A2 is \"red\"")
                .hasMessageContaining("recode it");
        assertThat(only("x / N / S / N / S").kind()).isEqualTo(ColumnKind.TEXT);
    }

    @Test
    void namesIgnoreCaseAndSpacingAndMayBeNumbers() {
        Categories names = only("x / Green\u00a0tea / green  TEA / greentea\u200b / 2 / '2 / None / n/a / Tea\0 / Tea")
                .names();
        assertThat(names.labels()).containsExactly("Green tea", "2", "None", "Tea");
        assertThat(names.codes()).containsExactly(0, 0, 0, 1, 1, 2, -1, 3, 3);
    }

    @Test
    void aNameAtTheTopOfItsBlockCoversTheBlock() {
        Column sites = Readings.of(grid("site|x / a|1 / |2 / |3 / b|4 / |5"), "")
                .columns()
                .get(0);
        assertThat(sites.groups().codes()).containsExactly(0, 0, 0, 1, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            x|bad / 1|4 / 2|9 / 3|2 / 4|4 / 5|7 → bad
            bad|ticketID / 4|907 / 9|233 / 2|518 → bad
            Part No.|bad / 907|4 / 233|9 / 518|2 → bad
            Order|bad / 700907|4 / 700233|9 / 700518|2 → bad
            bad|a / 4|1700000000 / 9|1700003600 / 2|1700007200 / 5|1700010800 / 1|1700014400 → bad
            a|b / 2001|4 / 2002|9 / 2003|2 → b
            date|bad / 45300|4 / 45307|9 / 45301|2 → bad
            sample|bad / 1|4 / 1|9 / 2|2 / 2|3 → bad
            a|b / 50|4 / 60|9 / 55|2 → b of a
            a|b / 4|50 / 9|60 / 2|55 → a of b
            passed|inspected / 48|50 / 59|60 / 55|55 → passed of inspected
            sample size|bad / 50|4 / 50|51 / 50|2 / 50|3 → bad of sample size
            """)
    void infersCountsAndSizes(String table, String expected) {
        ValueColumns chosen = ValueColumns.choose(Readings.of(grid(table), ""), COUNTS, SIZES);
        assertThat(chosen.counts().name()
                        + chosen.sizes().map(sizes -> " of " + sizes.name()).orElse(""))
                .isEqualTo(expected);
    }

    @Test
    void aColumnThatMarksAStageIsNeitherCountsNorSizes() {
        Reading reading = Readings.of(Grids.of(Csv.series("uk_van_drivers_killed")), "");
        ValueColumns chosen = ValueColumns.choose(reading, COUNTS, SIZES);
        assertThat(chosen.counts().name()).isEqualTo("killed");
        assertThat(chosen.sizes()).isEmpty();
    }

    @Test
    void twoReadingsAreAskedAbout() {
        Reading reading = Readings.of(grid("a|b / 4|5 / 9|6 / 2|7"), "");
        assertThatThrownBy(() -> ValueColumns.choose(reading, COUNTS, SIZES))
                .hasMessageStartingWith(
                        "counts could be any of \"a\" (column A) and \"b\" (column B): say which, as in \"a\".");
    }

    @Test
    void aColumnIsNamedByHeadingUnitOrNumber() {
        Grid grid = grid("site|Net  Weight (kg)|2021 / a|4|7 / b|6|1");
        for (Object name : new Object[] {"net weight", "NETWEIGHT(KG)", 2.0, "2"}) {
            assertThat(Readings.of(grid, "")
                            .named(new ColumnChoice("values", name))
                            .orElseThrow()
                            .number())
                    .isEqualTo(2);
        }
        assertThat(Readings.of(grid, "")
                        .named(new ColumnChoice("values", 2021.0))
                        .orElseThrow()
                        .number())
                .isEqualTo(3);
        assertThatThrownBy(() -> Readings.of(grid, "", new ColumnChoice("values", "mass")))
                .hasMessageStartingWith("values names \"mass\", but the table's columns are \"site\" (column A)");
        assertThatThrownBy(() ->
                        Readings.of(grid, "", new ColumnChoice("values", 1.0), new ColumnChoice("groups", "site")))
                .hasMessageStartingWith("values and groups both name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            Ward=South → 1 3
            ward = "south" AND Year>=2020 → 3
            Ward<>South → 2 4 5
            Ward=Trinidad and Tobago and year=2021 → 4
            Ward= → 5
            Year<2021 and cases>1.5 → 2 3
            date=2020 → 2 3
            date<=2020-05 → 1 2
            date>2020-05-01 → 3 4 5
            date>=43983 → 3 4 5
            """)
    void whereKeepsSomeRows(String where, String cases) {
        assertThat(Readings.of(grid(WARDS), where).columns().get(3).numbers()).containsExactly(numbers(cases));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            South → where has "South", but it must be conditions
            Ward=South or Ward=north → where has
            Wards=South → where names "Wards"
            Ward=Sout → where asks for "Sout", but Ward holds only South, north and Trinidad and Tobago.
            Ward<>Sout → where asks for "Sout"
            Year>soon → The limit in where is "soon"
            Year>2030 → where is "Year>2030", which no row
            date>01/02/2020 → where compares date with "01/02/2020"
            """)
    void aBadConditionGetsAReason(String where, String reason) {
        assertThatThrownBy(() -> Readings.of(grid(WARDS), where)).hasMessageStartingWith(reason);
    }

    private static Column only(String table) {
        return Readings.of(grid(table), "").columns().get(0);
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
