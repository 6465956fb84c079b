package org.verdict.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.column;
import static org.verdict.question.Tables.poisson;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;

class ShapesTest {
    private static final String MONITOR = "VERDICT_MONITOR";
    private static final String CHANGES = "VERDICT_CHANGES";

    private static List<Object> counts(Grid grid, String... options) {
        return column(
                table(
                        MONITOR,
                        Stream.concat(Stream.of(grid, "chart"), Stream.of(options))
                                .toArray()),
                "count");
    }

    @Property(tries = 15, seed = "1")
    void aLogIsCountedAsByHand(@ForAll long seed) {
        Random random = new Random(seed);
        int[] byWeek = IntStream.range(0, 30)
                .map(week -> week == 0 || week == 29 ? 7 : poisson(random, 1.5))
                .toArray();
        List<LocalDate> dates = new ArrayList<>();
        for (int week = 0; week < byWeek.length; week++) {
            for (int event = 0; event < byWeek[week]; event++) {
                dates.add(START.plusWeeks(week).plusDays(week % 29 == 0 ? event : random.nextInt(7)));
            }
        }
        Collections.shuffle(dates, random);
        Tables log = new Tables("Date", "Type");
        dates.forEach(date -> log.row(date, random.nextBoolean() ? "Cut" : "Slip"));
        assertThat(counts(log.grid(), "per=week"))
                .containsExactlyElementsOf(
                        Arrays.stream(byWeek).mapToObj(count -> (double) count).toList());
        assertThat(text(MONITOR, log.grid(), "per=week")).contains("The rows were counted by week.");
    }

    @Test
    void aPlainFormulaFindsASurgeInALog() {
        Tables log = new Tables("Date", "Type");
        IntStream.range(0, 40).forEach(i -> log.row(START.plusDays(i < 21 ? 15L * i : 302 + 3L * (i - 20)), "Cut"));
        assertThat(text(MONITOR, log.grid())).contains("a rise", "counted by week");
        assertThat(text(CHANGES, log.grid())).startsWith("The rate of events rose");
    }

    @Test
    void daysWithNoRowAreZeroWhereOnlyEventsAreListed() {
        Tables log = new Tables("Date", "Falls");
        IntStream.range(0, 28).forEach(i -> log.row(START.plusDays(i < 18 ? 43L * i : 733 + 2L * (i - 18)), 1));
        assertThat(text("ATTRIBUTE_CHART", log.grid()))
                .startsWith("Unstable")
                .contains("2026-01", "with 0 where there is no row");
    }

    @Test
    void aGroupOfALogIsWatchedToTheEndOfTheTable() {
        Tables log = new Tables("Date", "Ward");
        IntStream.range(0, 140)
                .forEach(day -> log.row(START.plusDays(day), day < 70 && day % 2 == 0 ? "Quiet" : "Busy"));
        assertThat(counts(log.grid(), "per=week", "where=Ward=Quiet"))
                .hasSize(20)
                .endsWith(0.0, 0.0);
        assertThat(counts(log.grid(), "per=week", "where=Ward=Quiet and Date<2024-03-11"))
                .hasSize(10);
    }

    @Test
    void passesAndFailuresGiveFailuresOutOfUnits() {
        Tables log = new Tables("Date", "Result");
        IntStream.range(0, 600)
                .forEach(unit -> log.row(
                        START.plusDays(unit / 20),
                        unit % 20 < (unit < 400 ? 2 + unit / 20 % 2 : 12) ? "fail" : "pass"));
        assertThat(column(table("ATTRIBUTE_CHART", log.grid(), "chart"), "value"))
                .hasSize(30)
                .startsWith(0.1, 0.15)
                .endsWith(0.6);
        assertThat(text(CHANGES, log.grid()))
                .startsWith("The rate of failures rose")
                .contains("to 60 per 100 units on 2024-01-21");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 6})
    void anUnfinishedFirstOrLastPeriodIsNoFall(int daysShort) {
        Random random = new Random(daysShort);
        Tables days = new Tables("Date", "Orders");
        IntStream.range(daysShort, 280 - daysShort).forEach(day -> days.row(START.plusDays(day), poisson(random, 100)));
        assertThat(counts(days.grid(), "per=week"))
                .hasSize(daysShort == 0 ? 40 : 38)
                .allMatch(count -> (Double) count > 600);
        assertThat(text(CHANGES, days.grid(), "per=week").contains("as incomplete"))
                .isEqualTo(daysShort > 0);
    }

    @Test
    void weeksOfWorkingDaysAreComplete() {
        Tables days = new Tables("Date", "Orders");
        IntStream.range(0, 140)
                .filter(day -> day % 7 < 5)
                .forEach(day -> days.row(START.plusDays(day), 90 + day * 7 % 23));
        assertThat(counts(days.grid(), "per=week")).hasSize(20).doesNotContain("");
    }

    @Test
    void aPeriodThatLacksASiteIsNoFall() {
        Tables sites = new Tables("Month", "Site", "Visits");
        for (int month = 0; month < 24; month++) {
            sites.row(START.plusMonths(month), "East", 200 + month * 7 % 30)
                    .row(START.plusMonths(month), "West", month == 20 ? null : 100 + month * 11 % 20);
        }
        assertThat(counts(sites.grid(), "by=none"))
                .startsWith(300.0, 318.0)
                .element(20)
                .isEqualTo("");
    }

    @Test
    void measurementsOfOnePeriodAreAveragedAndCountsAdded() {
        Tables weights = new Tables("Date", "Weight");
        IntStream.range(0, 60).forEach(i -> weights.row(START.plusDays(i / 3), 499 + i % 3));
        assertThat(column(table(CHANGES, weights.grid(), "fitted"), "value"))
                .hasSize(20)
                .containsOnly(500.0);
        assertThat(column(table(CHANGES, weights.grid(), "fitted", "combine=sum"), "value"))
                .containsOnly(1500.0);
    }

    @Test
    void aMessageAboutASumNamesItsCells() {
        Tables table = new Tables("Date", "Bad", "Inspected");
        IntStream.range(0, 60).forEach(i -> table.row(START.plusDays(i / 3), i == 4 ? 400 : i % 4, 50));
        assertThat(outOfRange(MONITOR, table.grid())).startsWith("B5:B7 is 404");
    }

    @Test
    void aPeriodThatTheTableCannotGiveIsRefused() {
        Tables months = new Tables("Month", "Cases");
        IntStream.range(0, 20).forEach(month -> months.row(START.plusMonths(month), month % 5));
        assertThat(outOfRange(MONITOR, months.grid(), "per=day")).contains("give per as \"month\"");
        assertThat(wrongKind(CHANGES, Grids.parse("x", "4", "2", "7"), "per=day"))
                .contains("no column of dates");
    }

    @Test
    void periodsMayRunAcrossTheSheet() {
        Grid wards = Grids.parse(
                "Ward|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Total",
                "A|4|5|3|6|4|5|3|4|5|6|4|3|52",
                "B|4|5|3|6|4|5|13|14|15|16|14|13|112");
        assertThat(text(CHANGES, wards)).contains("The most urgent is B: Value rose from 4.5 to 14.2 in Jul.");
        assertThat(text(CHANGES, wards, "values=B")).startsWith("B rose from 4.5 to 14.2 in Jul.");
        assertThat(text(CHANGES, wards, "read", "where=Ward=B"))
                .contains("from B1 to M1, without \"Total\" (column N)");
        assertThat(wrongKind(
                        CHANGES,
                        Grids.parse(
                                "Ward|2019|2020|2021|2022|2023|2024",
                                "A|4|5|3|6|4|2",
                                "B|4|5|<3|6|4|2",
                                "C|1|2|3|4|5|6"),
                        "where=Ward=B"))
                .startsWith("D3 is \"<3\"");
    }

    @ParameterizedTest
    @CsvSource({"A, 0|0|0|0|0|1|1|1|1|1", "B, 0|0|0|0|0|0|0|0|0|0", "C, 4|5|3|6|4|5|3|4|5|6"})
    void numbersBeforeThePeriodsAreNotTheSeries(String ward, String cells) {
        Grid wards = Grids.parse(
                "Ward|Zub|Orp|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct",
                "A|3|900|" + cells,
                "B|17|750|" + cells,
                "C|12|820|" + cells);
        for (String function : List.of(MONITOR, CHANGES)) {
            assertThat(text(function, wards, "read", "where=Ward=" + ward))
                    .contains("from \"value\"", "Did not use \"Zub\" (column B) or \"Orp\"");
        }
    }

    @Test
    void aStepFromZeroToOneBesideAConstantIsTheSeries() {
        Tables table = new Tables("Date", "Zub", "Orp");
        IntStream.range(0, 20).forEach(i -> table.row(START.plusDays(i), 3, i < 8 ? 0 : 1));
        assertThat(text(CHANGES, table.grid(), "read")).contains("values from \"Orp\"");
    }

    @Test
    void rowsAcrossTheSheetMayBeCountsAndSizesOrYears() {
        Grid rate = Grids.parse(
                "Week|W1|W2|W3|W4|W5|W6|W7|W8",
                "Defects|4|5|3|6|4|5|3|10",
                "Inspected|100|100|100|100|100|100|100|100");
        assertThat(number("ATTRIBUTE_CHART", rate, "centre")).isEqualTo(0.05);
        Grid years = Grids.parse(
                "|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec",
                "2022|4|5|3|6|4|5|3|4|5|6|4|3",
                "2023|5|3|14|16|15|13|15|||||");
        assertThat(text(CHANGES, years, "first_change")).isEqualTo("2023-03");
    }

    @ParameterizedTest
    @CsvSource({"21, 48, 52, 32, 1", "7, 12, 12, 6, 1", "1, 36, 12, 30, 7 (round 3)"})
    void periodNumbersThatStartAgainKeepTheirOrder(int first, int periods, int cycle, int rise, String when) {
        for (boolean newestFirst : new boolean[] {false, true}) {
            Tables table = new Tables(cycle == 12 ? "Month" : "Week", "Weight");
            IntStream.range(0, periods)
                    .map(i -> newestFirst ? periods - 1 - i : i)
                    .forEach(i -> table.row((first - 1 + i) % cycle + 1, (i < rise ? 25 : 27) + i * 7 % 5 / 20.0));
            assertThat(text(CHANGES, table.grid()))
                    .startsWith("Weight rose")
                    .contains((cycle == 12 ? "Month " : "Week ") + when);
        }
    }
}
