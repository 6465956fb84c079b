package org.verdict.changes;

import java.util.Arrays;
import java.util.Optional;

/**
 * Changes of spread, as changes in the level of the square roots of the absolute innovations. Those are nearly
 * symmetric for normal noise, and stay tame when it has heavy tails.
 */
final class Spread {
    /** Weights are worth their cost only where the spread clearly changed. */
    private static final double ALPHA_FOR_WEIGHTS = 0.02;

    /** No stretch is taken to have less than this share of the mean variance. */
    private static final double LEAST_VARIANCE = 0.02;

    private Spread() {}

    /** The series in which to look for changes of spread. */
    static Observations roots(Observations data, double[] innovations) {
        // Innovations within rounding are all alike.
        double least = Math.sqrt(data.varianceFloor);
        double[] roots = Arrays.stream(innovations)
                .map(e -> Math.sqrt(Math.max(least, Math.abs(e))))
                .toArray();
        return Observations.of(data.period, roots);
    }

    /** The observations weighted by the inverse variance of their stretch, if the spread about the level changed. */
    static Optional<Observations> reweighted(Selection level) {
        Observations data = level.data();
        double[] innovations = level.innovations();
        Partition stretches =
                new Stepwise(new NoiseModel(roots(data, innovations), true), Shape.STEPS, ALPHA_FOR_WEIGHTS).fit();
        if (stretches.changes() == 0) {
            return Optional.empty();
        }
        double overall = Math.max(data.varianceFloor, meanSquare(innovations, 0, data.size()));
        double[] weight = data.weight.clone();
        for (int j = 1; j < stretches.bounds.length; j++) {
            int from = stretches.bounds[j - 1];
            int to = stretches.bounds[j];
            // A short stretch is shrunk towards the whole, as it was picked for being extreme.
            double own = Math.max(data.varianceFloor, meanSquare(innovations, from, to)) / overall;
            double variance = Math.max(LEAST_VARIANCE, ((to - from) * own + 1) / (to - from + 1));
            for (int i = from; i < to; i++) {
                weight[i] /= variance;
            }
        }
        return Optional.of(data.weighted(weight));
    }

    private static double meanSquare(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).map(v -> v * v).average().orElseThrow();
    }
}
