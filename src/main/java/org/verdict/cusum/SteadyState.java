package org.verdict.cusum;

import org.verdict.internal.CountDistribution;
import org.verdict.internal.WorkBudget;
import org.verdict.numerics.InputException;

/** The mean delay of a signal when the process shifts after a long run without one. */
final class SteadyState {
    private static final double SETTLED = 1e-9;
    private static final int FIRST_CHECK = 8;

    /** A chart that gets through fewer periods than this has no long runs to speak of. */
    private static final double LEAST_SURVIVAL = 1e-6;

    private SteadyState() {}

    static double delay(CountProcess before, CountProcess after, CusumChart chart, double tail, WorkBudget budget) {
        CountDistribution distributionBefore = InarDistributions.stationary(before, tail);
        CountDistribution distributionAfter = InarDistributions.stationary(after, tail);
        CountRange range = CountRange.bulkOf(distributionBefore, tail)
                .union(CountRange.bulkOf(distributionAfter, tail))
                .narrowedTo(chart);
        StateSpace space = new StateSpace(chart, range, before.isIndependent(), false, budget);
        MarkovChain waiting = new MarkovChain(space, new Transitions(before, distributionBefore, range, tail), budget);
        budget.expect(RunLengthDistribution.work(waiting, Double.POSITIVE_INFINITY));
        MeanTimes times =
                new MeanTimes(new MarkovChain(space, new Transitions(after, distributionAfter, range, tail), budget));
        double fromStart = times.fromStart();
        return TailTruncation.suffices(tail, fromStart) ? average(waiting, times.fromEveryState(), before) : fromStart;
    }

    /** The limit, over ever longer runs without a signal, of the expectation of the values. */
    private static double average(MarkovChain chain, double[] values, CountProcess process) {
        double[] weighted = values;
        double[] surviving = chain.ones();
        double checked = Double.NaN;
        long nextCheck = FIRST_CHECK;
        for (long period = 1; ; period++) {
            double survival = chain.fromStart(surviving, 0);
            if (!(survival >= LEAST_SURVIVAL)) {
                throw new InputException(
                        "mean_before is %s, but it must be a mean at which the chart can run without a signal.",
                        process.mean());
            }
            if (period == nextCheck) {
                double average = chain.fromStart(weighted, 0) / survival;
                if (Math.abs(average - checked) <= SETTLED * average) {
                    return Math.max(1, average);
                }
                checked = average;
                nextCheck += FIRST_CHECK + period / 4;
            }
            weighted = chain.step(weighted, 0);
            surviving = chain.step(surviving, 0);
            Vectors.scale(weighted, 1 / survival);
            Vectors.scale(surviving, 1 / survival);
        }
    }
}
