package org.verdict.lifetest;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/** Many multinomial samples at once, at the cost of one binomial draw for each class of each. */
final class MultinomialSampler {
    private MultinomialSampler() {}

    /**
     * Spreads the units of each sample over the classes.
     *
     * @param weights proportional to the probabilities of the classes
     * @param receiver is given, for each class with a weight, its count in every sample, in an array that is reused
     */
    static void draw(
            UniformRandomProvider random, double[] weights, int units, int samples, ObjIntConsumer<int[]> receiver) {
        double[] weightFrom = new double[weights.length + 1];
        for (int i = weights.length - 1; i >= 0; i--) {
            weightFrom[i] = weightFrom[i + 1] + weights[i];
        }
        int[] remaining = new int[samples];
        Arrays.fill(remaining, units);
        int[] counts = new int[samples];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                BinomialSampler binomial = new BinomialSampler(weights[i] / weightFrom[i]);
                for (int sample = 0; sample < samples; sample++) {
                    counts[sample] = binomial.draw(random, remaining[sample]);
                    remaining[sample] -= counts[sample];
                }
                receiver.accept(counts, i);
            }
        }
    }
}
