package org.verdict.lifetime;

import java.util.List;
import java.util.function.Function;

/** Estimates from the first of several models, with limits that take in those of them all. */
record PlausibleModels(List<Estimator> regions) implements Estimator {
    @Override
    public LifeEstimate quantile(double share) {
        return widest(region -> region.quantile(share));
    }

    @Override
    public LifeEstimate failedBy(double time) {
        return widest(region -> region.failedBy(time));
    }

    @Override
    public LifeEstimate mean() {
        return widest(Estimator::mean);
    }

    private LifeEstimate widest(Function<Estimator, LifeEstimate> question) {
        return regions.stream().map(question).reduce(LifeEstimate::widenedBy).orElseThrow();
    }
}
