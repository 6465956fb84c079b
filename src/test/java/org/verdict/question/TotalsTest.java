package org.verdict.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.column;
import static org.verdict.question.Tables.poisson;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.table.Grids;
import org.verdict.table.KeptRows;
import org.verdict.table.Reading;
import org.verdict.table.Table;
import org.verdict.table.grid.Grid;

/** Rows and columns that sum up others, under labels that no list knows. */
class TotalsTest {
    private static final String BEST = "VERDICT_BEST";
    private static final String CHANGES = "VERDICT_CHANGES";

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            POLL → Boisson|Voix / Thé|40 / Café|35 / Jus|10 / Somme|85 → "Boisson<>Somme"
            POLL → Svar|Antal / Alla|75 / Ja|40 / Nej|35 → "Svar<>Alla"
            BEST → r|k|of / A|30|410 / B|52|395 / C|17|388 / Razem|99|1193 → The best is B
            BEST → m|v / A|4 / A|6 / A|7 / Razem|17 / B|29 / B|30 / B|31 / Razem|90 / C|5 / C|6 / C|6 / Razem|17 \
            → The best is B
            BEST → m|v / A|4 / A|6 / Total|10 / B|19 / B|22 / Total|41 / C|5 / C|8 / Total|13 / Total|64 → The best is B
            BEST → A|B|Zork / 49.1|55.6|104.7 / 50.5|57.5|108 / 51.4|55.6|107 / 50.4|56.9|107.3 → The best is B
            BEST → Region|Sales|Visitors / EU|30|1000 / NA|90|1000 / APAC|10|1000 → The best is NA
            BEST → b|v / Acme|49 / Acme|50 / Acme|48 / Total|57 / Total|58 / Total|56 / Cray|51 / Cray|52 / Cray|50 \
            → The best is Total
            CHANGES → v / 41 / 52 / 47 / 44 / 56 / 51 / 48 / 43 / 382 → Row 10 was read as data, but holds the sum
            CHANGES → v / 41 / 52 / 47 / 44 / 56 / 51 / 48 / 44 / 47.875 → Row 10 was read as data, but holds the mean
            """)
    void noSumIsAnObservationInSilence(String question, String table, String expected) {
        Grid grid = Grids.parse(table.split(" / ", -1));
        assertThat(text("VERDICT_" + question, grid) + text("VERDICT_" + question, grid, "warnings"))
                .contains(expected);
    }

    @Test
    void aFormulaShowsThatAColumnSumsUpItsRow() {
        Tables table = new Tables("Old", "Top", "New");
        for (int row = 2; row < 8; row++) {
            table.row(
                    row * row % 5 / 2.0,
                    new Grids.Formula("=MAX(A" + row + ";C" + row + ")", 7.5 + row % 5),
                    7.5 + row % 5);
        }
        assertThat(text(BEST, table.grid())).startsWith("The best is New");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total", "Yhteensä"})
    void aSeriesOfTotalsIsAGroupButIsNotAddedToItsParts(String label) {
        Random random = new Random(1);
        Tables with = new Tables("Week", "Ward", "Falls");
        Tables totals = new Tables("Week", "Falls");
        for (int week = 0; week < 30; week++) {
            int north = poisson(random, 8);
            int south = poisson(random, week < 20 ? 8 : 30);
            LocalDate date = START.plusWeeks(week);
            with.row(date, "North", north).row(date, "South", south).row(date, label, north + south);
            totals.row(date, north + south);
        }
        String answer = text(CHANGES, totals.grid());
        assertThat(column(table(CHANGES, with.grid(), "overview"), "group"))
                .containsExactlyInAnyOrder("North", "South", label);
        assertThat(text(CHANGES, with.grid(), "where=Ward=" + label)).isEqualTo(answer);
        assertThat(text(CHANGES, with.grid(), "by=none")).startsWith(answer.substring(0, answer.indexOf(". ")));
    }

    @Test
    void aTotalAcrossTheSheetIsNoGroupButCanBeAskedFor() {
        Grid grid = Grids.parse(
                "Pays|2015|2016|2017|2018|2019|2020|2021|2022",
                "A|4|5|6|4|5|14|15|16",
                "Monde|14|17|17|13|15|26|26|25",
                "B|10|12|11|9|10|12|11|9");
        assertThat(column(table(CHANGES, grid, "overview"), "group")).containsExactlyInAnyOrder("A", "B");
        assertThat(text(CHANGES, grid, "read", "where=Pays=Monde")).contains("Kept 8 of 24 rows");
    }

    @Test
    void ordinaryCountsAreSeldomTakenForSums() {
        Random random = new Random(2);
        int troubled = 0;
        for (int i = 0; i < 1000; i++) {
            Tables table = new Tables("g", "v");
            for (int row = 0; row < 6 + i % 30; row++) {
                table.row("g" + row % 3, poisson(random, (1 + i % 7) * (row % 3 == 0 ? 2 : 1)));
            }
            Reading reading = KeptRows.of(Table.of(table.grid(), Set.of()), "").reading(List.of());
            assertThat(reading.rows()).isEqualTo(6 + i % 30);
            troubled += reading.doubts().isEmpty() ? 0 : 1;
        }
        assertThat(troubled).isLessThan(10);
    }
}
