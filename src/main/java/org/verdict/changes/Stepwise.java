package org.verdict.changes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the changes of one shape: a penalised search proposes them, and tests then drop and add them. */
final class Stepwise {
    private static final int MOST_SEARCHES = 4;
    private static final int MOST_ADDITIONS = 3;

    /** The autocorrelation from which the noise is said to wander, so that a change must also be large. */
    static final double WANDERING = 0.7;

    /** The share of the variation on a chart that a change in a wandering series must explain. */
    private static final double LEAST_SHARE = 0.01;

    /** That chart shows the whole series, or this many times the two segments beside the change if that is less. */
    private static final int CHART_WIDTH = 5;

    private final NoiseModel noise;
    private final Shape shape;
    private final double alpha;

    Stepwise(NoiseModel noise, Shape shape, double alpha) {
        this.noise = noise;
        this.shape = shape;
        this.alpha = alpha;
    }

    /** Whether any change explains too little of the chart to matter in a wandering series. */
    static boolean hasSmallChange(Partition fit) {
        return IntStream.rangeClosed(1, fit.changes()).anyMatch(j -> smallness(fit, j) > 1);
    }

    Partition withoutSmallChanges(Partition fit) {
        return dropWeak(fit, true);
    }

    /** The changes that are significant, and large enough to matter. */
    Partition fit() {
        Partition fit = dropWeak(search(), false);
        for (int round = 0; round < MOST_ADDITIONS; round++) {
            Partition more = addStrong(fit);
            if (more == fit) {
                break;
            }
            fit = dropWeak(more, false);
        }
        return fit;
    }

    /**
     * Steps can pass for autocorrelation, and autocorrelation for steps. So the search starts from both readings, and
     * from one between them.
     */
    private Partition search() {
        Partition unbroken = Partition.unbroken(noise, shape);
        double local = Math.max(noise.data.varianceFloor, Outliers.localVariance(noise.data));
        Partition best = better(unbroken, descend(unbroken, 0, local));
        best = better(best, descend(unbroken, unbroken.phi(), unbroken.variance()));
        return unbroken.phi() > 0.5 ? better(best, descend(unbroken, 0.6, 1.3 * local)) : best;
    }

    /** Fits the segments to the noise, and the noise to the segments, in turn. */
    private Partition descend(Partition unbroken, double phi, double variance) {
        double penalty = unbroken.nextPenalty(0);
        Partition fit = unbroken.with(PartitionSearch.bounds(noise.whitening(phi), shape, penalty * variance));
        Partition best = fit;
        for (int round = 1; round < MOST_SEARCHES && fit.changes() > 0; round++) {
            penalty = fit.nextPenalty(fit.changes());
            Partition next = fit.with(PartitionSearch.bounds(fit.whitening(), shape, penalty * fit.variance()));
            if (next == fit) {
                break;
            }
            fit = next;
            best = better(best, fit);
        }
        return best;
    }

    private static Partition better(Partition one, Partition other) {
        return other.criterion() < one.criterion() ? other : one;
    }

    /** Drops failing changes until none is left. Of neighbours that fail, only the weakest goes in one round. */
    private Partition dropWeak(Partition start, boolean largeOnly) {
        Partition fit = start;
        boolean wanders = largeOnly;
        while (true) {
            fit = relocate(fit);
            wanders |= fit.phi() >= WANDERING;
            double[] weakness = new double[fit.bounds.length];
            for (int j = 1; j <= fit.changes(); j++) {
                double p = Significance.ofChange(fit, j);
                double smallness = wanders ? smallness(fit, j) : 0;
                weakness[j] = smallness > 1 ? smallness : p > alpha ? p : 0;
            }
            int[] bounds = fit.bounds;
            int[] kept = IntStream.range(0, bounds.length)
                    .filter(j -> weakness[j] == 0 || outranks(weakness, j - 1, j) || outranks(weakness, j + 1, j))
                    .map(j -> bounds[j])
                    .toArray();
            if (kept.length == bounds.length) {
                return fit;
            }
            fit = fit.with(kept);
        }
    }

    /** Whether a neighbour goes before change j. In a run of equally weak changes, every other one goes. */
    private static boolean outranks(double[] weakness, int neighbour, int j) {
        return weakness[neighbour] > weakness[j] || (weakness[neighbour] == weakness[j] && j % 2 == 0);
    }

    /** How many times too small change j is to matter in a wandering series. */
    private static double smallness(Partition fit, int j) {
        NoiseModel noise = fit.noise;
        int n = noise.data.size();
        int from = fit.bounds[j - 1];
        int to = fit.bounds[j + 1];
        double chart = noise.squares(Shape.STEPS, 0, n)[0] * Math.min(1, CHART_WIDTH * (to - from) / (double) n);
        return LEAST_SHARE * chart / noise.gains(fit.shape, from, fit.bounds[j], to)[0];
    }

    /** Moves each change to its best place between its neighbours. */
    private Partition relocate(Partition fit) {
        int[] bounds = fit.bounds.clone();
        Whitening whitening = fit.whitening();
        for (int j = 1; j <= fit.changes(); j++) {
            bounds[j] = new SplitScan(whitening, shape, bounds[j - 1], bounds[j + 1]).best();
        }
        return fit.with(bounds);
    }

    /** Splits each segment that holds a significant change, which the search's penalty may have been too high for. */
    private Partition addStrong(Partition fit) {
        IntStream.Builder bounds = IntStream.builder();
        Arrays.stream(fit.bounds).forEach(bounds);
        Whitening[] readings = {fit.whitening(), noise.grid().get(0)};
        for (int j = 1; j < fit.bounds.length; j++) {
            int from = fit.bounds[j - 1];
            int to = fit.bounds[j];
            for (int k = 0; k < readings.length && to - from >= 2 * shape.shortest(); k++) {
                int place = new SplitScan(readings[k], shape, from, to).best();
                if (Significance.pValue(fit, j - 1, place, j) <= alpha) {
                    bounds.add(place);
                    break;
                }
            }
        }
        return fit.with(bounds.build().sorted().toArray());
    }
}
