package org.verdict.question.best;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.sheet.declare.Block;
import org.verdict.table.words.Names;

/**
 * The data as points to draw, by the place of their group. Paired results come block by block, with a row between that
 * has no value, so that one line can join each block.
 *
 * @param order the groups, best first
 */
record DataPoints(Study study, List<Integer> order) {
    static final int MOST_GROUPS = 14;
    static final int MOST_EACH = 40;

    /** The share of the space between two groups over which the points of one are spread. */
    private static final double JITTER = 0.3;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** How to read the chart. */
    static String caption(Study study) {
        if (study.kind() instanceof Study.Summaries) {
            return "Each line reaches one standard deviation either side of the mean.";
        }
        if (study.kind() instanceof Study.Lives) {
            return "Small points are the ages at which units failed, and large ones the fitted lives, which allow"
                    + " for the rest.";
        }
        if (arePassFail(study, study.results())) {
            return "Each point is a group's share of passes.";
        }
        return study.paired()
                .map(paired -> "Each grey line joins results that were paired, for up to " + MOST_EACH + " blocks.")
                .orElse("Small points are the data, up to " + MOST_EACH + " a group, and large ones sum them up.");
    }

    Block table() {
        Block table = Block.row("place", "value", "joined", "name");
        double[][] results = study.results();
        int groups = Math.min(MOST_GROUPS, order.size());
        if (study.kind() instanceof Study.Summaries summaries) {
            for (int place = 0; place < groups; place++) {
                int group = order.get(place);
                for (double mean : results[group]) {
                    add(table, place, 0, mean - summaries.sds()[group], true);
                    add(table, place, 0, mean + summaries.sds()[group], true);
                    table.add(place + 1, "", "", "");
                }
            }
        } else if (arePassFail(study, results)) {
            // Ones and zeros show nothing that their share does not.
            table.add(1, "", "", "");
        } else if (study.paired().isPresent()) {
            addBlocks(table, results, study.paired().get().blocks(), groups);
        } else {
            IntStream.range(0, groups).forEach(place -> addGroup(table, place, shown(results, order.get(place))));
        }
        return table;
    }

    /** The age of a unit that is still running is no life. */
    private double[] shown(double[][] results, int group) {
        return IntStream.range(0, results[group].length)
                .filter(i -> !(study.kind() instanceof Study.Lives lives) || lives.failed()[group][i])
                .mapToDouble(i -> results[group][i])
                .toArray();
    }

    private static boolean arePassFail(Study study, double[][] results) {
        return !study.samples().isTallied()
                && Arrays.stream(results).flatMapToDouble(Arrays::stream).allMatch(x -> x == 0 || x == 1);
    }

    /** A large group is shown by evenly spaced quantiles, with its least and its greatest. */
    private void addGroup(Block table, int place, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        int[] shown = thinned(sorted.length);
        for (int i = 0; i < shown.length; i++) {
            add(table, place, JITTER * ((0.5 + i * GOLDEN) % 1 - 0.5), sorted[shown[i]], false);
        }
    }

    private void addBlocks(Block table, double[][] results, int[][] blocks, int groups) {
        int[] all = order.stream()
                .limit(groups)
                .flatMapToInt(group -> Arrays.stream(blocks[group]))
                .filter(block -> block >= 0)
                .distinct()
                .toArray();
        for (int index : thinned(all.length)) {
            for (int place = 0; place < groups; place++) {
                int group = order.get(place);
                int at = place;
                IntStream.range(0, blocks[group].length)
                        .filter(i -> blocks[group][i] == all[index])
                        .mapToDouble(i -> results[group][i])
                        .average()
                        .ifPresent(value -> add(table, at, 0, value, true));
            }
            table.add(1, "", "", "");
        }
    }

    private static int[] thinned(int count) {
        int shown = Math.min(MOST_EACH, count);
        return IntStream.range(0, shown)
                .map(i -> (int) Math.round(i * (count - 1.0) / Math.max(1, shown - 1)))
                .toArray();
    }

    private void add(Block table, int place, double shift, double value, boolean joined) {
        table.add(
                place + 1 + shift,
                value,
                joined ? value : "",
                Names.asCell(study.samples().names().get(order.get(place))));
    }
}
