package org.verdict.multinomial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.verdict.internal.WorkBudget;
import org.verdict.internal.WorkLimitException;
import org.verdict.numerics.Estimate;

/**
 * The PCS and the distribution of the stopping stage of M_BG for a given n, by recursion over factors that stop
 * together.
 */
final class ExactPerformance {
    private final StoppingRule rule;
    private final List<GapChain> chains;
    private final double[] stoppedBy;
    private double[] mass = {1};
    private double pcs;

    private ExactPerformance(List<Factor> factors, StoppingRule rule, int n, double stages, WorkBudget budget) {
        this.rule = rule;
        chains = factors.stream()
                .map(factor -> new GapChain(factor, rule, n, budget))
                .toList();
        stoppedBy = new double[n];
        Arrays.fill(stoppedBy, 1, n, 1);
        int moves = chains.stream().mapToInt(GapChain::levels).sum();
        for (int stage = 1; stage <= n; stage++) {
            for (int i = chains.size() - 1; i >= 0; i--) {
                mass = chains.get(i).advance(mass);
            }
            stop(0, 0, 1, n - stage);
            double going = 0;
            for (double probability : mass) {
                going += probability;
            }
            if (going == 0) {
                break;
            }
            stoppedBy[stage] = 1 - going;
            budget.spendStage((double) mass.length * moves, stages - stage);
        }
    }

    /**
     * Works out a design.
     *
     * @param stages about how many stages it will take
     * @throws WorkLimitException if the recursion is too large
     */
    static SequentialDesign.Performance of(
            Factors factors, StoppingRule rule, Stopping stopping, int n, double stages, WorkBudget budget) {
        if (stopping == Stopping.TOGETHER) {
            ExactPerformance joint = new ExactPerformance(factors.all(), rule, n, stages, budget);
            return exact(joint.pcs, joint.meanStage(), factors.all().size() * joint.meanStage());
        }
        Map<Factor, Double> pcs = new HashMap<>();
        Map<Factor, Double> answers = new HashMap<>();
        double expectedN = factors.meanOfLatest(n, factor -> {
            ExactPerformance alone = new ExactPerformance(List.of(factor), rule, n, stages, budget);
            pcs.put(factor, alone.pcs);
            answers.put(factor, alone.meanStage());
            return alone.stoppedBy;
        });
        return exact(
                factors.product(pcs::get),
                expectedN,
                factors.all().stream().mapToDouble(answers::get).sum());
    }

    private static SequentialDesign.Performance exact(double pcs, double expectedN, double answers) {
        return new SequentialDesign.Performance(
                new Estimate(Math.min(1, pcs), 0), new Estimate(expectedN, 0), new Estimate(answers, 0), true);
    }

    private double meanStage() {
        return Arrays.stream(stoppedBy).map(stopped -> 1 - stopped).sum();
    }

    /** Ends the runs in which this factor and all later ones meet the rule, given a state of those before. */
    private void stop(int factor, int before, double certainty, int remaining) {
        GapChain chain = chains.get(factor);
        double[] z = chain.z();
        int[] leads = chain.leads();
        int size = chain.size();
        boolean last = factor == chains.size() - 1;
        for (int state = 0; state < size; state++) {
            if (rule.isMet(z[state], leads[state], remaining)) {
                int joint = before * size + state;
                double allCorrect = certainty * StoppingRule.certainty(z[state]);
                if (last) {
                    pcs += mass[joint] * allCorrect;
                    mass[joint] = 0;
                } else {
                    stop(factor + 1, joint, allCorrect, remaining);
                }
            }
        }
    }
}
