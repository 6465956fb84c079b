package org.verdict.changes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the changes of one shape: a penalised search proposes them, and tests then drop and add them. */
final class Stepwise {
    private static final int MOST_SEARCHES = 4;
    private static final int MOST_ADDITIONS = 3;

    /** What several changes must gain together, since a chance bump passes the test of each of its two edges. */
    static final double MARGIN = 3;

    /** Testing does not improve the criterion of a search by this much. */
    private static final double HOPELESS = 40;

    private final NoiseModel noise;
    private final Shape shape;
    private final double alpha;

    Stepwise(NoiseModel noise, Shape shape, double alpha) {
        this.noise = noise;
        this.shape = shape;
        this.alpha = alpha;
    }

    /** The changes that are significant. */
    Partition fit() {
        return settle(search());
    }

    /** The same, or no changes if the search shows that they are far from reaching a rival's criterion. */
    Partition fitToRival(double criterion) {
        Partition found = search();
        return found.criterion() > criterion + HOPELESS ? Partition.unbroken(noise, shape) : settle(found);
    }

    private Partition settle(Partition found) {
        Partition fit = dropWeak(found);
        for (int round = 0; round < MOST_ADDITIONS; round++) {
            Partition more = addStrong(fit);
            if (more == fit) {
                break;
            }
            fit = dropWeak(more);
        }
        return fit;
    }

    /**
     * Steps can pass for autocorrelation, and autocorrelation for steps. So the search starts from both readings.
     */
    private Partition search() {
        Partition unbroken = Partition.unbroken(noise, shape);
        double local = Math.max(noise.data.varianceFloor, HampelFilter.localVariance(noise.data));
        Partition best = better(descend(unbroken, 0, local), descend(unbroken, unbroken.phi(), unbroken.variance()));
        return best.criterion() + MARGIN < unbroken.criterion() ? best : unbroken;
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

    /** The fit without the changes that are not significant, or of neighbours among them, the weakest. */
    static Partition withoutWeakest(Partition fit, double alpha) {
        return fit.without(j -> {
            double p = Significance.ofChange(fit, j);
            return p > alpha ? p : 0;
        });
    }

    private Partition dropWeak(Partition start) {
        Partition fit = start;
        while (true) {
            Partition placed = fit.relocated(fit.whitening());
            fit = withoutWeakest(placed, alpha);
            if (fit == placed) {
                return fit;
            }
        }
    }

    /** Splits each segment that holds a significant change, which the search's penalty may have been too high for. */
    private Partition addStrong(Partition fit) {
        IntStream.Builder bounds = IntStream.builder();
        Arrays.stream(fit.bounds).forEach(bounds);
        PraisWinsten[] readings =
                Stream.of(fit.whitening(), noise.grid().get(0)).distinct().toArray(PraisWinsten[]::new);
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
