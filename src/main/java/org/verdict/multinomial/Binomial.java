package org.verdict.multinomial;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Binomial probabilities, and the range outside which a binomial or Poisson count has a probability below 1e-17. */
final class Binomial {
    private static final double LOG_ODDS_AGAINST = 40;

    private Binomial() {}

    static double probability(int successes, int trials, double probability) {
        return successes > trials
                ? 0
                : BinomialDistribution.of(trials, probability).probability(successes);
    }

    /** The least count that matters, by Chernoff's bound. */
    static int least(double mean) {
        return (int) Math.max(0, mean - Math.sqrt(2 * LOG_ODDS_AGAINST * mean));
    }

    /** The greatest count that matters, by Bernstein's bound. */
    static int greatest(double mean) {
        double third = LOG_ODDS_AGAINST / 3;
        return (int) Math.ceil(mean + third + Math.sqrt(third * third + 2 * LOG_ODDS_AGAINST * mean));
    }

    /** The mean above which a count this low no longer matters: the inverse of {@link #least}. */
    static double greatestMean(int count) {
        double root = Math.sqrt(LOG_ODDS_AGAINST / 2) + Math.sqrt(LOG_ODDS_AGAINST / 2 + count);
        return root * root;
    }
}
