package org.verdict.cusum;

import java.util.Arrays;
import org.verdict.internal.Checks;

/** The probabilities of the counts from {@link #lowest} to {@link #highest}; what lies outside is below a tail. */
final class CountLaw {
    /** Terms are kept until they are this much smaller than the tail, so that all the others sum to less. */
    private static final double MARGIN = 1e-3;

    private static final double NEGLIGIBLE = 1e-17;
    private static final double RESCALE_ABOVE = 1e20;
    private static final double MOST_TERMS = 2e9;

    private final int lowest;
    private final double[] probabilities;

    private CountLaw(int lowest, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        this.lowest = lowest;
        this.probabilities = weights;
    }

    static CountLaw innovations(CountProcess process, double tail) {
        return katz(process.innovationMean(), process.innovationDispersion(), Integer.MAX_VALUE, tail);
    }

    static CountLaw binomial(int trials, double chance, double tail) {
        return katz(trials * chance, 1 - chance, trials, tail);
    }

    static CountLaw stationary(CountProcess process, double tail) {
        return process.isIndependent() || process.dispersion() == 1
                ? katz(process.mean(), process.dispersion(), Integer.MAX_VALUE, tail)
                : survivorsOfAllInnovations(process, tail);
    }

    /**
     * The binomial, Poisson or negative binomial law, as the dispersion is below, at or above 1. All three have
     * p(m + 1) / p(m) = (mean + (dispersion − 1) m) / (dispersion (m + 1)), which is followed outwards from the mode.
     */
    private static CountLaw katz(double mean, double dispersion, int largest, double tail) {
        double excess = dispersion - 1;
        double smallest = MARGIN * tail / Math.max(1, dispersion);
        int lowest = (int) Math.min(largest, Math.max(0, mean - excess));
        double weight = 1;
        while (lowest > 0 && weight > smallest) {
            weight *= dispersion * lowest / (mean + excess * (lowest - 1));
            lowest--;
        }
        double[] weights = new double[64];
        int size = 0;
        for (int count = lowest; count <= largest && (count <= mean || weight > smallest); count++) {
            weights = withRoom(weights, size);
            weights[size++] = weight;
            weight *= (mean + excess * count) / (dispersion * (count + 1));
        }
        return new CountLaw(lowest, Arrays.copyOf(weights, size));
    }

    /**
     * A count is the sum of the survivors of all earlier innovations. Each of those is negative binomial, so the sum is
     * compound Poisson, and Panjer's recursion gives its law without a subtraction.
     */
    private static CountLaw survivorsOfAllInnovations(CountProcess process, double tail) {
        double smallest = MARGIN * tail / process.innovationDispersion();
        double[] jumps = jumpWeights(process, smallest);
        double[] weights = new double[64];
        weights[0] = 1;
        int size = 1;
        int lowest = 0;
        double peak = 1;
        while (size <= process.mean() + 1 || weights[size - 1] > smallest * peak) {
            double sum = 0;
            for (int jump = Math.min(jumps.length, size - lowest); jump > 0; jump--) {
                sum += jumps[jump - 1] * weights[size - jump];
            }
            weights = withRoom(weights, size);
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
        return new CountLaw(lowest, Arrays.copyOfRange(weights, lowest, size));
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

    private static double[] withRoom(double[] values, int index) {
        return index < values.length ? values : Arrays.copyOf(values, 2 * index);
    }

    int lowest() {
        return lowest;
    }

    int highest() {
        return lowest + probabilities.length - 1;
    }

    /** The probabilities of the counts from {@code from} to {@code to}, both included. */
    double[] between(int from, int to) {
        double[] part = new double[to - from + 1];
        int first = Math.max(from, lowest);
        int last = Math.min(to, highest());
        if (first <= last) {
            System.arraycopy(probabilities, first - lowest, part, first - from, last - first + 1);
        }
        return part;
    }

    /** The probability of all the other counts. */
    double outside(int from, int to) {
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            sum += lowest + i < from || lowest + i > to ? probabilities[i] : 0;
        }
        return sum;
    }

    /** The narrowest range that leaves out at most {@code tail} at each end. */
    CountRange bulk(double tail) {
        int first = 0;
        for (double below = probabilities[0]; below <= tail; below += probabilities[first]) {
            first++;
        }
        int last = probabilities.length - 1;
        for (double above = probabilities[last]; above <= tail; above += probabilities[last]) {
            last--;
        }
        return new CountRange(lowest + first, lowest + last);
    }
}
