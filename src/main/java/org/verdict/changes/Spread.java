package org.verdict.changes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Changes of spread, as changes in the level of the square roots of the absolute innovations. Those are nearly
 * symmetric for normal noise, and stay tame when it has heavy tails.
 */
final class Spread {
    /** Weights are worth their cost only where the spread clearly changed. */
    private static final double ALPHA_FOR_WEIGHTS = 0.008;

    /** No stretch is taken to have less than this share of the mean variance. */
    private static final double LEAST_VARIANCE = 0.02;

    /** The least autocorrelation that is taken out of the residuals. */
    private static final double LEAST_PHI = 0.4;

    /** The most values by which a noisy stretch is widened. */
    private static final int REACH = 8;

    /** The chance that a stretch reaches past the limits that are allowed for. */
    private static final double DOUBT = 0.02;

    /** The values by which the weights of the roots are shrunk, or a chance run of small ones would confirm itself. */
    private static final int LENT_TO_ROOTS = 8;

    private Spread() {}

    /** The absolute innovations that the roots stand for. */
    static double[] sizes(WeightedSeries roots) {
        return Arrays.stream(roots.value).map(root -> root * root).toArray();
    }

    /** The series in which to look for changes of spread. */
    static WeightedSeries roots(WeightedSeries data, double[] innovations) {
        // Innovations within rounding are all alike.
        double least = Math.sqrt(data.varianceFloor);
        double[] roots = Arrays.stream(innovations)
                .map(e -> Math.sqrt(Math.max(least, Math.abs(e))))
                .toArray();
        return WeightedSeries.of(data.period, roots);
    }

    /** The roots weighted for a second search, as their standard deviation is proportional to their level. */
    static WeightedSeries evened(Partition steps) {
        WeightedSeries roots = steps.noise.data;
        double overall = meanSquare(roots.value, 0, roots.size());
        double[] weight = new double[roots.size()];
        for (int j = 1; j < steps.bounds.length; j++) {
            int from = steps.bounds[j - 1];
            int to = steps.bounds[j];
            Arrays.fill(
                    weight,
                    from,
                    to,
                    1 / shrunk(meanSquare(roots.value, from, to) / overall, to - from, LENT_TO_ROOTS));
        }
        return roots.weighted(weight);
    }

    /** A stretch was picked for being extreme, so its relative variance is shrunk to 1, as by so many more values. */
    private static double shrunk(double variance, int length, int lent) {
        return Math.max(LEAST_VARIANCE, (length * variance + lent) / (length + lent));
    }

    /** The observations weighted by the inverse variance of their stretch, if the spread about the level changed. */
    static Optional<WeightedSeries> reweighted(SelectedModel level) {
        WeightedSeries data = level.data();
        // Partly differenced, the residuals hardly depend on any false changes that uneven noise has caused.
        double[] innovations = level.partition()
                .noise
                .whitening(Math.max(LEAST_PHI, level.phi()))
                .innovations(data.minus(level.levels(), 0).value);
        Partition stretches =
                new Stepwise(new NoiseModel(roots(data, innovations), true), Shape.STEPS, ALPHA_FOR_WEIGHTS).fit();
        if (stretches.changes() == 0) {
            return Optional.empty();
        }
        double overall = Math.max(data.varianceFloor, meanSquare(innovations, 0, data.size()));
        double[] sizes = sizes(stretches.noise.data);
        List<ChangeDateInterval> dates = ChangeDateInterval.all(
                stretches, (j, from) -> ChangeDateInterval.ofSpread(stretches, j, from, sizes, DOUBT));
        double[] variance = new double[data.size()];
        for (int j = 0; j <= dates.size(); j++) {
            int from = j == 0 ? 0 : dates.get(j - 1).place();
            int to = j == dates.size() ? data.size() : dates.get(j).place();

            double own = Math.max(data.varianceFloor, meanSquare(innovations, from, to)) / overall;

            // A value that could belong to either of two stretches gets the larger variance.
            int end = j == dates.size() ? to : Math.min(to + REACH, dates.get(j).latest());
            for (int i = j == 0 ? 0 : Math.max(from - REACH, dates.get(j - 1).earliest()); i < end; i++) {
                variance[i] = Math.max(variance[i], shrunk(own, to - from, 1));
            }
        }
        double[] weight = new double[data.size()];
        Arrays.setAll(weight, i -> data.weight[i] / variance[i]);
        return Optional.of(data.weighted(weight));
    }

    private static double meanSquare(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).map(v -> v * v).average().orElseThrow();
    }
}
