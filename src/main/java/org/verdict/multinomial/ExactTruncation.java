package org.verdict.multinomial;

import java.util.List;
import java.util.OptionalInt;
import org.verdict.internal.WorkBudget;
import org.verdict.internal.WorkLimitException;

/**
 * The truncation number of M_BG, by recursion. Curtailment leaves the PCS as it is, so one pass under the untruncated
 * rule gives the PCS of every n: the mean certainty of the runs that have stopped and of those still going at n.
 */
final class ExactTruncation {
    private final StoppingRule rule;
    private final GapChain chain;
    private double[] mass = {1};

    /** The mean {@link StoppingRule#surplus}, in its two signs, so that a sum of exactly 0 can be told. */
    private double gain;

    private double shortfall;
    private boolean running = true;

    private ExactTruncation(Factor factor, StoppingRule rule, WorkBudget budget) {
        this.rule = rule;
        this.chain = new GapChain(factor, rule, MultinomialArguments.LARGEST_N, budget);
    }

    /**
     * The smallest n, or none if the PCS only tends to its goal.
     *
     * @param stages about how many stages it will take
     * @throws WorkLimitException if the recursion is too large
     */
    static OptionalInt find(Factors factors, StoppingRule rule, double stages, WorkBudget budget) {
        List<ExactTruncation> passes = factors.distinct().stream()
                .map(factor -> new ExactTruncation(factor, rule, budget))
                .toList();
        for (int stage = 1; passes.stream().anyMatch(pass -> pass.running); stage++) {
            double logSurplus = 0;
            double moves = 0;
            for (int i = 0; i < passes.size(); i++) {
                ExactTruncation pass = passes.get(i);
                pass.advance();
                logSurplus += factors.copies(i) * Math.log1p(pass.gain * (1 + StoppingRule.ROUNDING) - pass.shortfall);
                moves += pass.running ? (double) pass.chain.size() * pass.chain.levels() : 0;
            }
            if (logSurplus >= 0) {
                return OptionalInt.of(stage);
            }
            budget.spendStage(moves, stages - stage);
        }
        return OptionalInt.empty();
    }

    private void advance() {
        if (!running) {
            return;
        }
        mass = chain.advance(mass);
        double[] z = chain.z();
        double going = 0;
        double lacking = 0;
        for (int state = 0; state < mass.length; state++) {
            double surplus = mass[state] * rule.surplus(z[state]);
            if (rule.isSure(z[state])) {
                gain += surplus;
                mass[state] = 0;
            } else {
                going += mass[state];
                lacking -= surplus;
            }
        }
        shortfall = lacking + chain.dropped();
        running = going > 0;
    }
}
