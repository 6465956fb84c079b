package org.verdict.lifetest;

import static org.verdict.internal.Distributions.NORMAL;

import org.verdict.internal.Checks;

/**
 * A two-sided confidence level.
 *
 * @param tail the probability of a miss on each side
 * @param z the normal quantile with that tail above it
 */
record Confidence(double tail, double z) {

    static Confidence of(double confidence) {
        double tail = (1 - Checks.between("confidence", confidence, 0.01, 0.999999)) / 2;
        return new Confidence(tail, NORMAL.inverseSurvivalProbability(tail));
    }
}
