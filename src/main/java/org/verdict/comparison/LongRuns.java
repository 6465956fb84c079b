package org.verdict.comparison;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.series.BatchMeans;

/**
 * Runs in which each value resembles the last, less their warm-up and cut into batches whose means are nearly
 * independent.
 *
 * @param warmUp the values dropped from the start of every run
 * @param batches the number in each run
 * @param needed the length that the runs should have, if they are too short, and otherwise 0
 */
record LongRuns(int warmUp, int batches, int needed) {
    /** Shorter runs cannot spare the values. */
    static final int SHORTEST = 50;

    /** Schmeiser (1982) finds little gain beyond 30 batches, and much loss below 10. */
    private static final int FEWEST_BATCHES = 10;

    private static final int MOST_BATCHES = 30;

    /** A confidence sequence rules nothing out on fewer. */
    private static final int FEWEST_WHEN_REPEATED = 20;

    /** A batch should be this many times as long as the run's memory. */
    private static final double AMPLE = 10;

    /** Below this many times, the batches understate the variance by a quarter or more. */
    private static final double SCANT = 2;

    /** Plans the batches, if the runs need them and are long enough to have them. */
    static Optional<LongRuns> of(double[][] runs, boolean passFail, boolean repeated) {
        double[][] longOnes =
                Arrays.stream(runs).filter(run -> run.length >= SHORTEST).toArray(double[][]::new);
        if (IndependenceCheck.in(longOnes, passFail).isEmpty()) {
            return Optional.empty();
        }
        int shortest = Arrays.stream(longOnes).mapToInt(run -> run.length).min().orElseThrow();
        double[] together = IntStream.range(0, shortest)
                .mapToDouble(
                        i -> Arrays.stream(longOnes).mapToDouble(run -> run[i]).sum())
                .toArray();
        int wanted = passFail
                ? 0
                : Math.max(
                        BatchMeans.warmUp(together),
                        Arrays.stream(longOnes)
                                .mapToInt(BatchMeans::warmUp)
                                .max()
                                .orElseThrow());
        int warmUp = Math.min(wanted, shortest / 2);
        double memory = Math.sqrt(Arrays.stream(longOnes)
                .mapToDouble(run -> Math.pow(BatchMeans.memory(Arrays.copyOfRange(run, warmUp, run.length)), 2))
                .average()
                .orElseThrow());
        int kept = shortest - warmUp;
        int batches = (int) Math.max(
                repeated ? FEWEST_WHEN_REPEATED : FEWEST_BATCHES, Math.min(MOST_BATCHES, kept / (AMPLE * memory)));
        boolean tooShort = kept < SCANT * FEWEST_BATCHES * memory;
        // A run that is too short understates its own memory, so the advice is ample.
        return Optional.of(new LongRuns(
                warmUp,
                batches,
                tooShort ? (int) Math.min(SecondStage.MOST, wanted + AMPLE * FEWEST_BATCHES * memory) : 0));
    }

    /** The same, after any longer warm-up that the runs share, which their differences hide. */
    LongRuns after(Optional<LongRuns> shared) {
        return new LongRuns(Math.max(warmUp, shared.map(LongRuns::warmUp).orElse(0)), batches, needed);
    }

    /** Whether a run of this length can be batched. */
    boolean holds(int length) {
        return length >= Math.max(SHORTEST, warmUp + batches);
    }

    /** The batches as blocks. A batch that lacks over half of its results is missing. */
    Blocks means(Blocks blocks) {
        // The effect of a block is taken off each result, and that of its batch put back, so that gaps do no harm.
        double[] effects = blocks.fit().effects();
        double[] shared = batched(effects);
        double[][] means = Arrays.stream(blocks.cells())
                .map(own -> {
                    double[] present = batched(
                            Arrays.stream(own).map(x -> Double.isNaN(x) ? 0 : 1).toArray());
                    double[] sums = batched(IntStream.range(0, own.length)
                            .mapToDouble(i -> Double.isNaN(own[i]) ? 0 : own[i] - effects[i])
                            .toArray());
                    return IntStream.range(0, batches)
                            .mapToDouble(i -> present[i] < 0.5 ? Double.NaN : shared[i] + sums[i] / present[i])
                            .toArray();
                })
                .toArray(double[][]::new);
        return Blocks.of(means);
    }

    /** The batch means of each run. One that is too short for batches is a single result. */
    double[][] means(double[][] runs) {
        return Arrays.stream(runs)
                .map(run -> !holds(run.length) ? BatchMeans.of(run, Math.min(1, run.length)) : batched(run))
                .toArray(double[][]::new);
    }

    private double[] batched(double[] run) {
        return BatchMeans.of(Arrays.copyOfRange(run, warmUp, run.length), batches);
    }
}
