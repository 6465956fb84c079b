package org.verdict.lifetest;

import org.apache.commons.rng.UniformRandomProvider;

/** Many multinomial samples at once, at the cost of one binomial draw for each class of each. */
final class MultinomialSampler {
    /**
     * The samples that one call of a loop's method handles. Java compiles a method after some hundreds of calls, but a
     * loop within one only after 60,000 turns, so whole loops would be interpreted for a user's first dozens of
     * intervals.
     */
    static final int BATCH = 32;

    private MultinomialSampler() {}

    /** Takes the counts of one class. */
    @FunctionalInterface
    interface Receiver {
        /**
         * {@code counts} is indexed by sample, is valid from {@code from} up to but not including {@code to}, and is
         * reused.
         */
        void take(int classIndex, int[] counts, int from, int to);
    }

    /**
     * Spreads the units of each sample over the classes, one class after another. A class without weight is skipped.
     *
     * @param weights proportional to the probabilities of the classes
     */
    static void draw(UniformRandomProvider random, double[] weights, int units, int samples, Receiver receiver) {
        double[] weightFrom = new double[weights.length + 1];
        for (int i = weights.length - 1; i >= 0; i--) {
            weightFrom[i] = weightFrom[i + 1] + weights[i];
        }
        int[] placed = new int[samples];
        int[] counts = new int[samples];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                BinomialSampler binomial = new BinomialSampler(weights[i] / weightFrom[i]);
                for (int from = 0; from < samples; from += BATCH) {
                    int to = Math.min(samples, from + BATCH);
                    drawBatch(binomial, random, units, placed, counts, from, to);
                    receiver.take(i, counts, from, to);
                }
            }
        }
    }

    private static void drawBatch(
            BinomialSampler binomial,
            UniformRandomProvider random,
            int units,
            int[] placed,
            int[] counts,
            int from,
            int to) {
        for (int sample = from; sample < to; sample++) {
            counts[sample] = binomial.draw(random, units - placed[sample]);
            placed[sample] += counts[sample];
        }
    }
}
