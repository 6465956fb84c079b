package org.verdict.changepoint;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.verdict.internal.Checks;
import org.verdict.internal.RootFinder;
import org.verdict.numerics.InputException;

/**
 * The distribution of a statistic in a long series without a change. It is a weighted sum of chi-squares for T_n, L_n
 * and m_n, and normal for the two ordered integrals. For one change the three maxima follow the maximum of a Brownian
 * bridge; for more, no formula is known.
 */
public final class LimitLaw {
    private static final double SMALLEST_ALPHA = 1e-300;

    /** Below this, Kolmogorov's distribution holds less than 1e-22. */
    private static final double KOLMOGOROV_FLOOR = 0.15;

    private static final int KOLMOGOROV_TERMS = 40;

    private final Statistic statistic;
    private final int changes;

    private LimitLaw(Statistic statistic, int changes) {
        this.statistic = statistic;
        this.changes = changes;
    }

    /** The distribution for from 1 to 20 changes, where the statistic {@linkplain Statistic#hasLimitLaw has one}. */
    public static LimitLaw of(Statistic statistic, int changes) {
        Checks.whole("k", changes, 1, ChangePointArguments.MOST_CHANGES);
        Checks.that(
                "k",
                changes,
                statistic.hasLimitLaw(changes),
                "1 for this test, whose limit law has no known formula for more changes: use a permutation p-value");
        return new LimitLaw(statistic, changes);
    }

    /** The probability of a larger value. It keeps its relative accuracy in the tail, and stops falling at 2.2e-308. */
    public double upperTail(double value) {
        if (statistic.isOrdered()) {
            Checks.finite("statistic", value);
        } else {
            Checks.notNegative("statistic", value);
        }
        double tail =
                switch (statistic) {
                    case ANOVA, RANK, LOMBARD -> chiSquares().upperTail(value);
                    case ORDERED_CUSUM, ORDERED_RANK -> normal().survivalProbability(value);
                    case ORDERED_CUSUM_MAX, ORDERED_RANK_MAX -> value > 0 ? Math.exp(-2 * value * value) : 1;
                    case ORASCH -> kolmogorovTail(value);
                };
        return Math.min(1, Math.max(Double.MIN_NORMAL, tail));
    }

    /** The value that is exceeded with the probability alpha. */
    public double critical(double alpha) {
        checkAlpha(alpha);
        return switch (statistic) {
            case ANOVA, RANK, LOMBARD -> solve(alpha, chiSquares().mean());
            case ORDERED_CUSUM, ORDERED_RANK -> normal().inverseSurvivalProbability(alpha);
            case ORASCH, ORDERED_CUSUM_MAX, ORDERED_RANK_MAX -> solve(alpha, 1);
        };
    }

    /** The critical value of one chi-square with the right mean and variance: (13), (14) and (30). */
    public double approximateCritical(double alpha) {
        return oneChiSquare(alpha, Math.sqrt(chiSquares().variance() / 2));
    }

    /** The critical value of the largest chi-square of the sum, with the others replaced by their mean: (12). */
    public double firstTermCritical(double alpha) {
        return oneChiSquare(alpha, chiSquares().largestWeight());
    }

    private double oneChiSquare(double alpha, double weight) {
        checkAlpha(alpha);
        return weight * (ChiSquaredDistribution.of(1).inverseSurvivalProbability(alpha) - 1)
                + chiSquares().mean();
    }

    private double solve(double alpha, double unit) {
        DoubleUnaryOperator shortfall = units -> -Math.log(upperTail(units * unit) / alpha);
        return unit * new RootFinder(1e-13, 0).outwards(shortfall, 0, 2, Double.POSITIVE_INFINITY);
    }

    private ChiSquareSum chiSquares() {
        return switch (statistic) {
            case ANOVA, RANK -> BridgeSpectrum.anova(changes);
            case LOMBARD -> BridgeSpectrum.lombard(changes);
            default ->
                throw new InputException("method must be \"exact\" unless test is \"anova\", \"rank\" or \"lombard\".");
        };
    }

    /**
     * The variance (45) in closed form. With m = k + 1, the observation at the share t of the series has the weight
     * (2t - 1 + ((1 - t)^m - t^m) / m) / k!, and the variance is the integral of its square.
     */
    private NormalDistribution normal() {
        double m = changes + 1;
        double powers = 2 / (2 * m + 1) - 2 * Math.exp(Beta.logBeta(m + 1, m + 1));
        double integral = 1.0 / 3 - 4 / ((m + 1) * (m + 2)) + powers / (m * m);
        return NormalDistribution.of(0, Math.sqrt(integral) / Factorial.doubleValue(changes));
    }

    private static double kolmogorovTail(double value) {
        if (value < KOLMOGOROV_FLOOR) {
            return 1;
        }
        double sum = 0;
        for (int j = KOLMOGOROV_TERMS; j > 0; j--) {
            sum = Math.exp(-2 * j * j * value * value) - sum;
        }
        return 2 * sum;
    }

    private static void checkAlpha(double alpha) {
        Checks.that("alpha", alpha, alpha >= SMALLEST_ALPHA && alpha < 1, "at least 1E-300 and below 1");
    }
}
