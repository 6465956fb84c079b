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
    private static final double ALPHA_FOR_WEIGHTS = 0.02;

    /** No stretch is taken to have less than this share of the mean variance. */
    private static final double LEAST_VARIANCE = 0.02;

    private static final double DOUBT = 0.02;

    private Spread() {}

    /** The absolute innovations that the roots stand for. */
    static double[] sizes(Observations roots) {
        return Arrays.stream(roots.value).map(root -> root * root).toArray();
    }

    /** The series in which to look for changes of spread. */
    static Observations roots(Observations data, double[] innovations) {
        // Innovations within rounding are all alike.
        double least = Math.sqrt(data.varianceFloor);
        double[] roots = Arrays.stream(innovations)
                .map(e -> Math.sqrt(Math.max(least, Math.abs(e))))
                .toArray();
        return Observations.of(data.period, roots);
    }

    /** The roots weighted for a second search, as their standard deviation is proportional to their level. */
    static Observations evened(Selection ofRoots) {
        Observations roots = ofRoots.data();
        double meanSquare = meanSquare(roots.value, 0, roots.size());
        return roots.weighted(Arrays.stream(ofRoots.levels())
                .map(level -> meanSquare / (level * level))
                .toArray());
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
        double[] sizes = sizes(stretches.noise.data);
        List<Dating> dates = Dating.all(stretches, (j, from) -> Dating.ofSpread(stretches, j, from, sizes, DOUBT));
        double[] variance = new double[data.size()];
        for (int j = 0; j <= dates.size(); j++) {
            int from = j == 0 ? 0 : dates.get(j - 1).place();
            int to = j == dates.size() ? data.size() : dates.get(j).place();
            // A short stretch is shrunk towards the whole, as it was picked for being extreme.
            double own = Math.max(data.varianceFloor, meanSquare(innovations, from, to)) / overall;
            double shrunk = Math.max(LEAST_VARIANCE, ((to - from) * own + 1) / (to - from + 1));
            // A value that could belong to either of two stretches gets the larger variance.
            int end = j == dates.size() ? to : dates.get(j).latest();
            for (int i = j == 0 ? 0 : dates.get(j - 1).earliest(); i < end; i++) {
                variance[i] = Math.max(variance[i], shrunk);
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
