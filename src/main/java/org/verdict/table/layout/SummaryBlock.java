package org.verdict.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.verdict.table.layout.Parts.Aggregate;

/**
 * Rows at the end of some columns that seem to sum up the rows before them: a total, a mean and the like.
 *
 * @param name "sum" or "mean"
 * @param lengths for each column that has such rows, the number of entries before them
 * @param certain whether observations could hardly agree so by coincidence
 */
public record SummaryBlock(String name, Map<Integer, Integer> lengths, boolean certain) {
    private static final int MOST_ROWS = 8;
    private static final int FEWEST_VALUES = 3;
    private static final List<Aggregate> FIRST_ROW =
            List.of(Aggregate.SUM, Aggregate.MEAN, Aggregate.COUNT, Aggregate.MINIMUM, Aggregate.MAXIMUM);

    /** Counts often equal their minimum or median, so a block with other rows than these needs more evidence. */
    private static final List<Aggregate> USUAL_ROWS =
            List.of(Aggregate.SUM, Aggregate.MEAN, Aggregate.DEVIATION, Aggregate.COUNT);

    /** With fewer values before it, a skewed observation is often as large as their sum. */
    private static final int ENOUGH_VALUES = 6;

    // The largest chance of a coincidence at which rows are taken for a summary, by what else speaks for it.
    private static final double STANDING_OUT = 1.0 / 20;
    private static final double STANDING_OUT_OF_FEW = 1.0 / 200;

    private static final double BEFORE_OTHER_ROWS = 1e-6;
    private static final double DOUBTFUL = 1.0 / 30;

    /** The shortest block that is certain, or else doubtful, in columns that have NaN for their gaps. */
    public static Optional<SummaryBlock> endOf(double[][] columns) {
        int[][] filled = Arrays.stream(columns)
                .map(column -> IntStream.range(0, column.length)
                        .filter(row -> !Double.isNaN(column[row]))
                        .toArray())
                .toArray(int[][]::new);
        double[][] values = Arrays.stream(columns)
                .map(column -> Arrays.stream(column).filter(Double::isFinite).toArray())
                .toArray(double[][]::new);
        int lastRow = Arrays.stream(filled).mapToInt(SummaryBlock::last).max().orElse(-1);
        List<Integer> longest = IntStream.range(0, columns.length)
                .filter(column -> last(filled[column]) == lastRow)
                .boxed()
                .toList();
        return IntStream.rangeClosed(1, MOST_ROWS)
                .mapToObj(rows -> ofRows(rows, values, filled, longest))
                .flatMap(Optional::stream)
                .max(Comparator.comparing(SummaryBlock::certain));
    }

    /** The columns that reach the last row must all agree. A shorter one may have no total, or have it higher up. */
    private static Optional<SummaryBlock> ofRows(int rows, double[][] values, int[][] filled, List<Integer> longest) {
        Map<Integer, Parts> samples = new TreeMap<>();
        for (int column = 0; column < values.length; column++) {
            if (values[column].length - rows >= 2) {
                samples.put(column, new Parts(values[column], values[column].length - rows));
            }
        }
        if (longest.isEmpty() || !samples.keySet().containsAll(longest)) {
            return Optional.empty();
        }
        List<Aggregate> held = statistics(longest.stream().map(samples::get).toList(), rows);
        if (!held.contains(Aggregate.SUM) && !held.contains(Aggregate.MEAN)) {
            return Optional.empty();
        }
        samples.values()
                .removeIf(
                        sample -> !IntStream.range(0, held.size()).allMatch(row -> sample.agrees(held.get(row), row)));
        Map<Integer, Integer> lengths = new TreeMap<>();
        samples.forEach((column, sample) -> lengths.put(column, filled[column][sample.size()]));
        return judge(List.copyOf(samples.values()), held, held.size() == rows)
                .map(certain -> new SummaryBlock(held.contains(Aggregate.SUM) ? "sum" : "mean", lengths, certain));
    }

    /** What the rows hold, each a different statistic, up to the first that holds none. */
    private static List<Aggregate> statistics(List<Parts> samples, int rows) {
        List<Aggregate> held = new ArrayList<>();
        for (int row = 0; row < rows && held.size() == row; row++) {
            int offset = row;
            (row == 0 ? FIRST_ROW : List.of(Aggregate.values()))
                    .stream()
                            .filter(statistic -> !held.contains(statistic))
                            .filter(statistic -> samples.stream().allMatch(sample -> sample.agrees(statistic, offset)))
                            .findFirst()
                            .ifPresent(held::add);
        }
        return held;
    }

    /** Whether the block is certain; empty if it is not even worth a doubt. */
    private static Optional<Boolean> judge(List<Parts> samples, List<Aggregate> held, boolean atTheEnd) {
        int values = samples.stream().mapToInt(Parts::size).sum();
        double chance = coincidence(samples, held);
        boolean hasSum = held.contains(Aggregate.SUM);
        boolean standsOut =
                hasSum && USUAL_ROWS.containsAll(held) && samples.stream().anyMatch(Parts::sumStandsOut);
        // A lone mean may have been filled in for a missing value.
        boolean loneMean = !hasSum && held.size() * samples.size() == 1;
        double limit = standsOut ? (values >= ENOUGH_VALUES ? STANDING_OUT : STANDING_OUT_OF_FEW) : Parts.BEYOND_CHANCE;
        if (values < FEWEST_VALUES) {
            return Optional.empty();
        }
        if (chance <= (atTheEnd ? limit : BEFORE_OTHER_ROWS) && !loneMean) {
            return Optional.of(true);
        }
        boolean doubtful = atTheEnd ? standsOut || chance <= DOUBTFUL : standsOut && chance <= DOUBTFUL;
        return doubtful ? Optional.of(false) : Optional.empty();
    }

    private static double coincidence(List<Parts> samples, List<Aggregate> held) {
        double chance = 1;
        for (int row = 0; row < held.size(); row++) {
            for (Parts sample : samples) {
                chance *= sample.coincidence(held.get(row), row);
            }
        }
        return chance;
    }

    /** The position of its first row in the longest column, counted from 1. */
    public int position() {
        return lengths.values().stream().mapToInt(length -> length + 1).max().orElseThrow();
    }

    private static int last(int[] rows) {
        return rows.length == 0 ? -1 : rows[rows.length - 1];
    }
}
