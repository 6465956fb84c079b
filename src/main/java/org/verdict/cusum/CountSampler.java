package org.verdict.cusum;

import java.util.function.Function;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.verdict.internal.CountDistribution;

/** Draws the counts of a process from tables, at a cost that does not grow with the mean. */
final class CountSampler {
    private static final double TAIL = CountDistribution.NEGLIGIBLE;
    private static final int DIGIT_BITS = 6;
    private static final int BASE = 1 << DIGIT_BITS;

    private final UniformRandomProvider random;
    private final double survival;
    private final IntSupplier stationary;
    private final IntSupplier innovations;

    /** For each place and digit of a count in base 64, the survivors of that many units. Filled as needed. */
    private final IntSupplier[][] survivors = new IntSupplier[Integer.SIZE / DIGIT_BITS + 1][BASE];

    private CountSampler(
            UniformRandomProvider random,
            double survival,
            CountDistribution stationary,
            CountDistribution innovations) {
        this.random = random;
        this.survival = survival;
        this.stationary = table(stationary);
        this.innovations = table(innovations);
    }

    /** Makes a sampler for each random stream, from distributions that are computed once. */
    static Function<UniformRandomProvider, CountSampler> of(CountProcess process) {
        CountDistribution stationary = InarDistributions.stationary(process, TAIL);
        CountDistribution innovations = InarDistributions.innovations(process, TAIL);
        return random -> new CountSampler(random, process.autocorrelation(), stationary, innovations);
    }

    /** The random numbers that one count takes, roughly. */
    static double drawsPerCount(CountProcess process) {
        return process.isIndependent() ? 1 : 2 + Math.floor(Math.log1p(process.mean()) / Math.log(BASE));
    }

    int first() {
        return stationary.getAsInt();
    }

    int next(int last) {
        int count = innovations.getAsInt();
        for (int place = 0, rest = last; rest > 0 && survival > 0; place++, rest /= BASE) {
            int digit = rest % BASE;
            if (survivors[place][digit] == null) {
                survivors[place][digit] =
                        table(CountDistribution.binomial(digit << (DIGIT_BITS * place), survival, TAIL));
            }
            count += survivors[place][digit].getAsInt();
        }
        return count;
    }

    private IntSupplier table(CountDistribution distribution) {
        int lowest = distribution.lowest();
        DiscreteSampler sampler =
                GuideTableDiscreteSampler.of(random, distribution.between(lowest, distribution.highest()), 4);
        return () -> lowest + sampler.sample();
    }
}
