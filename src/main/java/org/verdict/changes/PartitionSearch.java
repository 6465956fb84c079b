package org.verdict.changes;

import java.util.stream.IntStream;

/**
 * The segments with the least sum of squares plus a penalty for each, by optimal partitioning with the pruning of
 * Killick, Fearnhead and Eckley (2012). That alone takes quadratic time on a series without changes. So of two starts
 * for the last segment that lie close together for their age, only the better is kept, which leaves O(log n) of them.
 */
final class PartitionSearch {
    /** Two starts are close when their distance is below their age divided by this. */
    private static final int AGE_PER_DISTANCE = 4;

    private PartitionSearch() {}

    /** The bounds of the segments: 0, the first index after each change, and n. */
    static int[] bounds(PraisWinsten noise, Shape shape, double penalty) {
        int n = noise.data.size();
        double[] least = new double[n + 1];
        int[] lastStart = new int[n + 1];
        Segment[] open = new Segment[n];
        double[] cost = new double[n];
        int count = 0;
        for (int end = 1; end <= n; end++) {
            least[end] = Double.POSITIVE_INFINITY;
            for (int k = 0; k < count; k++) {
                Segment segment = open[k];
                segment.add(end - 1);
                cost[k] = least[segment.start] + segment.squares(shape);
                if (end - segment.start >= shape.shortest() && cost[k] + penalty < least[end]) {
                    least[end] = cost[k] + penalty;
                    lastStart[end] = segment.start;
                }
            }
            // A second penalty of slack keeps the starts that are needed until a new segment is long enough.
            count = thin(open, cost, count, end, least[end] + penalty, end - shape.shortest());
            if (least[end - 1] < Double.POSITIVE_INFINITY) {
                open[count++] = new Segment(noise, end - 1);
            }
        }
        return IntStream.concat(IntStream.of(0), IntStream.iterate(n, end -> end > 0, end -> lastStart[end]))
                .sorted()
                .toArray();
    }

    /** Drops the starts that cost too much or have a better neighbour, and returns how many remain. */
    private static int thin(Segment[] open, double[] cost, int count, int end, double ceiling, int lastRipe) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int start = open[k].start;
            if (start <= lastRipe && cost[k] > ceiling) {
                continue;
            }
            boolean close = kept > 0 && AGE_PER_DISTANCE * (start - open[kept - 1].start) < end - start - 1;
            if (close && cost[k] >= cost[kept - 1]) {
                continue;
            }
            int place = close ? kept - 1 : kept++;
            open[place] = open[k];
            cost[place] = cost[k];
        }
        return kept;
    }
}
