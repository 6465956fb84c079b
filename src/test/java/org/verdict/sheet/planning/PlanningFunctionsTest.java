package org.verdict.sheet.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningFunctionsTest {
    /** The chance by its definition: so many choose one of the two, and then the sign test passes. */
    @ParameterizedTest
    @CsvSource({"0.4, 0.3", "0.6, 0.4", "0.9, 0.1", "0.05, 0.01", "0.52, 0.48"})
    void aPollIsLargeEnoughAndNoLarger(double first, double second) {
        int answers = (int) number("VERDICT_POLL_N", first, second);
        assertThat(signTestPower(answers, first, second)).isGreaterThan(0.798);
        assertThat(signTestPower(answers * 9 / 10, first, second)).isLessThan(0.8);
    }

    /**
     * In large samples the exact tests become normal ones, with (1.96 + 0.8416)² = 7.849 and (1.645 + 0.8416)² = 6.183.
     */
    @Test
    void largeSizesAreTheTextbooks() {
        assertThat(number("VERDICT_POLL_N", 0.5001, 0.4999) / (7.849 / 4e-8)).isCloseTo(1, within(0.003));
        assertThat(number("VERDICT_BEST_N", 2, 0.01) / (2 * 6.183 / 1e-4)).isCloseTo(1, within(0.003));
        assertThat(number("VERDICT_BEST_N", 2, 1e-4, null, 0.5) / (0.5 * 6.183 / 1e-8))
                .isCloseTo(1, within(0.003));
    }

    /** Uncensored, the log scale of a Weibull life has the variance 1 + 6 (1 - γ)² / π² = 1.1087. */
    @Test
    void aCompleteLifeTestHasTheKnownVariance() {
        double expected = 1.1087 * Math.pow(2 * 1.959964 / Math.log(1.02), 2);
        assertThat(number("VERDICT_LIFE_N", 1.02, 1, 1, 63.212) / expected).isCloseTo(1, within(0.001));
    }

    @Test
    void aSmallerRateIsTheMirrorOfALargerOne() {
        assertThat(number("VERDICT_BEST_N", 3, -0.04, null, 0.1))
                .isEqualTo(number("VERDICT_BEST_N", 3, 0.04, null, 0.9));
    }

    @Test
    void aRoundedReferenceValueNests() {
        assertThat(number("CUSUM_ARL", 4, 0, number("CUSUM_K", 4, 6, 2), 10))
                .isEqualTo(number("CUSUM_ARL", 4, 0, 4.93, 10));
        assertThat(number("CUSUM_K", 4, 6, 0)).isEqualTo(5);
        assertThat(number("CUSUM_K", 4, 5, 0)).isEqualTo(4.5);
        assertThat(outOfRange("CUSUM_K", 0.001, 0.002, 2)).contains("longer periods");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VERDICT_POLL_N    | 0.3 0.4                  | below the leader's share
            VERDICT_POLL_N    | 40 30                    | such as 0.4
            VERDICT_POLL_N    | 0.6 0.5                  | The sum of the shares is 1.1
            VERDICT_POLL_N    | 0.5 0.499999             | too close
            VERDICT_BEST_N    | 3 0                      | other than 0
            VERDICT_BEST_N    | 3 1 1 0.5                | not both
            VERDICT_BEST_N    | 3 0.6 0 0.5              | from -0.5 to 0.5
            VERDICT_BEST_N    | 2 0.4 0 0.1 0.8 0.95 0.9 | from 0 to 0.33
            VERDICT_BEST_N    | 3 1 1 0 80               | power is 80
            VERDICT_CHANGES_N | 0.001                    | larger step
            VERDICT_LIFE_N    | 1 2                      | above 1
            VERDICT_LIFE_N    | 2 2 0.5 10 0.95 1        | inspections is 1
            """)
    void aPlanThatCannotBeMetSaysWhy(String function, String arguments, String reason) {
        assertThat(outOfRange(
                        function,
                        Arrays.stream(arguments.split(" ")).map(Double::valueOf).toArray()))
                .contains(reason);
    }

    private static double signTestPower(int answers, double first, double second) {
        BinomialDistribution either = BinomialDistribution.of(answers, first + second);
        double power = 0;
        for (int m = 1; m <= answers; m++) {
            if (either.probability(m) > 1e-9) {
                int most = BinomialDistribution.of(m, 0.5).inverseSurvivalProbability(0.025);
                power += either.probability(m)
                        * BinomialDistribution.of(m, first / (first + second)).survivalProbability(most);
            }
        }
        return power;
    }
}
