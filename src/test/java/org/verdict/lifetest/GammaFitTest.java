package org.verdict.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.internal.Simulation;

class GammaFitTest {
    private static final double[] TIMES = {1, 2, 3};

    /** Expected values from SciPy: Nelder-Mead, a numerical Hessian and stats.chisquare. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 24, 86_400_000})
    void cracksInAnyUnitOfTime(double perDay) {
        InspectionData data = LifeTests.cracks().inUnitsOf(perDay).data();
        GammaFit known = GammaFit.withShape(data, 2);
        assertThat(known.rate().value() * perDay).isCloseTo(9.95074572e-4, within(1e-12));
        assertThat(known.rate().standardError() * perDay).isCloseTo(6.723865e-5, within(1e-11));
        assertThat(known.shape().standardError()).isZero();
        assertThat(known.expected(0)).isCloseTo(2.530772, within(1e-6));
        assertThat(known.fitP().orElseThrow()).isCloseTo(5.758686e-5, within(1e-11));

        GammaFit unknown = GammaFit.withUnknownShape(data);
        assertThat(unknown.shape().value()).isCloseTo(1.744067, within(1e-6));
        assertThat(unknown.rate().value() * perDay).isCloseTo(8.375583e-4, within(1e-10));
        assertThat(unknown.logLikelihood()).isCloseTo(-309.6814816, within(1e-7));
        assertThat(unknown.shape().standardError()).isCloseTo(0.248494, within(1e-6));
        assertThat(unknown.rate().standardError() * perDay).isCloseTo(1.63757e-4, within(1e-9));
        assertThat(unknown.mean().standardError() / perDay).isCloseTo(172.678, within(1e-3));
        assertThat(unknown.fitP().orElseThrow()).isCloseTo(1.923757e-5, within(1e-11));
    }

    @Property(seed = "1")
    void nothingNearbyFitsBetter(@ForAll("tests") LifeTests test) {
        GammaFit fit = GammaFit.withUnknownShape(test.data());
        double shape = fit.shape().value();
        double rate = fit.rate().value();
        assertThat(fit.logLikelihood()).isCloseTo(test.logLikelihood(shape, rate), within(1e-9));
        for (int i = 0; i < 16; i++) {
            double angle = i * Math.PI / 8;
            assertThat(test.logLikelihood(shape * (1 + 1e-3 * Math.cos(angle)), rate * (1 + 1e-3 * Math.sin(angle))))
                    .isLessThan(fit.logLikelihood());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 7, 300, 5000})
    void countsInProportionToTheChancesGiveTheShapeBack(double shape) {
        double[] times = IntStream.rangeClosed(-2, 2)
                .mapToDouble(i -> shape * Math.exp(i / Math.sqrt(shape)))
                .toArray();
        LifeTests schedule = LifeTests.of(times);
        int[] counts = IntStream.rangeClosed(0, times.length)
                .map(i -> (int) Math.round(9e8 * schedule.chance(i, shape, 1)))
                .toArray();
        GammaFit fit = GammaFit.withUnknownShape(InspectionData.of(times, counts));
        assertThat(fit.shape().value()).isCloseTo(shape, withinPercentage(1e-4));
        assertThat(fit.rate().value()).isCloseTo(1, withinPercentage(1e-4));
    }

    /** For a whole shape both tails are Poisson sums, which can be taken in logarithms. */
    @Test
    void classesWhoseChanceUnderflowsStillCount() {
        InspectionData data = InspectionData.of(new double[] {1, 1000}, new int[] {3, 0, 2});
        GammaFit fit = GammaFit.withShape(data, 2000);
        double rate = fit.rate().value();
        assertThat(fit.logLikelihood()).isLessThan(-10_000).isCloseTo(erlang(rate), withinPercentage(1e-10));
        assertThat(erlang(rate * 1.0001)).isLessThan(erlang(rate));
        assertThat(erlang(rate / 1.0001)).isLessThan(erlang(rate));
    }

    /** Failures in a class of no width are exact times, and the exponential rate is failures over time on test. */
    @Test
    void veryNarrowClassesKeepTheirDigits() {
        InspectionData data = InspectionData.of(new double[] {2, 2 + 1e-14, 5, 5 + 1e-14}, new int[] {0, 3, 0, 4, 6});
        assertThat(GammaFit.withShape(data, 1).rate().value()).isCloseTo(7.0 / (3 * 2 + 10 * 5), within(1e-13));
    }

    /** Sixty inspections of 40 units leave most classes expecting less than one. */
    @Test
    void theTestOfFitHoldsItsLevelOnSparseCounts() {
        double[] times = IntStream.rangeClosed(1, 60).mapToDouble(i -> i / 15.0).toArray();
        UniformRandomProvider random = Simulation.random(1, 0);
        int rejected = 0;
        for (int replication = 0; replication < 1500; replication++) {
            int[] counts = new int[times.length + 1];
            for (int unit = 0; unit < 40; unit++) {
                counts[(int) Math.min(60, -15 * Math.log(random.nextDouble() * random.nextDouble()))]++;
            }
            GammaFit fit = GammaFit.withShape(InspectionData.of(times, counts), 2);
            rejected += fit.fitP().orElseThrow() < 0.05 ? 1 : 0;
        }
        assertThat(rejected / 1500.0).isCloseTo(0.05, within(3.5 * Math.sqrt(0.05 * 0.95 / 1500)));
    }

    @Test
    void aSaturatedFitHasNoTest() {
        GammaFit fit = GammaFit.withUnknownShape(InspectionData.of(new double[] {1, 2}, new int[] {5, 9, 7}));
        assertThat(fit.expected(1)).isCloseTo(9, within(1e-6));
        assertThat(fit.fitP()).isEmpty();
    }

    @Test
    void dataWithoutAnEstimateGetAReason() {
        assertThatThrownBy(() -> GammaFit.withShape(data(0, 0, 0, 9), 2)).hasMessageContaining("no failure");
        assertThatThrownBy(() -> GammaFit.withShape(data(9, 0, 0, 0), 2)).hasMessageContaining("first inspection");
        assertThatThrownBy(() -> GammaFit.withUnknownShape(data(0, 9, 0, 0))).hasMessageContaining("one class");
        assertThatThrownBy(() -> GammaFit.withUnknownShape(data(0, 4, 5, 0))).hasMessageContaining("neighbouring");
        assertThatThrownBy(() -> GammaFit.withUnknownShape(data(4, 0, 0, 5))).hasMessageContaining("first and last");
        assertThatThrownBy(() -> GammaFit.withUnknownShape(data(5000, 1, 0, 5000)))
                .hasMessageContaining("outside 0.01 to 10000");
    }

    @Provide
    Arbitrary<LifeTests> tests() {
        return LifeTests.arbitrary();
    }

    private static InspectionData data(int... counts) {
        return InspectionData.of(TIMES, counts);
    }

    private static double erlang(double rate) {
        return 3 * logPoissonSum(rate, 2000, 4000) + 2 * logPoissonSum(1000 * rate, 0, 2000);
    }

    private static double logPoissonSum(double mean, int from, int to) {
        double[] logs = IntStream.range(from, to)
                .mapToDouble(j -> j * Math.log(mean) - mean - Gamma.logGamma(j + 1))
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + Math.log(Arrays.stream(logs).map(x -> Math.exp(x - largest)).sum());
    }
}
