package org.verdict.monitoring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Correlated random counts with given distributions, made from a normal series by a Gaussian copula. */
final class RandomCounts {
    private final CountQuantiles[] quantiles;
    private final NormalStream normal;
    private final double decay;
    private final double renewal;
    private final double lasting;
    private final double passing;

    /** The normal numbers that a count takes: one for each of its passing and lasting parts. */
    private final int draws;

    private double[] normals = {};
    private double level;

    RandomCounts(List<PeriodDistribution> periods, Autocorrelation autocorrelation, NormalStream normal) {
        Map<PeriodDistribution, CountQuantiles> known = new HashMap<>();
        quantiles = new CountQuantiles[periods.size()];
        Arrays.setAll(quantiles, i -> known.computeIfAbsent(periods.get(i), PeriodDistribution::quantiles));
        this.normal = normal;
        double lagOne = normalCorrelation(autocorrelation.lagOne(), periods);
        decay = Math.max(lagOne, autocorrelation.phi());
        renewal = Math.sqrt(1 - decay * decay);
        lasting = lagOne == 0 ? 0 : Math.sqrt(lagOne / decay);
        passing = Math.sqrt(1 - lasting * lasting);
        draws = passing > 0 && lasting > 0 ? 2 : 1;
        restart();
    }

    /** Makes the next count independent of the last. */
    void restart() {
        level = normal.next();
    }

    /** The next count, from the distribution with this index. */
    double next(int index) {
        double first = normal.next();
        return quantiles[index].at(nextScore(first, draws == 1 ? first : normal.next()));
    }

    /** Fills an array with the next counts, from each distribution in turn. It is quicker than one at a time. */
    void fill(double[] counts) {
        normals = normals.length == draws * counts.length ? normals : new double[draws * counts.length];
        normal.fill(normals);
        fillWithScores(counts);
        for (int index = 0; index < quantiles.length; index++) {
            quantiles[index].replace(counts, index, quantiles.length);
        }
    }

    private void fillWithScores(double[] scores) {
        for (int i = 0; i < scores.length; i++) {
            scores[i] = nextScore(normals[draws * i], normals[draws * i + draws - 1]);
        }
    }

    private double nextScore(double forPassing, double forLasting) {
        level = decay * level + renewal * forLasting;
        return passing * forPassing + lasting * level;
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
