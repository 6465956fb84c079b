package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.series.Sums;

class FunctionalPruningTest {
    private static final int LENGTH = 1200;

    /** A curve makes the row of pieces long, a trend makes it drift, and rounding makes ties. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, false",
        "1, 0, 0, true",
        "0.3, 0, 0, true",
        "1, 5, 0, false",
        "0.001, 0, 9, false",
        "0, -3, 1, false"
    })
    void keepsTheBestStartForEveryEnd(double noise, double trend, double curve, boolean rounded) {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = IntStream.range(0, LENGTH)
                .mapToDouble(
                        t -> noise * random.nextGaussian() + trend * t / LENGTH + curve * Math.sin(6.0 * t / LENGTH))
                .map(value -> rounded ? Math.rint(value) : value)
                .toArray();
        double[] sums = Sums.partial(values);
        double sumOfSquares = Sums.ofSquares(values);
        double[] gains = IntStream.rangeClosed(0, LENGTH)
                .mapToDouble(end -> end == 0 ? 0 : sums[end] * sums[end] / end)
                .toArray();
        for (int changes = 1; changes <= 3; changes++) {
            FunctionalPruning candidates = new FunctionalPruning(sums, gains, changes, sumOfSquares);
            double[] next = new double[LENGTH + 1];
            for (int end = changes + 1; end <= LENGTH; end++) {
                for (int start = changes; start < end; start++) {
                    next[end] = Math.max(next[end], gain(sums, gains, start, end));
                }
                assertThat(gain(sums, gains, candidates.bestStart(end), end))
                        .isCloseTo(next[end], within(1e-14 * sumOfSquares));
                candidates.offer(end);
            }
            gains = next;
        }
    }

    private static double gain(double[] sums, double[] gains, int start, int end) {
        return gains[start] + (sums[end] - sums[start]) * (sums[end] - sums[start]) / (end - start);
    }
}
