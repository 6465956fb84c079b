package org.verdict.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.verdict.lifetest.IntervalMethod.BC;
import static org.verdict.lifetest.IntervalMethod.BCA;
import static org.verdict.lifetest.IntervalMethod.BTS;
import static org.verdict.lifetest.IntervalMethod.CM;
import static org.verdict.lifetest.IntervalMethod.JAC;
import static org.verdict.lifetest.IntervalMethod.PRC;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.lifetest.GammaIntervals.Interval;

class ScoreIntervalTest {
    private static final GammaIntervals CRACKS =
            GammaIntervals.withShape(LifeTests.cracks().data(), 2, 0.95);

    /**
     * Rates in 1e-4 a day, computed separately; those of the bootstrap are its limits for unlimited resamples. Its
     * tolerance is 3.5 standard errors of a 2.5% quantile of 400,000 resamples. */
    @ParameterizedTest
    @CsvSource({
        "CM, 8.81230228, 11.8772335, 1e-7",
        "JAC, 8.80783884, 11.8820567, 1e-7",
        "BTS, 8.856, 11.968, 0.012",
        "PRC, 8.834, 11.897, 0.012",
        "BC, 8.847, 11.912, 0.012",
        "BCA, 8.873, 11.945, 0.012",
        "BSD, 8.813, 11.877, 0.012"
    })
    void cracks(IntervalMethod method, double lower, double upper, double tolerance) {
        Interval interval = CRACKS.resampling(400_000, 1).by(method);
        assertThat(1e4 * interval.lower()).isCloseTo(lower, within(tolerance));
        assertThat(1e4 * interval.upper()).isCloseTo(upper, within(tolerance));
    }

    /** Equal spacing makes many resamples tie with the sample, and rounding must not decide their side. */
    @ParameterizedTest
    @EnumSource
    void theUnitOfTimeDoesNotMatter(IntervalMethod method) {
        LifeTests even = LifeTests.of(new double[] {1, 2, 3, 4}, 3, 5, 4, 2, 6);
        for (LifeTests test : new LifeTests[] {LifeTests.cracks(), even}) {
            Interval days = GammaIntervals.withShape(test.data(), 2, 0.95).by(method);
            for (double perDay : new double[] {0.1, 24, 86_400_000}) {
                Interval other = GammaIntervals.withShape(test.inUnitsOf(perDay).data(), 2, 0.95)
                        .by(method);
                assertThat(other.lower() * perDay).isCloseTo(days.lower(), withinPercentage(1e-9));
                assertThat(other.upper() * perDay).isCloseTo(days.upper(), withinPercentage(1e-9));
            }
        }
    }

    /** The paper's formulas, on the means that leave out one unit at a time. */
    @Property(seed = "1")
    void jackknifeAndAccelerationAreAsDefined(@ForAll("tests") LifeTests test) {
        double[] scores = test.scores();
        int n = scores.length;
        double mean = StatUtils.mean(scores);
        double[] influence = Arrays.stream(scores)
                .map(score -> mean - (n * mean - score) / (n - 1))
                .toArray();
        double halfWidth = 0.6744897501960817 * Math.sqrt((n - 1.0) / n * StatUtils.sumSq(influence));
        Interval interval = GammaIntervals.withShape(test.data(), 1.3, 0.5).by(JAC);
        assertThat(test.expectedScore(1.3, interval.lower())).isCloseTo(mean + halfWidth, within(1e-10));
        assertThat(test.expectedScore(1.3, interval.upper())).isCloseTo(mean - halfWidth, within(1e-10));

        double cubes = Arrays.stream(influence).map(x -> x * x * x).sum();
        assertThat(new MeanScore(test.data()).acceleration())
                .isCloseTo(cubes / (6 * Math.pow(StatUtils.sumSq(influence), 1.5)), within(1e-10));
    }

    /**
     * With two inspections a resample is a binomial(20, 0.3) count in the first class. Its 2.5% and 97.5% points are 2
     * and 10; counting ties half gives z0 = -0.031 for the mean score, which moves neither. Counting them not at all
     * would give z0 = -0.274, and the points 3 and 11.
     */
    @Test
    void twoInspectionsGiveBinomialQuantiles() {
        InspectionData data = InspectionData.of(new double[] {1, 2}, new int[] {6, 4, 10});
        GammaIntervals intervals = GammaIntervals.withShape(data, 1, 0.95).resampling(100_000, 1);
        for (IntervalMethod method : new IntervalMethod[] {PRC, BC}) {
            assertThat(intervals.by(method).lower()).isCloseTo(-Math.log(1 - 2 / 20.0), within(1e-12));
            assertThat(intervals.by(method).upper()).isCloseTo(-Math.log(1 - 10 / 20.0), within(1e-12));
        }
    }

    /** One failure in 20: over a third of the resamples have none, and so no variance. */
    @Test
    void aLimitPastTheScoresIsOpen() {
        InspectionData data = InspectionData.of(new double[] {0.1, 0.3}, new int[] {1, 0, 19});
        GammaIntervals intervals = GammaIntervals.withShape(data, 2, 0.95);
        assertThat(intervals.by(CM).lower()).isZero();
        assertThat(intervals.by(PRC).lower()).isZero();
        assertThat(intervals.by(PRC).meanUpper()).isInfinite();
        assertThat(intervals.by(BTS).upper()).isInfinite();
    }

    @Test
    void resamplingErrorIsTheSpreadOverSeeds() {
        double[] lowers = IntStream.range(100, 300)
                .mapToDouble(seed -> CRACKS.resampling(2000, seed).by(BCA).lower())
                .toArray();
        // A standard deviation from 20 values has a standard error of 16%.
        assertThat(CRACKS.resamplingError(BCA).lower())
                .isCloseTo(Math.sqrt(StatUtils.variance(lowers)), withinPercentage(50));
        assertThat(CRACKS.resamplingError(CM).upper()).isZero();
    }

    /** With so many units every method is the normal interval, to the sampling error of 2,000 resamples. */
    @ParameterizedTest
    @EnumSource(names = {"BTS", "PRC", "BC", "BCA", "BSD"})
    void aBillionUnits(IntervalMethod method) {
        InspectionData data = InspectionData.of(
                new double[] {1, 2, 3}, new int[] {200_000_000, 300_000_000, 100_000_000, 400_000_000});
        GammaIntervals intervals = GammaIntervals.withShape(data, 2, 0.95);
        Interval normal = intervals.by(CM);
        double tolerance = 0.08 * (normal.upper() - normal.lower());
        assertThat(intervals.by(method).lower()).isCloseTo(normal.lower(), within(tolerance));
        assertThat(intervals.by(method).upper()).isCloseTo(normal.upper(), within(tolerance));
    }

    @ParameterizedTest
    @EnumSource(names = "LR", mode = EnumSource.Mode.EXCLUDE)
    void equalScoresGetAReason(IntervalMethod method) {
        for (int[] counts : new int[][] {{0, 0, 0, 9}, {9, 0, 0, 0}, {0, 9, 0, 0}, {0, 0, 4, 5}}) {
            InspectionData data = InspectionData.of(new double[] {0.1, 0.3, 0.7}, counts);
            assertThatThrownBy(() -> GammaIntervals.withShape(data, 2, 0.95).by(method))
                    .hasMessageContaining("needs units in two classes");
        }
        InspectionData single = InspectionData.of(new double[] {1}, new int[] {4, 5});
        assertThatThrownBy(() -> GammaIntervals.withShape(single, 2, 0.95).by(method))
                .hasMessageContaining("needs at least 2 inspections");
    }

    @Provide
    Arbitrary<LifeTests> tests() {
        return LifeTests.arbitrary();
    }
}
