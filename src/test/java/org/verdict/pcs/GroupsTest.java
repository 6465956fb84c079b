package org.verdict.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.internal.Simulation;
import org.verdict.tools.data.Csv;

class GroupsTest {
    private static final String WARNING = "take care";

    @ParameterizedTest
    @EnumSource
    void unitsAndOffsetsChangeNothing(Goal goal) {
        int t = goal.prefersLarge() ? 1 : 4;
        double bound = light(x -> x).select(t, 0.6, goal).bound();
        assertThat(bound).isGreaterThan(0.3);
        for (DoubleUnaryOperator change : List.<DoubleUnaryOperator>of(x -> x * 1e300, x -> x * 1e-300, x -> x + 1e9)) {
            assertThat(light(change).select(t, 0.6, goal).bound()).isCloseTo(bound, within(1e-8));
        }
    }

    @Test
    void aKnownSigmaNeedsOnlyOneObservation() {
        Selection selection = Groups.of(new double[] {1}, new double[] {9}).select(1, 0.9, Goal.LARGEST, 2);
        assertThat(selection.selected()).containsExactly(new Group(1, "group 2", 9, Double.NaN));
        assertThat(selection.bound()).isEqualTo(NormalMeans.boundWithKnownSd(2, 1, 1, 8, 2, 0.9));
    }

    @Test
    void tiesFavourNoColumn() {
        int[] wins = new int[4];
        for (int level = 1; level <= 900; level++) {
            double[] tied = {level, level + 3};
            Groups groups = Groups.of(tied, tied, new double[] {-2, 0}, tied);
            wins[groups.select(1, 0.9, Goal.LARGEST).selected().get(0).index()]++;
        }
        assertThat(wins[2]).isZero();
        // Each count is binomial, with mean 300 and standard deviation 14.
        assertThat(List.of(wins[0], wins[1], wins[3])).allMatch(count -> Math.abs(count - 300) < 50);
    }

    @Test
    void variancesThatDifferOnlyByRoundingTie() {
        Selection selection = Groups.of(new double[] {0.1, 0.2, 0.4}, new double[] {100.1, 100.2, 100.4})
                .select(1, 0.9, Goal.SMALLEST_VARIANCE);
        assertThat(selection.gap()).isEqualTo(1);
        assertThat(selection.bound()).isEqualTo(0.5);
        assertThat(selection.status()).contains("tie at the cut");
    }

    /** SciPy's bartlett gives p = 0.021 for Michelson's runs, whose pooled standard deviation is 74.2. */
    @Test
    void theStatusDoubtsWhatTheDataContradict() {
        assertThat(light(x -> x).select(1, 0.9, Goal.LARGEST).status()).contains("differ in spread");
        assertThat(light(x -> x).select(1, 0.9, Goal.LARGEST, 50).status()).contains("74.2, is well above sigma");
        assertThat(light(x -> x).select(1, 0.9, Goal.LARGEST, 70).status()).doesNotContain(WARNING);
        assertThat(light(x -> x == 620 ? 0 : x)
                        .select(1, 0.9, Goal.SMALLEST_VARIANCE)
                        .status())
                .contains("outliers or heavy tails");
        assertThat(Groups.of(new double[] {1, 2, 3, 4, 5}, new double[] {7, 9, 8, 6, 9})
                        .select(1, 0.9, Goal.LARGEST)
                        .status())
                .contains("group 1 looks like row numbers");
    }

    @ParameterizedTest
    @EnumSource(names = {"LARGEST", "SMALLEST_VARIANCE"})
    void normalDataAreSeldomDoubted(Goal goal) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(Simulation.random(1, 0));
        long doubted = IntStream.range(0, 1000)
                .mapToObj(i -> Stream.generate(() -> normal.samples(15).toArray())
                        .limit(4)
                        .toArray(double[][]::new))
                .filter(data -> Groups.of(data).select(1, 0.9, goal).status().contains(WARNING))
                .count();
        assertThat(doubted).isBetween(10L, 60L);
    }

    @Test
    void valuesThatAreNotFiniteAreRefused() {
        assertThatThrownBy(() -> Groups.of(new double[] {1, 2}, new double[] {3, Double.NaN}))
                .hasMessage("group 2 at position 2 is NaN, but it must be a finite number.");
        assertThatThrownBy(() -> Groups.of(new double[] {1e308, 1.5e308}, new double[] {-1e308, -1.5e308})
                        .select(1, 0.9, Goal.LARGEST))
                .hasMessageContaining("too wide a range");
    }

    private static Groups light(DoubleUnaryOperator change) {
        Csv runs = Csv.series("morley");
        return Groups.of(runs.header().stream()
                .map(name -> Arrays.stream(runs.column(name)).map(change).toArray())
                .toArray(double[][]::new));
    }
}
