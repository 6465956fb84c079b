package org.verdict.selection;

import java.util.BitSet;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Simulation;
import org.verdict.numerics.InputException;

/** Feeds a race from simulated systems, again and again, within a budget of work. */
final class Simulator implements Simulation.Replication {
    /** Whether the selection was correct, the observations, and the stages. */
    static final int MEASURES = 3;

    private static final double LONGEST_RUN = 3e8;
    private static final double TRIAL_WORK = 3e7;
    private static final int TRIAL_RUNS = 16;
    private static final int BLOCKS = 128;
    private static final double RUN_OVERHEAD = 100;

    private final BernoulliSystems systems;
    private final Race race;
    private final boolean[] best;
    private final double[] row;
    private final double rowWork;
    private final double allowance;

    /** The rows that B_BK has opened: a system's j-th result comes from row j, whenever it is asked for. */
    private final BitSet passes = new BitSet();

    private double budget = LONGEST_RUN;
    private double spent;

    /** Each run adds {@code allowance} to the budget. */
    Simulator(Procedure procedure, BernoulliSystems systems, double allowance) {
        this.systems = systems;
        this.race = procedure.start(systems.count());
        this.best = systems.best();
        this.row = new double[systems.count()];
        this.rowWork = systems.work();
        this.allowance = allowance;
    }

    /** The work of a whole simulation, judged by a few runs on a stream that it does not use. */
    double estimateWork(int replications, long seed) {
        UniformRandomProvider random = Simulation.random(seed, -1);
        double[] outcome = new double[MEASURES];
        int runs = 0;
        double longest = 0;
        for (; runs < TRIAL_RUNS && spent < TRIAL_WORK; runs++) {
            run(random, outcome);
            longest = Math.max(longest, race.stage);
        }
        return spent / runs * replications + race.setUpWork(longest) * Math.min(BLOCKS, replications);
    }

    @Override
    public void run(UniformRandomProvider random, double[] outcome) {
        race.reset();
        race.coin = random::nextInt;
        budget += allowance;
        spent += RUN_OVERHEAD;
        if (race instanceof BechhoferKulkarniRace single) {
            runByTurns(single, systems.sampler(random));
        } else {
            runByRows(systems.sampler(random));
        }
        outcome[0] = best[race.alive[0]] ? 1 : 0;
        outcome[1] = (double) race.observations;
        outcome[2] = race.stage;
    }

    private void runByRows(Consumer<double[]> sampler) {
        double setUpPerStage = spent > RUN_OVERHEAD ? 0 : race.setUpWork(1) - race.setUpWork(0);
        while (race.left > 1) {
            int contenders = race.left;
            double work = rowWork + race.work(contenders) + setUpPerStage;
            while (race.left == contenders) {
                spend(work);
                sampler.accept(row);
                race.take(row);
            }
        }
    }

    private void runByTurns(BechhoferKulkarniRace single, Consumer<double[]> sampler) {
        double work = single.work(1);
        int rows = 0;
        while (single.left > 1) {
            spend(work);
            int system = single.turn();
            int index = single.observations(system);
            if (index == rows) {
                spend(rowWork);
                sampler.accept(row);
                for (int i = 0; i < row.length; i++) {
                    passes.set(rows * row.length + i, row[i] == 1);
                }
                rows++;
            }
            row[system] = passes.get(index * row.length + system) ? 1 : 0;
            single.take(row);
        }
    }

    private void spend(double work) {
        spent += work;
        if (spent > budget) {
            throw new InputException(
                    "One simulated run used up its work limit in %s stages without a selection: widen zone, use"
                            + " fewer systems, or see that the best ones do not always give the same result.",
                    race.stage);
        }
    }
}
