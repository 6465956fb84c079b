package org.verdict.lifetime;

import java.util.List;
import org.verdict.internal.Distributions;
import org.verdict.internal.Internal;

/**
 * Predicts how many of the running units will fail. Two things are unknown: the expected number, which has limits by
 * likelihood ratio, and how far chance takes the count from it. On the arcsine scale chance has one variance whatever
 * that number is, so there the two distances add in squares. The limits take in those of each plausible distribution.
 */
@Internal
public final class FailureForecast {
    /** Ages are condensed in bins of this share of the interquartile range of the log life. */
    private static final double BIN = 0.05;

    private final List<ConfidenceRegion> regions;
    private final List<Term> ages;
    private final double units;
    private final double chance;

    /**
     * A forecast for some running units.
     *
     * @param result an analysis that has a fit
     */
    public FailureForecast(LifeResult result, LifeData running, double confidence) {
        LifeFit fit = result.fit().orElseThrow();
        regions = result.regions();
        ages = Term.condensed(
                running.observations().stream()
                        .map(row -> new Term(
                                Math.log(Math.max(row.start(), Double.MIN_NORMAL)), 0, (double) row.count(), 0))
                        .toList(),
                BIN * Math.log(fit.quantile(0.75) / fit.quantile(0.25)));
        units = running.units();
        chance = Distributions.z((1 - confidence) / 2) / (2 * Math.sqrt(units));
    }

    /** The failures expected between two further times, with whole numbers as prediction limits. */
    public LifeEstimate between(double from, double to) {
        return regions.stream()
                .map(region -> predict(region.range((lifetime, location) -> logShare(lifetime, location, from, to))))
                .reduce(LifeEstimate::widenedBy)
                .orElseThrow();
    }

    private LifeEstimate predict(LifeEstimate logShare) {
        double middle = angle(logShare.value());
        double lower = middle - Math.hypot(middle - angle(logShare.lower()), chance);
        double upper = middle + Math.hypot(angle(logShare.upper()) - middle, chance);
        return new LifeEstimate(units * Math.exp(logShare.value()), count(lower), count(upper));
    }

    private double logShare(LogLifetime lifetime, double location, double from, double to) {
        double failing = 0;
        for (Term term : ages) {
            double age = Math.exp(term.logTime());
            double now = lifetime.above(term.logTime() - location).value();
            double before = from == 0
                    ? now
                    : lifetime.above(Math.log(age + from) - location).value();
            double after = lifetime.above(Math.log(age + to) - location).value();
            failing -= term.count() * Math.exp(before - now) * Math.expm1(after - before);
        }
        return Math.log(Math.max(0, Math.min(1, failing / units)));
    }

    private static double angle(double logShare) {
        return Math.asin(Math.exp(logShare / 2));
    }

    private double count(double angle) {
        return Math.rint(units * Math.pow(Math.sin(Math.max(0, Math.min(Math.PI / 2, angle))), 2));
    }
}
