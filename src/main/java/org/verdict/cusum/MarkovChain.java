package org.verdict.cusum;

import java.util.Arrays;
import java.util.List;
import org.verdict.cusum.StateSpace.Node;
import org.verdict.internal.CountDistribution;
import org.verdict.internal.WorkBudget;

/**
 * The Markov chain of a chart on a process, as an operator on the split values of a {@link StateSpace}. It looks one
 * count ahead: to the value of the next state, or to a payoff if the chart signals. A count outside the range is taken
 * for a signal, so the range must be wide enough for that not to matter. No matrix of all states is formed.
 */
final class MarkovChain {
    /** What fetching one successor's value costs, in multiplications. */
    private static final int FETCH_WORK = 3;

    /** For the product of the sides' levels and a rough measure of the square of the counts' range. */
    private static final double LARGEST_SMALL = 2e4;

    private final StateSpace space;
    private final Transitions transitions;
    private final WorkBudget budget;
    private final Lookahead[] parts;
    private final Node[] sweepOrder;

    MarkovChain(StateSpace space, Transitions transitions, WorkBudget budget) {
        this.space = space;
        this.transitions = transitions;
        this.budget = budget;
        this.parts = new Lookahead[space.origins().size()];
        for (int part = 0; part < parts.length; part++) {
            parts[part] = new Lookahead(space, transitions, part);
        }
        this.sweepOrder = SweepOrder.of(space, transitions.process());
    }

    /** The chain over all counts but those in the tails. */
    static MarkovChain of(CountProcess process, CusumChart chart, double tail, WorkBudget budget) {
        CountDistribution distribution = InarDistributions.stationary(process, tail);
        CountRange range = CountRange.bulkOf(distribution, tail).narrowedTo(chart);
        Transitions transitions = new Transitions(process, distribution, range, tail);
        StateSpace space = new StateSpace(chart, range, process.isIndependent(), isSmall(process, chart), budget);
        return new MarkovChain(space, transitions, budget);
    }

    /**
     * Whether the chain is so far below the limit of work that it may take short cuts. A design is exact or simulated
     * according to the work of larger ones, so to lessen that would change the charts in saved workbooks.
     */
    static boolean isSmall(CountProcess process, CusumChart chart) {
        double size = (1 + process.mean()) * process.dispersion() * process.dispersion();
        for (CusumSide arm : chart.arms()) {
            size *= arm.levels();
        }
        return size <= LARGEST_SMALL;
    }

    int size() {
        return space.size();
    }

    CountProcess process() {
        return transitions.process();
    }

    WorkBudget budget() {
        return budget;
    }

    /** The work of one pass over all states. */
    double passWork() {
        return (size() + (double) FETCH_WORK * space.nodes().size())
                * (space.range().width() + FETCH_WORK);
    }

    /** The larger {@link CusumSide#span}. */
    double span() {
        List<CusumSide> arms = space.arms();
        return Math.max(arms.get(0).span(process()), arms.get(arms.size() - 1).span(process()));
    }

    /** The larger {@link CusumSide#memory}. */
    double memory() {
        List<CusumSide> arms = space.arms();
        return Math.max(arms.get(0).memory(process()), arms.get(arms.size() - 1).memory(process()));
    }

    /** The values that are 1 in every state. */
    double[] ones() {
        double[] ones = new double[size()];
        Arrays.fill(ones, space.origins().get(space.origins().size() - 1).firstState, size(), 1);
        return ones;
    }

    /** The expectation after the first count, from the chart's head starts. */
    double fromStart(double[] values, double payoff) {
        double expectation = 0;
        for (Node start : space.starts()) {
            expectation += parts[start.part].afterFirstCount(start, values, payoff);
        }
        return expectation;
    }

    /** Each part of the expectation after the first count, from sums of 0. */
    double[] fromOrigin(double[] values, double payoff) {
        double[] expectations = new double[2];
        for (Node origin : space.origins()) {
            expectations[origin.part] = parts[origin.part].afterFirstCount(origin, values, payoff);
        }
        return expectations;
    }

    /** The expectation one count ahead, in every state. */
    double[] step(double[] values, double payoff) {
        budget.spend(passWork());
        double[] result = new double[size()];
        share(values, payoff, new double[parts.length]);
        for (Node node : space.nodes()) {
            parts[node.part].update(node, values, payoff, result);
        }
        if (space.origins().size() == 2) {
            moveToSecondPart(result);
        }
        return result;
    }

    /**
     * A Gauss-Seidel sweep for values = expectation − charge, in place and in the {@link SweepOrder}.
     *
     * @param charges what each part loses in one period
     */
    void sweep(double[] values, double payoff, double[] charges) {
        budget.spend(passWork() * sweepOrder.length / space.nodes().size());
        share(values, payoff, charges);
        Node lowerOrigin = space.lowerOrigin();
        for (Node node : sweepOrder) {
            parts[node.part].update(node, values, payoff, values);
            if (node == lowerOrigin) {
                share(values, payoff, charges);
            }
        }
    }

    /**
     * The states whose values carry over from one sweep to the next, because it reads them before it writes them, or
     * because {@link #fromOrigin} or {@link #fromStart} does. A sweep finds all the others from these.
     */
    int[] carriedStates() {
        boolean[] known = new boolean[size()];
        boolean[] carried = new boolean[size()];
        known[0] = true;
        for (int part = 0; part < parts.length; part++) {
            carry(space.afterHighCounts(part), known, carried);
            carry(space.origins().get(part).successors, known, carried);
            carry(space.starts().get(part).successors, known, carried);
        }
        for (Node node : sweepOrder) {
            carry(node.successors, known, carried);
            Arrays.fill(known, node.firstState, node.firstState + node.phases(), true);
        }
        return Vectors.placesOf(carried);
    }

    private static void carry(int[] successors, boolean[] known, boolean[] carried) {
        for (int successor : successors) {
            int state = Math.max(successor, ~successor);
            carried[state] |= !known[state];
        }
    }

    /** The split is free up to a function of the phase. Keeping f at 0 in its origin stops the parts cancelling. */
    private void moveToSecondPart(double[] values) {
        Node origin = space.origins().get(0);
        double[] moved = Arrays.copyOfRange(values, origin.firstState, origin.firstState + origin.phases());
        for (Node node : space.nodes()) {
            int sign = node.part == 0 ? -1 : 1;
            for (int i = 0; i < node.phases(); i++) {
                values[node.firstState + i] += sign * moved[node.firstPhase + i];
            }
        }
    }

    private void share(double[] values, double payoff, double[] charges) {
        for (int part = 0; part < parts.length; part++) {
            parts[part].share(values, payoff, -charges[part]);
        }
    }
}
