package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.changepoint.ChangeTest.Direction;
import org.verdict.internal.Simulation;
import org.verdict.internal.series.Sums;
import org.verdict.tools.data.Csv;

class StatisticTest {
    private static final double[] NILE = Csv.series("nile").column("flow");

    @Property(seed = "1", tries = 300)
    void equalsItsDefinitionWithTies(
            @ForAll @Size(min = 5, max = 11) List<@IntRange(max = 4) Integer> values,
            @ForAll @IntRange(min = 1, max = 4) int k) {
        Assume.that(values.stream().distinct().count() > 1);
        double[] data = values.stream().mapToDouble(Integer::doubleValue).toArray();
        for (Statistic statistic : Statistic.values()) {
            assertDefinition(statistic, data, k);
        }
    }

    @ParameterizedTest
    @EnumSource
    void equalsItsDefinitionOnMeasurements(Statistic statistic) {
        for (int seed = 0; seed < 40; seed++) {
            double[] levels = {0, seed % 3 - 1, seed % 5 - 2};
            assertDefinition(statistic, Noises.SKEWED.series(Simulation.random(seed, 0), 16, levels), 1 + seed % 4);
        }
    }

    @ParameterizedTest
    @EnumSource
    void equalsItsDefinitionForManyChanges(Statistic statistic) {
        assertDefinition(statistic, Arrays.copyOf(NILE, 21), 20);
        assertDefinition(statistic, Arrays.copyOf(NILE, 24), 20);
        assertDefinition(statistic, Arrays.copyOf(NILE, 14), 7);
    }

    /** The reference is dynamic programming over every position, without the hull. */
    @Property(seed = "1", tries = 200)
    void theHullLosesNoPolygon(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int k, @ForAll Noises noise, @ForAll boolean up) {
        int n = 90;
        double[] scores = Scores.ofValues(noise.series(Simulation.random(seed, 0), n, new double[] {0, up ? 1 : -1}))
                .values();
        double[] y = Sums.partial(scores);
        double[] best = new double[n + 1];
        for (int corner = 1; corner <= k; corner++) {
            int first = corner;
            double[] earlier = best.clone();
            Arrays.setAll(
                    best,
                    b -> IntStream.range(first, b)
                            .mapToDouble(a -> earlier[a] + a * y[b] - b * y[a])
                            .max()
                            .orElse(Double.NaN));
        }
        assertThat(CusumPolygon.rise(scores, k)).isCloseTo(best[n] / Math.pow(n, 1.5), within(1e-10));
    }

    /** The paper prints 0.296; the further digits are those of the definition. */
    @Test
    void givesThePrintedValueForTheUkDrivers() {
        double[] drivers = Csv.series("uk_driver_deaths").column("drivers");
        assertThat(ChangeTest.of(Statistic.ANOVA, 2).evaluate(drivers)).isCloseTo(0.29638, within(5e-6));
        assertDefinition(Statistic.ANOVA, drivers, 2);
    }

    @ParameterizedTest
    @EnumSource
    void ignoresUnitAndOrigin(Statistic statistic) {
        ChangeTest test = ChangeTest.of(statistic, 3);
        List<DoubleUnaryOperator> changes = List.of(x -> 10 * x, x -> x + 1e9, x -> 1e-300 * x, x -> (x - 900) * 3e305);
        for (DoubleUnaryOperator change : changes) {
            assertThat(test.evaluate(Arrays.stream(NILE).map(change).toArray()))
                    .isCloseTo(test.evaluate(NILE), withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @EnumSource
    void downwardIsUpwardOnTheNegatedSeries(Statistic statistic) {
        double[] data = Arrays.copyOfRange(NILE, 20, 36);
        assertThat(ChangeTest.of(statistic, 2).with(Direction.DOWN).evaluate(data))
                .isCloseTo(
                        Definitions.of(
                                statistic, Arrays.stream(data).map(x -> -x).toArray(), 2),
                        withinPercentage(1e-8));
    }

    /** A linear trend has the cusum sqrt(12 n) t (1 - t) / 2, so T_n(k) / n tends to a sum over the sine basis. */
    @Test
    void keepsItsDigitsInAMillionValues() {
        int n = 1_000_000;
        double[] trend = IntStream.range(0, n).asDoubleStream().toArray();
        double expected = IntStream.iterate(1, j -> j < 2000, j -> j + 2)
                .mapToDouble(j -> 1 / Math.pow(j * Math.PI, 2))
                .map(w -> 96 * w * w * (w / 6 - w * w))
                .sum();
        assertThat(ChangeTest.of(Statistic.ANOVA, 2).evaluate(trend) / n).isCloseTo(expected, withinPercentage(2e-4));
        assertThat(ChangeTest.of(Statistic.ANOVA, 20).evaluate(trend)).isBetween(1e-50, 1e-40);
    }

    private static void assertDefinition(Statistic statistic, double[] data, int k) {
        double expected = Definitions.of(statistic, data, k);
        // A sum of signed terms may be 0, so its error is judged against the size of one cut's share.
        boolean signed = statistic.isOrdered() || statistic == Statistic.ORASCH;
        double size = signed ? Math.pow(data.length, statistic.hasLimitLaw(2) ? -k : 0) : 0;
        assertThat(ChangeTest.of(statistic, k).evaluate(data))
                .as("%s(%d) of %s", statistic, k, Arrays.toString(data))
                .isCloseTo(expected, within(1e-10 * (Math.abs(expected) + size)));
    }
}
