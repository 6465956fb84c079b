package org.verdict.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.StatisticalSummaryValues;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.verdict.numerics.Estimate;

/**
 * Seeded simulation on all cores. Replications are cut into blocks whose sizes and random streams depend on the
 * replication count and the seed alone, so the result is the same on any machine.
 */
public final class Simulation {
    private static final int MOST_BLOCKS = 128;

    private Simulation() {}

    /** A run of consecutive replications on one random stream. */
    @FunctionalInterface
    public interface Block<T> {
        /** Runs {@code count} replications and sums them up. */
        T run(UniformRandomProvider random, int count);
    }

    /** One replication. An instance is used by one thread, so it may keep scratch arrays. */
    @FunctionalInterface
    public interface Replication {
        /** Runs once, and writes what it measured into {@code outcome}. */
        void run(UniformRandomProvider random, double[] outcome);
    }

    /** One of the independent random streams of a seed. */
    public static UniformRandomProvider random(long seed, long stream) {
        SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ stream);
        return new XoShiRo256PlusPlus(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
    }

    /** The result of each block, in a fixed order. */
    public static <T> List<T> inBlocks(int replications, long seed, Block<T> block) {
        int blocks = Math.min(replications, MOST_BLOCKS);
        return Parallel.map(blocks, index -> {
            int count = replications / blocks + (index < replications % blocks ? 1 : 0);
            return block.run(random(seed, index), count);
        });
    }

    /** The mean of each of the {@code measures} outcomes of a replication. The factory is called once per block. */
    public static List<Estimate> means(int replications, long seed, int measures, Supplier<Replication> factory) {
        List<List<StatisticalSummary>> blocks =
                inBlocks(replications, seed, (random, count) -> summarise(factory.get(), random, count, measures));
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < measures; i++) {
            int measure = i;
            StatisticalSummary all = AggregateSummaryStatistics.aggregate(
                    blocks.stream().map(block -> block.get(measure)).toList());
            estimates.add(new Estimate(all.getMean(), Math.sqrt(all.getVariance() / replications)));
        }
        return estimates;
    }

    private static List<StatisticalSummary> summarise(
            Replication replication, UniformRandomProvider random, int count, int measures) {
        double[] outcome = new double[measures];
        double[] sums = new double[measures];
        SecondMoment[] spreads = new SecondMoment[measures];
        Arrays.setAll(spreads, i -> new SecondMoment());
        for (int done = 0; done < count; done++) {
            replication.run(random, outcome);
            for (int i = 0; i < measures; i++) {
                sums[i] += outcome[i];
                spreads[i].increment(outcome[i]);
            }
        }
        List<StatisticalSummary> summaries = new ArrayList<>();
        for (int i = 0; i < measures; i++) {
            double variance = spreads[i].getResult() / Math.max(1, count - 1);
            summaries.add(
                    new StatisticalSummaryValues(sums[i] / count, variance, count, Double.NaN, Double.NaN, sums[i]));
        }
        return summaries;
    }
}
