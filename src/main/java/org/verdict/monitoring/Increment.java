package org.verdict.monitoring;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * What one period adds to a cumulative sum: the weight times the count's distance from the reference value. It is the
 * log likelihood ratio of a shifted mean to the expected one, by the midpoint rule. The weight is negative for a fall.
 */
record Increment(double weight, double reference) {
    /** For large counts the shift is at most so many long-run standard deviations, so smaller ones are seen too. */
    private static final double MOST_DEVIATIONS = 2;

    /** @param error the standard error of the logarithm of the mean, or of the log odds */
    static Increment of(Direction direction, Tuning tuning, double mean, double ceiling, Noise noise, double error) {
        boolean up = direction == Direction.UP;
        double slope = PeriodDistribution.plainVariance(mean, ceiling);
        double longRunVariance =
                noise.variance(mean, ceiling) * noise.autocorrelation().longRunFactor();
        double shift = Math.min(tuning.share(direction) * slope, MOST_DEVIATIONS * Math.sqrt(longRunVariance));
        // The error of the mean must not pass for a shift. Where it is large, it is also skewed towards higher means.
        shift = Math.max(shift, slope * error * (3 + 6 * error));
        shift = direction.sign() * Math.min(shift, 0.9 * (up ? ceiling - mean : mean));
        double reference = mean + shift / 2;
        return new Increment(shift / noise.variance(reference, ceiling), reference);
    }

    double of(double count) {
        return weight * (count - reference);
    }

    /** The probability of adding at least an amount. Many amounts take the same count, whose tail is found once. */
    DoubleUnaryOperator chancesOfAdding(PeriodDistribution counts) {
        Map<Double, Double> tails = new HashMap<>();
        return amount -> tails.computeIfAbsent(
                countAdding(amount), count -> weight > 0 ? counts.above(count - 1) : counts.below(count + 1));
    }

    /** The count nearest to the expected one that adds at least so much. */
    double countAdding(double amount) {
        double count = reference + amount / weight;
        return weight > 0 ? Math.ceil(count) : Math.floor(count);
    }
}
