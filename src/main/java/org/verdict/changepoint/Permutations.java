package org.verdict.changepoint;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;

/** Judges a series against the same values in random orders. */
final class Permutations {
    /** Statistics that differ by less than this share of their size are equal but for rounding. */
    static final double ROUNDING = 1e-10;

    private Permutations() {}

    /** The measure of each of so many random orders. The measure must neither change nor keep its argument. */
    static <T> List<T> measure(double[] scores, int count, long seed, Function<double[], T> measure) {
        List<List<T>> blocks = Simulation.inBlocks(count, seed, (random, size) -> {
            double[] shuffled = scores.clone();
            return Stream.generate(() -> measure.apply(ArraySampler.shuffle(random, shuffled)))
                    .limit(size)
                    .toList();
        });
        return blocks.stream().flatMap(List::stream).toList();
    }

    /** The work of one shuffle. */
    static double steps(int length) {
        return 100 + 4.0 * length;
    }

    /** (1 + the number at least as large) / (1 + their number), with its standard error. */
    static Estimate pValue(double observed, double[] permuted) {
        double rounding =
                ROUNDING * Arrays.stream(permuted).map(Math::abs).max().orElseThrow();
        long asLarge = Arrays.stream(permuted)
                .filter(value -> value >= observed - rounding)
                .count();
        double p = (asLarge + 1.0) / (permuted.length + 1);
        return new Estimate(p, Math.sqrt(p * (1 - p) / permuted.length));
    }
}
