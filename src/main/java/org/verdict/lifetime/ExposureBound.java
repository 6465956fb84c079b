package org.verdict.lifetime;

/**
 * The exact limits for exponential lives when none has failed. The probability of that is exp(-exposure / mean), where
 * the exposure is the sum of the ages, so the mean has a lower limit. For units of one age it is the binomial bound.
 */
record ExposureBound(double leastMean) implements Estimator {
    static ExposureBound of(LifeData data, double confidence) {
        double exposure = data.observations().stream()
                .mapToDouble(row -> row.count() * (row.start() - row.entry()))
                .sum();
        return new ExposureBound(-exposure / Math.log1p(-confidence));
    }

    @Override
    public LifeEstimate quantile(double share) {
        return new LifeEstimate(Double.NaN, -leastMean * Math.log1p(-share), Double.POSITIVE_INFINITY);
    }

    @Override
    public LifeEstimate failedBy(double time) {
        return new LifeEstimate(Double.NaN, 0, -Math.expm1(-time / leastMean));
    }

    @Override
    public LifeEstimate mean() {
        return new LifeEstimate(Double.NaN, leastMean, Double.POSITIVE_INFINITY);
    }
}
