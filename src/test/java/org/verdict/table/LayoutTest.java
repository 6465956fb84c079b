package org.verdict.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.verdict.sheet.Formulas.row;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.question.ValueColumns;
import org.verdict.table.Grids.Formula;
import org.verdict.table.grid.Grid;

/** Which rows are data. A table is written with / between rows and | between cells. */
class LayoutTest {
    static Grid grid(String table) {
        return Grids.parse(table.split(" / ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            4 / 6 / 5 → column A → 1 2 3
            Weekly cases / cases / 4 / 6 / 5 → cases → 3 4 5
            2024 /  / cases / 4 / 6 / 5 → cases → 4 5 6
            weight / (kg) / 4 / 6 / 5 → weight → 3 4 5
            Report| / | / site|weight / |kg / a|4 / b|6 / a|5 → site,weight → 5 6 7
            Exported on|2024-03-01 / site|weight / a|4 / b|6 / c|5 → site,weight → 3 4 5
            Operator|Smith / Batch:|17 / Line:|4 / | / site|weight / a|4 / b|6 / c|5 → site,weight → 6 7 8
            Created|2024-03-01 / date|n / 2024-01-01|4 / 2024-01-02|6 → date,n → 3 4
            |Line A||Line B| / day|n|bad|n|bad / 1|50|2|60|3 / 2|50|1|60|4 → day,Line A n,Line A bad,Line B n,Line B \
            bad → 3 4
            10 mg|20 mg / 4|7 / 6|8 / 5|9 → 10 mg,20 mg → 2 3 4
            0|1|2 / 20.1|24.3|21.2 / 19.2|23.1|22.4 / 21.4|25.2|20.3 / 20.6|23.7|21.8 → 0,1,2 → 2 3 4 5
            Date|101|102 / 2024-01-01|4|5 / 2024-01-02|6|7 → Date,101,102 → 2 3
            site|2021|2022 / a|4|5 / b|6|7 / c|5|5 / d|4|9 → site,2021,2022 → 2 3 4 5
            site|2023|2024 / a|4|5 / b|6|7 → site,2023,2024 → 2 3
            1|2 / 2|7 / 3|8 / 4|7 / 5|9 / 6|8 → column A,column B → 1 2 3 4 5 6
            Results| / a|4 / b|6 / a|5 → column A,column B → 2 3 4
            site|n / a|NA / b|: / a|5 / b|6 → site,n → 2 3 4 5
            site|n / a|4 / | / b|6 / site|n / a|5 → site,n → 2 4 6
            date|n / 2024-01-01|4 / After the repair| / 2024-01-02|6 / 2024-01-03|6 → date,n → 2 4 5
            site|n / a|4 / b|6 / Source: our log| / | / :|not available → site,n → 2 3
            date|n / 2024-01-01|4 / 2024-01-02|6 / | / Last updated:|2024-03-01 → date,n → 2 3
            hours|failed / 100|3 / 200|6 / 300|9 / | / survivors|14 → hours,failed → 2 3 4 6
            site|n||mean|5 / a|4||| / b|6||| / c|5||| / d|5||| → site,n → 2 3 4 5
            month|n / Total|15 / m1|4 / m2|6 / m3|5 → month,n → 3 4 5
            year|n / 2001|4 / 2002|6 / Summe|11 / Mean|5 / SD|1.4 → year,n → 2 3
            ward|n / South|4 / South|6 / South Total|10 / North|1 / Grand total|11 → ward,n → 2 3 5
            site|n / a|4 / b|6 / c|11 / Average|7 / Max|11 → site,n → 2 3 4
            n / 4 / 6 / 5 / 3 / Total / 18 → n → 2 3 4 5
            n| / 4| / 6| / 5| / 3| / 7| / 25|Total → n,column B → 2 3 4 5 6
            cases / 0 / 1 / 0 / 2 / 1 / 0 / 0 / 1 / 0 / 1 / 0 / 0 / 5 → cases → 2 3 4 5 6 7 8 9 10 11 12 13 14
            A|B / 4|7 / 6|8 / 5|9 / Mean| / 5|8 / Max| / 6|9 → A,B → 2 3 4
            rating / 5 / 4 / Average / 5 / 5 / 3 / Don't know → rating → 2 3 4 5 6 7 8
            Exported|2024-05-06| / n|note|date / 4||2024-01-01 / 6|total rework|2024-01-02 / 5||2024-01-03 / \
            3||2024-01-04 / 7||2024-01-05 / 2||2024-01-06 / 2||2024-01-07 / 3||2024-01-08 / 1||2024-01-09 / \
            2||2024-01-10 / 5||2024-01-11 / 3||2024-01-12 → n,note,date → 3 4 5 6 7 8 9 10 11 12 13 14
            rating|votes / Good|40 / Poor|10 / Average|25 → rating,votes → 2 3 4
            brand|votes / Total Care|40 / Max|10 / Fresh|25 → brand,votes → 2 3 4
            id|fuel / 1|Shell / 2|Total / 3|Shell → id,fuel → 2 3 4
            Tea / Coffee / Tea → column A → 1 2 3
            Drink / Cola / Tea / Tea → Drink → 2 3 4
            Our survey /  / Drink / Tea / Tea / Source: canteen → Drink → 4 5
            Q1 / Which drink? / {"ImportId":"QID1"} / Tea / Coffee / Tea → Which drink? → 4 5 6
            Line A|Line B / OK|NG / OK|NG / OK|OK → Line A,Line B → 2 3 4
            pass|fail / fail|pass / pass|pass → column A,column B → 1 2 3
            """)
    void findsHeadingsAndData(String table, String headings, String rows) {
        Reading reading = Readings.of(grid(table), "");
        assertThat(reading.columns().stream().map(Column::name).collect(Collectors.joining(",")))
                .isEqualTo(headings);
        assertThat(sheetRows(reading)).isEqualTo(rows);
        assertThat(Readings.doubts(reading)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            n / 4 / 6 / broken / 5 / 7 → A4
            4 / 6 / broken / 5 / 7 → A3
            n / <5 / 6 / 7 → A2
            n / 12 kg / 6 / 7 / 8 → A2
            n / about 12 / 6 / 7 / 8 → A2
            n / 4 / 6 / 7 / 1-9 → A5
            site|n / a|broken / b|3 / a|4 / b|5 → B2
            site|n / a|2 / b|3 / c|4 / d|broken → B5
            year|n / 2001|4 / 2002|5 / 2003|5 / | / year|cost / 2001|7 / 2002|8 → B6
            """)
    void aSlipIsNeverTakenForAHeadingOrANote(String table, String address) {
        List<Column> columns = Readings.of(grid(table), "").columns();
        assertThatThrownBy(() -> columns.get(columns.size() - 1).numbers()).hasMessageStartingWith(address + " is ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            site|2023|2024 / a|1900|2100 / b|2050|1990 → Row 1 was read as data
            1|2|3 / 3|1|2 / 2|5|4 / 4|2|1 / 1|3|5 → Row 1 was read as data
            Canteen survey / Drink / Tea / Cola / Tea / Cola / Tea / Tea / Cola / Tea → Row 2 was read as data
            site|n / a|4 / b|6 / c|11 / Average|3 → Row 5, labelled "Average", was read as data
            cases / 0 / 1 / 0 / 2 / 1 / 0 / 0 / 1 / 0 / 1 / 0 / 0 / 6 → Row 14 was read as data, but holds the sum
            site|n / a|4 / b|6 / | / Others:|3 → Row 5 was passed over as a note
            """)
    void whatMayBeReadTwoWaysIsDoubted(String table, String doubt) {
        assertThat(Readings.doubts(Readings.of(grid(table), "")))
                .singleElement()
                .asString()
                .startsWith(doubt);
    }

    @Test
    void aNamedHeadingSettlesWhereTheDataStart() {
        Grid grid = grid("Canteen survey / Drink / Tea / Cola / Tea / Cola / Tea / Tea / Cola / Tea");
        Reading reading = Readings.of(grid, "", new ColumnChoice("answers", "drink"));
        assertThat(reading.rows()).isEqualTo(8);
        assertThat(Readings.doubts(reading)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            =SUM(B2:B4) → 2 3 4
            =ROUND(AVERAGE($B$2:$B$4);1) → 2 3 4
            =B2+B3+B4 → 2 3 4
            =SUBTOTAL(109;Table1[n]) → 2 3 4
            =STDEV.S(B2:B4)/SQRT(COUNT(B2:B4)) → 2 3 4
            =B4+1 → 2 3 4 5
            =SUM($Other.B2:B4) → 2 3 4 5
            =SUM(D2:D4) → 2 3 4 5
            =D5-SUM(B$2:B4) → 2 3 4 5
            """)
    void aFormulaThatSumsUpItsColumnIsNoValue(String formula, String rows) {
        Grid grid =
                Grids.of(row("site", "n"), row("a", 4), row("b", 6), row("c", 5), row("", new Formula(formula, 15)));
        assertThat(sheetRows(Readings.of(grid, ""))).isEqualTo(rows);
    }

    @Test
    void aShortColumnMayEndInItsOwnMean() {
        Grid grid =
                Grids.of(row("A", "B"), row(4, 1), row(6, 3), row(5, new Formula("=AVERAGE(B2:B3)", 2)), row(7, ""));
        Reading reading = Readings.of(grid, "");
        assertThat(reading.columns().get(0).numbers()).containsExactly(4, 6, 5, 7);
        assertThat(reading.use("values", reading.columns().get(1)).numbers())
                .containsExactly(1, 3, Double.NaN, Double.NaN);
        assertThat(reading.account().text()).contains("the summing formula in B4");
    }

    @Test
    void theAccountSaysWhatWasUsedAndSkipped() {
        Reading reading = Readings.of(grid("Log| / site|time / a|4 ms / b|n/a / | / a|5 ms / Total|9 ms"), "");
        ValueColumns.single(reading, ColumnChoice.omitted("values")).numbers();
        assertThat(reading.account().text())
                .isEqualTo("Read 3 rows (3 to 6): values from \"time\" (column B). Did not use \"site\" (column A)."
                        + " Passed over rows 1 and 2 (titles or"
                        + " headings); row 7 (totals or other summaries); row 5 (empty). Skipped 1 missing value in"
                        + " time (B4). Dropped the unit ms.");
    }

    @Test
    void anEmptyRangeIsRefused() {
        for (Grid grid : List.of(Grids.of(), grid("| / |"), grid("site|n"))) {
            assertThatThrownBy(() -> Readings.of(grid, "")).hasMessageContaining("no rows of data");
        }
    }

    private static String sheetRows(Reading reading) {
        Column any = reading.columns().get(0);
        String[] rows = new String[reading.rows()];
        Arrays.setAll(rows, row -> Integer.toString(any.sheetRow(row)));
        return String.join(" ", rows);
    }
}
