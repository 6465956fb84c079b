package org.verdict.question;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.verdict.sheet.declare.Block;

/**
 * The points of a small chart, at even steps. NaN is a gap.
 *
 * @param levels what the method expects or fits at each point
 * @param marked whether a point is a finding
 */
@SuppressWarnings("ArrayRecordComponent") // They are only read, once.
public record Sketch(double[] values, double[] levels, IntPredicate marked) {
    /** A longer series is shown by the means of neighbours. */
    public static final int MOST_POINTS = 100;

    /** Points with no level. */
    public static Sketch of(double[] values, IntPredicate marked) {
        double[] none = new double[values.length];
        Arrays.fill(none, Double.NaN);
        return new Sketch(values, none, marked);
    }

    /** A table to which sketches are added. */
    static Block table() {
        return Block.row("rank", "across", "value", "level", "finding", "group");
    }

    /** Adds its rows, scaled to run from 0 to 1 both ways, and then one with no point, which ends its lines. */
    void addTo(Block table, int rank, Object group) {
        int points = Math.min(MOST_POINTS, values.length);
        double[] shown = thinned(values, points);
        double[] level = thinned(levels, points);
        DoubleSummaryStatistics range = DoubleStream.concat(Arrays.stream(shown), Arrays.stream(level))
                .filter(Double::isFinite)
                .summaryStatistics();
        double height = range.getMax() - range.getMin();
        DoubleUnaryOperator scaled = value -> height > 0 ? (value - range.getMin()) / height : 0 * value + 0.5;
        for (int point = 0; point < points; point++) {
            double value = scaled.applyAsDouble(shown[point]);
            table.add(
                    rank,
                    points == 1 ? 0.5 : point / (points - 1.0),
                    value,
                    scaled.applyAsDouble(level[point]),
                    behind(point, points).anyMatch(marked) ? value : Double.NaN,
                    group);
        }
        table.add(rank, 1, "", "", "", group);
    }

    private double[] thinned(double[] all, int points) {
        return IntStream.range(0, points)
                .mapToDouble(point -> behind(point, points)
                        .mapToDouble(i -> all[i])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    private IntStream behind(int point, int points) {
        return IntStream.range(
                (int) ((long) point * values.length / points), (int) ((point + 1L) * values.length / points));
    }
}
