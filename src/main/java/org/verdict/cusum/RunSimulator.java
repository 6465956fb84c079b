package org.verdict.cusum;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Alternative;
import org.verdict.internal.Checks;
import org.verdict.internal.NoResultException;
import org.verdict.internal.Simulation;
import org.verdict.internal.Text;
import org.verdict.numerics.Estimate;

/** Runs a chart on random counts until it signals. */
final class RunSimulator implements Simulation.Replication {
    private static final int MOST_REPLICATIONS = 100_000_000;
    private static final double MOST_DRAWS = 3e9;
    private static final long PILOT_DRAWS = 20_000_000;
    private static final int PILOT_RUNS = 50;

    private final Function<UniformRandomProvider, CountSampler> samplers;
    private final Monitor monitor;
    private CountSampler sampler;

    private RunSimulator(Function<UniformRandomProvider, CountSampler> samplers, CusumChart chart) {
        this.samplers = samplers;
        this.monitor = new Monitor(chart);
    }

    static Estimate average(CountProcess process, CusumChart chart, int replications, long seed) {
        Checks.whole("replications", replications, 2, MOST_REPLICATIONS);
        Function<UniformRandomProvider, CountSampler> samplers = CountSampler.of(process);
        double draws = CountSampler.drawsPerCount(process);
        double roughAverage = new RunSimulator(samplers, chart).pilot((long) (PILOT_DRAWS / draws));
        Checks.work(replications * roughAverage * draws, MOST_DRAWS, "reduce replications or h");
        return Simulation.means(replications, seed, 1, () -> new RunSimulator(samplers, chart))
                .get(0);
    }

    @Override
    public void run(UniformRandomProvider random, double[] outcome) {
        outcome[0] = (double) runLength(random, Long.MAX_VALUE);
    }

    /** A few runs on a fixed stream, so that a refusal does not depend on the seed. */
    private double pilot(long mostPeriods) {
        UniformRandomProvider random = Simulation.random(0, 0);
        long periods = 0;
        int runs = 0;
        while (runs < PILOT_RUNS && periods < mostPeriods) {
            periods += runLength(random, mostPeriods - periods);
            runs += periods < mostPeriods ? 1 : 0;
        }
        if (runs == 0) {
            throw new NoResultException(
                    Text.format("The chart gave no signal in %s periods, too rare to simulate: reduce h", periods),
                    Alternative.EXACT_RUN_LENGTH);
        }
        return (double) periods / runs;
    }

    /** An instance sees one random stream only, so the sampler is made once. */
    private long runLength(UniformRandomProvider random, long most) {
        if (sampler == null) {
            sampler = samplers.apply(random);
        }
        monitor.restart();
        long length = 1;
        for (int count = sampler.first(); monitor.observe(count) == 0 && length < most; count = sampler.next(count)) {
            length++;
        }
        return length;
    }
}
