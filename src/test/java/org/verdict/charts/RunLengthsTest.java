package org.verdict.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Distributions;

class RunLengthsTest {
    /** R spc 0.6.7: xcusum.arl(k, h, shift, sided = "two", r = 100), and with sided = "one". */
    @ParameterizedTest
    @CsvSource({
        "0.5, 5, 0, 465.443506032, 930.887012064",
        "0.5, 5, 1, 10.3759699216, 10.3759753002",
        "0.25, 8, 0.5, 28.7623754838, 28.7633946793",
        "1, 2.5, -2, 3.24668710003, 5.04535997227e7",
        "0, 20, 0, 223.982725214, 447.965450429"
    })
    void cusumsMatchSpc(double k, double h, double shift, double both, double upper) {
        assertThat(NormalRunLength.ofCusum(k, h, shift)).isCloseTo(both, withinPercentage(1e-6));
        assertThat(NormalRunLength.ofUpperCusum(k, h, shift)).isCloseTo(upper, withinPercentage(1e-6));
    }

    /** R spc 0.6.7: xewma.arl(lambda, width, shift, sided = "two", r = 200). */
    @ParameterizedTest
    @CsvSource({
        "0.2, 3, 0, 559.874075107",
        "0.2, 3, 1, 10.8358791969",
        "0.05, 2.5, 0.5, 26.6347263994",
        "0.01, 2, 0, 527.568430624",
        "0.7, 3.2, -1, 34.3827374447"
    })
    void ewmasMatchSpc(double lambda, double width, double shift, double arl) {
        assertThat(NormalRunLength.ofEwma(lambda, width, shift)).isCloseTo(arl, withinPercentage(1e-6));
    }

    @Test
    void withoutMemoryBothAreShewhartsChartHoweverFarTheLimit() {
        for (double limit : new double[] {1, 3, 10, 25}) {
            double arl = 0.5 / Distributions.NORMAL.survivalProbability(limit);
            assertThat(NormalRunLength.ofEwma(1, limit, 0)).isCloseTo(arl, withinPercentage(1e-6));
            assertThat(NormalRunLength.ofCusum(limit, 0, 0)).isCloseTo(arl, withinPercentage(1e-6));
        }
    }

    /** R spc 0.6.7: xshewhartrunsrules.arl(0, type), for "1", "12" and "13". A run of nine alone takes 2^9 - 1. */
    @ParameterizedTest
    @CsvSource({"1, 370.3983473", "17, 225.4384067", "33, 166.0545171", "2, 511"})
    void rulesHaveTheirKnownRunLengths(int rules, double arl) {
        assertThat(RuleRunLength.of(rules)).isCloseTo(arl, withinPercentage(1e-6));
    }

    /** The range of two is the root of 2 times a half-normal value; the others are from the usual table of factors. */
    @Test
    void theConstantsAreThoseOfTheTables() {
        assertThat(SpreadConstants.ofRange(2).relativeDeviation()).isCloseTo(Math.sqrt(Math.PI / 2 - 1), within(1e-7));
        double[][] table = {
            {2, 1.128, 3.267, 0.7979}, {5, 2.326, 2.114, 0.9400}, {10, 3.078, 1.777, 0.9727}, {25, 3.931, 1.541, 0.9896}
        };
        for (double[] row : table) {
            SpreadConstants range = SpreadConstants.ofRange((int) row[0]);
            assertThat(range.mean()).isEqualTo(row[1]);
            assertThat(1 + 3 * range.relativeDeviation()).isCloseTo(row[2], within(5e-4));
            assertThat(SpreadConstants.ofDeviation((int) row[0]).mean()).isCloseTo(row[3], within(5e-5));
        }
    }
}
