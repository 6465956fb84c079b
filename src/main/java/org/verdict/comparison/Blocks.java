package org.verdict.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.verdict.internal.series.Moments;
import org.verdict.internal.series.Sums;
import org.verdict.numerics.InputException;

/** Results by group and block, with NaN where one is missing. Every block has results of two or more groups. */
final class Blocks {
    private static final double MOST_CELLS = 2e7;
    private static final int MOST_SWEEPS = 200;
    private static final double SETTLED = 1e-13;

    private final double[][] cells;

    /** For each cell, the position in its group of the first value that went into it. */
    private final int[][] positions;

    private Blocks(double[][] cells, int[][] positions) {
        this.cells = cells;
        this.positions = positions;
    }

    /** Blocks by position, with NaN for a gap. */
    static Blocks of(double[][] cells) {
        return of(
                withoutGaps(cells),
                Arrays.stream(cells)
                        .map(own -> IntStream.range(0, own.length)
                                .filter(i -> !Double.isNaN(own[i]))
                                .toArray())
                        .toArray(int[][]::new));
    }

    /**
     * Each value has the number of its block, or a negative one for none. A group's repeats in a block are averaged.
     */
    static Blocks of(double[][] values, int[][] numbers) {
        int[] places = places(numbers);
        int count = Arrays.stream(places).max().orElse(-1) + 1;
        if ((double) count * values.length > MOST_CELLS) {
            throw new InputException("%s groups in %s blocks are too many to compare in pairs.", values.length, count);
        }
        double[][] cells = new double[values.length][count];
        int[][] positions = new int[values.length][count];
        for (int group = 0; group < values.length; group++) {
            int[] repeats = new int[count];
            for (int i = values[group].length - 1; i >= 0; i--) {
                int block = numbers[group][i] < 0 ? -1 : places[numbers[group][i]];
                if (block >= 0) {
                    cells[group][block] += values[group][i];
                    positions[group][block] = i;
                    repeats[block]++;
                }
            }
            for (int block = 0; block < count; block++) {
                cells[group][block] /= repeats[block];
            }
        }
        return new Blocks(cells, positions);
    }

    /** Whether so many groups in these blocks can be held. */
    static boolean fit(int[][] numbers) {
        return (Arrays.stream(places(numbers)).max().orElse(0) + 1.0) * numbers.length <= MOST_CELLS;
    }

    /** Numbers the blocks that two or more groups share, and gives the others -1. */
    private static int[] places(int[][] numbers) {
        int size = Arrays.stream(numbers).flatMapToInt(Arrays::stream).max().orElse(-1) + 1;
        int[] groups = new int[size];
        int[] last = new int[size];
        for (int group = 0; group < numbers.length; group++) {
            for (int number : numbers[group]) {
                if (number >= 0 && last[number] != group + 1) {
                    last[number] = group + 1;
                    groups[number]++;
                }
            }
        }
        int next = 0;
        for (int number = 0; number < size; number++) {
            groups[number] = groups[number] > 1 ? next++ : -1;
        }
        return groups;
    }

    int count() {
        return cells[0].length;
    }

    /** The caller must not change them. */
    double[][] cells() {
        return cells;
    }

    /** Each group's results, without the gaps. */
    double[][] present() {
        return withoutGaps(cells);
    }

    /** The blocks in which a group has a result. */
    int[] blocksOf(int group) {
        return IntStream.range(0, count())
                .filter(block -> !Double.isNaN(cells[group][block]))
                .toArray();
    }

    /** Where a cell's value stood in its group. */
    int position(int group, int block) {
        return positions[group][block];
    }

    boolean isComplete() {
        return Arrays.stream(cells).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
    }

    Blocks map(DoubleUnaryOperator function) {
        return new Blocks(
                Arrays.stream(cells)
                        .map(own -> Arrays.stream(own).map(function).toArray())
                        .toArray(double[][]::new),
                positions);
    }

    /** The differences of two groups where both have a result. A thousand groups need a million, so it is one pass. */
    Summary differences(int group, int rival) {
        double[] own = cells[group];
        double[] other = cells[rival];
        int start = 0;
        while (start < own.length && Double.isNaN(own[start] - other[start])) {
            start++;
        }
        if (start == own.length) {
            return new Summary(0, 0, 0, 0);
        }
        double first = own[start] - other[start];
        int n = 0;
        double sum = 0;
        double squares = 0;
        double cubes = 0;
        for (int block = start; block < own.length; block++) {
            double d = own[block] - other[block] - first;
            if (!Double.isNaN(d)) {
                n++;
                sum += d;
                squares += d * d;
                cubes += d * d * d;
            }
        }
        double mean = sum / n;
        double second = Math.max(0, squares / n - mean * mean);
        double third = cubes / n - mean * (3 * second + mean * mean);
        double cubedSpread = second * Math.sqrt(second);
        return new Summary(
                n, first + mean, n > 1 ? second * n / (n - 1) : 0, cubedSpread > 0 ? third / cubedSpread : 0);
    }

    /** The least-squares fit of a mean for each group and an effect of each block, by sweeping out each in turn. */
    Fit fit() {
        double[] means = new double[cells.length];
        double[] effects = new double[count()];
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
            double[] sums = new double[effects.length];
            int[] counts = new int[effects.length];
            for (int group = 0; group < cells.length; group++) {
                means[group] =
                        Summary.of(withoutGaps(less(cells[group], effects, 0))).mean();
                for (int block : blocksOf(group)) {
                    sums[block] += cells[group][block] - means[group];
                    counts[block]++;
                }
            }
            Arrays.setAll(sums, block -> sums[block] / counts[block]);
            double centre = Summary.of(sums).mean();
            change = 0;
            for (int block = 0; block < effects.length; block++) {
                change = Math.max(change, Math.abs(sums[block] - centre - effects[block]));
                effects[block] = sums[block] - centre;
            }
            change = sweep == 0 && isComplete() ? 0 : change;
        }
        double[][] residuals = IntStream.range(0, cells.length)
                .mapToObj(group -> withoutGaps(less(cells[group], effects, means[group])))
                .toArray(double[][]::new);
        return new Fit(means, effects, residuals);
    }

    /** @param residuals each group's, without the gaps */
    @SuppressWarnings("ArrayRecordComponent") // They are only read.
    record Fit(double[] means, double[] effects, double[][] residuals) {
        double squares() {
            return Arrays.stream(residuals).mapToDouble(Sums::ofSquares).sum();
        }

        double df() {
            return Arrays.stream(residuals)
                            .mapToInt(own -> Math.max(0, own.length - 1))
                            .sum()
                    - (effects.length - 1.0);
        }

        /** The variance between the blocks. */
        double betweenBlocks() {
            return Moments.of(effects).variance();
        }

        /** Each group's size and fitted mean, with this variance. */
        List<Summary> groups(double variance) {
            return IntStream.range(0, means.length)
                    .mapToObj(
                            i -> new Summary(residuals[i].length, means[i], residuals[i].length > 1 ? variance : 0, 0))
                    .toList();
        }
    }

    private static double[] less(double[] own, double[] effects, double mean) {
        double[] rest = new double[own.length];
        Arrays.setAll(rest, block -> own[block] - effects[block] - mean);
        return rest;
    }

    private static double[] withoutGaps(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    private static double[][] withoutGaps(double[][] values) {
        return Arrays.stream(values).map(Blocks::withoutGaps).toArray(double[][]::new);
    }
}
