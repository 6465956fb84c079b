package org.verdict.cusum;

import java.util.List;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.cusum.CusumDesign.Candidate;
import org.verdict.internal.Parallel;
import org.verdict.internal.Progress;
import org.verdict.internal.Searches;
import org.verdict.internal.Simulation;

/**
 * Designs a chart by simulation with a fixed seed, for counts whose Markov chain is too large. A run of one sum passes
 * every lower h on its way up, so one set of runs gives the average run length of all of them.
 */
final class SimulatedDesign {
    /** The longest target for which a design takes about as long as the largest exact one. */
    private static final double LONGEST_TARGET = 20_000;

    /** A run length's standard deviation is about its mean, so these give standard errors of 0.8%, 1.6% and 5%. */
    private static final int RUNS = 16_000;

    private static final int ROUGH_RUNS = 4000;
    private static final int PILOT_RUNS = 400;

    private static final int BLOCKS = 8;
    private static final int MOST_BINS = 4096;

    /** The runs go on to an h whose average run length is so many times the wanted one. */
    private static final double HEADROOM = 1.25;

    /** A run is cut off at so many times the wanted length, which it passes about once in 160,000. */
    private static final double LONGEST_RUN = 12;

    /** A pilot may aim far too high, so it is cut off sooner. That can only make the runs after it go higher. */
    private static final double LONGEST_PILOT_RUN = 4;

    /** A pair is chosen again if it misses the target by more than this share. */
    private static final double NEAR = 0.05;

    private final CountProcess process;
    private final double target;
    private final double kUpper;
    private final double kLower;
    private final AliasSampler inControl;

    /** The average run lengths of one side at equal steps of h, which are in hundredths. */
    private static final class Curve {
        private final CusumSide arm;
        private final long step;
        private final double[] averages;

        Curve(CusumSide arm, double highest) {
            this.arm = arm;
            long finest = ArithmeticUtils.gcd(CusumSide.SCALE, arm.reference());
            double steps = Math.min(highest, CusumChart.LARGEST_SETTING) * CusumSide.SCALE / finest;
            step = finest * (long) Math.ceil(steps / MOST_BINS);
            averages = new double[(int) Math.max(1, steps * finest / step) + 1];
        }

        int top() {
            return averages.length - 1;
        }

        /** The top one if none does. */
        int firstReaching(double average) {
            return Searches.first(0, top(), index -> averages[index] >= average);
        }

        double limit(int index) {
            return (double) (index * step) / CusumSide.SCALE;
        }
    }

    /** A reference value of 0 turns its side off. */
    SimulatedDesign(CountProcess process, double target, double kUpper, double kLower) {
        this.process = process;
        this.target = target;
        this.kUpper = kUpper;
        this.kLower = kLower;
        inControl = new AliasSampler(process);
    }

    /** Whether the work is bearable, and the counts change often enough for run lengths to have their usual spread. */
    static boolean suits(CountProcess process, double target) {
        return target <= LONGEST_TARGET && 1 / (1 - process.autocorrelation()) <= Math.max(20, target / 4);
    }

    /** One side's smallest h that reaches the target, or the two whose sides are balanced. */
    Candidate best() {
        if (kUpper == 0 || kLower == 0) {
            Curve curve = Progress.part(0, 0.7, () -> curve(kUpper > 0, target, RUNS));
            int index = curve.firstReaching(target);
            double arl = curve.averages[index];
            double off = Double.POSITIVE_INFINITY;
            return kUpper > 0
                    ? candidate(CusumChart.upper(kUpper, curve.limit(index)), arl, arl, off)
                    : candidate(CusumChart.lower(kLower, curve.limit(index)), arl, off, arl);
        }
        Curve upper = Progress.part(0, 0.2, () -> curve(true, 2 * target, ROUGH_RUNS));
        Curve lower = Progress.part(0.2, 0.4, () -> curve(false, 2 * target, ROUGH_RUNS));
        double each = 2 * target;
        for (boolean last = false; ; last = true) {
            int up = upper.firstReaching(each);
            int down = lower.firstReaching(each);
            CusumChart chart = CusumChart.twoSided(kUpper, upper.limit(up), kLower, lower.limit(down));
            double arl = Progress.part(0.4, 0.7, () -> average(inControl, chart, RUNS));
            if (last || Math.abs(arl / target - 1) <= NEAR) {
                return candidate(chart, arl, upper.averages[up], lower.averages[down]);
            }
            each *= target / arl;
        }
    }

    /** The h of the one side that is on, to within a few percent of the target. */
    double roughLimit() {
        Curve curve = curve(kUpper > 0, target, ROUGH_RUNS);
        return curve.limit(curve.firstReaching(target));
    }

    private Candidate candidate(CusumChart chart, double arl, double arlUpper, double arlLower) {
        double above = Progress.part(0.7, 0.85, () -> shifted(chart, 1 + CusumDesign.SHIFT));
        double below = Progress.part(0.85, 1, () -> shifted(chart, 1 - CusumDesign.SHIFT));
        return new Candidate(chart, arl, arlUpper, arlLower, above, below);
    }

    private double shifted(CusumChart chart, double factor) {
        return average(new AliasSampler(process.withMean(factor * process.mean())), chart, ROUGH_RUNS);
    }

    /** The periods over the signals, which stays right if a block is cut off where signals are very rare. */
    private double average(AliasSampler sampler, CusumChart chart, int runs) {
        double mostPeriods = 2 * target * runs / BLOCKS;
        List<double[]> blocks = Parallel.map(BLOCKS, block -> {
            UniformRandomProvider random = Simulation.random(1, block);
            Monitor monitor = new Monitor(chart);
            long periods = 0;
            int signals = 0;
            for (int count = sampler.first(random); signals < runs / BLOCKS && periods < mostPeriods; periods++) {
                if (monitor.observe(count) == 0) {
                    count = sampler.next(count, random);
                } else {
                    signals++;
                    monitor.restart();
                    count = sampler.first(random);
                }
            }
            return new double[] {(double) periods, signals};
        });
        return blocks.stream().mapToDouble(block -> block[0]).sum()
                / Math.max(1, blocks.stream().mapToDouble(block -> block[1]).sum());
    }

    /** A pilot finds how high the runs must go. */
    private Curve curve(boolean upper, double wanted, int runs) {
        double reference = upper ? kUpper : kLower;
        CusumSide arm = (upper ? CusumChart.upper(reference, 1) : CusumChart.lower(reference, 1))
                .arms()
                .get(0);
        double highest = Math.max(1, Diffusion.of(process, reference).limitFor(HEADROOM * wanted));
        Curve pilot = simulated(new Curve(arm, highest), LONGEST_PILOT_RUN * wanted, PILOT_RUNS);
        while (pilot.averages[pilot.top()] < HEADROOM * wanted && highest < CusumChart.LARGEST_SETTING) {
            highest *= 1.5;
            pilot = simulated(new Curve(arm, highest), LONGEST_PILOT_RUN * wanted, PILOT_RUNS);
        }
        return simulated(
                new Curve(arm, pilot.limit(pilot.firstReaching(HEADROOM * wanted))), LONGEST_RUN * wanted, runs);
    }

    private Curve simulated(Curve curve, double longest, int runs) {
        List<long[]> blocks = Parallel.map(BLOCKS, block -> {
            UniformRandomProvider random = Simulation.random(runs, block);
            long[] waits = new long[curve.averages.length];
            for (int run = 0; run < runs / BLOCKS; run++) {
                climb(curve, random, (long) longest + 1000, waits);
            }
            return waits;
        });
        for (int index = 1; index <= curve.top(); index++) {
            int below = index - 1;
            long waited = blocks.stream().mapToLong(waits -> waits[below]).sum();
            curve.averages[index] = curve.averages[below] + (double) waited / runs;
        }
        return curve;
    }

    /** One run. Each period counts for the highest step that the sum had reached before it. */
    private void climb(Curve curve, UniformRandomProvider random, long longest, long[] waits) {
        long sum = 0;
        int reached = 0;
        int count = inControl.first(random);
        for (long period = 0; reached < curve.top() && period < longest; period++) {
            waits[reached]++;
            sum = curve.arm.next(sum, count);
            if (sum >= (reached + 1) * curve.step) {
                reached = (int) Math.min(curve.top(), sum / curve.step);
            }
            count = inControl.next(count, random);
        }
    }
}
