package org.verdict.cusum;

import java.util.Arrays;
import org.verdict.internal.Checks;
import org.verdict.internal.CountDistribution;

/** The distributions of an INAR(1) process. What a table leaves out at each end is below its {@code tail}. */
final class InarDistributions {
    private static final double NEGLIGIBLE = 1e-17;
    private static final double RESCALE_ABOVE = 1e20;
    private static final double MOST_TERMS = 2e9;

    private InarDistributions() {}

    static CountDistribution innovations(CountProcess process, double tail) {
        return CountDistribution.negativeBinomial(process.innovationMean(), process.innovationDispersion(), tail);
    }

    static CountDistribution stationary(CountProcess process, double tail) {
        return process.isIndependent() || process.dispersion() == 1
                ? CountDistribution.negativeBinomial(process.mean(), process.dispersion(), tail)
                : survivorsOfAllInnovations(process, tail);
    }

    /**
     * A count is the sum of the survivors of all earlier innovations. Each of those is negative binomial, so the sum is
     * compound Poisson, and Panjer's recursion gives its distribution without a subtraction.
     */
    private static CountDistribution survivorsOfAllInnovations(CountProcess process, double tail) {
        double smallest = CountDistribution.MARGIN * tail / process.innovationDispersion();
        double[] jumps = jumpWeights(process, smallest);
        double[] weights = new double[64];
        weights[0] = 1;
        int size = 1;
        int lowest = 0;
        double peak = 1;
        while (size <= process.mean() + 1 || weights[size - 1] > smallest * peak) {
            double sum = convolution(jumps, weights, size, Math.min(jumps.length, size - lowest));
            if (size == weights.length) {
                weights = Arrays.copyOf(weights, 2 * size);
            }
            weights[size] = sum / size;
            peak = Math.max(peak, weights[size++]);
            if (peak > RESCALE_ABOVE) {
                for (int i = lowest; i < size; i++) {
                    weights[i] /= peak;
                }
                peak = 1;
                while (weights[lowest] < Double.MIN_NORMAL) {
                    lowest++;
                }
            }
        }
        return CountDistribution.ofWeights(lowest, Arrays.copyOfRange(weights, lowest, size));
    }

    /** The sum over the first jumps that lead to a count, in four parts as in {@link Vectors#dot}. */
    private static double convolution(double[] jumps, double[] weights, int count, int terms) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int jump = terms;
        for (; jump > 3; jump -= 4) {
            sum0 += jumps[jump - 1] * weights[count - jump];
            sum1 += jumps[jump - 2] * weights[count - jump + 1];
            sum2 += jumps[jump - 3] * weights[count - jump + 2];
            sum3 += jumps[jump - 4] * weights[count - jump + 3];
        }
        for (; jump > 0; jump--) {
            sum0 += jumps[jump - 1] * weights[count - jump];
        }
        return sum0 + sum1 + sum2 + sum3;
    }

    /** For jumps of 1, 2, ..., the size of the jump times its rate. */
    private static double[] jumpWeights(CountProcess process, double smallest) {
        double odds = process.innovationDispersion() - 1;
        double shape = process.innovationMean() / odds;
        double ages = 1 + Math.log(NEGLIGIBLE) / Math.log(process.autocorrelation());
        double sizes = 2 + Math.log(smallest / (1 + process.mean())) / -Math.log1p(1 / odds);
        Checks.work(sizes * (ages + process.mean() + sizes), MOST_TERMS, "reduce dispersion or autocorrelation");
        double[] jumps = new double[(int) sizes];
        for (int age = 0; age < ages; age++) {
            double ratio = odds / (1 + odds);
            double term = shape * ratio;
            for (int i = 0; i < jumps.length && term > NEGLIGIBLE * NEGLIGIBLE * jumps[i]; i++) {
                jumps[i] += term;
                term *= ratio;
            }
            odds *= process.autocorrelation();
        }
        return jumps;
    }
}
