package org.verdict.question.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.internal.Simulation;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

class ChangesFunctionsTest {
    private static final String CHANGES = "VERDICT_CHANGES";
    private static final Grid NILE = Grids.of(Csv.series("nile"));

    /** Uniform noise, from -1 to 1. */
    private static double noise(int t) {
        return Simulation.random(1, t).nextDouble(-1, 1);
    }

    @Test
    void theNileFellIn1899() {
        assertThat(text(CHANGES, NILE))
                .matches("Flow fell from 1098 to 850 in 1899 \\(between 189[678] and 190[0-3]\\)\\.");
        assertThat(text(CHANGES, NILE, "verdict")).isEqualTo("changed");
        assertThat(text(CHANGES, NILE, "warnings")).isEmpty();
        assertThat(text(CHANGES, NILE, "read")).contains("values from \"flow\"", "dates from \"year\"");
        assertThat(text(CHANGES, NILE, "method")).contains("steps", "95%");
        assertThat(table(CHANGES, NILE, "changes")[0])
                .startsWith("period", "earliest", "latest", "before", "after", "p");
        Object[][] fitted = table(CHANGES, NILE, "fitted");
        assertThat(fitted).hasNumberOfRows(101);
        assertThat(fitted[0]).startsWith("period", "value", "fitted", "outlier");
        assertThat(fitted[1]).startsWith(1871.0, 1120.0, 1097.75, 0.0);
        assertThat(text(CHANGES, NILE, "verdict", null, null, null, null, null, null, null, "year>=1899"))
                .isEqualTo("no change");
    }

    @Test
    void seatBeltsLoweredTheDriversHurtInFebruary1983() {
        Grid drivers = Grids.of(Csv.series("uk_driver_deaths"));
        assertThat(text(CHANGES, drivers)).contains(" in 1983-02", "a yearly season");
    }

    @Test
    void theSeatBeltLawHasAnEffectThatTheGoalJudges() {
        Grid drivers = Grids.of(Csv.series("uk_driver_deaths"));
        assertThat(text(CHANGES, drivers, "at=1983-02", "goal=smallest"))
                .startsWith("From 1983-02 on")
                .contains(" lower than", "for the better");
        assertThat(text(CHANGES, drivers, "at=1983-02", "goal=largest")).contains("for the worse");
        assertThat(number(CHANGES, drivers, "effect_upper", "at=1983-02")).isNegative();
        assertThat(text(CHANGES, drivers, "at=1978")).startsWith("No effect on drivers is shown from 1978-01 on");
        assertThat(outOfRange(CHANGES, drivers, "effect")).contains("needs at");
        assertThat(outOfRange(CHANGES, drivers, "at=1969-02")).contains("at least 3 before");
        assertThat(outOfRange(CHANGES, drivers, "at=1999")).contains("run from 1969-01 to 1984-12");
    }

    @Test
    void aLastingFallThatDriftCouldExplainIsTold() {
        Grid grid = column(
                "91.9 95.1 93.1 89.3 85.6 86.4 83.8 80.8 83.5 85.3 87.7 85.1 86 86.4 82.3 85.7 87.3 94.7 93.3 91.3"
                        + " 94 92.8 94.1 91.2 90.9 93.1 93.6 92.3 87.8 89.2 89.1 90.9 90.7 93.1 91.4 91 92.1 87.6"
                        + " 86.5 85.5"
                        + " 76.2 74.6 75.8 76.5 74.3 69 72.8 71.3 73.7 69.3 68.8 73.5 77.3 71.8 67.9 69 72.1 72.5"
                        + " 73.3 69.9");
        assertThat(text(CHANGES, grid, "verdict")).isEqualTo("wanders");
        assertThat(text(CHANGES, grid)).contains("to 72.5 (row 42 to row 61)");
        Object[][] phases = table(CHANGES, grid, "phases");
        assertThat(phases[phases.length - 1]).startsWith(42.0, 61.0);
    }

    @Test
    void theSentenceCoversAClimbBeforeTheFirstChange() {
        assertThat(text(
                        CHANGES,
                        lines("sales", 60, t -> "" + (20 + 2 * Math.min(t, 45) - (t > 45 ? 40 : 0) + noise(t)))))
                .containsPattern("Overall it rose from about (19|20)\\S* in row 2 to 1(09|10)");
    }

    @Test
    void figuresAreReadableAndUndistorted() {
        assertThat(text(CHANGES, lines("price", 30, t -> t < 15 ? "9.99" : "12.49")))
                .isEqualTo("Price rose from 9.99 to 12.5 in row 17.");
        assertThat(text(CHANGES, lines("n", 40, t -> t == 39 ? "99999" : "" + (4 + t % 3))))
                .contains("averages about 5.");
        assertThat(text(CHANGES, lines("output", 30, t -> t < 15 ? "304000000000" : "512000000000")))
                .contains("from 304 billion to 512 billion");
    }

    @ParameterizedTest
    @ValueSource(strings = {":", ""})
    void leadingMissingValuesDoNotShiftTheDate(String missing) {
        Object[] values = {missing, missing, missing, 80, 81, 79, 80, 150, 151, 149};
        Grid grid = lines("year|rate", 10, t -> (2001 + t) + "|" + values[t]);
        assertThat(text(CHANGES, grid)).isEqualTo("Rate rose from 80 to 150 in 2008.");
    }

    @Test
    void anOutlierHidesNoChangeAndIsListed() {
        Grid grid = column("10.1 9.8 10.3 9.9 100 10.2 9.7 10.1 9.9 10.0 10.2 9.8"
                + " 11.8 12.2 12.0 11.9 12.1 11.7 12.2 12.0 11.9 12.3 11.8 12.1");
        assertThat(text(CHANGES, grid))
                .startsWith("Weight rose from 10 to 12 in row 14. An outlier was set aside (row 6)");
        assertThat(number(CHANGES, grid, "outlier_count")).isEqualTo(1);
        assertThat(table(CHANGES, grid, "outliers")[1]).startsWith(6.0, 100.0);
        assertThat(table(CHANGES, grid, "fitted")[5][3]).isEqualTo(1.0);
    }

    @Test
    void aShortAutocorrelatedSeriesGetsNoUnwarnedChange() {
        Grid grid = column("9.8 10.7 8.7 9.5 8.9 8.9 7.6 7.6 7.7 6.1 7.3 6.0 6.9 6.5 6.1"
                + " 5.5 6.2 6.8 8.0 8.5 8.9 9.5 9.5 11.2 9.5 9.6 9.3 9.5 8.1 9.2");
        assertThat(text(CHANGES, grid)).containsAnyOf("wandered", "only drifts");
    }

    @Test
    void anErrorCellIsSkippedAndNamed() {
        Grid grid = Grids.of(row("n"), row(4), row(6), row(5), row(9), row(11), row(10), row("#N/A"));
        assertThat(call(CHANGES, grid, "first_change", null, null, null, null, "independent"))
                .isEqualTo(5.0);
        assertThat(text(CHANGES, grid, "read")).contains("1 missing value in n (A8)");
    }

    @Test
    void newestFirstWithAbsentDaysIsAnsweredInItsDates() {
        LocalDate start = LocalDate.of(2024, 3, 1);
        Grid grid = lines("day|ms", 37, i -> {
            int t = 39 - i - (i < 20 ? 0 : 3);
            return start.plusDays(t) + "|" + ((t < 20 ? 20 : 30) + noise(t));
        });
        assertThat(text(CHANGES, grid)).endsWith(" on 2024-03-21.");
        Object date = Grids.serial(LocalDate.of(2024, 3, 21));
        assertThat(table(CHANGES, grid, "changes")[1]).startsWith(date, date, date);
        assertThat(table(CHANGES, grid, "fitted")).hasNumberOfRows(38);
    }

    @Test
    void aRateAllowsForSizesThatALevelWarnsOf() {
        Grid grid = lines("week|defects|inspected", 40, t -> {
            int size = t < 12 ? 500 : 2000;
            return (t + 1) + "|" + Math.round(size * (t < 25 ? 0.02 : 0.05) + 4 * noise(t)) + "|" + size;
        });
        assertThat(text(CHANGES, grid, null, null, null, "rate"))
                .matches("The rate of defects rose from [12][.0-9]* to [45][.0-9]* per 100 inspected in week 26\\..*");
        assertThat(number(CHANGES, grid, "count", null, null, null, null, null, null, "inspected"))
                .isEqualTo(1);
        assertThat(text(CHANGES, grid, "warnings"))
                .contains("give sizes as \"inspected\" to judge defects per inspected");
    }

    @Test
    void trendsBendsAndSpreadsAreWorded() {
        assertThat(text(CHANGES, lines("year|sales", 50, t -> (1971 + t) + "|" + (100 + 2 * t + noise(t)))))
                .matches("Sales rose steadily from (99|100).* between 1971 and 2020, with no sudden change\\.");
        Grid bend = lines("year|sales", 50, t -> (1971 + t) + "|" + (100 + 3 * Math.min(t, 29) + noise(t)));
        assertThat(text(CHANGES, bend)).startsWith("Sales went from rising by 3 a year to nearly flat in 2001");
        assertThat((Double) table(CHANGES, bend, "changes")[1][7]).isCloseTo(3, within(0.05));
        Grid spread = lines("width", 80, t -> "" + (50 + noise(t) * (t < 40 ? 1 : 10)));
        assertThat(text(CHANGES, spread, null, null, null, "spread"))
                .startsWith("The spread of width rose from a standard deviation of 0.");
    }

    @Test
    void aSmallChangeOfALargeLevelKeepsItsDigits() {
        assertThat(text(CHANGES, lines("bore", 30, t -> "" + (74.001 + (t < 15 ? 0 : 0.004) + noise(t) / 1e5))))
                .startsWith("Bore rose from 74.001 to 74.005 in row 17.");
    }

    @Test
    void badInputIsRefusedWithItsReason() {
        assertThat(outOfRange(CHANGES, column("4 6 5"))).contains("needs at least 6");
        assertThat(wrongKind(CHANGES, column("4 6 5 <5 7 8 9 4"))).startsWith("A5 is \"<5\"");
        assertThat(outOfRange(CHANGES, NILE, null, null, null, null, null, null, "year"))
                .contains("give season as a number");
        Grid zero = lines("bad|size", 8, t -> (t * t % 5 + 1) + "|" + (t == 3 ? 0 : 50));
        assertThat(wrongKind(CHANGES, zero, null, "bad", null, null, null, null, null, "size"))
                .startsWith("B5 is 0");
        assertThat(outOfRange(CHANGES, zero, null, "bad", null, "spread", null, null, null, "size"))
                .contains("does not apply");
        assertThat(wrongKind(CHANGES, lines("heat|pressure", 9, t -> (20 + noise(t)) + "|" + (990 + noise(t + 9)))))
                .startsWith("values could be any of");
    }

    private static Grid column(String values) {
        return Grids.parse(Stream.concat(Stream.of("weight"), Arrays.stream(values.split(" ")))
                .toArray(String[]::new));
    }

    private static Grid lines(String header, int rows, IntFunction<String> line) {
        return Grids.parse(
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(line))
                        .toArray(String[]::new));
    }
}
