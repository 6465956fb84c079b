package org.verdict.changepoint;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.verdict.internal.Checks;
import org.verdict.internal.Distributions;
import org.verdict.internal.Progress;
import org.verdict.internal.RootFinder;
import org.verdict.internal.Simulation;
import org.verdict.internal.Text;
import org.verdict.internal.WorkBudget;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;

/** The power of a test by simulation, as in section 5.2 of the paper: against a simulated critical value. */
public final class PowerStudy {
    private static final int LONGEST = 1_000_000;
    private static final int LEAST_REPLICATIONS = 10;
    private static final double SMALLEST_ALPHA = 1e-4;
    private static final double SERIES_IN_TAIL = 50;
    private static final double STEPS_PER_DRAW = 10;

    private final Noise noise;
    private final double[] levels;

    /** The distribution of the observations about their level. */
    public enum Noise {
        /** Normal. */
        NORMAL,
        /** Laplace. */
        DOUBLE_EXPONENTIAL;

        private ContinuousSampler sampler(UniformRandomProvider random) {
            if (this == NORMAL) {
                return ZigguratSampler.NormalizedGaussian.of(random);
            }
            ContinuousSampler size = ZigguratSampler.Exponential.of(random);
            return () -> random.nextBoolean() ? size.sample() : -size.sample();
        }

        /** The shift after which an observation exceeds an earlier one with this probability. */
        double shift(double probability) {
            if (this == NORMAL) {
                return Math.sqrt(2) * Distributions.NORMAL.inverseCumulativeProbability(probability);
            }
            // The difference of two Laplace variables exceeds d with the probability exp(-d) (1 + d / 2) / 2.
            double target = -Math.log(2 * Math.min(probability, 1 - probability));
            double size = new RootFinder(1e-14, 1e-14).between(d -> d - Math.log1p(d / 2) - target, 0, 2 * target + 1);
            return Math.copySign(size, probability - 0.5);
        }
    }

    /**
     * Describes the changed series.
     *
     * @param length n, the number of observations
     * @param after the last position before each change, in rising order: the paper's k_i
     * @param probabilities for each change, the probability p_i that an observation after it exceeds one before it
     */
    public PowerStudy(int length, int[] after, double[] probabilities, Noise noise) {
        Checks.whole("n", length, 2, LONGEST);
        Checks.whole("The number of values in after", after.length, 1, ChangePointArguments.MOST_CHANGES);
        if (probabilities.length != after.length) {
            throw new InputException(
                    "chances has %s, but it must have %s, one for each in after.",
                    Text.count(probabilities.length, "value"), after.length);
        }
        this.noise = noise;
        this.levels = new double[length];
        for (int i = 0; i < after.length; i++) {
            Checks.whole(Checks.element("after", i), after[i], 1, length - 1);
            Checks.that(
                    Checks.element("after", i), after[i], i == 0 || after[i] > after[i - 1], "above the one before");
            double shift = noise.shift(Checks.probability(Checks.element("chances", i), probabilities[i]));
            Arrays.fill(levels, after[i], length, levels[after[i] - 1] + shift);
        }
    }

    /**
     * The share of changed series in which the test rejects at the level alpha. The critical value comes from as many
     * unchanged series, and at least 50 / alpha; the standard error allows for its error too. The size of a known
     * variance cancels against the critical value.
     */
    public Estimate power(ChangeTest test, double alpha, int replications, long seed) {
        Checks.that("alpha", alpha, alpha >= SMALLEST_ALPHA && alpha <= 0.5, "from 0.0001 to 0.5");
        Checks.whole("replications", replications, LEAST_REPLICATIONS, ChangePointArguments.MOST_DRAWS);
        int n = levels.length;
        int unchanged = (int) Math.max(replications, Math.ceil(SERIES_IN_TAIL / alpha));
        WorkBudget.check(
                (unchanged + (double) replications) * (STEPS_PER_DRAW * n + test.steps(n)),
                "use a smaller n or fewer replications");
        ChangeTest used = test.variance() instanceof Variance.Known ? test.with(new Variance.Known(1)) : test;
        double[] reference = Progress.part(0, 0.5, () -> simulate(used, new double[n], unchanged, ~seed));
        double[] changed = Progress.part(0.5, 1, () -> simulate(used, levels, replications, seed));
        Arrays.sort(reference);
        int critical = unchanged - (int) (alpha * (unchanged + 1));
        double power = shareAbove(changed, reference[critical]);
        // The rank of the true critical value among the simulated ones is binomial.
        int spread = (int) Math.round(Math.sqrt(unchanged * alpha * (1 - alpha)));
        double criticalError =
                (shareAbove(changed, reference[critical - spread]) - shareAbove(changed, reference[critical + spread]))
                        / 2;
        return new Estimate(power, Math.sqrt(power * (1 - power) / replications + criticalError * criticalError));
    }

    private double[] simulate(ChangeTest test, double[] means, int replications, long seed) {
        return Simulation.inBlocks(replications, seed, (random, count) -> {
                    ContinuousSampler sampler = noise.sampler(random);
                    double[] series = new double[means.length];
                    double[] statistics = new double[count];
                    for (int i = 0; i < count; i++) {
                        Arrays.setAll(series, t -> means[t] + sampler.sample());
                        statistics[i] = test.evaluate(series);
                    }
                    return statistics;
                })
                .stream()
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    /** Rank statistics take few values in a short series, and rounding must not lift one above its equal. */
    private static double shareAbove(double[] statistics, double critical) {
        double limit = critical + Permutations.ROUNDING * Math.abs(critical);
        return (double) Arrays.stream(statistics).filter(value -> value > limit).count() / statistics.length;
    }
}
