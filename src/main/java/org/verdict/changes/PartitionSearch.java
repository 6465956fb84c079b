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

    /** A long series is searched at about this many evenly spaced places, and wherever its values move. */
    private static final int EVEN_PLACES = 1000;

    private static final int WIDEST_SPACING = 64;

    private PartitionSearch() {}

    /** The bounds of the segments: 0, the first index after each change, and n. */
    static int[] bounds(PraisWinsten noise, Shape shape, double penalty) {
        int n = noise.data.size();
        int[] places = places(noise, penalty);
        double[] least = new double[n + 1];
        int[] lastStart = new int[n + 1];
        Segment[] open = new Segment[places.length];
        double[] cost = new double[places.length];
        int count = 0;
        for (int j = 1; j < places.length; j++) {
            int from = places[j - 1];
            int end = places[j];
            Segment block = count == 0 ? null : Segment.continuing(noise, from, end);
            Segment newest = noise.segment(from, end);
            open[count] = newest;
            least[end] = Double.POSITIVE_INFINITY;
            for (int k = 0; k <= count; k++) {
                Segment segment = open[k];
                if (k < count) {
                    segment.add(block);
                }
                cost[k] = least[segment.start] + segment.squares(shape);
                if (end - segment.start >= shape.shortest() && cost[k] + penalty < least[end]) {
                    least[end] = cost[k] + penalty;
                    lastStart[end] = segment.start;
                }
            }
            // A second penalty of slack keeps the starts that are needed until a new segment is long enough.
            count = thin(open, cost, count, end, least[end] + penalty, end - shape.shortest());
            if (least[from] < Double.POSITIVE_INFINITY) {
                open[count++] = newest;
            }
        }
        return IntStream.concat(IntStream.of(0), IntStream.iterate(n, end -> end > 0, end -> lastStart[end]))
                .sorted()
                .toArray();
    }

    /**
     * The places that may be bounds. A place between the even ones is tried only if the innovations just before and
     * after it differ by half a penalty, over some width up to the spacing. A weaker change loses too little at an even
     * place to be missed or doubled, and is moved to its best place later.
     */
    private static int[] places(PraisWinsten noise, double penalty) {
        int n = noise.data.size();
        int spacing = Math.max(1, Math.min(WIDEST_SPACING, n / EVEN_PLACES));
        double[] innovations = noise.innovations(noise.data.value);
        double[] products = new double[n + 1];
        double[] norms = new double[n + 1];
        boolean[] tried = new boolean[n + 1];
        for (int i = 0; i < n; i++) {
            double constant = i == 0 ? noise.firstScale(0) : noise.scale[i] * (1 - noise.carry[i]);
            products[i + 1] = products[i] + constant * innovations[i];
            norms[i + 1] = norms[i] + constant * constant;
            tried[i] = i % spacing == 0 || i < spacing || i > n - spacing;
        }
        tried[n] = true;
        for (int width = 1; width < spacing; width *= 2) {
            for (int i = width; i <= n - width; i += Math.max(1, width / 4)) {
                double before = norms[i] - norms[i - width];
                double after = norms[i + width] - norms[i];
                double contrast =
                        (products[i + width] - products[i]) * before - (products[i] - products[i - width]) * after;
                tried[i] |= 2 * contrast * contrast > penalty * before * after * (before + after);
            }
        }
        return IntStream.rangeClosed(0, n).filter(i -> tried[i]).toArray();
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
