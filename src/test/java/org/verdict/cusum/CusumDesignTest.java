package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.cusum.CusumDesign.Candidate;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.tools.data.Csv;

class CusumDesignTest {
    @Test
    void findsTheThesisDesignUnaided() {
        assertThat(CusumDesign.of(CountProcess.poisson(2.5, 0.25), 500, Side.BOTH)
                        .best()
                        .chart())
                .isEqualTo(CusumChart.twoSided(3, 19, 2, 15));
    }

    /** Table 4.24. */
    @Test
    void passesOverABiasedPair() {
        List<Candidate> candidates =
                design(CountProcess.poisson(2.5, 0.5), 500, 5, 2).candidates();
        assertThat(candidates.get(0).chart()).isEqualTo(CusumChart.twoSided(5, 7, 2, 23));
        assertThat(candidates.get(1).chart()).isEqualTo(CusumChart.twoSided(5, 7, 2, 22));
        assertThat(candidates.get(1).unbiased()).isFalse();
    }

    /** Table 5.1 has one or more pairs of h for 20 choices of process and k. It overlooks a better balanced 30/17. */
    @Test
    void findsTheRecommendedDesigns() {
        List<RunLength> recommended = Csv.table("cusum-designs").rows().stream()
                .map(row -> new RunLength(
                        CountProcess.poisson(row.number("mean"), row.number("autocorrelation")),
                        CusumChart.twoSided(
                                row.number("k_upper"),
                                row.number("h_upper"),
                                row.number("k_lower"),
                                row.number("h_lower"))))
                .toList();
        List<RunLength> found = recommended.stream()
                .map(row -> new RunLength(
                        row.process(),
                        design(
                                        row.process(),
                                        500,
                                        row.chart().kUpper(),
                                        row.chart().kLower())
                                .best()
                                .chart()))
                .distinct()
                .toList();
        assertThat(found)
                .hasSize(20)
                .filteredOn(design -> !recommended.contains(design))
                .containsExactly(new RunLength(CountProcess.poisson(5, 0.75), CusumChart.twoSided(7, 30, 3, 17)));
    }

    @ParameterizedTest
    @CsvSource({
        "2.5, 0.5, 1, 60, 3, 2",
        "1.5, 0.6, 1.5, 100, 3, 1",
        "2, 0.8, 1, 40, 3, 1",
        "5, 0, 2, 200, 7, 4",
        "2.4, 0.3, 1, 80, 4, 2"
    })
    void choosesAsAnExhaustiveSearchDoes(
            double mean, double autocorrelation, double dispersion, double target, double kUpper, double kLower) {
        CountProcess process = new CountProcess(mean, autocorrelation, dispersion);
        List<CusumChart> good = new ArrayList<>();
        for (int hUpper = 1; hUpper <= 24; hUpper++) {
            for (int hLower = 1; hLower <= 24; hLower++) {
                CusumChart chart = CusumChart.twoSided(kUpper, hUpper, kLower, hLower);
                double arl = average(process, chart);
                if (Math.abs(arl / target - 1) <= 0.1
                        && average(process.withMean(1.05 * mean), chart) < arl
                        && average(process.withMean(0.95 * mean), chart) < arl) {
                    good.add(chart);
                }
            }
        }
        Comparator<CusumChart> imbalance = Comparator.comparingDouble(chart ->
                Math.abs(Math.log(average(process, CusumChart.upper(kUpper, chart.hUpper()))
                        / average(process, CusumChart.lower(kLower, chart.hLower())))));
        assertThat(design(process, target, kUpper, kLower).best().chart())
                .isEqualTo(good.stream().min(imbalance).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0, 1", "0.05, 0.5, 1", "0.3, 0.5, 2", "1, 0.25, 1", "20, 0.25, 3", "100, 0, 1", "100, 0.3, 1"})
    void servesSmallAndLargeMeans(double mean, double autocorrelation, double dispersion) {
        CountProcess process = new CountProcess(mean, autocorrelation, dispersion);
        Candidate best = CusumDesign.of(process, 500, Side.BOTH).best();
        assertThat(mean).isStrictlyBetween(best.chart().kLower(), best.chart().kUpper());
        assertThat(average(process, best.chart())).isEqualTo(best.arl()).isBetween(450.0, 550.0);
        assertThat(best.unbiased()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0.5, 500, 6, 0, 1",
        "5, 0.5, 1e9, 0, 4, 1",
        "0.05, 0.25, 1000, 0, 0.03, 0.01",
        "0.25, 0, 400, 0.25, 0, 0.25",
        "100, 0, 1e12, 104.5, 0, 0.5"
    })
    void oneSideGetsTheSmallestLimitThatReachesTheTarget(
            double mean, double autocorrelation, double target, double kUpper, double kLower, double step) {
        CountProcess process = CountProcess.poisson(mean, autocorrelation);
        CusumChart chart = design(process, target, kUpper, kLower).best().chart();
        CusumChart tighter = kUpper > 0
                ? CusumChart.upper(kUpper, chart.hUpper() - step)
                : CusumChart.lower(kLower, chart.hLower() - step);
        assertThat(average(process, chart)).isGreaterThanOrEqualTo(target);
        assertThat(average(process, tighter)).isLessThan(target);
    }

    /** With k 2.5 and 1, the lower side's ARL goes from 247 straight to 1,234 and 6,097. */
    @Test
    void takesFinerReferenceValuesWhenWholeOnesGiveOnlyBiasedCharts() {
        CountProcess process = CountProcess.poisson(2, 0);
        assertThat(design(process, 500, 2.5, 1).best().unbiased()).isFalse();
        CusumDesign design = CusumDesign.of(process, 500, Side.BOTH);
        assertThat(design.best().chart().kLower()).isEqualTo(1.2);
        assertThat(design.best().unbiased() && design.isOnTarget()).isTrue();
    }

    private static CusumDesign design(CountProcess process, double target, double kUpper, double kLower) {
        Side side = kLower == 0 ? Side.UPPER : kUpper == 0 ? Side.LOWER : Side.BOTH;
        return CusumDesign.of(process, target, side, OptionalDouble.of(kUpper), OptionalDouble.of(kLower));
    }

    private static double average(CountProcess process, CusumChart chart) {
        return new RunLength(process, chart).average();
    }
}
