package org.verdict.cusum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.verdict.internal.WorkBudget;

/**
 * The reachable states of a chart, in a form that grows with h⁺ + h⁻ rather than with h⁺ h⁻.
 *
 * <p>Call the side with the smaller limit the first, with sum i, and the other the second, with sum j. Any expectation
 * of the two-sided chart, given the last count n, is split into two parts: U(n, i, j) = f(n, i) + g(n, i, j). The part
 * f follows the first side alone. The part g follows both, and goes back to (0, 0) when the first side signals. At its
 * own side's signal, each part takes the payoff less the other part, so that they add up to the payoff.
 *
 * <p>While both sums are positive, i + j falls by k⁺ − k⁻ at every count. So once i + j is at most the smaller limit
 * plus k⁺ − k⁻, either side can signal only when the other is at 0. From there on i cannot affect g, and is forgotten.
 * Nothing is approximated, and when the limits are close no state has two positive sums at all.
 *
 * <p>A node is a value of the sums in one part. Its states, one for each phase in which it can be entered, lie side by
 * side in a vector of values. Entry 0 of that vector is always 0, and stands for the second part of a one-sided chart.
 */
final class StateSpace {
    private static final double MOST_SUCCESSORS = 8e6;
    private static final double MOST_NODES = 3e5;
    private static final double MOST_STATES = 1e6;

    private final Arm first;
    private final Arm second;
    private final long forgetUpTo;
    private final CountRange range;
    private final boolean independent;
    private final Map<Long, Node> found = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> origins = new ArrayList<>();
    private final List<Node> starts = new ArrayList<>();
    private int size = 1;

    /** The sums of one part, with what each next count does to them. */
    static final class Node {
        private static final Comparator<Node> ORDER = Comparator.<Node>comparingInt(node -> node.part)
                .thenComparingLong(node -> node.secondSum)
                .thenComparingLong(node -> node.firstSum);

        /** 0 for f and 1 for g. */
        final int part;

        /** For each next count the state that follows, or at a signal the complement (~) of the other part's state. */
        int[] successors;

        int firstPhase = Integer.MAX_VALUE;
        int firstState;

        private final long firstSum;
        private final long secondSum;
        private final int number;
        private int lastPhase = -1;

        private Node(int part, long firstSum, long secondSum, int number) {
            this.part = part;
            this.firstSum = firstSum;
            this.secondSum = secondSum;
            this.number = number;
        }

        int phases() {
            return lastPhase < 0 ? 0 : lastPhase - firstPhase + 1;
        }

        int state(int phase) {
            return firstState + phase - firstPhase;
        }

        private void admit(int phase) {
            firstPhase = Math.min(firstPhase, phase);
            lastPhase = Math.max(lastPhase, phase);
        }
    }

    StateSpace(CusumChart chart, CountRange range, boolean independent, WorkBudget budget) {
        List<Arm> arms = chart.arms();
        this.first = arms.get(0);
        this.second = chart.isTwoSided() ? arms.get(1) : null;
        long gap = chart.upperArm().reference() - (long) chart.lowerArm().reference();
        this.forgetUpTo = gap < 0 ? -1 : first.limit() + gap;
        this.range = range;
        this.independent = independent;
        double mostNodes = Math.min(MOST_NODES, MOST_SUCCESSORS / range.width());
        budget.require(arms.stream().mapToDouble(Arm::levels).sum(), mostNodes);
        for (int part = 0; part < arms.size(); part++) {
            origins.add(node(part, 0, 0));
            origins.get(part).admit(0);
            origins.get(part).admit(phase(range.width() - 1));
            starts.add(node(part, first.start(), part == 0 ? 0 : second.start()));
        }
        for (int i = 0; i < nodes.size(); i++) {
            explore(nodes.get(i));
            if (nodes.size() > mostNodes) {
                throw budget.exhausted();
            }
        }
        layOut();
        budget.require(size, MOST_STATES);
    }

    /** All nodes, by part and then by their own side's sum. */
    List<Node> nodes() {
        return nodes;
    }

    /** For each part, the node where the sums are 0. It has every phase. */
    List<Node> origins() {
        return origins;
    }

    /** For each part, the node of the head starts. */
    List<Node> starts() {
        return starts;
    }

    /** The length of a vector of values. */
    int size() {
        return size;
    }

    List<Arm> arms() {
        return second == null ? List.of(first) : List.of(first, second);
    }

    CountRange range() {
        return range;
    }

    private int phase(int countIndex) {
        return independent ? 0 : countIndex;
    }

    private Node node(int part, long firstSum, long secondSum) {
        long kept = part == 1 && firstSum + secondSum <= forgetUpTo ? 0 : firstSum;
        // The sums are below 2^30. An odd factor keeps the keys distinct, and spreads their hash codes.
        long key = ((kept << 31 | secondSum) << 1 | part) * 0x9E3779B97F4A7C15L;
        Node node = found.get(key);
        if (node == null) {
            node = new Node(part, kept, secondSum, nodes.size());
            found.put(key, node);
            nodes.add(node);
        }
        return node;
    }

    /** Until {@link #layOut}, successors are the numbers of nodes. */
    private void explore(Node node) {
        node.successors = new int[range.width()];
        for (int i = 0; i < node.successors.length; i++) {
            int count = range.lowest() + i;
            long firstSum = first.next(node.firstSum, count);
            long secondSum = node.part == 0 ? 0 : second.next(node.secondSum, count);
            Node next;
            boolean signal;
            if (first.signals(firstSum)) {
                next = origins.get(origins.size() - 1);
                signal = node.part == 0;
            } else {
                signal = node.part == 1 && second.signals(secondSum);
                next = signal ? node(0, firstSum, 0) : node(node.part, firstSum, secondSum);
            }
            next.admit(phase(i));
            node.successors[i] = signal ? ~next.number : next.number;
        }
    }

    private void layOut() {
        Node[] byNumber = nodes.toArray(Node[]::new);
        nodes.sort(Node.ORDER);
        for (Node node : nodes) {
            node.firstState = size;
            size += node.phases();
        }
        for (Node node : nodes) {
            int[] successors = node.successors;
            Arrays.setAll(successors, i -> {
                int number = successors[i];
                if (number >= 0) {
                    return byNumber[number].state(phase(i));
                }
                return second == null ? ~0 : ~byNumber[~number].state(phase(i));
            });
        }
    }
}
