package org.verdict.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.verdict.lifetest.IntervalMethod.LR;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.lifetest.GammaIntervals.Interval;

class LikelihoodIntervalTest {
    /** Half the 95% point of chi-square with one degree of freedom. */
    private static final double DROP = 3.841458820694124 / 2;

    private static final double[] TIMES = {10, 20, 40};

    /** Expected values from SciPy, by Brent's method on the likelihood and its profiles. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 24, 86_400_000, 1e-40, 1e40})
    void cracksInAnyUnitOfTime(double perDay) {
        InspectionData data = LifeTests.cracks().inUnitsOf(perDay).data();
        Interval known = GammaIntervals.withShape(data, 2, 0.95).by(LR);
        assertThat(known.lower() * perDay).isCloseTo(8.68783120e-4, within(1e-12));
        assertThat(known.upper() * perDay).isCloseTo(11.3245659e-4, within(1e-11));
        assertThat(known.scaleLower() / perDay).isCloseTo(1 / 11.3245659e-4, within(1e-5));
        assertThat(known.meanUpper() / perDay).isCloseTo(2 / 8.68783120e-4, within(1e-5));

        Interval unknown = GammaIntervals.withUnknownShape(data, 0.95).by(LR);
        assertThat(unknown.lower() * perDay).isCloseTo(5.563938560e-4, within(1e-12));
        assertThat(unknown.upper() * perDay).isCloseTo(12.021061235e-4, within(1e-12));
        assertThat(unknown.meanLower() / perDay).isCloseTo(1792.978716, within(1e-5));
        assertThat(unknown.meanUpper() / perDay).isCloseTo(2492.845280, within(1e-5));
    }

    @Property(seed = "1")
    void limitsLieOnTheCut(@ForAll("tests") LifeTests test, @ForAll @DoubleRange(min = 0.1, max = 6) double shape) {
        Interval interval = GammaIntervals.withShape(test.data(), shape, 0.95).by(LR);
        double cut = highest(logRate -> test.logLikelihood(shape, Math.exp(logRate)), -40, 3) - DROP;
        assertThat(interval.lower()).isLessThan(interval.upper());
        assertThat(test.logLikelihood(shape, interval.lower())).isCloseTo(cut, within(1e-7));
        assertThat(test.logLikelihood(shape, interval.upper())).isCloseTo(cut, within(1e-7));
    }

    @Property(seed = "1", tries = 40)
    void profileLimitsLieOnTheCut(@ForAll("tests") LifeTests test) {
        Interval interval = GammaIntervals.withUnknownShape(test.data(), 0.95).by(LR);
        double cut = GammaFit.withUnknownShape(test.data()).logLikelihood() - DROP;
        for (double rate : new double[] {interval.lower(), interval.upper()}) {
            assertThat(highest(x -> test.logLikelihood(Math.exp(x), rate), -6, 4))
                    .isCloseTo(cut, within(1e-7));
        }
        for (double mean : new double[] {interval.meanLower(), interval.meanUpper()}) {
            assertThat(highest(x -> test.logLikelihood(Math.exp(x), Math.exp(x) / mean), -6, 4))
                    .isCloseTo(cut, within(1e-7));
        }
    }

    /** With shape 1 the log-likelihood is -rate n t, and at the bound the outcome has a probability of 5%. */
    @Test
    void noFailuresBoundTheRateFromAbove() {
        GammaIntervals intervals = GammaIntervals.withShape(InspectionData.of(TIMES, new int[] {0, 0, 0, 25}), 1, 0.95);
        assertThat(intervals.by(LR).lower()).isZero();
        assertThat(intervals.by(LR).upper()).isCloseTo(-Math.log(0.05) / (25 * 40), withinPercentage(1e-10));
        assertThat(intervals.by(LR).meanUpper()).isInfinite();
        assertThat(intervals.exactOneSided()).hasValue(intervals.by(LR));
    }

    @Test
    void failuresInTheFirstClassAloneBoundItFromBelow() {
        LifeTests test = LifeTests.of(TIMES, 25, 0, 0, 0);
        GammaIntervals intervals = GammaIntervals.withShape(test.data(), 2.5, 0.95);
        assertThat(test.logLikelihood(2.5, intervals.by(LR).lower())).isCloseTo(Math.log(0.05), within(1e-10));
        assertThat(intervals.by(LR).upper()).isInfinite();
        assertThat(intervals.by(LR).scaleLower()).isZero();
    }

    @Test
    void aSingleInspectionIsABinomialSample() {
        InspectionData data = InspectionData.of(new double[] {5}, new int[] {6, 14});
        Interval interval = GammaIntervals.withShape(data, 1, 0.95).by(LR);
        for (double rate : new double[] {interval.lower(), interval.upper()}) {
            double failed = -Math.expm1(-5 * rate);
            assertThat(6 * Math.log(0.3 / failed) + 14 * Math.log(0.7 / (1 - failed)))
                    .isCloseTo(DROP, within(1e-10));
        }
        assertThat(GammaIntervals.withShape(data, 1, 0.95).exactOneSided()).isEmpty();
    }

    /** The likelihood is flat between the limits, where nearly every life is sure to end in the second class. */
    @Test
    void aLargeShapeWithAllUnitsInOneClass() {
        LifeTests test = LifeTests.of(TIMES, 0, 12, 0, 0);
        Interval interval = GammaIntervals.withShape(test.data(), 10_000, 0.95).by(LR);
        assertThat(test.logLikelihood(10_000, interval.lower())).isCloseTo(-DROP, within(1e-7));
        assertThat(test.logLikelihood(10_000, interval.upper())).isCloseTo(-DROP, within(1e-7));
        assertThat(interval.upper() / interval.lower()).isBetween(1.9, 2.0);
    }

    @Test
    void ratesBeyondADoubleAreRefused() {
        InspectionData data = InspectionData.of(TIMES, new int[] {1, 0, 0, 1_000_000});
        assertThatThrownBy(() -> GammaIntervals.withShape(data, 0.01, 0.95).by(LR))
                .hasMessageContaining("shape is too small for these counts");
    }

    @Provide
    Arbitrary<LifeTests> tests() {
        return LifeTests.arbitrary();
    }

    /** The maximum by ever finer grids. */
    private static double highest(DoubleUnaryOperator function, double from, double to) {
        double step = (to - from) / 40;
        double best = from;
        double height = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= 40; i++) {
            double value = function.applyAsDouble(from + i * step);
            if (value > height) {
                best = from + i * step;
                height = value;
            }
        }
        return step < 1e-6 ? height : highest(function, best - step, best + step);
    }
}
