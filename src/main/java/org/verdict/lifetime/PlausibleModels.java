package org.verdict.lifetime;

import java.util.List;
import java.util.function.Function;

/** Estimates from the first of several models, with limits that take in those of them all. */
record PlausibleModels(List<ConfidenceRegion> regions) implements Estimator {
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
        return widest(ConfidenceRegion::mean);
    }

    private LifeEstimate widest(Function<ConfidenceRegion, LifeEstimate> question) {
        return regions.stream()
                .map(question)
                .reduce((first, other) -> new LifeEstimate(
                        first.value(), Math.min(first.lower(), other.lower()), Math.max(first.upper(), other.upper())))
                .orElseThrow();
    }
}
