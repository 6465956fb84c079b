package org.verdict.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.verdict.internal.Internal;
import org.verdict.internal.series.SerialCorrelation;

/**
 * Whether the results of a block go together, by the analysis of variance of each group's standard scores.
 *
 * @param correlation that of two results in one block, or 0 unless it is beyond chance
 * @param sorted whether two or more groups stand in order of size, which would make any lists go together
 */
@Internal
public record Pairing(double correlation, boolean sorted) {
    /** Pairing by chance flatters the limits, so it must be rare. */
    private static final double LEVEL = 0.005;

    /** Results that go against each other, as shares of one total do, are rarer, and also need pairing. */
    private static final double OPPOSED_LEVEL = 0.001;

    /** A weaker correlation changes the limits by less than a twentieth. */
    private static final double HARMLESS = 0.1;

    private static final int FEWEST = 3;

    /** Each value has the number of its block, or a negative one for none. */
    public static Pairing of(double[][] values, int[][] numbers) {
        if (!Blocks.fit(numbers)) {
            return new Pairing(0, false);
        }
        Blocks blocks = Blocks.of(new ScaledGroups(values, 1).values(), numbers);
        if (blocks.count() <= FEWEST || !linksAll(blocks, values)) {
            return new Pairing(0, false);
        }
        // Two long runs wander together by chance, so they count for fewer blocks (Bartlett), or go by their steps.
        double memory = Arrays.stream(blocks.present())
                .filter(own -> own.length >= LongRuns.SHORTEST && !IndependenceCheck.isSorted(own))
                .mapToDouble(SerialCorrelation::vonNeumann)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double found = correlation(blocks.cells(), (1 - memory * memory) / (1 + memory * memory));
        if (found == 0 && memory > 0.5) {
            found = correlation(
                    Arrays.stream(blocks.cells()).map(Pairing::steps).toArray(double[][]::new), 2 / 3.0);
        }
        long inOrder = Arrays.stream(values)
                .filter(own -> own.length >= FEWEST && own[0] != own[own.length - 1] && IndependenceCheck.isSorted(own))
                .count();
        return new Pairing(found, inOrder > 1);
    }

    /** Whether the blocks should be used although nobody said so. */
    public boolean isEvident() {
        return correlation != 0 && !sorted;
    }

    /** A group that shares too few blocks with the fullest could no longer be judged at all. */
    private static boolean linksAll(Blocks blocks, double[][] values) {
        int fullest = IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingInt(i -> values[i].length))
                .orElseThrow();
        return IntStream.range(0, values.length)
                .allMatch(i -> values[i].length < FEWEST
                        || blocks.differences(i, fullest).n() >= FEWEST);
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    /** {@code worth} is what a block counts for, beside an independent one. */
    private static double correlation(double[][] cells, double worth) {
        double[] sums = new double[cells[0].length];
        int[] counts = new int[sums.length];
        double total = 0;
        for (double[] own : cells) {
            Summary group =
                    Summary.of(Arrays.stream(own).filter(Double::isFinite).toArray());
            if (group.n() >= FEWEST && ScaledGroups.varies(group)) {
                total += group.df();
                for (int block = 0; block < own.length; block++) {
                    if (!Double.isNaN(own[block])) {
                        sums[block] += (own[block] - group.mean()) / Math.sqrt(group.variance());
                        counts[block]++;
                    }
                }
            }
        }
        int[] used = IntStream.range(0, sums.length)
                .filter(block -> counts[block] > 0)
                .toArray();
        double between = Arrays.stream(used)
                .mapToDouble(block -> sums[block] * sums[block] / counts[block])
                .sum();
        double df = used.length - 1.0;
        if (df < FEWEST - 1 || total < df + 2) {
            return 0;
        }
        double f = between / df / Math.max(Double.MIN_NORMAL, (total - between) / (total - df));
        // Standard scores fix each group's spread, which costs a degree of freedom.
        FDistribution chance = FDistribution.of(worth * (df - 1), worth * (total - df - 1));
        double correlation = (between / df - 1) / (total / df - 1);
        boolean beyondChance = Double.isInfinite(f)
                || chance.survivalProbability(f) < LEVEL
                || chance.cumulativeProbability(f) < OPPOSED_LEVEL;
        return beyondChance && Math.abs(correlation) > HARMLESS ? correlation : 0;
    }
}
