package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.changepoint.Variance.Estimated.LONG_RUN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.changepoint.ChangeTest.Method;

/**
 * How often an unchanged series is rejected at the 5% level, judged within 3.5 standard errors. A permutation test is
 * exact with any number of permutations, so 19 stand in for the usual 9,999.
 */
class LevelTest {
    private static final double ALPHA = 0.05;
    private static final List<Noises> INDEPENDENT = List.of(Noises.NORMAL, Noises.SKEWED, Noises.TIED);

    @ParameterizedTest
    @CsvSource({"20, 5, 2000", "100, 3, 1000", "1000, 2, 500", "1001, 4, 1000"})
    void theUsualMethodHoldsItsLevel(int length, int k, int replications) {
        for (Noises noise : INDEPENDENT) {
            double level = level(ChangeTest.of(Statistic.ANOVA, k), noise, length, replications);
            assertThat(level).as("%s", noise).isCloseTo(ALPHA, within(margin(replications)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyTestHoldsItsLevelOnSkewedData(Statistic statistic) {
        assertThat(level(ChangeTest.of(statistic, 2), Noises.SKEWED, 20, 1000)).isCloseTo(ALPHA, within(margin(1000)));
    }

    @Test
    void aKnownVarianceHoldsTheLevelOfNormalData() {
        ChangeTest test = ChangeTest.of(Statistic.ANOVA, 2).with(new Variance.Known(1));
        assertThat(level(test, Noises.NORMAL, 20, 4000)).isCloseTo(ALPHA, within(margin(4000)));
    }

    @Test
    void theLimitLawIsConservativeInAShortSeries() {
        ChangeTest test = ChangeTest.of(Statistic.ANOVA, 5);
        assertThat(test.usualMethod(30)).isEqualTo(Method.PERMUTATION);
        double critical = LimitLaw.of(Statistic.ANOVA, 5).critical(ALPHA);
        assertThat(Noises.NORMAL.share(2000, 30, series -> test.evaluate(series) > critical))
                .isLessThan(ALPHA / 2);
    }

    @ParameterizedTest
    @CsvSource({"ANOVA, 1", "ANOVA, 2", "ANOVA, 3", "RANK, 2", "ORDERED_CUSUM, 2", "ORASCH, 2"})
    void theLongRunVarianceAllowsForAutocorrelation(Statistic statistic, int k) {
        ChangeTest test = ChangeTest.of(statistic, k);
        assertThat(level(test, Noises.AUTOCORRELATED, 200, 200)).isGreaterThan(0.1);
        assertThat(level(test.with(LONG_RUN), Noises.AUTOCORRELATED, 200, 600)).isLessThan(0.1);
    }

    @ParameterizedTest
    @EnumSource(names = {"OUTLIER", "LOGNORMAL", "AUTOCORRELATED_LOGNORMAL"})
    void theLongRunVarianceHoldsItsLevelAmongLargeValues(Noises noise) {
        assertThat(level(ChangeTest.of(Statistic.ANOVA, 2).with(LONG_RUN), noise, 100, 600))
                .isLessThan(ALPHA + margin(600));
    }

    @Test
    @Tag("exhaustive")
    void theLongRunVarianceHoldsItsLevelFromFiftyValues() {
        ChangeTest test = ChangeTest.of(Statistic.ANOVA, 2).with(LONG_RUN);
        for (Noises noise : Noises.values()) {
            double[] levels = IntStream.of(20, 50, 100, 300)
                    .mapToDouble(length -> level(test, noise, length, 2000))
                    .toArray();
            System.out.println(noise + " " + Arrays.toString(levels));
            // Noise that is both skewed and autocorrelated needs a longer series.
            int first = noise == Noises.AUTOCORRELATED_LOGNORMAL ? 3 : 1;
            assertThat(Arrays.stream(levels).skip(first)).allMatch(level -> level < ALPHA + margin(2000));
        }
    }

    /** An estimate that took the change for autocorrelation would lose its power as the change grew. */
    @Test
    void theLongRunVarianceKeepsItsPower() {
        ChangeTest test = ChangeTest.of(Statistic.ANOVA, 2).with(LONG_RUN);
        double critical = LimitLaw.of(Statistic.ANOVA, 2).critical(ALPHA);
        for (double shift : new double[] {2, 20}) {
            double[] levels = {0, shift, 0};
            assertThat(Noises.AUTOCORRELATED.share(200, 200, levels, series -> test.evaluate(series) > critical))
                    .isGreaterThan(0.9);
        }
    }

    /** Two of the twenty orders of three 0s and three 5s are as extreme as this one, and tie with it. */
    @Test
    void thePermutationPValueCountsTies() {
        ChangeTest.Result result = ChangeTest.of(Statistic.ANOVA, 1).test(new double[] {0, 0, 0, 5, 5, 5});
        assertThat(result.pValue()).isCloseTo(0.1, within(3.5 * result.standardError()));
        assertThat(result.standardError()).isCloseTo(0.003, within(2e-4));
    }

    /** Ties make a permutation test conservative, and the limit of a maximum is approached from below. */
    @Test
    @Tag("exhaustive")
    void noTestExceedsItsLevel() {
        int replications = 1000;
        for (Statistic statistic : Statistic.values()) {
            for (Noises noise : INDEPENDENT) {
                int longest = statistic == Statistic.ORDERED_RANK_MAX ? 200 : 1001;
                double[] levels = Arrays.stream(new int[] {20, 50, 200, 1000, 1001})
                        .filter(length -> length <= longest)
                        .mapToDouble(length -> level(ChangeTest.of(statistic, 3), noise, length, replications))
                        .toArray();
                System.out.println(statistic + " " + noise + " " + Arrays.toString(levels));
                assertThat(Arrays.stream(levels)).allMatch(level -> level <= ALPHA + margin(replications));
            }
        }
    }

    /** The limit law is inverted once, rather than for every series. */
    private static double level(ChangeTest test, Noises noise, int length, int replications) {
        if (test.usualMethod(length) == Method.LIMIT) {
            double critical = LimitLaw.of(test.statistic(), test.changes()).critical(ALPHA);
            return noise.share(replications, length, series -> test.evaluate(series) > critical);
        }
        return noise.share(
                replications,
                length,
                series -> test.test(series, Method.PERMUTATION, 19, Arrays.hashCode(series))
                                .pValue()
                        <= ALPHA);
    }

    private static double margin(int replications) {
        return 3.5 * Math.sqrt(ALPHA * (1 - ALPHA) / replications);
    }
}
