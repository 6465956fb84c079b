package org.verdict.lifetime;

/** What answers the three questions of life data, with or without a model. */
interface Estimator {
    LifeEstimate quantile(double share);

    LifeEstimate failedBy(double time);

    LifeEstimate mean();
}
