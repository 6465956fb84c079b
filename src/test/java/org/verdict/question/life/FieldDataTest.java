package org.verdict.question.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Life data as they come from the field: dates, shipments, late entry, modes, stress and groups. */
class FieldDataTest {
    private static final String TRIANGLE_AS_INTERVALS =
            "start|end|count / 0|1|20 / 1|2|23 / 2|3|16 / 3|4|9 / 1||275 / 2||295 / 3||238 / 4||174";

    private static final String MODES =
            "km|Ursache / 100|a / 150|b / 220|a / 260|b / 300| / 310|a / 340|b / 380|b / 400|a / 450| / 500| / 500|";

    private static final String DATES =
            "Pose|Panne / 2025-01-01|2025-01-31 / 2025-01-06| / 2025-01-11|2025-03-02 / 2025-01-21|2025-02-10 /"
                    + " 2025-02-10|";

    private static void assertAlike(LifeCall call, LifeCall recoded) {
        for (String output : new String[] {"units", "failures", "b_life", "b_life_lower", "log_likelihood"}) {
            assertThat(call.number(output)).as(output).isCloseTo(recoded.number(output), within(1e-6));
        }
    }

    private static LifeCall rows(String headings, int count, IntFunction<String> row) {
        return LifeCall.of(
                headings + " / " + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(" / ")));
    }

    private static double life(Random random, double shape) {
        return 1000 * Math.pow(-Math.log(random.nextDouble()), 1 / shape);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Month|Shipped|Jul|Aug|Sep|Oct / Jun|200|4|6|7|9 / Jul|260||5|8|9 / Aug|310|||6|9 / Sep|280||||5",
                "Month|Shipped|Jul|Aug|Sep|Oct|Nov / Jun|200|4|6|7|9| / Jul|260|0|5|8|9| / Aug|310|0|0|6|9| /"
                        + " Sep|280|0|0|0|5|",
                "Month|Shipped|Jul|Aug|Sep|Oct / Sep|280||||5 / Aug|310|||6|9 / Jul|260||5|8|9 / Jun|200|4|6|7|9",
                "Lot|Menge|p|q|r|s|Summe / a|200|4|6|7|9|26 / b|260||5|8|9|22 / c|310|||6|9|15 / d|280||||5|5",
                "Lot|Menge|1|2|3|4 / a|200|4|6|7|9 / b|260|5|8|9| / c|310|6|9|| / d|280|5|||",
                "Month|Sold|1|2|3|4 / 1|200|4|6|7|9 / 2|260|5|8|9| / 3|310|6|9|| / 4|280|5|||",
                "Month|Sold|1|2|3|4 / 1|200|4|6|7|9 / 2|260||5|8|9 / 3|310|||6|9 / 4|280||||5"
            })
    void aWarrantyTriangleIsIntervalsOfAge(String table) {
        assertAlike(LifeCall.of(table), LifeCall.of(TRIANGLE_AS_INTERVALS));
    }

    @Test
    void theRowsThatWhereKeepsOfATriangleKeepTheirAges() {
        assertThat(LifeCall.series("warranty_returns")
                        .with("where", "month=Jul")
                        .number("at"))
                .isEqualTo(3);
    }

    @Test
    void returnsToDateCameAtAnyAge() {
        LifeCall recoded = LifeCall.of("start|end|count / 0|3|57 / 0|2|35 / 0|1|14 / 3||943 / 2||1065 / 1||1186");
        assertAlike(LifeCall.of("Months in service|Shipped|Returned / 3|1000|57 / 2|1100|35 / 1|1200|14"), recoded);
        assertAlike(
                LifeCall.of("Month|Shipped|Returned / 2025-01-01|1000|57 / 2025-02-01|1100|35 / 2025-03-01|1200|14"),
                recoded);
        assertAlike(
                LifeCall.of("mois|livrés|retours / 3|1000|57 / 2|1100|35 / 1|1200|14")
                        .with("times", "mois")
                        .with("shipped", "livrés")
                        .with("failed", "retours"),
                recoded);
    }

    @Test
    void datesGiveDays() {
        assertAlike(LifeCall.of(DATES), LifeCall.of("days|failed / 30|1 / 55|0 / 50|1 / 20|1 / 20|0"));
        assertThat(LifeCall.of(DATES).text("status")).contains("until 2025-03-02, the table's latest date");
        assertAlike(
                LifeCall.of(DATES).with("until", "2025-03-12"),
                LifeCall.of("days|failed / 30|1 / 65|0 / 50|1 / 20|1 / 30|0"));
        assertThat(LifeCall.of(DATES).with("until", "2025-02-28").number("failures"))
                .isEqualTo(2);
    }

    @Test
    void datesThatAreMonthsGiveIntervals() {
        assertAlike(
                LifeCall.of("sold|back / 2025-01-01|2025-02-01 / 2025-01-01|2025-04-01 / 2025-02-01|2025-04-01 /"
                        + " 2025-01-01|"),
                LifeCall.of("start|end / 0|31 / 59|90 / 28|59 / 90|"));
    }

    @Test
    void failuresMayStandBesideSurvivors() {
        LifeCall recoded = LifeCall.of("time|failed / 3|1 / 7|1 / 12|1 / 20|0 / 9|0");
        assertAlike(LifeCall.of("failures|suspensions / 3|20 / 7|9 / 12|"), recoded);
        LifeCall foreign = LifeCall.of("pannes|vivants / 3|20 / 7|9 / 12|").with("times", "pannes");
        assertThat(foreign.text("warnings")).contains("give survivors as \"vivants\"");
        assertAlike(foreign.with("survivors", "vivants"), recoded);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "in|out / 2025-01-05|2025-03-01 / 2025-02-09|2025-01-20 / 2025-01-07|2025-04-02; until;"
                        + " 2025-05-01; B3 is",
                "Month|Shipped|Jul|Aug|Sep / Jun|200|4|6|7 / Jul|260||5|8 / Aug|310|2||6; percent; 10; C4 is 2,"
                        + " but units cannot come back before",
                "Month|Shipped|Jul|Aug|Sep / Jun|200|4|6|7 / Jul|10||5|8 / Aug|310|||6; percent; 10; B3 is 10, but 13",
                "in|hours / 5|9 / 12|10 / 0|30; entered; in; A3 is 12, but a unit cannot enter after"
            })
    void theImpossibleIsRefusedByItsCell(String table, String argument, String value, String reason) {
        assertThat(LifeCall.of(table).with(argument, value).outOfRange("status"))
                .contains(reason);
    }

    /**
     * An exponential mean is the time watched over the failures, and R's survfit(Surv(in, hours, failed)) gives the
     * steps.
     */
    @Test
    void aLateEntrantCountsOnlyFromItsEntry() {
        LifeCall call = LifeCall.of("in|hours|failed / 0|4|1 / 0|10|0 / 5|8|1 / 6|12|1 / 9|15|0")
                .with("entered", "in");
        assertThat(call.with("distribution", "exponential").number("mean")).isCloseTo(29.0 / 3, within(1e-7));
        Object[][] points = call.table("points");
        assertThat((double) points[1][1]).isCloseTo(1 - 1.0 / 2, within(1e-12));
        assertThat((double) points[2][1]).isCloseTo(1 - 1.0 / 3, within(1e-12));
        assertThat((double) points[3][1]).isCloseTo(1 - 1.0 / 6, within(1e-12));
    }

    @Test
    void agesAtEntryAreKnownByTheirFiguresAndOtherSmallNumbersAreNot() {
        Random random = new Random(1);
        LifeCall call = rows("x|y|hours", 40, row -> {
            int entry = random.nextInt(900);
            return entry + "|" + random.nextInt(20) + "|" + (entry + 20 + random.nextInt(300));
        });
        assertThat(call.text("warnings")).contains("give entered as \"x\"").doesNotContain("\"y\"");
    }

    @Test
    void aModeCountsTheOtherUnitsAsRunning() {
        LifeCall modes = LifeCall.of(MODES).with("modes", "Ursache").with("distribution", "weibull");
        assertAlike(
                modes.with("mode", "A"),
                LifeCall.of("km|failed / 100|1 / 150|0 / 220|1 / 260|0 / 300|0 / 310|1 / 340|0 / 380|0 /"
                                + " 400|1 / 450|0 / 500|0 / 500|0")
                        .with("distribution", "weibull"));
        double surviving = 1;
        for (String mode : new String[] {"a", "b"}) {
            surviving *= 1
                    - modes.with("mode", mode)
                            .with("at", modes.number("b_life"))
                            .number("failed_by");
        }
        assertThat(surviving).isCloseTo(0.9, within(1e-8));
        assertThat((double) modes.table("modes")[1][8])
                .isCloseTo(modes.with("mode", "b").number("b_life"), within(1e-5));
        assertThat(modes.with("mode", "a").with("horizon", 50).text("status")).contains("Of the 4 still running");
        assertThat(modes.with("mode", "c").wrongKind()).contains("are a and b");
    }

    /** Exponential modes add up to the exponential of all failures, whose mean is the total time over 8. */
    @Test
    void theMeanOfAllModesIsTheAreaUnderTheirCurve() {
        assertThat(LifeCall.of(MODES)
                        .with("modes", "Ursache")
                        .with("distribution", "exponential")
                        .number("mean"))
                .isCloseTo(3910.0 / 8, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ursache=a", "Ursache<>b"})
    void choosingRowsByTheirModeIsNeverSilent(String where) {
        assertThat(LifeCall.of(MODES).with("where", where).text("warnings")).contains("drops the units that ran on");
    }

    @Test
    void choosingRowsByTheirOutcomeIsNeverSilentButByAGroupIs() {
        LifeCall call = LifeCall.of("hours|failed|line / 5|1|x / 9|1|x / 14|1|x / 20|0|x / 7|1|y / 20|0|y");
        assertThat(call.with("where", "failed=1").text("warnings")).contains("only units with one outcome");
        assertThat(call.with("where", "line=x").text("warnings")).doesNotContain("were chosen");
    }

    /** R: survreg(Surv(time, cens) ~ I(11604.518 / (temp + 273.15)), MASS::motors), with the likelihood profiled. */
    @Test
    void theMotorsFollowArrhenius() {
        LifeCall pooled = LifeCall.series("motor_insulation");
        assertThat(pooled.text("status")).contains("give stress as \"celsius\"", "hours for celsius 170");
        LifeCall motors = pooled.with("stress", "celsius").with("use", 130).with("distribution", "weibull");
        assertThat(motors.number("slope")).isCloseTo(0.837939, within(1e-6));
        assertThat(motors.number("b_life")).isCloseTo(22797.0, within(0.1));
        assertThat(motors.number("b_life_lower")).isCloseTo(13317.2, within(0.1));
        assertThat(motors.number("b_life_upper")).isCloseTo(37636.6, within(0.1));
        assertThat(motors.with("distribution", "lognormal").number("b_life")).isCloseTo(21937.7, within(0.1));
        assertThat(motors.text("warnings")).isEmpty();
        assertThat(motors.with("use", 60).text("warnings")).startsWith("60 °C is a long extrapolation");
        assertThat(motors.with("where", "celsius<180").outOfRange("status")).contains("at two of its levels");
    }

    @Test
    void levelsThatBreakTheModelAreAPoorFit() {
        Random random = new Random(2);
        LifeCall shapes = rows(
                        "volts|hours",
                        90,
                        row -> 10 * (1 + row % 3) + "|" + life(random, row % 3 == 2 ? 0.8 : 4) / (1 + row % 3))
                .with("stress", "volts");
        assertThat(shapes.text("warnings")).startsWith("The levels of volts do not share a shape");
        LifeCall bent = rows(
                        "volts|hours", 90, row -> 10 * (1 + row % 3) + "|" + life(random, 3) / (row % 3 == 2 ? 9 : 1))
                .with("stress", "volts");
        assertThat(bent.text("warnings")).contains("do not follow the law");
        assertThat(bent.text("verdict")).isEqualTo("poor fit");
    }

    @Test
    void groupsThatDifferAreEachGiven() {
        Random random = new Random(3);
        LifeCall call = rows("hours|make", 60, row -> life(random, 3) * (1 + row % 2) + "|m" + row % 2)
                .with("failed", "none");
        assertThat(call.text("warnings")).containsPattern("10% fail by \\d+ hours for m0 and \\d+ hours for m1");
        assertThat(call.with("groups", "make").table("groups")[2][5])
                .isEqualTo(call.with("where", "make=m1").number("b_life"));
    }

    /** An exponential unit fails within 100 hours with one chance, whatever its age. */
    @Test
    void theForecastAddsUpTheRunningUnitsChances() {
        LifeCall fans = LifeCall.series("generator_fans")
                .with("distribution", "exponential")
                .with("horizon", 1000);
        assertThat(fans.number("expected")).isCloseTo(-58 * Math.expm1(-1000 / fans.number("mean")), within(1e-9));
        Object[][] periods = fans.table("forecast");
        assertThat(IntStream.rangeClosed(1, 10)
                        .mapToDouble(row -> (double) periods[row][1])
                        .sum())
                .isCloseTo(fans.number("expected"), within(1e-9));
        assertThat(periods[10][6]).isEqualTo(fans.number("expected_upper"));
    }
}
