package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.verdict.changepoint.Statistic.ANOVA;
import static org.verdict.changepoint.Statistic.LOMBARD;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.tools.data.Csv;

class LimitLawTest {
    /** From a separate program, which took the weights numerically in the sine basis. */
    @ParameterizedTest
    @CsvSource({
        "ANOVA, 1, 0.34730, 0.46136, 0.74346",
        "ANOVA, 2, 0.030743, 0.038331, 0.056656",
        "RANK, 3, 1.0228e-3, 1.2337e-3, 1.7280e-3",
        "ANOVA, 4, 1.8021e-5, 2.1279e-5, 2.8751e-5",
        "ANOVA, 5, 1.9724e-7, 2.2935e-7, 3.0185e-7",
        "ANOVA, 6, 1.4728e-9, 1.6926e-9, 2.1828e-9",
        "LOMBARD, 2, 0.4859, 0.6223, 0.9579",
        "LOMBARD, 3, 0.1852, 0.2316, 0.3437",
        "LOMBARD, 4, 0.04952, 0.06081, 0.08773",
        "LOMBARD, 5, 0.01028, 0.01245, 0.01755",
        "LOMBARD, 6, 0.001751, 0.002096, 0.002898"
    })
    void givesTheExactPointsToTheLastDigit(Statistic statistic, int k, String ten, String five, String one) {
        LimitLaw law = LimitLaw.of(statistic, k);
        assertLastDigit(law.critical(0.1), ten, 1);
        assertLastDigit(law.critical(0.05), five, 1);
        assertLastDigit(law.critical(0.01), one, 1);
    }

    /** NumPy: the kernels of (6) and (28) on grids of 400 and 800 points, extrapolated, and Smirnov's formula. */
    @ParameterizedTest
    @CsvSource({"ANOVA, 12, 1.1808e-24", "ANOVA, 20, 8.379e-49", "LOMBARD, 12, 3.10768e-9", "LOMBARD, 20, 5.8699e-19"})
    void givesTheFivePercentPointForManyChanges(Statistic statistic, int k, String expected) {
        assertLastDigit(LimitLaw.of(statistic, k).critical(0.05), expected, 0.5);
    }

    /** SciPy: its Cramer-von Mises and Kolmogorov laws, and for k = 2 Smirnov's formula on the weights of (10). */
    @ParameterizedTest
    @CsvSource({
        "ANOVA, 1, 0.03, 0.97616845",
        "ANOVA, 1, 0.1, 0.58487344",
        "ANOVA, 1, 0.5, 0.039833218",
        "LOMBARD, 1, 3, 1.7269622e-4",
        "ANOVA, 2, 0.0393, 0.045820380",
        "ANOVA, 2, 0.281, 1.8616028e-10",
        "ANOVA, 2, 3, 3.7816454e-100",
        "ORASCH, 1, 0.3, 0.999990694",
        "ORASCH, 1, 0.8, 0.544142412",
        "ORASCH, 1, 4, 2.53283311e-14"
    })
    void keepsSevenDigitsInTheTail(Statistic statistic, int k, double value, double expected) {
        assertThat(LimitLaw.of(statistic, k).upperTail(value)).isCloseTo(expected, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 8100, 13, 360",
        "3, 9172800, 1031, 226800",
        "4, 34978003200, 131, 453600",
        "5, 334603693670400, 61307, 5448643200"
    })
    void givesTheVariancesOfTables2And4(int k, double anovaDivisor, double lombard, double lombardDivisor) {
        assertThat(BridgeSpectrum.anova(k).variance()).isCloseTo(1 / anovaDivisor, withinPercentage(1e-8));
        assertThat(BridgeSpectrum.lombard(k).variance()).isCloseTo(lombard / lombardDivisor, withinPercentage(1e-5));
    }

    /** Printed after (45). The second is 5.935847e-3, which the paper rounds twice, to 5.9359e-3. */
    @ParameterizedTest
    @CsvSource({"2, 4.0873e-2", "3, 5.93585e-3", "4, 4.2594e-4"})
    void givesTheVariancesOfTheOrderedIntegrals(int k, String printed) {
        for (Statistic statistic : List.of(Statistic.ORDERED_CUSUM, Statistic.ORDERED_RANK)) {
            double deviation = LimitLaw.of(statistic, k).critical(0.05) / 1.6448536269514722;
            assertLastDigit(deviation * deviation, printed, 0.5);
        }
    }

    /** One figure is a misprint, 0.236 and 0.036 were rounded twice, and 1.010 has a zero added. */
    @Test
    void reproducesThePapersApproximations() {
        Map<String, String> corrected = Map.of("9.96e-4", "9.93e-4", "0.236", "0.2355", "1.010", "1.01");
        for (Csv.Row row : Csv.table("changepoint-critical").rows()) {
            LimitLaw law = LimitLaw.of(Statistic.valueOf(row.text("test")), row.whole("k"));
            String printed = corrected.getOrDefault(row.text("approximate"), row.text("approximate"));
            assertLastDigit(law.approximateCritical(row.number("alpha")), printed, 0.5);
        }
        assertLastDigit(LimitLaw.of(ANOVA, 2).firstTermCritical(0.1), "0.028", 0.5);
        assertLastDigit(LimitLaw.of(ANOVA, 2).firstTermCritical(0.05), "0.0355", 0.5);
        assertLastDigit(LimitLaw.of(ANOVA, 2).firstTermCritical(0.01), "0.054", 0.5);
    }

    @Test
    void theTailStaysPositiveAndFallsSteadily() {
        for (LimitLaw law : List.of(LimitLaw.of(ANOVA, 1), LimitLaw.of(ANOVA, 20), LimitLaw.of(LOMBARD, 3))) {
            double last = 1;
            double end = law.critical(1e-300);
            for (double value = law.critical(1 - 1e-9); value < end; value *= 1.1) {
                double tail = law.upperTail(value);
                assertThat(tail).isPositive().isLessThan(last);
                last = tail;
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void criticalValuesInvertTheTail(Statistic statistic) {
        LimitLaw law = LimitLaw.of(statistic, statistic.hasLimitLaw(7) ? 7 : 1);
        for (double alpha : new double[] {0.999, 0.5, 0.05, 1e-12, 1e-300}) {
            assertThat(law.upperTail(law.critical(alpha))).isCloseTo(alpha, withinPercentage(1e-6));
        }
        assertThat(law.upperTail(1e300)).isEqualTo(Double.MIN_NORMAL);
        assertThat(law.upperTail(statistic.isOrdered() ? -1e300 : 0)).isEqualTo(1);
    }

    private static void assertLastDigit(double actual, String printed, double units) {
        BigDecimal expected = new BigDecimal(printed);
        assertThat(actual)
                .isCloseTo(expected.doubleValue(), within(units * expected.ulp().doubleValue()));
    }
}
