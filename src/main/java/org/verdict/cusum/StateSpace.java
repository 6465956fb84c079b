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
 * A chain that {@link MarkovChain#isSmall} forgets it sooner, if no counts could take it to its limit by then.
 * Nothing is approximated, and when the limits are close no state has two positive sums at all.
 *
 * <p>A node is a value of the sums in one part. Its states, one for each phase in which it can be entered, lie side by
 * side in a vector of values. Entry 0 of that vector is always 0, and stands for the second part of a one-sided chart.
 */
final class StateSpace {
    private static final double MOST_SUCCESSORS = 8e6;
    private static final double MOST_NODES = 3e5;
    private static final double MOST_STATES = 1e6;

    private final CusumSide first;
    private final CusumSide second;
    private final long gap;
    private final long largestRise;
    private final CountRange range;
    private final boolean independent;
    private final boolean small;

    /** For each part, the nodes that have only its own side's sum, by that sum in units of the side's spacing. */
    private final Node[][] oneSum;

    private final int[] spacings;
    private final int[] mostSuccessors = new int[2];
    private final Map<Long, Node> twoSums = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> origins = new ArrayList<>();
    private final List<Node> starts = new ArrayList<>();
    private int size = 1;

    /** The sums of one part, with what each next count does to them. */
    static final class Node {
        private static final Comparator<Node> ORDER = (one, other) -> one.part == other.part
                ? Long.compare(one.firstSum + one.secondSum, other.firstSum + other.secondSum)
                : Integer.compare(one.part, other.part);

        /** 0 for f and 1 for g. */
        final int part;

        /**
         * For each next count the state that follows, or at a signal the complement (~) of the other part's state. It
         * ends where {@link #afterHighCounts} takes over.
         */
        int[] successors;

        int firstPhase;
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

        /** The sum of the side whose signal ends this node's part. */
        long ownSum() {
            return part == 0 ? firstSum : secondSum;
        }

        boolean hasTwoSums() {
            return firstSum > 0 && secondSum > 0;
        }

        int phases() {
            return lastPhase - firstPhase + 1;
        }

        int state(int phase) {
            return firstState + phase - firstPhase;
        }

        private void admit(int phase) {
            firstPhase = lastPhase < 0 ? phase : Math.min(firstPhase, phase);
            lastPhase = Math.max(lastPhase, phase);
        }
    }

    StateSpace(CusumChart chart, CountRange range, boolean independent, boolean small, WorkBudget budget) {
        List<CusumSide> arms = chart.arms();
        this.first = arms.get(0);
        this.second = chart.isTwoSided() ? arms.get(1) : null;
        this.gap = chart.upperArm().reference() - (long) chart.lowerArm().reference();
        this.largestRise = Math.max(first.increment(range.lowest()), first.increment(range.highest()));
        this.range = range;
        this.independent = independent;
        this.small = small;
        double mostNodes = Math.min(MOST_NODES, MOST_SUCCESSORS / range.width());
        budget.require((double) first.levels() + (second == null ? 0 : second.levels()), mostNodes);
        this.oneSum = new Node[arms.size()][];
        this.spacings = new int[arms.size()];
        for (int part = 0; part < arms.size(); part++) {
            oneSum[part] = new Node[arms.get(part).levels()];
            spacings[part] = arms.get(part).spacing();
            origins.add(node(part, 0, 0));
            origins.get(part).admit(0);
            origins.get(part).admit(phase(range.width() - 1));
            starts.add(node(part, first.start(), part == 0 ? 0 : second.start()));
        }
        int[] successors = new int[range.width()];
        for (int i = 0; i < nodes.size(); i++) {
            explore(nodes.get(i), successors);
            if (nodes.size() > mostNodes) {
                throw budget.exhausted();
            }
        }
        layOut();
        budget.require(size, MOST_STATES);
    }

    /** All nodes, by part and then by the total of their sums. */
    List<Node> nodes() {
        return nodes;
    }

    /** The nodes of one part, by the total of their sums. */
    List<Node> nodes(int part) {
        int last = nodes.indexOf(origins.get(origins.size() - 1));
        return part == origins.size() - 1 ? nodes.subList(last, nodes.size()) : nodes.subList(0, last);
    }

    /** For each part, the node where the sums are 0. It has every phase. */
    List<Node> origins() {
        return origins;
    }

    /** For each part, the node of the head starts. */
    List<Node> starts() {
        return starts;
    }

    /** The origin of the lower side's part, or null for an upper side alone. Every high enough count leads there. */
    Node lowerOrigin() {
        return first.direction() < 0 ? origins.get(0) : second == null ? null : origins.get(1);
    }

    /**
     * The successors that all nodes of a part share once the count is high enough: it brings the lower sum back to 0,
     * and makes the upper side signal.
     */
    int[] afterHighCounts(int part) {
        Node origin = lowerOrigin();
        int[] successors = new int[range.width()];
        for (int i = 0; i < successors.length; i++) {
            int state = origin == null ? 0 : origin.state(phase(i));
            successors[i] = origin != null && origin.part == part ? state : ~state;
        }
        return successors;
    }

    /** The longest {@link Node#successors} of a part. */
    int mostSuccessors(int part) {
        return mostSuccessors[part];
    }

    /** The length of a vector of values. */
    int size() {
        return size;
    }

    List<CusumSide> arms() {
        return second == null ? List.of(first) : List.of(first, second);
    }

    CountRange range() {
        return range;
    }

    private int phase(int countIndex) {
        return independent ? 0 : countIndex;
    }

    private Node node(int part, long firstSum, long secondSum) {
        if (part == 1 && firstSum > 0 && firstMatters(firstSum, firstSum + secondSum)) {
            // The sums are below 2^30. An odd factor keeps the keys distinct, and spreads their hash codes.
            long key = (firstSum << 31 | secondSum) * 0x9E3779B97F4A7C15L;
            Node node = twoSums.get(key);
            if (node == null) {
                node = add(part, firstSum, secondSum);
                twoSums.put(key, node);
            }
            return node;
        }
        int level = (int) (part == 0 ? firstSum : secondSum) / spacings[part];
        if (oneSum[part][level] == null) {
            oneSum[part][level] = add(part, part == 0 ? firstSum : 0, secondSum);
        }
        return oneSum[part][level];
    }

    /** Whether either side might yet signal while the other's sum is positive. */
    private boolean firstMatters(long firstSum, long total) {
        if (gap < 0) {
            return true;
        }
        if (total - gap <= first.limit()) {
            return false;
        }
        if (!small || gap == 0 || total - gap > second.limit()) {
            return true;
        }
        long periods = (total - first.limit() - 1) / gap;
        return firstSum + periods * largestRise >= first.limit();
    }

    private Node add(int part, long firstSum, long secondSum) {
        Node node = new Node(part, firstSum, secondSum, nodes.size());
        nodes.add(node);
        return node;
    }

    /** Until {@link #layOut}, successors are the numbers of nodes. */
    private void explore(Node node, int[] successors) {
        Node lowerOrigin = lowerOrigin();
        int i = 0;
        for (; i < successors.length; i++) {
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
            if (lowerOrigin == null ? signal : next == lowerOrigin && signal == (next.part != node.part)) {
                break;
            }
            next.admit(phase(i));
            successors[i] = signal ? ~next.number : next.number;
        }
        node.successors = Arrays.copyOf(successors, i);
        mostSuccessors[node.part] = Math.max(mostSuccessors[node.part], i);
    }

    private void layOut() {
        Node[] byNumber = nodes.toArray(Node[]::new);
        nodes.sort(Node.ORDER);
        for (Node node : nodes) {
            node.firstState = size;
            size += node.phases();
        }
        for (Node node : nodes) {
            link(node.successors, byNumber);
        }
    }

    /** Turns the numbers of the nodes that follow into their states. */
    private void link(int[] successors, Node[] byNumber) {
        for (int i = 0; i < successors.length; i++) {
            int number = successors[i];
            if (number >= 0) {
                successors[i] = byNumber[number].state(phase(i));
            } else {
                successors[i] = second == null ? ~0 : ~byNumber[~number].state(phase(i));
            }
        }
    }
}
