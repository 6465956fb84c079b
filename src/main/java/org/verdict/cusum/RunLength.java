package org.verdict.cusum;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.verdict.internal.Alternative;
import org.verdict.internal.Checks;
import org.verdict.internal.CountDistribution;
import org.verdict.internal.NoResultException;
import org.verdict.internal.WorkBudget;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;

/**
 * The number of counts up to and including a chart's first signal, when the first count comes from the stationary
 * distribution of the process. All but {@link #approximateAverage} and {@link #simulate} are exact, by the Markov chain
 * of section 3.2. Each method throws an {@link InputException} if its work would pass about half a minute, or if the
 * average run length is above 1e250.
 */
public record RunLength(CountProcess process, CusumChart chart) {
    /** The work that one result may cost. */
    static final double MOST_MULTIPLICATIONS = 4e10;

    /** Checks for nulls. */
    public RunLength {
        Objects.requireNonNull(process, "process");
        Objects.requireNonNull(chart, "chart");
    }

    /** The average run length (ARL), to at least six significant digits however large it is. */
    public double average() {
        return average(budget());
    }

    /**
     * The average run length from those of the two sides alone: Lucas's equation (4.2), which without head starts is
     * (4.1), 1/ARL = 1/ARL⁺ + 1/ARL⁻. For a one-sided chart it is exact.
     */
    public double approximateAverage() {
        if (!chart.isTwoSided()) {
            return average();
        }
        WorkBudget budget = budget();
        CusumChart upper = CusumChart.upper(chart.kUpper(), chart.hUpper());
        CusumChart lower = CusumChart.lower(chart.kLower(), chart.hLower());
        double upperAverage = averageOf(upper, budget);
        double lowerAverage = averageOf(lower, budget);
        double share = 1;
        if (chart.startUpper() > 0) {
            share += averageOf(upper.withHeadStart(chart.startUpper(), 0), budget) / upperAverage - 1;
        }
        if (chart.startLower() > 0) {
            share += averageOf(lower.withHeadStart(0, chart.startLower()), budget) / lowerAverage - 1;
        }
        double average = share * combined(upperAverage, lowerAverage);
        if (average < 0.99) {
            throw new NoResultException(
                    "The approximation falls below 1 for this chart: use smaller head starts",
                    Alternative.EXACT_RUN_LENGTH);
        }
        return Math.max(1, average);
    }

    /**
     * The conditional steady-state delay. The chart has run for a long time without a signal on counts of mean {@code
     * meanBefore}; then the innovations become those of this process, and the delay counts from the first such count.
     * Head starts are forgotten by then. The earlier mean must not lie beyond a reference value.
     */
    public double steadyStateAverage(double meanBefore) {
        CountProcess before = process.withMean(CountProcess.checkMean("mean_before", meanBefore));
        boolean inControl = (chart.hUpper() == 0 || meanBefore <= chart.kUpper())
                && (chart.hLower() == 0 || meanBefore >= chart.kLower());
        Checks.that("mean_before", meanBefore, inControl, "in control: neither above k_upper nor below k_lower");
        WorkBudget budget = budget();
        return TailTruncation.settleRunLength(
                tail -> SteadyState.delay(before, process, chart.withHeadStart(0, 0), tail, budget));
    }

    /** The standard deviation of the run length. */
    public double standardDeviation() {
        WorkBudget budget = budget();
        double average = average(budget);
        return distribution(average, TailTruncation.thinEnoughFor(average), Double.POSITIVE_INFINITY, budget)
                .standardDeviation();
    }

    /**
     * The probability of a signal within a whole number of periods. A probability below 1e-250 a period is returned as
     * 0.
     */
    public double probabilityWithin(double periods) {
        Checks.that("periods", periods, periods >= 0 && periods == Math.rint(periods), "a whole number, 0 or more");
        if (periods < shortest()) {
            return 0;
        }
        WorkBudget budget = budget();
        double average = average(budget);
        double horizon = Math.min(periods, average);
        double periodsPerSignal = TailTruncation.settle(tail -> horizon
                        / distribution(average, Math.min(tail, TailTruncation.thinEnoughFor(average)), periods, budget)
                                .probabilityWithin(periods))
                .orElse(Double.POSITIVE_INFINITY);
        return Math.min(1, horizon / periodsPerSignal);
    }

    /** The smallest run length whose cumulative probability reaches a probability, which is at least 1e-100. */
    public double quantile(double probability) {
        Checks.that(
                "probability", probability, probability >= 1e-100 && probability < 1, "at least 1E-100 and below 1");
        WorkBudget budget = budget();
        double average = average(budget);
        double tail = TailTruncation.thinEnoughFor(average / Math.min(probability, 1 - probability));
        return distribution(average, tail, Double.POSITIVE_INFINITY, budget).quantile(probability);
    }

    /** The average of simulated run lengths, with its standard error. The same seed gives the same result. */
    public Estimate simulate(int replications, long seed) {
        return RunSimulator.average(process, chart, replications, seed);
    }

    /** Equation (4.1). */
    static double combined(double upperAverage, double lowerAverage) {
        return 1 / (1 / upperAverage + 1 / lowerAverage);
    }

    double average(WorkBudget budget) {
        DoubleUnaryOperator average = tail -> averageWithin(tail, budget);
        return MarkovChain.isSmall(process, chart)
                ? TailTruncation.settleCheapRunLength(average)
                : TailTruncation.settleRunLength(average);
    }

    private double averageWithin(double tail, WorkBudget budget) {
        if (process.isIndependent() && !chart.isTwoSided()) {
            CountDistribution distribution = InarDistributions.stationary(process, tail);
            CusumSide arm = chart.arms().get(0);
            if (RandomWalk.suits(process, distribution, arm)) {
                return RandomWalk.averageRunLength(distribution, arm, budget);
            }
        }
        return new MeanTimes(MarkovChain.of(process, chart, tail, budget)).fromStart();
    }

    private static WorkBudget budget() {
        return new WorkBudget(
                MOST_MULTIPLICATIONS, "use a smaller h or a k with fewer decimals", Alternative.SIMULATED_RUN_LENGTH);
    }

    private double averageOf(CusumChart side, WorkBudget budget) {
        return new RunLength(process, side).average(budget);
    }

    private RunLengthDistribution distribution(double average, double tail, double periods, WorkBudget budget) {
        MarkovChain chain = MarkovChain.of(process, chart, tail, budget);
        budget.expect(RunLengthDistribution.work(chain, periods));
        return new RunLengthDistribution(chain, average);
    }

    /** One large count makes an upper side signal, but a lower side needs a run of zeros. */
    private int shortest() {
        CusumSide lower = chart.lowerArm();
        return chart.hUpper() > 0 ? 1 : (lower.limit() - lower.start() - 1) / lower.reference() + 1;
    }
}
