package org.verdict.question.best;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.comparison.Comparison.Standing;

/**
 * All that a table says about its groups. {@link StudyReader} finds it.
 *
 * @param control the group that the others are set against
 */
@SuppressWarnings("ArrayRecordComponent") // They are only read.
record Study(Samples samples, Study.Kind kind, Optional<Study.Paired> paired, OptionalInt control) {
    /** What the values are. Each array runs beside the samples' values. */
    sealed interface Kind {}

    /** Results, or a tally of them. */
    record Results() implements Kind {}

    /** Counts of events; {@code per} is the heading of their exposures. */
    record Events(double[][] exposures, String per) implements Kind {}

    /** Ages, at which each unit failed or was still running. */
    record Lives(boolean[][] failed, double[][] counts, String unit) implements Kind {}

    /** One mean for each group. */
    record Summaries(int[] sizes, double[] sds) implements Kind {}

    /**
     * @param blocks the number of each value's block, or a negative one for none
     * @param by what the blocks are, such as "row" or "seed"
     */
    record Paired(int[][] blocks, String by) {}

    /** Each value, or its rate where it is a count among trials or exposure. A rate with nothing behind it is NaN. */
    double[][] results() {
        double[][] values = samples.values();
        if (!samples.isTallied() && !(kind instanceof Events)) {
            return values;
        }
        double[][] sizes = kind instanceof Events events
                ? events.exposures()
                : Arrays.stream(samples.trials())
                        .map(own -> Arrays.stream(own).asDoubleStream().toArray())
                        .toArray(double[][]::new);
        return IntStream.range(0, values.length)
                .mapToObj(g -> IntStream.range(0, values[g].length)
                        .mapToDouble(i -> values[g][i] / sizes[g][i])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A group's observations, or its exposure where that is what was added up. */
    double size(Standing group) {
        return kind instanceof Events events && paired.isEmpty()
                ? Arrays.stream(events.exposures()[group.group()]).sum()
                : group.n();
    }

    /** The results with 0 for NaN, which {@link #blocksFor} puts in no block. */
    double[][] resultsToPair() {
        return Arrays.stream(results())
                .map(own -> Arrays.stream(own).map(x -> Double.isNaN(x) ? 0 : x).toArray())
                .toArray(double[][]::new);
    }

    /** The block of each result, from that of each row of the table. */
    int[][] blocksFor(int[] ofRows) {
        return withoutEmpty(Arrays.stream(samples.rows())
                .map(own -> Arrays.stream(own).map(row -> ofRows[row]).toArray())
                .toArray(int[][]::new));
    }

    /** The blocks in which the first results of all the groups go together, then the second, and so on. */
    int[][] blocksInOrder() {
        return withoutEmpty(samples.places());
    }

    private int[][] withoutEmpty(int[][] blocks) {
        double[][] results = results();
        for (int group = 0; group < blocks.length; group++) {
            for (int i = 0; i < blocks[group].length; i++) {
                blocks[group][i] = Double.isNaN(results[group][i]) ? -1 : blocks[group][i];
            }
        }
        return blocks;
    }
}
