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

    private final Transitions transitions;
    private final double[][] columns;
    private final int part;
    private final int[] afterHighCounts;
    private final int firstShared;
    private final double[] ahead;

    /** For each shared count and each phase: the shift, and the terms from that count up and outside the range. */
    private final double[][] sharedSums;

    private final double[] byPhase;

    Lookahead(StateSpace space, Transitions transitions, int part) {
        this.transitions = transitions;
        this.columns = transitions.columns();
        this.part = part;
        this.afterHighCounts = space.afterHighCounts(part);
        this.ahead = new double[afterHighCounts.length];
        this.byPhase = new double[columns[0].length];
        int lastShared = space.mostSuccessors(part);
        this.firstShared = Math.max(0, lastShared - MOST_SHARED / byPhase.length);
        this.sharedSums = new double[lastShared - firstShared + 1][byPhase.length];
    }

    /** The expectation from a node when the next count is the first of the process. */
    double afterFirstCount(Node node, double[] values, double payoff) {
        fetch(node, ahead.length, values, payoff);
        return transitions.expectFirst(ahead, beyond(payoff));
    }

    /**
     * Adds up what all nodes share. It must be done before an update whenever the payoff, the shift or the values at
     * the {@link StateSpace#lowerOrigin} are new.
     */
    void share(double[] values, double payoff, double shift) {
        fetch(afterHighCounts, 0, ahead.length, values, payoff);
        int last = sharedSums.length - 1;
        Arrays.fill(sharedSums[last], shift);
        Vectors.addMultiple(sharedSums[last], beyond(payoff), transitions.outside());
        for (int count = ahead.length - 1; count >= firstShared; count--) {
            int place = Math.min(count - firstShared, last);
            if (place < last) {
                System.arraycopy(sharedSums[place + 1], 0, sharedSums[place], 0, byPhase.length);
            }
            Vectors.addMultiple(sharedSums[place], ahead[count], columns[count]);
        }
    }

    /** Writes the shift plus the expectation in each state of a node into the result. */
    void update(Node node, double[] values, double payoff, double[] result) {
        int counts = Math.max(firstShared, node.successors.length);
        fetch(node, counts, values, payoff);
        double[] shared = sharedSums[counts - firstShared];
        int from = node.firstPhase;
        int to = from + node.phases();
        if (to - from >= FEWEST_FOR_COLUMNS) {
            System.arraycopy(shared, from, byPhase, from, to - from);
            for (int count = 0; count < counts; count += 4) {
                fourColumns(count, counts, from, to);
            }
            System.arraycopy(byPhase, from, result, node.firstState, to - from);
        } else if (to - from < 4) {
            for (int phase = from; phase < to; phase++) {
                result[node.state(phase)] = onePhase(phase, counts, shared);
            }
        } else {
            int phase = from;
            for (; phase + 8 <= to; phase += 8) {
                eightPhases(phase, counts, shared, result, node.state(phase));
            }
            for (; phase < to; phase += 4) {
                // The last four may overlap those before.
                int first = Math.min(phase, to - 4);
                fourPhases(first, counts, shared, result, node.state(first));
            }
        }
    }

    /** A count outside the range is a signal, whose payoff goes to the first part. */
    private double beyond(double payoff) {
        return part == 0 ? payoff : 0;
    }

    private void fetch(Node node, int counts, double[] values, double payoff) {
        fetch(node.successors, 0, node.successors.length, values, payoff);
        if (counts > node.successors.length) {
            fetch(afterHighCounts, node.successors.length, counts, values, payoff);
        }
    }

    private void fetch(int[] successors, int from, int to, double[] values, double payoff) {
        for (int i = from; i < to; i++) {
            int state = successors[i];
            ahead[i] = state >= 0 ? values[state] : payoff - values[~state];
        }
    }

    /** Any spare places take the last column again, with a value of 0. */
    private void fourColumns(int first, int counts, int from, int to) {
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

    /** The phases share each value, and keep eight additions in flight. Loops this short gain nothing from vectors. */
    private void eightPhases(int first, int counts, double[] shared, double[] result, int state) {
        double sum0 = shared[first];
        double sum1 = shared[first + 1];
        double sum2 = shared[first + 2];
        double sum3 = shared[first + 3];
        double sum4 = shared[first + 4];
        double sum5 = shared[first + 5];
        double sum6 = shared[first + 6];
        double sum7 = shared[first + 7];
        for (int count = 0; count < counts; count++) {
            double[] column = columns[count];
            double value = ahead[count];
            sum0 += column[first] * value;
            sum1 += column[first + 1] * value;
            sum2 += column[first + 2] * value;
            sum3 += column[first + 3] * value;
            sum4 += column[first + 4] * value;
            sum5 += column[first + 5] * value;
            sum6 += column[first + 6] * value;
            sum7 += column[first + 7] * value;
        }
        result[state] = sum0;
        result[state + 1] = sum1;
        result[state + 2] = sum2;
        result[state + 3] = sum3;
        result[state + 4] = sum4;
        result[state + 5] = sum5;
        result[state + 6] = sum6;
        result[state + 7] = sum7;
    }

    private void fourPhases(int first, int counts, double[] shared, double[] result, int state) {
        double sum0 = shared[first];
        double sum1 = shared[first + 1];
        double sum2 = shared[first + 2];
        double sum3 = shared[first + 3];
        for (int count = 0; count < counts; count++) {
            double[] column = columns[count];
            double value = ahead[count];
            sum0 += column[first] * value;
            sum1 += column[first + 1] * value;
            sum2 += column[first + 2] * value;
            sum3 += column[first + 3] * value;
        }
        result[state] = sum0;
        result[state + 1] = sum1;
        result[state + 2] = sum2;
        result[state + 3] = sum3;
    }

    private double onePhase(int phase, int counts, double[] shared) {
        double sum = shared[phase];
        if (transitions.process().isIndependent()) {
            return sum + transitions.expectLow(ahead, counts);
        }
        for (int count = 0; count < counts; count++) {
            sum += columns[count][phase] * ahead[count];
        }
        return sum;
    }
}
