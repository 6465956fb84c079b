package org.verdict.question.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

public class MonitoringFunctionsTest {
    private static final String MONITOR = "VERDICT_MONITOR";
    private static final Grid SALMONELLA = Grids.of(Csv.series("salmonella_newport"));
    private static final int[] USUAL = {10, 13, 7, 8, 14, 11, 6, 9, 12, 15, 5, 10, 10};

    public static Grid grid(String table) {
        return Grids.parse(table.split(" / ", -1));
    }

    /** Rows numbered from 1. */
    public static Grid rows(String heading, int count, IntFunction<String> row) {
        return Grids.parse(Stream.concat(
                        Stream.of(heading), IntStream.rangeClosed(1, count).mapToObj(i -> i + "|" + row.apply(i)))
                .toArray(String[]::new));
    }

    /** Counts with a mean of 10 and about the Poisson spread. */
    public static int usual(int period) {
        return USUAL[period % USUAL.length];
    }

    @Test
    void theSalmonellaOutbreakRaisesAnAlarmInItsSecondWeek() {
        Object[] first = Arrays.stream(table(MONITOR, SALMONELLA, "alarms"))
                .filter(alarm -> alarm[1].equals("up"))
                .findFirst()
                .orElseThrow();
        assertThat(first).startsWith("2011-11-07", "up", "2011-10-31", 9.0 + 41);
        assertThat(text(MONITOR, SALMONELLA))
                .startsWith("No alarm now, in the week of 2014-02-10")
                .contains("The baseline is the first half, up to 2009-01-19");
    }

    @Test
    void theOutbreakIsLeftOutOfALongerBaselineAndNamed() {
        assertThat(text(MONITOR, SALMONELLA, "warnings", null, null, null, "2012-12-31"))
                .contains("leaves out a run of high counts from 2011-10-31 to 2011-11-21 (112 against");
    }

    @Test
    void theSeatBeltLawShowsAsAFallInDeaths() {
        Grid deaths = Grids.of(Csv.series("uk_road_deaths_by_distance"));
        Object[][] alarms = table(
                MONITOR,
                deaths,
                "alarms",
                "drivers_killed",
                null,
                "none",
                "1982-12-01",
                null,
                null,
                null,
                null,
                "month>=1975-01-01");
        assertThat(alarms[1][1]).isEqualTo("down");
        assertThat((String) alarms[1][0]).isBetween("1983-02-01", "1983-09-01");
        assertThat(text(MONITOR, deaths, "method", "drivers_killed", null, "distance"))
                .contains("follow distance as exposure and a yearly season");
    }

    @Test
    void theStatusLeadsWithTheStateNowAndThenTheLatestAlarm() {
        IntFunction<String> counts = week -> "" + (week == 110 ? 45 : week >= 139 ? 40 : usual(week));
        Grid now = rows("week|cases", 140, counts);
        assertThat(text(MONITOR, now, null, null, null, null, 100))
                .isEqualTo("Alarm now, in week 140: a rise to 4 times the usual, likely since week 139 (80 against 20"
                        + " expected). There have been 3 alarms, the first in week 110." + " This watches cases.");
        assertThat(text(MONITOR, now, "verdict", null, null, null, 100)).isEqualTo("alarm");
        assertThat(Stream.of("alarm_count", "first_alarm", "last_alarm", "baseline_end")
                        .map(output -> number(MONITOR, now, output, null, null, null, 100)))
                .containsExactly(3.0, 110.0, 140.0, 100.0);
        Grid earlier = rows("week|cases", 130, counts);
        assertThat(text(MONITOR, earlier, null, null, null, null, 100))
                .startsWith("No alarm now, in week 130. The only alarm came in week 110: a rise");
        assertThat(text(MONITOR, earlier, "verdict", null, null, null, 100)).isEqualTo("past alarm");
        Grid calm = rows("week|cases", 108, counts);
        assertThat(text(MONITOR, calm, null, null, null, null, 100))
                .startsWith("No alarm in the 8 weeks up to week 108. A lasting rise of 50% would be noticed in about");
        assertThat(text(MONITOR, calm, "verdict")).isEqualTo("clear");
        assertThat(call(MONITOR, calm, "last_alarm")).isEqualTo("");
        assertThat(text(MONITOR, calm, null, null, null, null, 200))
                .startsWith("No week has followed the baseline yet.");
    }

    @Test
    void theMethodWordsTheNoisePlainly() {
        assertThat(text(MONITOR, rows("week|cases", 200, week -> "" + (week % 2 == 0 ? 9 : 11)), "method"))
                .contains("the spread is that of Poisson counts, and neighbours show no correlation.");
        assertThat(text(MONITOR, SALMONELLA, "method"))
                .contains("times the Poisson variance, and neighbours have a correlation of about 0.");
    }

    @Test
    void theChartHasARowForEachPeriodOfTheTable() {
        Grid grid = rows(
                "week|cases",
                104,
                week -> week == 30 ? "60" : week == 102 ? "NA" : week == 104 ? "50" : "" + usual(week));
        Object[][] chart = table(MONITOR, grid, "chart", null, null, null, 100, null, "upper");
        assertThat(chart).hasNumberOfRows(105);
        assertThat(chart[0])
                .startsWith(
                        "period",
                        "count",
                        "expected",
                        "upper sum",
                        "lower sum",
                        "upper limit",
                        "lower limit",
                        "signal");
        assertThat(Stream.of(29, 30, 101, 102).map(week -> chart[week][10]))
                .containsExactly("baseline", "left out", "watched", "missing");
        assertThat(List.of(chart[104][1], chart[104][4], chart[104][6], chart[104][7]))
                .containsExactly(50.0, "", "∞", 1.0);
        assertThat((Double) chart[104][8]).isBetween(20.0, 50.0);
    }

    @Test
    void rowsAreTakenInDateOrder() {
        String newestFirst = "date|cases / 45309|10 / 45308|8 / 45307|12 / 45306|9 / 45305|1 / 45304|0 / 45303|1"
                + " / 45302|0 / 45301|1 / 45300|0";
        String oldestFirst = "date|n / 45300|0 / 45301|1 / 45302|0 / 45303|1 / 45304|0 / 45305|1 / 45306|9 / 45307|12"
                + " / 45308|8 / 45309|10";
        assertThat(number(MONITOR, grid(newestFirst), "first_alarm"))
                .isBetween(45306.0, 45307.0)
                .isEqualTo(number(MONITOR, grid(oldestFirst), "first_alarm"));
        assertThat(text(MONITOR, grid(newestFirst), "warnings")).contains("A baseline of 5 days is short");
    }

    @Test
    void aLabelledTotalIsPassedOverAndARealSpikeIsNot() {
        Grid above = grid("month|n / Total|60 / m1|4 / m2|6 / m3|5 / m4|3 / m5|7 / m6|5 / m7|4 / m8|6 / m9|5 / m10|4"
                + " / m11|6 / m12|5");
        assertThat(text(MONITOR, above, "verdict")).isEqualTo("clear");
        assertThat((Double) table(MONITOR, above, "chart")[1][2]).isCloseTo(5, within(1e-12));
        Grid below = grid("day|n / d1|4 / d2|6 / d3|5 / d4|3 / d5|7 / d6|5 / d7|4 / Total|34");
        assertThat(text(MONITOR, below, "verdict")).isEqualTo("clear");
        Grid spike = grid("cases / 0 / 1 / 0 / 2 / 1 / 0 / 0 / 1 / 0 / 1 / 0 / 0 / 6");
        assertThat(call(MONITOR, spike, "first_alarm", null, null, null, 13)).isEqualTo(14.0);
    }

    @Test
    void theWideLimitsOfAShortBaselineDoNotHideAWildCount() {
        assertThat(text(MONITOR, rows("week|cases", 30, week -> "" + (week == 30 ? 40 : usual(week))), "verdict"))
                .isEqualTo("alarm");
    }

    @Test
    void absentPeriodsAreMissingAndDoubted() {
        Grid grid = grid("week|events / 1|2 / 2|1 / 5|3 / 8|2 / 9|4 / 10|3");
        assertThat(text(MONITOR, grid)).contains("if nothing happened then, give per as \"auto\"");
        assertThat(table(MONITOR, grid, "chart")[3]).startsWith(5.0, 3.0, 2.0);
    }

    @Test
    void ownExpectedCountsAreUsedAsTheyAre() {
        Grid grid = grid("n|expected / 3|4 / 9|8 / 15|9 / 14|6");
        assertThat(call(MONITOR, grid, "first_alarm", null, null, null, null, 100))
                .isEqualTo(5.0);
        assertThat(table(MONITOR, grid, "chart")[4]).startsWith(5.0, 14.0, 6.0);
        assertThat(text(
                        MONITOR,
                        rows("week|n|plan", 60, week -> usual(week) + "|6"),
                        "warnings",
                        "n",
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        "plan"))
                .startsWith("Even the baseline does not match your expected counts");
    }

    @Test
    void anAllZeroBaselineWorks() {
        Grid grid = rows("week|cases", 120, week -> week == 110 ? "1" : week == 120 ? "3" : "0");
        assertThat(table(MONITOR, grid, "alarms", null, null, null, 100)).hasNumberOfRows(2);
        assertThat(text(MONITOR, grid, null, null, null, null, 100))
                .startsWith("Alarm now, in week 120")
                .contains("Falls are not watched for");
    }

    @Test
    void badCellsAreRefusedByAddress() {
        assertThat(outOfRange(MONITOR, grid("week|n / 3|4 / 2|-2 / 1|5 / 4|3")))
                .startsWith("B3 is -2, but it must be 0 or more");
        assertThat(outOfRange(MONITOR, grid("n / 4 / 2.5 / 5 / 3"))).startsWith("A3 is 2.5, but it must be a count");
        Grid slip = grid("bad|inspected / 3|50 / 60|50 / 2|50 / 4|50 / 1|50");
        assertThat(outOfRange(MONITOR, slip)).startsWith("A3 is 60, but it must be at most the 50 units of its period");
        assertThat(text(
                        MONITOR,
                        slip,
                        "method",
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        "exposure"))
                .contains("inspected as exposure");
        assertThat(outOfRange(MONITOR, grid("n|hours / 4|9.5 / 2|0 / 5|8 / 3|9"), null, 1, null, 2))
                .isEqualTo("B3 is 0, but it must be above 0.");
    }

    @Test
    void whatCannotBeAnsweredGetsAReason() {
        assertThat(outOfRange(MONITOR, grid("n / 4 / 5"))).contains("at least 3 are needed");
        assertThat(outOfRange(MONITOR, SALMONELLA, null, null, null, null, null, null, null, "week"))
                .contains("needs dates with several periods to a week");
        assertThat(outOfRange(MONITOR, SALMONELLA, "delay", null, null, null, null, null, "lower"))
                .contains("a rise is never noticed");
        assertThat(wrongKind(MONITOR, SALMONELLA, null, null, null, null, "soon"))
                .startsWith("baseline is");
    }

    @Test
    void aBaselineTooShortForTheSeasonSaysHowMuchIsNeeded() {
        assertThat(text(MONITOR, SALMONELLA, "warnings", null, null, null, "2004-09-30", null, null, "year"))
                .contains("too short to learn a yearly pattern, which could pass for a change; it needs 104 weeks");
    }
}
