package org.verdict.poll;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.verdict.internal.ClopperPearson;
import org.verdict.internal.RootFinder;

/** How the evidence in a binomial count is weighed. Counts may be fractions, so that a poll can be scaled up. */
enum BinomialInference {
    /** The exact binomial test, and the limits of Clopper and Pearson. */
    ONE_LOOK {
        @Override
        double logTwoSidedP(double successes, double failures, double share) {
            if (Math.min(successes, failures) > NORMAL_COUNTS && share == 0.5) {
                return Math.log(Erfc.value((successes - failures - 1) / Math.sqrt(2 * (successes + failures))));
            }
            return Math.log(2 * RegularizedBeta.value(share, successes, failures + 1));
        }

        @Override
        double lower(double successes, double failures, double alpha) {
            return ClopperPearson.lower(successes, failures, alpha / 2);
        }
    },

    /**
     * Robbins's mixture: the likelihood averaged over a beta distribution of shares, divided by that at one share, is a
     * martingale. By Ville's inequality it ever reaches 1 / alpha with a probability of at most alpha.
     */
    ANY_LOOKS {
        @Override
        double logTwoSidedP(double successes, double failures, double share) {
            return successes * Math.log(share)
                    + (failures == 0 ? 0 : failures * Math.log1p(-share))
                    - LogBeta.value(MIXTURE + successes, MIXTURE + failures)
                    + LogBeta.value(MIXTURE, MIXTURE);
        }

        @Override
        double lower(double successes, double failures, double alpha) {
            if (successes == 0) {
                return 0;
            }
            double observed = Math.log(successes / (successes + failures));
            double logAlpha = Math.log(alpha);
            // Far in the tail the logarithm is infinite, which the search could not use.
            return Math.exp(ROOTS.outwards(
                    logShare -> logAlpha - Math.max(-1000, logTwoSidedP(successes, failures, Math.exp(logShare))),
                    observed,
                    observed - 1 / Math.sqrt(successes),
                    Math.log(SMALLEST_SHARE)));
        }
    };

    /** Both shapes of the beta distribution. It is widest for 1; more favours close races, which take the longest. */
    private static final double MIXTURE = 3;

    /** Past this the continued fraction may not converge near a tie, and the normal limit is as good. */
    private static final double NORMAL_COUNTS = 1e9;

    private static final double SMALLEST_SHARE = 1e-300;
    private static final RootFinder ROOTS = new RootFinder(1e-12, 1e-12);

    /** The logarithm of the p-value against a share that is below the observed one. It may exceed 0. */
    abstract double logTwoSidedP(double successes, double failures, double share);

    /** The p-value for a tie between two options, from those who chose just one of them. */
    double p(double leader, double rival) {
        return leader <= rival ? 1 : Math.min(1, Math.exp(logTwoSidedP(leader, rival, 0.5)));
    }

    /** The lower limit of a two-sided interval for a share. */
    abstract double lower(double successes, double failures, double alpha);
}
