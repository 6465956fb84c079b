package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;
import org.verdict.tools.data.Csv;

class AverageRunLengthTest {
    private static final double EIGHT_DIGITS = 1e-6;

    /** Yontay's tables; where she cut the counts off too soon, the three decimals in the row's note. */
    @Test
    void matchesEveryPrintedAverage() {
        List<Csv.Row> rows = Csv.table("cusum-arl").rows();
        List<Csv.Row> roundedTwice = new ArrayList<>();
        for (Csv.Row row : rows) {
            double average = runLength(row).average();
            String note = row.text("note");
            if (!note.isEmpty()) {
                double exact = Double.parseDouble(note.substring(note.lastIndexOf(' ') + 1));
                assertThat(average).as("%s", row).isCloseTo(exact, within(0.0005));
            } else if (Math.abs(average - row.number("arl")) > 0.005) {
                roundedTwice.add(row);
            }
        }
        assertThat(rows).hasSize(2611);
        // Such as 239.38498, which is 239.385 to three decimals and is printed as 239.39.
        assertThat(roundedTwice)
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.number("arl") - 0.005)
                        .isCloseTo(runLength(row).average(), within(0.0005)));
    }

    @Property(seed = "1", tries = 150)
    void equalsTheFullChain(@ForAll long seed) {
        RunLength runLength = RandomSchemes.of(seed);
        double expected = new FullChain(runLength.process(), runLength.chart(), RandomSchemes.LARGEST_COUNT).average();
        assertThat(runLength.average()).as("%s", runLength).isCloseTo(expected, withinPercentage(EIGHT_DIGITS));
    }

    /** The side with the smaller h often has too few periods to signal before the other's sum is back at 0. */
    @ParameterizedTest
    @CsvSource({
        "2, 14, 1, 8, 0, 0",
        "3, 16, 1, 5, 0, 0",
        "2, 9, 1, 6, 8, 5",
        "2.5, 9, 0.5, 3, 0, 1",
        "4, 4, 2, 12, 0, 0"
    })
    void unequalLimitsEqualTheFullChain(
            double kUpper, double hUpper, double kLower, double hLower, double startUpper, double startLower) {
        CountProcess process = new CountProcess(1.5, 0.4, 1.5);
        CusumChart chart = CusumChart.twoSided(kUpper, hUpper, kLower, hLower).withHeadStart(startUpper, startLower);
        assertThat(new RunLength(process, chart).average())
                .isCloseTo(new FullChain(process, chart, 25).average(), withinPercentage(EIGHT_DIGITS));
    }

    /** The fractions of these k have cycles of 4 to 100 values, and a head start may lie off the cycle of 0. */
    @ParameterizedTest
    @CsvSource({
        "1.37, 2.5, 0, 0, 0, 0",
        "0, 0, 0.83, 2, 0, 0.5",
        "1.25, 3, 0.75, 1.5, 0.1, 0",
        "1.6, 1.5, 0.7, 2.4, 0, 0",
        "1.17, 2, 1, 2, 0, 0",
        "2, 2, 0.44, 1.5, 1, 0.75"
    })
    void decimalsInKEqualTheFullChain(
            double kUpper, double hUpper, double kLower, double hLower, double startUpper, double startLower) {
        CountProcess process = CountProcess.poisson(1, 0.5);
        CusumChart chart = CusumChart.twoSided(kUpper, hUpper, kLower, hLower).withHeadStart(startUpper, startLower);
        assertThat(new RunLength(process, chart).average())
                .isCloseTo(new FullChain(process, chart, 25).average(), withinPercentage(EIGHT_DIGITS));
    }

    @ParameterizedTest
    @CsvSource({
        // mean, autocorrelation, dispersion, the chart, the largest count, and a bound that the result passes
        "1, 0, 1, 3, 29, 0, 0, 0, 0, 40, 1e24",
        "1, 0, 1, 3, 31, 0, 0, 15, 0, 40, 1e25",
        "1, 0, 1, 2.75, 12, 0, 0, 0, 0, 20, 1e9",
        "9, 0, 1, 0, 0, 3, 25, 0, 12, 90, 1e25",
        "4, 0, 1, 12, 24, 1, 13, 0, 0, 40, 1e20",
        "2, 0, 1.5, 9, 40, 0, 0, 0, 0, 50, 1e17",
        "1, 0.25, 1, 4, 30, 0, 0, 0, 0, 35, 1e13",
        "1, 0.5, 1, 12, 30, 0, 0, 0, 0, 45, 1e15",
        "8, 0.3, 1, 0, 0, 2, 18, 0, 0, 80, 1e13",
        "12, 0.2, 1, 40, 14, 2, 9, 7, 4, 55, 1e12",
        "1, 0, 1, 30, 40, 0, 0, 0, 0, 75, 1e80",
        "0.5, 0.1, 1, 25, 20, 0, 0, 0, 0, 50, 1e40",
        "0.05, 0.5, 1, 0.1, 2, 0.03, 0.6, 0, 0, 4, 10",
        "0.001, 0.9, 1, 0, 8, 0, 0, 0, 0, 9, 1e4",
        "3, 0.99, 1, 4, 20, 2, 12, 0, 0, 25, 10",
        "5, 0.9999, 1, 6, 12, 4, 9, 0, 0, 25, 1000",
        "5, 0.999999, 1, 6, 21, 4, 16, 0, 0, 30, 1e5",
        "1e-6, 0.5, 1, 0, 3, 0, 0, 0, 0, 6, 1e6",
        "1e-6, 0.5, 1, 6, 21, 0, 0, 0, 0, 28, 1e74"
    })
    void keepsItsDigitsWhenSignalsAreRare(
            double mean,
            double autocorrelation,
            double dispersion,
            double kUpper,
            double hUpper,
            double kLower,
            double hLower,
            double startUpper,
            double startLower,
            int largest,
            double bound) {
        CountProcess process = new CountProcess(mean, autocorrelation, dispersion);
        CusumChart chart = new CusumChart(kUpper, hUpper, kLower, hLower, startUpper, startLower);
        assertThat(new RunLength(process, chart).average())
                .isCloseTo(new FullChain(process, chart, largest).average(), withinPercentage(EIGHT_DIGITS))
                .isGreaterThan(bound);
    }

    /** The first two are from R's spc, whose h is one step less, and the others from a separate program. */
    @ParameterizedTest
    @CsvSource({
        "2.4, 3, 10, 548.3622655",
        "0.25, 0.25, 10, 438.1249995",
        "1, 3, 10, 7.6352816284e8",
        "1, 3, 15, 1.0378487748e13",
        "1, 3, 20, 1.4133567832e17"
    })
    void matchesOtherProgramsOnIndependentCounts(double mean, double k, double h, double expected) {
        assertThat(new RunLength(CountProcess.poisson(mean, 0), CusumChart.upper(k, h)).average())
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    /** The value is from a separate program that solves all 206,482 states. */
    @Test
    void solvesALargeChart() {
        assertThat(new RunLength(CountProcess.poisson(50, 0.5), CusumChart.twoSided(54, 100, 46, 95)).average())
                .isCloseTo(2090.2416, within(0.00005));
    }

    @Property(seed = "1", tries = 60)
    void agreesWithSimulation(@ForAll long seed) {
        assertAgreesWithSimulation(RandomSchemes.of(seed));
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0.5, 1, 6.17, 14, 3.92, 9.5",
        "0.05, 0.5, 2, 0.13, 3, 0.03, 4",
        "100, 0.6, 3, 109, 120, 92, 90",
        "400, 0.3, 2, 0, 0, 390, 100",
        "20000, 0, 1, 20070, 400, 0, 0"
    })
    void agreesWithSimulationBeyondTheFullChain(
            double mean, double alpha, double dispersion, double kUpper, double hUpper, double kLower, double hLower) {
        assertAgreesWithSimulation(new RunLength(
                new CountProcess(mean, alpha, dispersion), CusumChart.twoSided(kUpper, hUpper, kLower, hLower)));
    }

    /** The first two rows of Table 4.10. */
    @ParameterizedTest
    @CsvSource({"6, 14, 541.44", "7, 13, 504.73"})
    void approximatesAsPrinted(double hUpper, double hLower, double printed) {
        RunLength runLength = new RunLength(CountProcess.poisson(2.5, 0.25), CusumChart.twoSided(5, hUpper, 2, hLower));
        assertThat(runLength.approximateAverage()).isCloseTo(printed, within(0.005));
    }

    /** Lucas's formula is exact for independent counts, equal limits and head starts of at most half of them. */
    @Test
    void approximationWithHeadStartsIsExactWhereItShouldBe() {
        CountProcess process = CountProcess.poisson(5, 0);
        CusumChart chart = new CusumChart(6, 8, 4, 8, 4, 3);
        assertThat(new RunLength(process, chart).approximateAverage())
                .isCloseTo(new FullChain(process, chart, 15).average(), withinPercentage(EIGHT_DIGITS));
    }

    @Test
    void aCertainSignalTakesOnePeriod() {
        CountProcess process = CountProcess.poisson(1000, 0.5);
        assertThat(new RunLength(process, CusumChart.twoSided(6, 21, 4, 16)).average())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void refusesAChartThatNeverSignals() {
        RunLength runLength = new RunLength(CountProcess.poisson(1, 0.5), CusumChart.upper(500, 10));
        assertThatThrownBy(runLength::average)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("above 1E+250");
        assertThatThrownBy(() -> runLength.simulate(100, 1)).hasMessageContaining("too rare to simulate");
    }

    private static void assertAgreesWithSimulation(RunLength runLength) {
        Estimate simulated = runLength.simulate(4000, 1);
        assertThat(runLength.average())
                .as("%s", runLength)
                .isCloseTo(simulated.mean(), within(4 * simulated.standardError()));
    }

    private static RunLength runLength(Csv.Row row) {
        double[] values = row.fields().subList(1, 9).stream()
                .mapToDouble(field -> field.isEmpty() ? 0 : Double.parseDouble(field))
                .toArray();
        return new RunLength(
                CountProcess.poisson(values[0], values[1]),
                new CusumChart(values[2], values[3], values[4], values[5], values[6], values[7]));
    }
}
