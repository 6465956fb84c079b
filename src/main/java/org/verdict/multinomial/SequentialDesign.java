package org.verdict.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Simulation;
import org.verdict.internal.WorkBudget;
import org.verdict.internal.WorkLimitException;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;

/**
 * The procedure M_BG and, for several factors, M_MGK-BG. With f factors, each runs at P = pStar^(1/f), and stops when
 * z is at most (1 - P) / P, when its leader cannot be overtaken, or at the truncation number n. Here z is the sum over
 * the other levels of ratio to the power of minus their distance behind the leader. An n that is never reached, such
 * as {@link #UNTRUNCATED}, gives the untruncated procedure M_BKS.
 *
 * <p>Results are for the least favourable configuration. They come from a recursion, accurate to about 1e-8, where
 * that takes a few seconds at most, and otherwise from a simulation. The choice depends on the arguments alone.
 */
public final class SequentialDesign {
    /** The largest n, which stands for no truncation. */
    public static final int UNTRUNCATED = MultinomialArguments.LARGEST_N;

    private static final double MOST_MOVES = 1e9;
    private static final double MOST_JOINT_MOVES = 2e8;
    private static final double MOST_SIMULATED_ANSWERS = 1.5e9;
    private static final int LARGEST_FIXED_N = 100_000;

    // Lengths of M_BG, as multiples of the fixed sample size with the same PCS.
    private static final double USUAL_TRUNCATION = 1.4;
    private static final double LONGEST_TRUNCATION = 4;
    private static final double LONGEST_RUN = 12;

    private static final int SHORTEST_HORIZON = 200;

    private final Factors factors;
    private final double pStar;
    private final Stopping stopping;
    private final StoppingRule rule;

    /**
     * A truncation number.
     *
     * @param standardError of n; 0 when it is exact
     */
    public record Truncation(int n, double standardError, boolean exact) {}

    /**
     * How a design performs. The standard errors are 0 when it is exact.
     *
     * @param expectedN the mean number of respondents
     * @param expectedAnswers the mean number of answers, over all factors
     */
    public record Performance(Estimate pcs, Estimate expectedN, Estimate expectedAnswers, boolean exact) {}

    /**
     * Sets up the procedure.
     *
     * @param factors whose ratios must be above 1
     * @param pStar the PCS wanted for all factors together: above that of a guess, and at most 0.999999
     */
    public SequentialDesign(List<Factor> factors, double pStar, Stopping stopping) {
        this.factors = new Factors(factors);
        this.factors.checkGoal(pStar);
        this.pStar = pStar;
        this.stopping = factors.size() == 1 ? Stopping.SEPARATELY : Objects.requireNonNull(stopping);
        this.rule = StoppingRule.sequential(pStar, factors.size());
    }

    /** Starts a survey of at most n respondents. */
    public Survey survey(int n) {
        return new Survey(factors.all(), rule, stopping, n);
    }

    /**
     * The smallest n at which the PCS reaches pStar when the factors stop separately. As in the thesis, it also serves
     * factors that stop together, whose PCS is higher.
     *
     * @param replications from 1,000, used only if the recursion is too large
     * @return empty if every run stops with z exactly at its limit, so that the PCS only tends to pStar as n grows;
     *     two levels, ratio 3 and pStar 0.9 are an example
     */
    public Optional<Truncation> truncation(int replications, long seed) {
        MultinomialArguments.replications(replications);
        double fixedN = NormalApproximation.sampleSize(factors, pStar);
        if (fixedN > LARGEST_FIXED_N) {
            throw new InputException(
                    "p_star is %s, which needs a fixed sample above the limit of %s: raise ratio or lower p_star.",
                    pStar, LARGEST_FIXED_N);
        }
        try {
            return ExactTruncation.find(factors, rule, USUAL_TRUNCATION * fixedN + 1, budget(MOST_MOVES)).stream()
                    .mapToObj(n -> new Truncation(n, 0, true))
                    .findAny();
        } catch (WorkLimitException tooLarge) {
            int horizon = (int) (LONGEST_TRUNCATION * fixedN) + SHORTEST_HORIZON;
            checkSimulation(factors.distinct(), horizon, replications);
            Estimate n = new SimulatedTruncation(factors, rule, horizon).find(pStar, replications, seed);
            return Optional.of(new Truncation((int) n.mean(), n.standardError(), false));
        }
    }

    /**
     * The PCS and the mean number of respondents with truncation at n.
     *
     * @param replications from 1,000, used only if the recursion is too large
     */
    public Performance performance(int n, int replications, long seed) {
        MultinomialArguments.n(n);
        MultinomialArguments.replications(replications);
        double fixedN = NormalApproximation.sampleSize(factors, pStar);
        WorkBudget budget = budget(stopping == Stopping.TOGETHER ? MOST_JOINT_MOVES : MOST_MOVES);
        try {
            return ExactPerformance.of(factors, rule, stopping, n, Math.min(n, LONGEST_RUN * fixedN + 1), budget);
        } catch (WorkLimitException tooLarge) {
            checkSimulation(factors.all(), n, replications);
            List<Estimate> means = Simulation.means(replications, seed, 3, () -> {
                Survey survey = survey(n);
                return (random, outcome) -> {
                    outcome[0] = survey.simulate(random);
                    outcome[1] = survey.stage();
                    outcome[2] = IntStream.range(0, factors.all().size())
                            .map(survey::answers)
                            .sum();
                };
            });
            return new Performance(means.get(0), means.get(1), means.get(2), false);
        }
    }

    /** A recursion that passes this budget gives way to simulation, so no caller sees its refusal. */
    private static WorkBudget budget(double moves) {
        return new WorkBudget(moves, "simulate instead");
    }

    private void checkSimulation(List<Factor> simulated, int n, int replications) {
        double[] lengths = simulated.stream()
                .mapToDouble(factor -> Math.min(n, meanLength(factor)) + factor.levels() / 4.0)
                .toArray();
        double answers = stopping == Stopping.TOGETHER
                ? simulated.size()
                        * Math.min(n, 2 * Arrays.stream(lengths).max().orElseThrow())
                : Arrays.stream(lengths).sum();
        Checks.work(answers * replications, MOST_SIMULATED_ANSWERS, "reduce replications, or raise ratio");
    }

    /** Wald's approximation: the lead that decides, over the rate at which the best level gains on a rival. */
    private double meanLength(Factor factor) {
        double lead = Math.log1p((factor.levels() - 1) / rule.limit()) / Math.log(factor.ratio());
        return Math.ceil(lead) / (factor.best() - factor.other());
    }
}
