package org.verdict.comparison;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.verdict.internal.Distributions;

/**
 * Groups in blocks, compared pair by pair on the differences in the blocks that both have. Each pair has its own
 * variance and Bonferroni's share of the error, so the confidence holds whatever the variances and correlations.
 *
 * @param groups with the means of the additive fit, which for complete blocks are the plain ones
 * @param resolution the step to which the values are rounded
 */
record PairedGroups(Method method, Blocks blocks, List<Summary> groups, double resolution, double confidence)
        implements PairwiseEvidence {
    @Override
    public Margins margins(double alpha) {
        double tail = alpha / (groups.size() - 1);
        double z = Distributions.z(tail);
        ToDoubleFunction<Summary> margin =
                switch (method) {
                    case RATES, RATE_SEQUENCE -> new DiscordantMargins(tail, method.sequential());
                    case MEAN_SEQUENCE -> pair -> MeanSequenceMargins.alone(pair, tail);
                    case WELCH, HSU -> pair -> student(pair, z);
                };
        return (group, rival) -> {
            Summary pair = differences(group, rival);
            // Where results are missing, a pair's own difference is not that of the fit. The limit covers both.
            return method.canJudge(pair)
                    ? Math.max(0, pair.mean() - gap(group, rival) + margin.applyAsDouble(pair))
                    : Double.POSITIVE_INFINITY;
        };
    }

    @Override
    public Precision precision(int group, int rival) {
        Summary pair = differences(group, rival);
        return method.passFail()
                ? new Precision(
                        pair.n(), Math.sqrt((pair.variance() + 2 / pair.n()) / pair.n()), Double.POSITIVE_INFINITY)
                : new Precision(pair.n(), Math.sqrt(pair.varianceOfMean()), pair.df());
    }

    /** Differences that are all alike get the variance that they would have if one of them were a step away. */
    private Summary differences(int group, int rival) {
        Summary pair = blocks.differences(group, rival);
        return method.passFail() || pair.n() < 2 || pair.variance() * pair.n() > resolution * resolution / 2
                ? pair
                : new Summary(pair.n(), pair.mean(), resolution * resolution / pair.n(), 0);
    }

    /** The paired t margin, widened as in {@link WelchMargins} for as much skewness as exceeds its standard error. */
    private static double student(Summary pair, double z) {
        double kappa = WelchMargins.UNDERSTATED * Skewness.evident(pair) / Math.sqrt(pair.n());
        return Math.sqrt(pair.varianceOfMean())
                * CriticalValues.studentRatio(z, pair.df())
                * (kappa == 0 ? z : z * Math.exp(kappa * z / 3) + kappa / 6);
    }
}
