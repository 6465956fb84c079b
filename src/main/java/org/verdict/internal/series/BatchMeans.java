package org.verdict.internal.series;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The output of one long run, in which each value resembles the last. */
public final class BatchMeans {
    private static final int BATCHES_TO_JUDGE = 10;
    private static final int MSER_BATCH = 5;

    /** A start that is no more standard deviations than this from the rest is as good as any other. */
    private static final double TYPICAL = 2;

    private BatchMeans() {}

    /** The means of so many stretches, whose lengths differ by at most 1. */
    public static double[] of(double[] run, int batches) {
        return IntStream.range(0, batches)
                .mapToDouble(i -> Arrays.stream(
                                run, (int) ((long) i * run.length / batches), (int) ((i + 1L) * run.length / batches))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /**
     * How many values tell as much of the mean as one independent value would: the integrated autocorrelation time. It
     * is the larger of what ten batches show and what the correlation of neighbours implies, and at least 1.
     */
    public static double memory(double[] run) {
        double variance = Moments.of(run).variance();
        if (run.length < BATCHES_TO_JUDGE || !(variance > 0)) {
            return 1;
        }
        double neighbours = SerialCorrelation.vonNeumann(run);
        double batched = Moments.of(of(run, BATCHES_TO_JUDGE)).variance() * run.length / BATCHES_TO_JUDGE / variance;
        return Math.max(1, Math.min(run.length, Math.max(batched, (1 + neighbours) / (1 - neighbours))));
    }

    /**
     * The values to drop from the start, by White's MSER-5: as many, up to half, as leave the least standard error. It
     * is 0 if the run starts at a typical level, since the rule would then only cut off a chance excursion.
     */
    public static int warmUp(double[] run) {
        double[] means = of(run, run.length / MSER_BATCH);
        double sum = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        int cut = 0;
        for (int i = means.length - 1; i >= 0; i--) {
            double value = means[i] - means[means.length - 1];
            sum += value;
            squares += value * value;
            double kept = means.length - i;
            double error = (squares - sum * sum / kept) / (kept * kept);
            if (2 * i <= means.length && error <= least) {
                least = error;
                cut = i;
            }
        }
        if (cut == 0) {
            return 0;
        }
        Moments rest = Moments.of(Arrays.copyOfRange(means, cut, means.length));
        return Math.abs(means[0] - rest.mean()) > TYPICAL * Math.sqrt(rest.variance()) ? cut * MSER_BATCH : 0;
    }
}
