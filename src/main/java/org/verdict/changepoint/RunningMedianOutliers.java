package org.verdict.changepoint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.series.Medians;
import org.verdict.internal.series.Sums;

/** Values far from their neighbours. They are measured from a running median, which follows a step but not a spike. */
final class RunningMedianOutliers {
    /** A run of up to 2 values is a spike to the narrow window, and a run of up to 4 to the wide one. */
    private static final int NARROW = 5;

    private static final int WIDE = 9;

    private static final double CLIP_IN_DEVIATIONS = 3;

    /** 80% of normal values lie within 1.28 standard deviations of their median. */
    private static final double BULK = 0.8;

    private static final double BULK_IN_DEVIATIONS = 1.28;

    private static final int SHORTEST = 10;
    private static final int MOST_NAMED = 3;
    private static final int TAIL = 10;
    private static final double FAR_IN_DEVIATIONS = 5;
    private static final double GAP_IN_SPACINGS = 6;

    private RunningMedianOutliers() {}

    /** The series, of 9 values or more, with each value brought within 3 robust deviations of its neighbours. */
    static double[] clipped(double[] scores) {
        double[] medians = Medians.running(scores, WIDE);
        double[] distances = distances(scores, medians);
        Arrays.sort(distances);
        double reach = CLIP_IN_DEVIATIONS * distances[(int) (BULK * scores.length)] / BULK_IN_DEVIATIONS;
        double[] clipped = new double[scores.length];
        Arrays.setAll(clipped, t -> Math.max(medians[t] - reach, Math.min(medians[t] + reach, scores[t])));
        return clipped;
    }

    /** The positions, counted from 1, of up to three values that lie far beyond the tail of all the others. */
    static List<Integer> positions(double[] scores) {
        if (scores.length < SHORTEST) {
            return List.of();
        }
        double[] distances = distances(scores, Medians.running(scores, NARROW));
        double[] rising = Arrays.stream(distances).sorted().toArray();
        for (int count = Math.min(MOST_NAMED, scores.length / SHORTEST); count > 0; count--) {
            if (standApart(rising, count)) {
                double least = rising[rising.length - count];
                return IntStream.rangeClosed(1, scores.length)
                        .filter(position -> distances[position - 1] >= least)
                        .boxed()
                        .toList();
            }
        }
        return List.of();
    }

    /**
     * Whether the largest distances are cut off from the rest. In an exponential tail the gap below the i-th largest,
     * times i, has the same mean for every i, so the next gaps show how wide a gap skewed data leave by themselves.
     */
    private static boolean standApart(double[] rising, int count) {
        int rest = rising.length - count;
        double gap = rising[rest] - rising[rest - 1];
        double spacing = IntStream.rangeClosed(count + 1, Math.min(count + TAIL, rising.length / 2))
                .mapToDouble(rank -> rank * (rising[rising.length - rank] - rising[rising.length - rank - 1]))
                .average()
                .orElseThrow();
        double deviation = Math.sqrt(Sums.ofSquares(Arrays.copyOf(rising, rest)) / rest);
        // Among rare events every one lies far from its neighbours, and all other distances are 0.
        return deviation > 0
                && gap > count * rising[rest - 1]
                && gap > GAP_IN_SPACINGS * spacing
                && rising[rest] > FAR_IN_DEVIATIONS * deviation;
    }

    private static double[] distances(double[] scores, double[] medians) {
        double[] distances = new double[scores.length];
        Arrays.setAll(distances, t -> Math.abs(scores[t] - medians[t]));
        return distances;
    }
}
