package org.verdict.cusum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.verdict.cusum.StateSpace.Node;

/**
 * The order in which a Gauss-Seidel sweep updates the nodes. The more of a node's successors come before it, the more
 * periods one sweep looks ahead.
 *
 * <p>Counts are whole, so until a sum returns to 0 its fractional part moves by that of k in every period, whatever the
 * count. With two decimals in k it goes round a cycle of up to 100 values. A sweep backwards round that cycle finds all
 * successors but those at 0 already updated, and so looks a whole cycle ahead. Where the cycle is short, the sweep goes
 * up the sums and down again, and follows a whole run of low counts, or of high ones, at once.
 */
final class SweepOrder {
    private static final int SHORTEST_CYCLE = 4;

    /** Past this {@link CusumSide#span} for each value of the cycle, following whole runs of counts gains more. */
    private static final int WIDEST_SPAN_PER_VALUE = 8;

    private static final int BRIEF_PERIODS = 20;

    private SweepOrder() {}

    static Node[] of(StateSpace space, CountProcess process) {
        List<Node> bySum = new ArrayList<>();
        List<Node> order = new ArrayList<>();
        List<CusumSide> arms = space.arms();
        for (int part = 0; part < arms.size(); part++) {
            List<Node> nodes = space.nodes(part);
            CusumSide arm = arms.get(part);
            int cycle = CusumSide.SCALE / ArithmeticUtils.gcd(CusumSide.SCALE, arm.reference());
            if (cycle < SHORTEST_CYCLE || arm.span(process) > WIDEST_SPAN_PER_VALUE * cycle) {
                bySum.addAll(nodes);
            } else {
                order.addAll(backwardsRoundTheCycle(nodes, arm));
            }
        }
        order.addAll(bySum);
        boolean once = twoSumsAreBrief(arms);
        for (int i = bySum.size() - 2; i >= 0; i--) {
            if (!(once && bySum.get(i).hasTwoSums())) {
                order.add(bySum.get(i));
            }
        }
        return order.toArray(Node[]::new);
    }

    /**
     * While both sums are positive, their total falls by k⁺ − k⁻ in every period, until it is near the smaller limit
     * and one sum is forgotten. If that takes few periods, a second visit to those nodes costs more than it gains.
     */
    private static boolean twoSumsAreBrief(List<CusumSide> arms) {
        CusumSide first = arms.get(0);
        CusumSide second = arms.get(arms.size() - 1);
        long fall = first.direction() * ((long) first.reference() - second.reference());
        return second.limit() - first.limit() < BRIEF_PERIODS * fall;
    }

    /** A head start may lie on a cycle of its own, which then comes before that of 0. */
    private static List<Node> backwardsRoundTheCycle(List<Node> nodes, CusumSide arm) {
        int[] places = new int[CusumSide.SCALE];
        Arrays.fill(places, -1);
        int place = 0;
        for (int first = 0; first < CusumSide.SCALE; first++) {
            for (int fraction = first;
                    places[fraction] < 0;
                    fraction = Math.floorMod(fraction + arm.increment(0), CusumSide.SCALE)) {
                places[fraction] = place++;
            }
        }
        List<Node> sorted = new ArrayList<>(nodes);
        sorted.sort(Comparator.comparingInt(node -> -places[(int) (node.ownSum() % CusumSide.SCALE)]));
        return sorted;
    }
}
