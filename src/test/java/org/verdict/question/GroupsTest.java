package org.verdict.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.column;
import static org.verdict.question.Tables.poisson;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Family;
import org.verdict.sheet.Refusal;
import org.verdict.sheet.declare.NamedOutput;
import org.verdict.table.grid.Grid;

class GroupsTest {
    private static final String MONITOR = "VERDICT_MONITOR";
    private static final String CHANGES = "VERDICT_CHANGES";
    private static final List<String> WARDS = List.of("North", "South", "A and B=C", "East");

    /** South's rate trebles in its last eight weeks. */
    private static Tables wards(long seed) {
        Random random = new Random(seed);
        Tables table = new Tables("Week", "Ward", "Falls");
        for (int week = 0; week < 60; week++) {
            for (String ward : WARDS) {
                table.row(START.plusWeeks(week), ward, poisson(random, ward.equals("South") && week >= 52 ? 24 : 8));
            }
        }
        return table;
    }

    @Test
    void aPlainFormulaFindsTheSeriesAndNamesTheMostUrgent() {
        Grid grid = wards(1).grid();
        assertThat(text(MONITOR, grid))
                .startsWith("Of 4 groups by Ward")
                .contains("The most urgent is South: Alarm now")
                // Each of four wards is watched for 30 weeks, with a false alarm once in 500: 4 (1 - exp(-0.06)) =
                // 0.23.
                .contains("an alarm in up to about 0.2 of them");
        assertThat(text(MONITOR, grid, "verdict")).isEqualTo("alarm");
        assertThat(table(MONITOR, grid, "overview")[0]).startsWith("group", "verdict", "status");
        assertThat(table(MONITOR, grid, "overview")[1]).startsWith("South", "alarm");
    }

    @ParameterizedTest
    @ValueSource(strings = {MONITOR, CHANGES, "ATTRIBUTE_CHART"})
    void everyOutputOfAGroupIsTheOneThatWhereGives(String function) {
        Grid grid = wards(2).grid();
        for (NamedOutput output : Family.find(function).orElseThrow().outputs()) {
            if (List.of("status", "verdict", "overview", "sketches", "report").contains(output.name())) {
                continue;
            }
            Object[][] all = table(function, grid, output.name(), "by=Ward");
            for (String ward : WARDS) {
                Object own = call(
                        function, grid, output.name(), "where=Ward=" + (ward.contains("=") ? '"' + ward + '"' : ward));
                if (own instanceof Object[][] rows) {
                    assertThat(Arrays.stream(all)
                                    .filter(row -> row[row.length - 1].equals(ward))
                                    .map(row -> Arrays.asList(row).subList(0, row.length - 1)))
                            .containsExactlyElementsOf(Arrays.stream(rows)
                                    .skip(1)
                                    .map(Arrays::asList)
                                    .toList());
                } else {
                    assertThat(all[1 + WARDS.indexOf(ward)])
                            .as(output.name())
                            .containsExactly(ward, own instanceof Refusal refusal ? refusal.reason() : own);
                }
            }
        }
    }

    @Test
    void aGroupWithNoAnswerShowsItsReasonAndStopsNoOther() {
        Grid grid = wards(3).row(START, "West", 4).grid();
        assertThat(text(CHANGES, grid)).contains("The most urgent is South").contains("no answer for West");
        Object[][] overview = table(CHANGES, grid, "overview");
        int west = column(overview, "group").indexOf("West") + 1;
        assertThat(overview[west]).startsWith("West", "no answer", outOfRange(CHANGES, grid, "where=Ward=West"));
        assertThat(outOfRange(CHANGES, grid, "alpha=2")).startsWith("alpha is 2");
    }

    @Test
    void aQuietGroupNeedsNoAttentionHoweverLittleItShows() {
        Tables table = new Tables("Week", "Ward", "Falls");
        IntStream.range(0, 80).forEach(i -> table.row(START.plusWeeks(i / 2), WARDS.get(i % 2), i % 13 == 0 ? 1 : 0));
        assertThat(text(MONITOR, table.grid())).startsWith("Of 2 groups by Ward, none needs attention");
    }

    @Test
    void severalColumnsMayPartTheSeries() {
        Tables table = new Tables("area", "period", "measure", "value");
        for (int month = 0; month < 8; month++) {
            for (String area : List.of("North", "South")) {
                table.row(area, START.plusMonths(month), "Count", 400 + month % 3)
                        .row(area, START.plusMonths(month), "Share", 3.1 + month % 2);
            }
        }
        assertThat(column(table(CHANGES, table.grid(), "count"), "group"))
                .containsExactly("North / Count", "North / Share", "South / Count", "South / Share");
        assertThat(table(CHANGES, table.grid(), "count", "by=area and measure"))
                .isEqualTo(table(CHANGES, table.grid(), "count"));
    }

    @Test
    void noColumnIsTakenForTheSizesOfAnother() {
        Random random = new Random(4);
        Tables table = new Tables("Week", "Small", "Large");
        IntStream.range(0, 40)
                .forEach(week -> table.row(START.plusWeeks(week), poisson(random, 4), poisson(random, 60)));
        assertThat(table(MONITOR, table.grid(), "read", "by=columns")[1])
                .containsExactly(
                        "Small",
                        "Read 40 rows (2 to 41): counts from \"Small\" (column B); dates from \"Week\" (column"
                                + " A). Passed over row 1 (titles or headings).");
    }

    @Test
    void theOtherQuestionsAnswerForEachGroupOrPeriod() {
        Tables table = new Tables("Date", "Site", "Drink");
        IntStream.range(0, 60)
                .forEach(day -> table.row(
                        START.plusDays(day), day % 2 == 0 ? "A" : "B", day < 31 || day % 10 == 0 ? "Tea" : "Juice"));
        assertThat(table("VERDICT_POLL", table.grid(), "winner", "answers=Drink", "per=month"))
                .isEqualTo(new Object[][] {{"group", "value"}, {"2024-01", "Tea"}, {"2024-02", "Juice"}});
        assertThat(column(table("VERDICT_POLL", table.grid(), "respondents", "by=Site"), "value"))
                .containsExactly(30.0, 30.0);
    }

    @Test
    void theCacheLetsGoOfOldTables() {
        Calculator calculator = new Calculator();
        List<WeakReference<Grid>> edits = new ArrayList<>();
        Random random = new Random(5);
        for (int edit = 0; edit < 30; edit++) {
            Tables table = new Tables("Count", "Note");
            IntStream.range(0, 10_000).forEach(row -> table.row(random.nextInt(20), "note " + row));
            Grid grid = table.grid();
            edits.add(new WeakReference<>(grid));
            assertThat(calculator.call(Family.find("ATTRIBUTE_CHART").orElseThrow(), grid, "centre"))
                    .isInstanceOf(Double.class);
        }
        System.gc();
        // Each takes over 3 MB with its result, and the cache may hold 75.
        assertThat(edits.stream().filter(edit -> edit.get() != null).count()).isBetween(1L, 25L);
        Reference.reachabilityFence(calculator);
    }
}
