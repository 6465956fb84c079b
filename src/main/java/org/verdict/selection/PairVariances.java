package org.verdict.selection;

import java.util.Arrays;

/**
 * For each pair of systems in a race, the variance of their difference per observation, estimated from the sums of
 * non-overlapping batches. Welford's update keeps the digits when the results are far from zero.
 */
final class PairVariances {
    /** Differences below this share of the results' size are rounding errors, as in 0.1 + 0.2 - 0.3. */
    private static final double ROUNDING = 0x1p-48;

    private final Race race;
    private final int batchSize;

    /** The systems' sums when the batch began. */
    private final double[] earlierSums;

    /** Each system's deviation in the latest batch, indexed by its position in the race. */
    private final double[] deviations;

    private final double[] sizes;
    private final double[] squares;
    private final double[] estimates;
    private int batches;
    private double smallest;

    PairVariances(Race race, int batchSize) {
        this.race = race;
        this.batchSize = batchSize;
        this.earlierSums = new double[race.systems];
        this.deviations = new double[race.systems];
        this.sizes = new double[race.systems];
        this.squares = new double[race.systems * race.systems];
        this.estimates = new double[squares.length];
    }

    void reset() {
        Arrays.fill(earlierSums, 0);
        Arrays.fill(sizes, 0);
        Arrays.fill(squares, 0);
        batches = 0;
        smallest = 0;
    }

    /** Takes in the race's latest stage. */
    void add(double[] row) {
        int[] alive = race.alive;
        int left = race.left;
        if (smallest == 0) {
            for (int i = 0; i < left; i++) {
                sizes[alive[i]] = Math.max(sizes[alive[i]], Math.abs(row[alive[i]]));
            }
        }
        if (race.stage < (batches + 1L) * batchSize) {
            return;
        }
        double perBatch = batches == 0 ? 0 : 1.0 / batches;
        double weight = batches / (batches + 1.0);
        for (int i = 0; i < left; i++) {
            int system = alive[i];
            double batch = batchSize == 1 ? row[system] : race.sums[system] - earlierSums[system];
            double deviation = batch - earlierSums[system] * perBatch;
            deviations[i] = deviation;
            earlierSums[system] = race.sums[system];
            int pairs = system * race.systems;
            for (int j = 0; j < i; j++) {
                double difference = deviation - deviations[j];
                squares[pairs + alive[j]] += weight * difference * difference;
            }
        }
        batches++;
    }

    /** Renews the estimates from the complete batches so far, and returns their degrees of freedom. */
    int estimate() {
        double divisor = (batches - 1.0) * batchSize;
        smallest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < race.left; i++) {
            for (int j = 0; j < i; j++) {
                int pair = pair(race.alive[i], race.alive[j]);
                double noise = noise(race.alive[i], race.alive[j]);
                double variance = squares[pair] / divisor;
                estimates[pair] = variance > noise * noise * race.stage ? variance : 0;
                smallest = Math.min(smallest, estimates[pair]);
            }
        }
        return batches - 1;
    }

    /** The latest estimate for two different systems. */
    double of(int one, int other) {
        return estimates[pair(one, other)];
    }

    /** The smallest of the latest estimates; 0 before there are any. */
    double smallest() {
        return smallest;
    }

    /** The rounding error that one difference of these systems may carry. */
    double noise(int one, int other) {
        return ROUNDING * (sizes[one] + sizes[other]);
    }

    private int pair(int one, int other) {
        return Math.max(one, other) * race.systems + Math.min(one, other);
    }
}
