package org.verdict.cusum;

import org.verdict.internal.Checks;
import org.verdict.internal.Simulation;

/**
 * A stationary INAR(1) process: each count is the survivors of the one before plus an independent innovation, which is
 * Poisson or, for overdispersed counts, negative binomial.
 *
 * @param mean the mean of the counts (λ), from 1e-6 to 1e6
 * @param autocorrelation the probability of surviving one period, which is the correlation at lag 1 (α), in [0, 1)
 * @param dispersion the variance of the counts over their mean, from 1 (Poisson) to 1,000
 */
public record CountProcess(double mean, double autocorrelation, double dispersion) {
    private static final int LONGEST_SAMPLE = 1_048_576;

    /** Checks the parameters. */
    public CountProcess {
        checkMean("mean", mean);
        Checks.that(
                "autocorrelation",
                autocorrelation,
                autocorrelation >= 0 && autocorrelation < 1,
                "at least 0 and below 1");
        Checks.between("dispersion", dispersion, 1, 1000);
    }

    /** A process of Poisson counts. */
    public static CountProcess poisson(double mean, double autocorrelation) {
        return new CountProcess(mean, autocorrelation, 1);
    }

    /** The process with another mean, and the same autocorrelation and dispersion. */
    public CountProcess withMean(double newMean) {
        return new CountProcess(newMean, autocorrelation, dispersion);
    }

    /** {@code n} random counts, the first from the stationary distribution. */
    public int[] sample(int n, long seed) {
        return sample(n, seed, n, mean);
    }

    /**
     * {@code n} random counts whose innovations change after the first {@code shiftAfter}. Survivors carry over, so the
     * level approaches {@code meanAfter} at the pace of the autocorrelation.
     */
    public int[] sample(int n, long seed, int shiftAfter, double meanAfter) {
        int[] counts = new int[Checks.whole("n", n, 1, LONGEST_SAMPLE)];
        Checks.whole("shift_after", shiftAfter, 1, n);
        CountProcess shifted = withMean(checkMean("mean_after", meanAfter));
        CountSampler before = CountSampler.of(this).apply(Simulation.random(seed, 0));
        CountSampler after = CountSampler.of(shifted).apply(Simulation.random(seed, 1));
        counts[0] = before.first();
        for (int i = 1; i < n; i++) {
            counts[i] = (i < shiftAfter ? before : after).next(counts[i - 1]);
        }
        return counts;
    }

    static double checkMean(String name, double mean) {
        return Checks.between(name, mean, 1e-6, 1e6);
    }

    boolean isIndependent() {
        return autocorrelation == 0;
    }

    double variance() {
        return mean * dispersion;
    }

    /** The variance that each period adds to a long sum of counts. */
    double longRunVariance() {
        return variance() * (1 + autocorrelation) / (1 - autocorrelation);
    }

    double innovationMean() {
        return mean * (1 - autocorrelation);
    }

    double innovationDispersion() {
        return 1 + (dispersion - 1) * (1 + autocorrelation);
    }
}
