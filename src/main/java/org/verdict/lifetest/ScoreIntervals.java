package org.verdict.lifetest;

import static org.verdict.internal.Distributions.NORMAL;

import org.apache.commons.rng.UniformRandomProvider;

/** The paper's seven intervals for one sample's mean score. The bootstrap ones share a set of resamples. */
class ScoreIntervals {
    final MeanScore score;
    final Confidence confidence;

    private final int resampleCount;
    private final UniformRandomProvider random;
    private BootstrapDistribution resamples;

    ScoreIntervals(MeanScore score, Confidence confidence, int resampleCount, UniformRandomProvider random) {
        this.score = score;
        this.confidence = confidence;
        this.resampleCount = resampleCount;
        this.random = random;
    }

    /** The limits, as offsets from the mean score in its standard errors. The scores must vary. */
    Endpoints offsets(IntervalMethod method) {
        double z = confidence.z();
        double tail = confidence.tail();
        return switch (method) {
            case CM -> Endpoints.aroundZero(z);
            case JAC -> Endpoints.aroundZero(z * Math.sqrt(score.units() / (score.units() - 1.0)));
            case BSD -> Endpoints.aroundZero(z * resamples().standardDeviation());
            case BTS -> resamples().studentisedQuantiles(tail).negated();
            case PRC -> resamples().quantiles(tail, 1 - tail);
            case BC -> biasCorrected(0);
            case BCA -> biasCorrected(score.acceleration());
            case LR -> throw new IllegalArgumentException("The likelihood ratio does not use the mean score");
        };
    }

    /** What the probabilities of the scores in a resample are proportional to. */
    double[] resamplingWeights() {
        return score.counts();
    }

    /** How far a resample that equals the observed mean counts as below it. */
    double tieWeight() {
        return 0.5;
    }

    private BootstrapDistribution resamples() {
        if (resamples == null) {
            resamples = new BootstrapDistribution(score, resamplingWeights(), resampleCount, random);
        }
        return resamples;
    }

    private Endpoints biasCorrected(double acceleration) {
        double bias = NORMAL.inverseCumulativeProbability(resamples().shareBelow(tieWeight()));
        return resamples()
                .quantiles(level(bias, acceleration, -confidence.z()), level(bias, acceleration, confidence.z()));
    }

    /** Past the pole of the formula the level stays at 0 or 1. */
    private static double level(double bias, double acceleration, double z) {
        return NORMAL.cumulativeProbability(bias + (bias + z) / Math.max(0, 1 - acceleration * (bias + z)));
    }
}
