package org.verdict.internal;

import java.util.Arrays;

/**
 * A distribution of counts, tabulated from {@link #lowest} to {@link #highest}. What is left out at each end has a
 * probability below the {@code tail} that the table was made with. For a single probability, Commons Statistics is
 * quicker.
 */
public final class CountDistribution {
    /** A tail below the resolution of a double, and of a random number. */
    public static final double NEGLIGIBLE = 1e-17;

    /** Terms are kept until they are this much smaller than the tail, so that all the others sum to less. */
    public static final double MARGIN = 1e-3;

    private final int lowest;
    private final double[] probabilities;

    /** At each index, the sum of the probabilities before it. */
    private final double[] below;

    private CountDistribution(int lowest, double[] weights, int size) {
        this.lowest = lowest;
        probabilities = new double[size];
        below = new double[size];
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += weights[i];
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            probabilities[i] = weights[i] / total;
            below[i] = sum;
            sum += probabilities[i];
        }
    }

    /** The distribution whose probabilities, from the count {@code lowest} up, are in proportion to the weights. */
    public static CountDistribution ofWeights(int lowest, double... weights) {
        return new CountDistribution(lowest, weights, weights.length);
    }

    /** The number of successes in so many trials; the probability may be 0 or 1. */
    public static CountDistribution binomial(int trials, double probability, double tail) {
        if (probability == 0 || probability == 1) {
            return ofWeights(probability == 0 ? 0 : trials, 1);
        }
        int mode = (int) Math.min(trials, (trials + 1.0) * probability);
        return katz(trials, -1, (1 - probability) / probability, mode, MARGIN * tail);
    }

    /** The Poisson distribution. */
    public static CountDistribution poisson(double mean, double tail) {
        return negativeBinomial(mean, 1, tail);
    }

    /** The negative binomial distribution whose variance is {@code dispersion} times its mean; Poisson at 1. */
    public static CountDistribution negativeBinomial(double mean, double dispersion, double tail) {
        double excess = dispersion - 1;
        return katz(mean, excess, dispersion, (int) Math.max(0, mean - excess), MARGIN * tail / dispersion);
    }

    /**
     * Katz's family, in which p(m + 1) / p(m) = (a + b m) / (c (m + 1)). The terms are followed outwards from the mode
     * until they fall to {@code smallest} times the term there.
     */
    private static CountDistribution katz(double a, double b, double c, int mode, double smallest) {
        int lowest = mode;
        double[] weights = new double[64];
        weights[0] = 1;
        int size = 1;
        for (; lowest > 0 && weights[size - 1] > smallest; lowest--, size++) {
            weights = withRoom(weights, size);
            weights[size] = weights[size - 1] * (c * lowest / (a + b * (lowest - 1)));
        }
        for (int left = 0, right = size - 1; left < right; left++, right--) {
            double swapped = weights[left];
            weights[left] = weights[right];
            weights[right] = swapped;
        }
        double weight = (a + b * mode) / (c * (mode + 1.0));
        for (int count = mode + 1; weight > smallest || (count == 1 && weight > 0); count++) {
            weights = withRoom(weights, size);
            weights[size++] = weight;
            weight *= (a + b * count) / (c * (count + 1.0));
        }
        return new CountDistribution(lowest, weights, size);
    }

    private static double[] withRoom(double[] values, int index) {
        return index < values.length ? values : Arrays.copyOf(values, 2 * index);
    }

    /** The first count in the table. */
    public int lowest() {
        return lowest;
    }

    /** The last count in the table. */
    public int highest() {
        return lowest + probabilities.length - 1;
    }

    /** The probability of exactly this count. */
    public double probability(int count) {
        return count < lowest || count > highest() ? 0 : probabilities[count - lowest];
    }

    /** The probability of a smaller count. */
    public double below(int count) {
        return count < lowest ? 0 : count > highest() ? 1 : below[count - lowest];
    }

    /** The probability of a larger count. Each call sums from the far end, so a small tail keeps its digits. */
    public double above(int count) {
        double sum = 0;
        for (int i = probabilities.length - 1; i >= 0 && lowest + i > count; i--) {
            sum += probabilities[i];
        }
        return sum;
    }

    /** The probabilities of the counts from {@code from} to {@code to}, both included. */
    public double[] between(int from, int to) {
        double[] part = new double[to - from + 1];
        int first = Math.max(from, lowest);
        int last = Math.min(to, highest());
        if (first <= last) {
            System.arraycopy(probabilities, first - lowest, part, first - from, last - first + 1);
        }
        return part;
    }

    /** The largest count that has at most {@code tail} below it. */
    public int lowerQuantile(double tail) {
        int first = 0;
        while (first + 1 < below.length && below[first + 1] <= tail) {
            first++;
        }
        return lowest + first;
    }

    /** The smallest count that has at most {@code tail} above it. */
    public int upperQuantile(double tail) {
        int last = probabilities.length - 1;
        for (double sum = probabilities[last]; last > 0 && sum <= tail; sum += probabilities[last]) {
            last--;
        }
        return lowest + last;
    }
}
