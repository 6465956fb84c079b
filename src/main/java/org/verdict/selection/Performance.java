package org.verdict.selection;

import java.util.List;
import org.verdict.internal.Checks;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;

/**
 * How often a procedure selects the best of some simulated systems, and at what cost.
 *
 * @param pcs the probability of a correct selection; where several systems are equally best, any of them is correct
 * @param observations the expected number of observations, of all systems together
 * @param stages the expected number of stages
 */
public record Performance(Estimate pcs, Estimate observations, Estimate stages) {
    private static final int MOST_REPLICATIONS = 100_000_000;

    /** Above the limit for one core, as it is shared out. The longest runs of the thesis need two thirds of it. */
    private static final double MOST_WORK = 5e10;

    /**
     * Simulates on all cores; the result depends on the arguments alone. A few trial runs first estimate the work, and
     * more than about half a minute of it on two cores is refused, as is a run that does not come to an end.
     */
    public static Performance simulate(Procedure procedure, BernoulliSystems systems, int replications, long seed) {
        SelectionArguments.systems("probabilities", systems.count());
        Checks.whole("replications", replications, 2, MOST_REPLICATIONS);
        Checks.work(
                new Simulator(procedure, systems, 0).estimateWork(replications, seed),
                MOST_WORK,
                "use fewer replications, fewer systems or a wider zone");
        double allowance = 2 * MOST_WORK / replications;
        List<Estimate> means = Simulation.means(
                replications, seed, Simulator.MEASURES, () -> new Simulator(procedure, systems, allowance));
        return new Performance(means.get(0), means.get(1), means.get(2));
    }
}
