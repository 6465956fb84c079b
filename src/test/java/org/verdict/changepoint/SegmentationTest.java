package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.changepoint.Segmentation.Segment;
import org.verdict.internal.Simulation;
import org.verdict.tools.data.Csv;

class SegmentationTest {
    private static final double[] NILE = Csv.series("nile").column("flow");

    @Property(seed = "1", tries = 400)
    void isTheBestOfAllCuts(
            @ForAll @Size(min = 4, max = 13) List<@IntRange(max = 3) Integer> values,
            @ForAll @IntRange(min = 1, max = 4) int k,
            @ForAll @IntRange(min = 1, max = 2) int minLength) {
        Assume.that(values.stream().distinct().count() > 1 && (k + 1) * minLength <= values.size());
        double[] data = values.stream().mapToDouble(Integer::doubleValue).toArray();
        double least = Definitions.cuts(data.length, k).stream()
                .filter(m -> IntStream.rangeClosed(0, k).allMatch(i -> m[i + 1] - m[i] >= minLength))
                .mapToDouble(m -> IntStream.rangeClosed(0, k)
                        .mapToDouble(i -> squares(data, m[i], m[i + 1]))
                        .sum())
                .min()
                .orElseThrow();
        assertLeast(data, k, minLength, least);
    }

    /** The reference is dynamic programming over every start. Sorted series take the path for monotone ones. */
    @Property(seed = "1", tries = 150)
    void pruningLosesNothing(
            @ForAll long seed,
            @ForAll Noises noise,
            @ForAll @IntRange(min = 2, max = 8) int k,
            @ForAll @IntRange(min = 1, max = 9) int minLength,
            @ForAll boolean sorted) {
        int n = 90;
        double[] data = noise.series(Simulation.random(seed, 0), n, new double[] {0, seed % 3, 0, seed % 2});
        if (sorted) {
            Arrays.sort(data);
        }
        double[][] cost = new double[n + 1][];
        Arrays.setAll(
                cost,
                to -> IntStream.rangeClosed(0, to - minLength)
                        .mapToDouble(from -> squares(data, from, to))
                        .toArray());
        double[] least = new double[n + 1];
        Arrays.fill(least, 1, n + 1, Double.POSITIVE_INFINITY);
        for (int segment = 0; segment <= k; segment++) {
            double[] earlier = least.clone();
            Arrays.setAll(
                    least,
                    to -> IntStream.range(0, cost[to].length)
                            .mapToDouble(from -> earlier[from] + cost[to][from])
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
        }
        assertLeast(data, k, minLength, least[n]);
    }

    /** From breakpoints(Nile ~ 1, h) of R's strucchange. */
    @ParameterizedTest
    @CsvSource({"2, 28", "2, 19 28", "2, 28 83 95", "2, 28 37 40 45 47", "15, 28 68 83", "15, 15 30 45 68 83"})
    void agreesWithStrucchangeOnTheNileInAnyUnit(int minLength, String positions) {
        int[] expected = Arrays.stream(positions.split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        for (DoubleUnaryOperator change :
                List.<DoubleUnaryOperator>of(x -> x, x -> 10 * x, x -> x + 1e9, x -> -1e300 * x, x -> 1e-300 * x)) {
            double[] data = Arrays.stream(NILE).map(change).toArray();
            assertThat(Segmentation.of(data, expected.length, minLength).after())
                    .isEqualTo(expected);
        }
    }

    /** From R's mean and acf. */
    @Test
    void describesTheNile() {
        Segmentation nile = Segmentation.of(NILE, 1);
        assertThat(nile.fitted()[27]).isCloseTo(1097.75, within(1e-9));
        assertThat(nile.fitted()[28]).isCloseTo(849.9722222, within(1e-7));
        assertThat(nile.residualAutocorrelation()).isCloseTo(0.15985615, within(1e-8));
    }

    @Test
    void fitsACleanStepExactly() {
        Segmentation step = Segmentation.of(new double[] {0.1, 0.1, 0.1, 5, 5, 5}, 1);
        assertThat(step.segments()).containsExactly(new Segment(1, 3, 0.1), new Segment(4, 6, 5));
        assertThat(step.explained()).isEqualTo(1);
        assertThat(step.residualAutocorrelation()).isZero();
    }

    @Test
    void locatesChangesInLongSeries() {
        int n = 120_000;
        int[] sixths = {20_000, 40_000, 60_000, 80_000, 100_000};
        double[] noisy = Noises.NORMAL.series(Simulation.random(1, 0), n, new double[] {0, 20, 0, 40, 20, 0});
        double[] clean = IntStream.range(0, n).mapToDouble(t -> t / 20_000 % 2).toArray();
        double[] line = IntStream.range(0, n).asDoubleStream().toArray();
        for (double[] data : List.of(noisy, clean, line)) {
            assertThat(Segmentation.of(data, 5).after()).isEqualTo(sixths);
        }
    }

    /** Long series are cut block by block, four changes at a time; steps of a hundred deviations are unmistakable. */
    @ParameterizedTest
    @CsvSource({"2, 2", "5, 1", "6, 2", "10, 2", "3, 4000"})
    void findsClearStepsAcrossBlocks(int k, int minLength) {
        int[] after = IntStream.rangeClosed(1, k).map(i -> 4097 * i - 2).toArray();
        SplittableRandom random = new SplittableRandom(k);
        double[] data = IntStream.range(0, after[k - 1] + 5000)
                .mapToDouble(t ->
                        100 * (Arrays.stream(after).filter(a -> a <= t).count() % 2) + random.nextGaussian())
                .toArray();
        assertThat(Segmentation.of(data, k, minLength).after()).isEqualTo(after);
    }

    @Test
    void refusesALongSmoothCurve() {
        double[] arch = IntStream.range(0, 1_000_000)
                .mapToDouble(t -> Math.sin(t / 300_000.0))
                .toArray();
        assertThatThrownBy(() -> Segmentation.of(arch, 20)).hasMessageContaining("smooth a curve");
    }

    private static void assertLeast(double[] data, int k, int minLength, double least) {
        Segmentation found = Segmentation.of(data, k, minLength);
        assertThat(found.segments()).hasSize(k + 1).allMatch(part -> part.last() - part.first() + 1 >= minLength);
        double[] fitted = found.fitted();
        double left = IntStream.range(0, data.length)
                .mapToDouble(t -> Math.pow(data[t] - fitted[t], 2))
                .sum();
        assertThat(left).isCloseTo(least, within(1e-9));
        assertThat(found.explained()).isCloseTo(1 - least / squares(data, 0, data.length), within(1e-9));
    }

    private static double squares(double[] data, int from, int to) {
        return StatUtils.populationVariance(data, from, to - from) * (to - from);
    }
}
