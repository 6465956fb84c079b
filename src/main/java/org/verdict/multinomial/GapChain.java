package org.verdict.multinomial;

import java.util.Arrays;
import org.verdict.internal.WorkBudget;

/**
 * One factor's answers as a Markov chain whose state is how far each level is behind the leader, in rising order.
 *
 * <p>The state does not say which level is the best. By symmetry each is the best with a probability in proportion to
 * ratio to the power of minus its gap, and that gives the probabilities of the next answer. Moves do not depend on the
 * stage, so they are worked out once, when a state is first left. With k levels a state recurs only after a multiple of
 * k answers, so the states are kept in k layers, and a stage visits one of them.
 */
final class GapChain {
    /** A level whose probability of being the best is this small, as a share of the error allowed, is out for good. */
    private static final double OUT = 1e-8;

    /** A smaller probability, as a share of the error allowed, is not followed. */
    private static final double NEGLIGIBLE = 1e-15;

    private static final int BYTES_PER_STATE = 35;
    private static final int BYTES_PER_MOVE = 19;

    private final Factor factor;
    private final int levels;
    private final WorkBudget budget;
    private final double negligible;
    private final int outGap;
    private final double[] weights;
    private final Layer[] layers;
    private int stage;
    private double dropped;

    /** The states of the stages that leave one remainder. A state's moves are at its index times the levels. */
    private final class Layer {
        private final GapIndex states = new GapIndex(levels);
        private double[] z = new double[0];
        private int[] leads = new int[0];
        private boolean[] explored = new boolean[0];
        private int[] targets = new int[0];
        private double[] probabilities = new double[0];

        int indexOf(char[] gaps) {
            int known = states.size();
            int state = states.numberOf(gaps);
            if (state == known) {
                budget.keepMemory(BYTES_PER_STATE + BYTES_PER_MOVE * levels);
                if (state == z.length) {
                    grow(z.length * 3 / 2 + 1);
                }
                for (int level = levels - 1; level > 0; level--) {
                    z[state] += weights[gaps[level]];
                }
                leads[state] = gaps[1];
            }
            return state;
        }

        private void grow(int capacity) {
            z = Arrays.copyOf(z, capacity);
            leads = Arrays.copyOf(leads, capacity);
            explored = Arrays.copyOf(explored, capacity);
            targets = Arrays.copyOf(targets, capacity * levels);
            probabilities = Arrays.copyOf(probabilities, capacity * levels);
        }
    }

    /** Starts at stage 0, with one state. */
    GapChain(Factor factor, StoppingRule rule, int lastStage, WorkBudget budget) {
        this.factor = factor;
        this.levels = factor.levels();
        this.budget = budget;
        double allowed = Math.min(1, rule.limit());
        negligible = NEGLIGIBLE * allowed;
        double far = Math.ceil(-Math.log(OUT * allowed) / Math.log(factor.ratio()));
        // A ratio that needs more than a char is so near 1 that no gap grows that wide in a million answers.
        outGap = (int) Math.min(far, Math.min(lastStage + 1, Character.MAX_VALUE));
        budget.keepMemory(Double.BYTES * outGap);
        weights = new double[outGap + 1];
        Arrays.setAll(weights, gap -> gap == outGap ? 0 : Math.pow(factor.ratio(), -gap));
        layers = new Layer[levels];
        Arrays.setAll(layers, remainder -> new Layer());
        layers[0].indexOf(new char[levels]);
    }

    int levels() {
        return levels;
    }

    /** The number of states at the present stage. */
    int size() {
        return layer().states.size();
    }

    /** The z of each state at the present stage. The array may be longer than {@link #size}. */
    double[] z() {
        return layer().z;
    }

    /** The lead of each state at the present stage. The array may be longer than {@link #size}. */
    int[] leads() {
        return layer().leads;
    }

    /** The probability that has been left behind as negligible. */
    double dropped() {
        return dropped;
    }

    /**
     * Takes one more answer.
     *
     * @param mass the probabilities of the present states: one row of {@link #size} for each state of other factors
     * @return those of the next stage, transposed, so that the next factor's states run along the rows
     */
    double[] advance(double[] mass) {
        Layer from = layer();
        int size = size();
        int rows = mass.length / size;
        stage++;
        for (int row = 0; row < rows; row++) {
            for (int state = 0; state < size; state++) {
                if (!from.explored[state] && mass[row * size + state] > negligible) {
                    explore(from, state);
                }
            }
        }
        budget.requireMemory(Double.BYTES * (mass.length + (double) rows * size()));
        double[] next = new double[rows * size()];
        for (int row = 0; row < rows; row++) {
            spread(from, mass, row, rows, next);
        }
        return next;
    }

    private void spread(Layer from, double[] mass, int row, int rows, double[] next) {
        int size = mass.length / rows;
        int[] targets = from.targets;
        double[] probabilities = from.probabilities;
        double lost = 0;
        for (int state = 0; state < size; state++) {
            double probability = mass[row * size + state];
            if (probability > negligible) {
                for (int move = state * levels; move < (state + 1) * levels; move++) {
                    next[targets[move] * rows + row] += probability * probabilities[move];
                }
            } else {
                lost += probability;
            }
        }
        dropped += lost;
    }

    private Layer layer() {
        return layers[stage % levels];
    }

    private void explore(Layer from, int state) {
        char[] gaps = new char[levels];
        from.states.get(state, gaps);
        double favour = (factor.ratio() - 1) * StoppingRule.certainty(from.z[state]);
        for (int level = 0; level < levels; level++) {
            int move = state * levels + level;
            boolean likeTheLast = level > 0 && gaps[level] == gaps[level - 1];
            from.targets[move] = likeTheLast ? from.targets[move - 1] : layer().indexOf(after(gaps, level));
            from.probabilities[move] = factor.other() * (1 + favour * weights[gaps[level]]);
        }
        from.explored[state] = true;
    }

    /** The gaps after an answer for the first of the levels with some gap, which keeps them in order. */
    private char[] after(char[] gaps, int level) {
        char[] next = gaps.clone();
        if (level == 0) {
            for (int other = 1; other < levels; other++) {
                next[other] = (char) Math.min(outGap, gaps[other] + 1);
            }
        } else if (gaps[level] < outGap) {
            next[level]--;
        }
        return next;
    }
}
