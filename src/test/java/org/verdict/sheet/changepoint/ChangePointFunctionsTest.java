package org.verdict.sheet.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.tools.data.Csv;

class ChangePointFunctionsTest {
    private static final double[] NILE = Csv.series("nile").column("flow");
    private static final double[] DRIVERS = Csv.series("uk_driver_deaths").column("drivers");
    private static final double[] STEP = {0, 0, 0, 5, 5, 5};

    @Test
    void aKnownVarianceReplacesTheSampleVariance() {
        assertThat(number("CHANGEPOINT_T", NILE, 2, 2 * StatUtils.variance(NILE)))
                .isCloseTo(number("CHANGEPOINT_T", NILE, 2) / 2, withinPercentage(1e-10));
        assertThat(text("CHANGEPOINT_TEST", NILE, 2, "method", null, null, 15_000))
                .isEqualTo("limit");
        assertThat(text("CHANGEPOINT_TEST", NILE, 2, "status", "rank", null, 15_000))
                .endsWith("the known variance does not affect this p-value.");
    }

    @Test
    void theLimitMethodIsTheTailOfTheStatistic() {
        double statistic = number("CHANGEPOINT_TEST", NILE, 3, "statistic", "LOMBARD");
        assertThat(number("CHANGEPOINT_TEST", NILE, 3, "p", "LOMBARD", "limit"))
                .isEqualTo(number("CHANGEPOINT_P", statistic, 3, "LOMBARD"));
    }

    @Test
    void theStatusSaysWhatWasFound() {
        assertThat(text("CHANGEPOINT_TEST", NILE, 1, "status"))
                .isEqualTo("A change in level is shown at the 5% level (p ≤ 0.0001, from 9999 permutations).");
        assertThat(text("CHANGEPOINT_TEST", NILE, 2, "status", "ORDERED_RANK")).startsWith("No rise in level");
        assertThat(text("CHANGEPOINT_TEST", NILE, 2, "status", "ORDERED_RANK", null, null, "down"))
                .startsWith("A fall in level");
        assertThat(text("CHANGEPOINT_COUNT", NILE, 5, "status"))
                .isEqualTo("The level changed once (p ≤ 0.0005), from 1098 to 850 after observation 28.");
        assertThat(text("CHANGEPOINT_COUNT", STEP, 2, "status"))
                .startsWith("No change")
                .endsWith("with only 6 values even a large change can be missed.");
        assertThat(text(
                        "CHANGEPOINT_LOCATE",
                        Arrays.stream(STEP).map(x -> x + 1e9).toArray(),
                        1,
                        "status"))
                .contains("from 1000000000 to 1000000005 after observation 3");
    }

    @Test
    void theStatusWarnsOfAutocorrelation() {
        assertThat(text("CHANGEPOINT_TEST", DRIVERS, 2, "status")).contains("autocorrelated (0.57)", "long-run");
        assertThat(text("CHANGEPOINT_TEST", DRIVERS, 2, "status", null, null, "Long-run"))
                .endsWith("this allows for autocorrelation.");
        assertThat(text("CHANGEPOINT_COUNT", DRIVERS, 2, "status")).contains("there may be more", "autocorrelated");
        assertThat(text("CHANGEPOINT_LOCATE", DRIVERS, 2, "status")).contains("72 and 169", "autocorrelated");
    }

    @Test
    void locatesACleanStep() {
        assertThat(table("CHANGEPOINT_LOCATE", STEP, 1)).isDeepEqualTo(column(3));
        assertThat(table("CHANGEPOINT_LOCATE", STEP, 1, "fitted")).isDeepEqualTo(column(0, 0, 0, 5, 5, 5));
        assertThat(table("CHANGEPOINT_LOCATE", STEP, 1, "segments"))
                .isDeepEqualTo(new Object[][] {row("first", "last", "mean"), row(1, 3, 0), row(4, 6, 5)});
        assertThat(table("CHANGEPOINT_CUSUM", STEP)).isDeepEqualTo(column(-2.5, -5, -7.5, -5, -2.5, 0));
    }

    @Test
    void locatesNoChangeAsOneSegment() {
        assertThat(table("CHANGEPOINT_LOCATE", STEP, 0, "segments")[1]).isEqualTo(row(1, 6, 2.5));
        assertThat(outOfRange("CHANGEPOINT_LOCATE", STEP, 0)).startsWith("k is 0, but it must be at least 1");
    }

    /** Table 8 prints 85%, from 2,000 series as here. */
    @Test
    void simulatesPower() {
        Object[] arguments = {100, column(10, 50, 75), column(0.6, 0.6, 0.6), "se", null, null, null, 1};
        double error = number("CHANGEPOINT_POWER", arguments);
        arguments[3] = "power";
        assertThat(number("CHANGEPOINT_POWER", arguments)).isCloseTo(0.85, within(3.5 * Math.sqrt(2) * error));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CHANGEPOINT_T", "CHANGEPOINT_TEST", "CHANGEPOINT_COUNT", "CHANGEPOINT_LOCATE"})
    void badSeriesGetAReason(String function) {
        assertThat(outOfRange(function, column(0.3, 0.1 + 0.2, 0.3, 0.3), 1)).startsWith("data is constant at 0.3,");
        assertThat(outOfRange(function, column(7), 1)).startsWith("The number of values in data is 1,");
        assertThat(wrongKind(function, column(1, 2, "", 4), 1)).startsWith("data at position 3 is blank");
        assertThat(outOfRange(function, STEP, 6)).contains("k is 6, but it must be at most", "6 values");
        assertThat(outOfRange(function, NILE, 21)).contains("k is 21, but it must be a whole number from");
        assertThat(outOfRange(function, NILE, -1)).contains("k is -1,");
    }

    @Test
    void badOptionsGetAReason() {
        assertThat(outOfRange("CHANGEPOINT_T", STEP, 1, -2)).startsWith("variance is -2,");
        assertThat(outOfRange("CHANGEPOINT_T", column(0, 0, 1e10), 1, 1e-300)).startsWith("variance is 1E-300,");
        assertThat(outOfRange("CHANGEPOINT_T", STEP, 1, "long-run")).contains("at least 20 values");
        double[] clean =
                IntStream.range(0, 30).mapToDouble(t -> t < 9 ? 0.1 : 0.7).toArray();
        assertThat(outOfRange("CHANGEPOINT_T", clean, 2, "long-run")).contains("steps without noise");
        assertThat(outOfRange("CHANGEPOINT_TEST", NILE, 2, "p", "orasch", "limit"))
                .startsWith("method is \"limit\",");
        assertThat(outOfRange("CHANGEPOINT_P", 1, 2, "orasch")).startsWith("k is 2, but it must be 1 for this test");
        assertThat(outOfRange("CHANGEPOINT_P", -1, 2)).startsWith("statistic is -1,");
        assertThat(outOfRange("CHANGEPOINT_CRITICAL", 5, 2)).startsWith("alpha is 5,");
        assertThat(outOfRange("CHANGEPOINT_CRITICAL", 0.05, 2, "ordered rank", "first term"))
                .startsWith("method must be \"exact\"");
        assertThat(outOfRange("CHANGEPOINT_POWER", 50, column(20, 10), column(0.6, 0.6)))
                .startsWith("after at position 2 is 10,");
        assertThat(outOfRange("CHANGEPOINT_POWER", 50, column(10, 20), 0.6)).startsWith("chances has 1 value,");
        assertThat(outOfRange("CHANGEPOINT_POWER", 50, 10, 60)).startsWith("chances at position 1 is 60,");
        assertThat(outOfRange("CHANGEPOINT_CUSUM", new double[] {-1e308, 1e308, 1e308}))
                .contains("too large");
    }

    @Test
    void tooMuchWorkIsRefused() {
        double[] data = IntStream.range(0, 100_000).mapToDouble(Math::sin).toArray();
        assertThat(outOfRange("CHANGEPOINT_TEST", data, 2, "p", "ordered rank max"))
                .startsWith("The work needed");
        assertThat(outOfRange("CHANGEPOINT_TEST", data, 20, "p", null, "permutation"))
                .contains("fewer permutations");
        assertThat(outOfRange("CHANGEPOINT_COUNT", data, 5, "k", 0.0001)).contains("a larger alpha");
        assertThat(outOfRange("CHANGEPOINT_POWER", 1_000_000, 10, 0.6)).contains("a smaller n");
    }
}
