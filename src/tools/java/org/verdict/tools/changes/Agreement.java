package org.verdict.tools.changes;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * How well found changes agree with marked ones, by the two measures of van den Burg and Williams (2020). A change is
 * given as the number of values before it.
 *
 * @param covering the length-weighted best Jaccard overlap of each marked segment, averaged over the annotators
 * @param f1 with a margin of 5; position 0 counts as a change, precision is against all the annotators together, and
 *     recall is averaged over them
 */
public record Agreement(double covering, double f1) {
    private static final int MARGIN = 5;

    /** Scores the changes found in a series of the given length against each annotator's marks. */
    public static Agreement of(int[] found, List<int[]> marks, int length) {
        double covering = marks.stream()
                .mapToDouble(marked -> covering(bounds(marked, length), bounds(found, length)))
                .average()
                .orElseThrow();
        int[] starts = starts(Arrays.stream(found));
        double precision =
                (double) matches(starts(marks.stream().flatMapToInt(Arrays::stream)), starts) / starts.length;
        double recall = marks.stream()
                .map(marked -> starts(Arrays.stream(marked)))
                .mapToDouble(marked -> (double) matches(marked, starts) / marked.length)
                .average()
                .orElseThrow();
        return new Agreement(covering, 2 * precision * recall / (precision + recall));
    }

    private static int[] starts(IntStream changes) {
        return IntStream.concat(IntStream.of(0), changes).distinct().sorted().toArray();
    }

    private static int[] bounds(int[] changes, int length) {
        return starts(IntStream.concat(Arrays.stream(changes), IntStream.of(length)));
    }

    private static double covering(int[] marked, int[] found) {
        double sum = 0;
        for (int a = 1; a < marked.length; a++) {
            double best = 0;
            for (int b = 1; b < found.length; b++) {
                double shared = Math.min(marked[a], found[b]) - Math.max(marked[a - 1], found[b - 1]);
                best = Math.max(best, shared / (Math.max(marked[a], found[b]) - Math.min(marked[a - 1], found[b - 1])));
            }
            sum += best * (marked[a] - marked[a - 1]);
        }
        return sum / marked[marked.length - 1];
    }

    /** The marks that have a found change within the margin. Each takes the nearest that no earlier mark has taken. */
    private static int matches(int[] marked, int[] found) {
        TreeSet<Integer> free = new TreeSet<>(Arrays.stream(found).boxed().toList());
        for (int mark : marked) {
            free.subSet(mark - MARGIN, true, mark + MARGIN, true).stream()
                    .min((one, other) -> Math.abs(one - mark) - Math.abs(other - mark))
                    .ifPresent(free::remove);
        }
        return found.length - free.size();
    }
}
