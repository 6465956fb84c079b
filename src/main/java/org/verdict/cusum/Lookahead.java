package org.verdict.cusum;

import java.util.Arrays;
import org.verdict.cusum.StateSpace.Node;

/**
 * The expectation one count ahead, for the nodes of one part of a {@link StateSpace}. Nearly all the time of an exact
 * result is spent here.
 *
 * <p>High counts lead from every node to the same states, so their terms are added up once for all nodes, which saves
 * about half of the multiplications.
 */
final class Lookahead {
    /** At most so many sums are shared, which bounds their memory. */
    private static final int MOST_SHARED = 750_000;

    /** From so many phases on, a node is updated by columns, in loops that the compiler vectorises. */
    private static final int FEWEST_FOR_COLUMNS = 48;

    /** With more counts than this, a second copy of the transitions would take too much memory. */
    private static final int MOST_COLUMNS = 1500;

    private final Transitions transitions;
    private final double[][] rows;
    private final int part;
    private final int[] afterHighCounts;
    private final int firstShared;
    private final int lastShared;
    private final double[] ahead;

    /** For each row, the sum of the terms from each shared count upwards, and of those outside the range. */
    private final double[][] sharedSums;

    private final double[] byPhase;

    private boolean shared;

    Lookahead(StateSpace space, Transitions transitions, int part) {
        this.transitions = transitions;
        this.rows = transitions.rows();
        this.part = part;
        this.afterHighCounts = space.afterHighCounts(part);
        this.ahead = new double[afterHighCounts.length];
        this.lastShared = space.nodes(part).stream()
                .mapToInt(node -> node.firstHighCount)
                .max()
                .orElseThrow();
        this.firstShared = Math.max(0, lastShared - MOST_SHARED / rows.length);
        this.sharedSums = new double[Math.max(1, rows.length - 1)][lastShared - firstShared + 1];
        this.byPhase = new double[sharedSums.length];
    }

    /** Must be called whenever the payoff, or the values at the {@link StateSpace#lowerOrigin}, are new. */
    void forgetSharedSums() {
        shared = false;
    }

    /** The expectation from a node when the next count is the first of the process. */
    double afterFirstCount(Node node, double[] values, double payoff) {
        fetch(node.successors, ahead.length, values, payoff);
        return transitions.expect(transitions.stationaryRow(), ahead, beyond(payoff));
    }

    /** Writes {@code shift} plus the expectation in each state of a node into the result. */
    void update(Node node, double[] values, double payoff, double shift, double[] result) {
        if (!shared) {
            share(values, payoff);
        }
        int counts = Math.max(firstShared, node.firstHighCount);
        fetch(node.successors, counts, values, payoff);
        if (node.phases() >= FEWEST_FOR_COLUMNS && ahead.length <= MOST_COLUMNS) {
            byColumns(node, counts, shift, result);
            return;
        }
        int last = node.firstPhase + node.phases() - 1;
        for (int row = node.firstPhase; row <= last; row += 4) {
            fourRows(row, last, counts, shift, result, node.firstState - node.firstPhase);
        }
    }

    /** A count outside the range is a signal, whose payoff goes to the first part. */
    private double beyond(double payoff) {
        return part == 0 ? payoff : 0;
    }

    private void fetch(int[] successors, int counts, double[] values, double payoff) {
        for (int i = 0; i < counts; i++) {
            int state = successors[i];
            ahead[i] = state >= 0 ? values[state] : payoff - values[~state];
        }
    }

    private void share(double[] values, double payoff) {
        shared = true;
        fetch(afterHighCounts, ahead.length, values, payoff);
        double[] highest = ahead.clone();
        Arrays.fill(highest, 0, lastShared, 0);
        for (int row = 0; row < sharedSums.length; row++) {
            shareRow(rows[row], transitions.expect(row, highest, beyond(payoff)), sharedSums[row]);
        }
    }

    private void shareRow(double[] row, double ofHighest, double[] sums) {
        double sum = ofHighest;
        sums[sums.length - 1] = sum;
        for (int i = sums.length - 2; i >= 0; i--) {
            sum += row[firstShared + i] * ahead[firstShared + i];
            sums[i] = sum;
        }
    }

    /** The terms are added in the same order as by rows, so the result is the same to the last bit. */
    private void byColumns(Node node, int counts, double shift, double[] result) {
        int from = node.firstPhase;
        int to = from + node.phases();
        startColumns(counts - firstShared, from, to);
        addColumns(transitions.columns(), counts, from, to);
        finishColumns(shift, from, to, result, node.firstState - from);
    }

    private void startColumns(int sharedFrom, int from, int to) {
        for (int phase = from; phase < to; phase++) {
            byPhase[phase] = sharedSums[phase][sharedFrom];
        }
    }

    private void addColumns(double[][] columns, int counts, int from, int to) {
        for (int i = 0; i < counts; i += 4) {
            fourColumns(columns, i, counts, from, to);
        }
    }

    private void finishColumns(double shift, int from, int to, double[] result, int offset) {
        for (int phase = from; phase < to; phase++) {
            result[offset + phase] = byPhase[phase] + shift;
        }
    }

    /** Any spare places take the last column again, with a value of 0. */
    private void fourColumns(double[][] columns, int first, int counts, int from, int to) {
        double[] sums = byPhase;
        int last = counts - 1;
        double[] column0 = columns[first];
        double[] column1 = columns[Math.min(first + 1, last)];
        double[] column2 = columns[Math.min(first + 2, last)];
        double[] column3 = columns[Math.min(first + 3, last)];
        double value0 = ahead[first];
        double value1 = first + 1 <= last ? ahead[first + 1] : 0;
        double value2 = first + 2 <= last ? ahead[first + 2] : 0;
        double value3 = first + 3 <= last ? ahead[first + 3] : 0;
        for (int i = from; i < to; i++) {
            sums[i] = sums[i] + column0[i] * value0 + column1[i] * value1 + column2[i] * value2 + column3[i] * value3;
        }
    }

    /** Four rows at a time share each load, and keep four additions in flight. The last row fills any spare places. */
    private void fourRows(int first, int last, int counts, double shift, double[] result, int offset) {
        int second = Math.min(first + 1, last);
        int third = Math.min(first + 2, last);
        int fourth = Math.min(first + 3, last);
        double[] values = ahead;
        double[] row0 = rows[first];
        double[] row1 = rows[second];
        double[] row2 = rows[third];
        double[] row3 = rows[fourth];
        int from = counts - firstShared;
        double sum0 = sharedSums[first][from];
        double sum1 = sharedSums[second][from];
        double sum2 = sharedSums[third][from];
        double sum3 = sharedSums[fourth][from];
        for (int i = 0; i < counts; i++) {
            double value = values[i];
            sum0 += row0[i] * value;
            sum1 += row1[i] * value;
            sum2 += row2[i] * value;
            sum3 += row3[i] * value;
        }
        result[offset + first] = sum0 + shift;
        result[offset + second] = sum1 + shift;
        result[offset + third] = sum2 + shift;
        result[offset + fourth] = sum3 + shift;
    }
}
