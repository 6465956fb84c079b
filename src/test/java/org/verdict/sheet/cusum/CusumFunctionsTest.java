package org.verdict.sheet.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.tools.data.Csv;

class CusumFunctionsTest {
    private static final double[] COUNTS = {9, 4, 8, 11, 5, 0, 1, 2};

    /** Table 4.11. */
    @Test
    void aSideThatIsOnNeedsItsReferenceValue() {
        assertThat(outOfRange("CUSUM_ARL", 5, 0.25, null, 21)).startsWith("k_upper is missing");
        assertThat(outOfRange("CUSUM_ARL", 5, 0.25, 6, 21, "", 16)).startsWith("k_lower is missing");
    }

    @Test
    void largeCountsGetASimulatedDesignThatSaysSo() {
        assertThat(text("CUSUM_DESIGN", 1712, 0.22, 100, "status", "upper", null, null, 90))
                .startsWith("The chart with k_upper 1902, h_upper 15")
                .contains("every 100 periods on average (simulated, to within 3%");
    }

    /** Only a refusal made beforehand can say by how much the limit is passed. */
    @Test
    void theWorkOfPersistentCountsIsForeseen() {
        assertThat(outOfRange("CUSUM_ARL", 100, 0.99, 101, 3000, 99, 3000)).startsWith("The work needed is about ");
    }

    @Test
    void aSideMayBeLeftOut() {
        assertThat(number("CUSUM_ARL", 5, 0.25, 6, 21)).isCloseTo(1051.62, within(0.005));
        assertThat(number("CUSUM_ARL", 5, 0.25, null, null, 4, 16))
                .isCloseTo(1048.74, within(0.005))
                .isEqualTo(number("CUSUM_ARL", 5, 0.25, 6, 0, 4, 16));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CUSUM_ARL         | 5 1.2 6 21           | autocorrelation is 1.2, but it must be at least 0 and below 1.
            CUSUM_ARL         | 0 0.5 6 21           | mean is 0, but it must be from
            CUSUM_ARL         | 5 0.5 6.125 21       | k_upper is 6.125, but it must be rounded to at most two decimals
            CUSUM_ARL         | 5 0.5 6 1e-300       | h_upper is 1E-300, but it must be rounded
            CUSUM_ARL         | 5 0.5 6 -1           | h_upper is -1, but it must be from 0
            CUSUM_ARL         | 5 0.5 6 0            | h_upper and h_lower are both 0
            CUSUM_ARL         | 5 0.5 6 21 0 16      | k_lower is 0, but it must be above 0
            CUSUM_ARL         | 5 0.5 6 21 4 16 21   | start_upper is 21, but it must be below h_upper, which is 21.
            CUSUM_ARL         | 5 0.5 6 9 4 9 0 0 .8 | dispersion is 0.8, but it must be from 1
            CUSUM_ARL         | 5 0.5 6 1000000      | The work needed is
            CUSUM_ARL         | 7 0.5 6 5000         | The work needed is
            CUSUM_ARL         | 5 0.999999999999 6 9 | The counts change too rarely
            CUSUM_ARL         | 1e5 0.5 100200 2000  | The work needed is
            CUSUM_ARL_APPROX  | 5 0 5 9 5 9 8 8      | The approximation falls below 1
            CUSUM_ARL_STEADY  | 500 5 0.5 6 21       | mean_before is 500, but
            CUSUM_RL_PROB     | 2.5 5 0.5 6 21       | periods is 2.5, but it must be a whole number
            CUSUM_RL_QUANTILE | 1 5 0.5 6 21         | probability is 1, but
            CUSUM_SIM         | 5 0.5 6 110          | The work needed is
            CUSUM_K           | 5 5                  | shifted_mean is 5, but it must be different from mean.
            CUSUM_DESIGN      | 5 0.5 1              | target_arl is 1, but
            CUSUM_DESIGN      | 0.005 0.5 500        | mean is 0.005, too small
            CUSUM_DESIGN      | 5000 0.5 50000       | The work needed is
            INAR_SAMPLE       | 10 5 0.5 1 4         | mean_after is 0 or missing
            INAR_SAMPLE       | 10 5 0.5 1 11 7      | shift_after is 11, but it must be a whole number from 1 to 10.
            """)
    void refusesWithAReason(String function, String arguments, String reason) {
        Object[] numbers =
                Arrays.stream(arguments.split(" ", -1)).map(Double::valueOf).toArray();
        assertThat(outOfRange(function, numbers)).startsWith(reason);
    }

    @Test
    void forgivesRoundingErrorInASetting() {
        assertThat(number("CUSUM_ARL", 0.2, 0, 0.1 + 0.2, 3)).isEqualTo(number("CUSUM_ARL", 0.2, 0, 0.3, 3));
    }

    /** Worked by hand from equations (2.3) and (2.4). */
    @Test
    void chartSignalsOnReachingItsLimit() {
        assertThat(table("CUSUM_CHART", COUNTS, 6, 8, 4, 7)).isDeepEqualTo(new Object[][] {
            row(3, 0, 0),
            row(1, 0, 0),
            row(3, 0, 0),
            row(8, 0, 1),
            row(7, 0, 0),
            row(1, 4, 0),
            row(0, 7, -1),
            row(0, 9, -1)
        });
        assertThat(number("CUSUM_SIGNAL", COUNTS, 6, 8, 4, 7)).isEqualTo(4);
        assertThat(number("CUSUM_SIGNAL", COUNTS, 0, 0, 4, 7)).isEqualTo(7);
        assertThat(number("CUSUM_SIGNAL", COUNTS, 6, 8.01)).isZero();
    }

    @Test
    void chartRestartsFromItsHeadStart() {
        assertThat(table("CUSUM_CHART", new double[] {7, 7, 7, 7}, 6.9, 0.3, 0, 0, 0.1, 0, 1))
                .isDeepEqualTo(new Object[][] {row(0.2, 0, 0), row(0.3, 0, 1), row(0.2, 0, 0), row(0.3, 0, 1)});
    }

    @Test
    void badCountsAreRefusedWithTheirPosition() {
        assertThat(outOfRange("INAR_FIT", new double[] {1, 2, -3, 4})).startsWith("counts at position 3 is -3,");
        assertThat(outOfRange("CUSUM_SIGNAL", new double[] {99, 2.5}, 6, 8)).startsWith("counts at position 2 is 2.5,");
        assertThat(outOfRange("INAR_FIT", new double[] {4, 4, 4})).contains("must vary");
    }

    @Test
    void referenceValueIsTheLogarithmicMean() {
        assertThat(number("CUSUM_K", 5, 7.5)).isCloseTo(2.5 / Math.log(1.5), within(1e-14));
        assertThat(number("CUSUM_K", 5, 5 + 1e-12)).isCloseTo(5, within(1e-12));
    }

    /** Table 4.11. */
    @Test
    void designGivesEachOutput() {
        assertThat(text("CUSUM_DESIGN", 2.5, 0.25, 500, "status"))
                .isEqualTo("The chart with k_upper 3, h_upper 19, k_lower 2, h_lower 15 gives a false alarm every 510.7"
                        + " periods on average.");
        assertThat(number("CUSUM_DESIGN", 2.5, 0.25, 500, "arl_upper")).isCloseTo(960.75, within(0.005));
        assertThat(number("CUSUM_DESIGN", 2.5, 0.25, 1000, null, "lower")).isEqualTo(15);
        assertThat(outOfRange("CUSUM_DESIGN", 2.5, 0.25, 1000, "arl_upper", "lower"))
                .contains("upper side is off");
        assertThat(table("CUSUM_DESIGN", 2.5, 0.25, 500, "candidates")[1]).startsWith(19.0, 15.0);
        assertThat(outOfRange("CUSUM_DESIGN", 5, 0.25, 500, null, null, 4)).contains("at least the mean, 5");
    }

    @Test
    void designWarnsWhenItMisses() {
        assertThat(text("CUSUM_DESIGN", 2.5, 0, 20, "status", "upper", 9)).contains("more than 10% above the target");
        assertThat(text("CUSUM_DESIGN", 2.5, 0, 500, "status", "both", 12, 1)).contains("it is biased");
        assertThat(text("CUSUM_DESIGN", 2.5, 0, 300, "status", "both", 7, 1)).contains("within 10% of the target");
    }

    @Test
    void fitWarnsAsTheDataDeserve() {
        assertThat(status(Csv.series("discoveries").column("discoveries")))
                .contains("overdispersed")
                .doesNotContain("too few");
        assertThat(status(COUNTS)).contains("too few");
        assertThat(status(
                        IntStream.range(0, 60).mapToDouble(i -> 2 + 4 * (i % 2)).toArray()))
                .contains("negatively correlated, which the model cannot describe");
        assertThat(text("INAR_FIT", table("INAR_SAMPLE", 500, 5, 0.5), "status"))
                .contains("consistent with Poisson")
                .doesNotContain("negatively", "too few");
    }

    private static String status(double[] counts) {
        return text("INAR_FIT", counts, "status");
    }
}
