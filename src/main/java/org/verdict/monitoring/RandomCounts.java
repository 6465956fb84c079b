package org.verdict.monitoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Correlated random counts with given distributions, made from a normal series by a Gaussian copula. */
final class RandomCounts {
    private final DoubleUnaryOperator[] quantiles;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final double decay;
    private final double renewal;
    private final double lasting;
    private final double passing;
    private double level;

    RandomCounts(List<PeriodDistribution> periods, Autocorrelation autocorrelation, UniformRandomProvider random) {
        Map<PeriodDistribution, DoubleUnaryOperator> known = new HashMap<>();
        quantiles = periods.stream()
                .map(period -> known.computeIfAbsent(period, PeriodDistribution::quantiles))
                .toArray(DoubleUnaryOperator[]::new);
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        double lagOne = normalCorrelation(autocorrelation.lagOne(), periods);
        decay = Math.max(lagOne, autocorrelation.phi());
        renewal = Math.sqrt(1 - decay * decay);
        lasting = lagOne == 0 ? 0 : Math.sqrt(lagOne / decay);
        passing = Math.sqrt(1 - lasting * lasting);
        restart();
    }

    /** Makes the next count independent of the last. */
    void restart() {
        level = normal.sample();
    }

    /** The next count, from the distribution with this index. */
    double next(int index) {
        double score = passing > 0 ? passing * normal.sample() : 0;
        if (lasting > 0) {
            level = decay * level + renewal * normal.sample();
            score += lasting * level;
        }
        return quantiles[index].applyAsDouble(score);
    }

    /**
     * Skewed counts are less correlated than the normal scores behind them: about a r + (1 − a) r², where a is the
     * share of a count's variance that is linear in its score, here by the first Cornish-Fisher term. It gives r.
     */
    private static double normalCorrelation(double wanted, List<PeriodDistribution> periods) {
        double linear = periods.stream()
                .mapToDouble(p -> p.variance() == 0 ? 0 : Math.pow(p.thirdCumulant(), 2) / Math.pow(p.variance(), 3))
                .map(squaredSkewness -> 1 / (1 + squaredSkewness / 8))
                .average()
                .orElseThrow();
        return 2 * wanted / (linear + Math.sqrt(linear * linear + 4 * (1 - linear) * wanted));
    }
}
