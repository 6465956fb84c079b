package org.verdict.comparison;

import java.util.List;

/**
 * The skewness of the groups. A small group says almost nothing about its own, so the groups are taken to be of
 * roughly one shape, and each estimate is drawn towards that of all together.
 *
 * @param common the mean of the groups' estimates, weighted by their precision
 * @param standardError that of {@code common}, were the values normal
 */
record Skewness(double common, double standardError) {
    /** How far a group's true skewness is expected to lie from the common one. */
    private static final double BETWEEN_GROUPS = 0.3;

    /** So many standard errors are allowed for the error of the estimate. */
    private static final double DOUBT = 1.2;

    /** With no evidence at all, the values are taken to be at most this skewed, either way. */
    private static final double MOST_DOUBT = 1.5;

    static Skewness of(List<Summary> groups) {
        double precision = 0;
        double sum = 0;
        for (Summary group : groups) {
            precision += precision(group);
            sum += precision(group) * estimate(group);
        }
        return new Skewness(precision > 0 ? sum / precision : 0, 1 / Math.sqrt(precision));
    }

    /** As much of one sample's skewness towards high values as exceeds its standard error, up to 1. */
    static double evident(Summary sample) {
        return sample.n() < 3 ? 0 : Math.max(0, Math.min(1, estimate(sample) - 1 / Math.sqrt(precision(sample))));
    }

    /** The estimate for one of the groups. */
    double of(Summary group) {
        double own = BETWEEN_GROUPS * BETWEEN_GROUPS * precision(group);
        return common + (estimate(group) - common) * own / (1 + own);
    }

    /** How far the true skewness may well be from its estimate. */
    double doubt() {
        return Math.min(MOST_DOUBT, DOUBT * standardError);
    }

    /** Small samples understate skewness, and this is the correction that hydrologists know as Hazen's. */
    private static double correction(double n) {
        return 1 + 8.5 / n;
    }

    private static double estimate(Summary group) {
        return group.n() < 3 ? 0 : group.skewness() * correction(group.n());
    }

    private static double precision(Summary group) {
        double n = group.n();
        return n < 3 ? 0 : (n + 1) * (n + 3) / (6 * (n - 2) * correction(n) * correction(n));
    }
}
