package org.verdict.lifetest;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The five departures from the stated methods under which a simulation reproduces the paper's Tables 1-3. They are
 * inferred from the printed figures. Only {@link CoverageStudy.Reading#PUBLISHED} uses them; no user's interval does.
 */
final class PublishedIntervals extends ScoreIntervals {
    /** So many units of every simulated sample are put in the first class instead of being drawn. */
    static final int UNITS_FIXED_IN_FIRST_CLASS = 1;

    PublishedIntervals(MeanScore score, Confidence confidence, int resampleCount, UniformRandomProvider random) {
        super(score, confidence, resampleCount, random);
    }

    /** Bootstrap-t adds its quantiles instead of subtracting them, and the jackknife is (n - 1) / n as wide. */
    @Override
    Endpoints offsets(IntervalMethod method) {
        return switch (method) {
            case BTS -> super.offsets(method).negated();
            case JAC -> Endpoints.aroundZero(confidence.z() * Math.sqrt((score.units() - 1.0) / score.units()));
            default -> super.offsets(method);
        };
    }

    /** Each of the k + 1 classes gains sqrt(n) / (k + 1) units. The last score stands for two classes. */
    @Override
    double[] resamplingWeights() {
        double[] counts = score.counts();
        double gain = Math.sqrt(score.units()) / (counts.length + 1);
        counts[counts.length - 1] += gain;
        return Arrays.stream(counts).map(count -> count + gain).toArray();
    }

    /** Only resamples strictly below the observed mean count in the bias correction. */
    @Override
    double tieWeight() {
        return 0;
    }
}
