package org.verdict.monitoring;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.numbers.gamma.LogBeta;
import org.verdict.internal.Searches;

/**
 * Finds wild counts by their chance, averaged over the levels and noises that the baseline leaves plausible. A short
 * baseline gives the sums high limits, so that an error in the level cannot pass for a shift, and these must not hide
 * what is plain.
 *
 * <p>In a log of events, a burst is wild too: so many events in so short a time, over several periods.
 */
final class UnlikelyCounts implements WildCounts {
    /** The false alarms that single counts may add, over the rate asked for. */
    private static final double SINGLE_RATE = 0.05;

    /**
     * Below so many periods the sums use little of that rate, and single counts get more of it, up to a bound. With
     * too few events to learn the noise from, the sums allow for none, and leave nothing to spare.
     */
    private static final double FULL_BASELINE = 100;

    private static final double MOST_SINGLE_RATE = 0.5;

    /** The chance of a burst of each length, over that rate. Lengths overlap, so together they add about as much. */
    private static final double BURST_RATE = 0.25;

    /** A burst lasts 2, 4, 8 or so many periods, or as many as have been watched. */
    private static final int LONGEST_BURST = 16;

    private static final int NOISES = 20;

    /** Up to so many units, the tail is summed. With more, their number hardly bounds it. */
    private static final int MOST_SUMMED = 500;

    /** A count within so many standard deviations of the fit is never wild, which spares most of the tails. */
    private static final double NEAR = 2.5;

    private final CountSeries series;
    private final Design design;
    private final boolean bursts;
    private final double rate;
    private final double singleRate;

    /** Each plausible noise with its probability, the widest first. */
    private final Map<Noise, Double> noises = new TreeMap<>((one, other) -> Double.compare(width(other), width(one)));

    UnlikelyCounts(Fit fit, Design design, boolean bursts) {
        series = fit.series();
        boolean spare = series.totalCount(fit.periods()) >= NoisePosterior.FEWEST_EVENTS;
        double shortness = spare ? Math.max(1, FULL_BASELINE / fit.periods().length) : 1;
        singleRate = Math.min(MOST_SINGLE_RATE, SINGLE_RATE * shortness * shortness);
        this.design = design;
        this.bursts = bursts;
        rate = 1 / (design.targetArl() * design.directions().size());
        List<Noise> quantiles = design.posterior(1).quantiles(NOISES, this::width);
        quantiles.forEach(noise -> noises.merge(noise, 1.0 / quantiles.size(), Double::sum));
    }

    @Override
    public double nearest(Direction direction, int period, int since, double count) {
        double mean = design.expected(period);
        double nearest = nearest(direction, new Span(1, 0, mean, series.ceiling(period)), singleRate, count);
        double before = 0;
        int length = 1;
        for (int t = period - 1; bursts && direction == Direction.UP && t >= since && length < LONGEST_BURST; t--) {
            if (series.has(t)) {
                before += series.count(t);
                mean += design.expected(t);
                length++;
                if (Integer.bitCount(length) == 1 || t == since) {
                    Span burst = new Span(length, before, mean, Double.POSITIVE_INFINITY);
                    // A period with no event ends no burst.
                    nearest = Math.min(nearest, Math.max(1, nearest(direction, burst, BURST_RATE, nearest)));
                }
            }
        }
        return nearest;
    }

    /** Some periods up to the latest, with the count before that one, and the mean and ceiling of their total. */
    private record Span(int length, double before, double mean, double ceiling) {}

    private double nearest(Direction direction, Span span, double share, double count) {
        int sign = direction.sign();
        double first = Math.max(0, Math.min(span.ceiling(), count - sign));
        DoublePredicate wild = latest -> isWild(direction, span, span.before() + latest, share * rate);
        if (sign * (count - first) <= 0 || !wild.test(first)) {
            return count;
        }
        int most = (int) Math.min(1e9, Math.abs(span.before() + first - span.mean()) + 1);
        return first - sign * (Searches.first(1, most, back -> !wild.test(first - sign * back)) - 1);
    }

    private boolean isWild(Direction direction, Span span, double total, double chance) {
        double plain = PeriodDistribution.plainVariance(span.mean(), span.ceiling());
        if (direction.sign() * (total - span.mean()) < NEAR * Math.sqrt(plain)) {
            return false;
        }
        double sum = 0;
        for (Map.Entry<Noise, Double> noise : noises.entrySet()) {
            sum += noise.getValue() * tail(direction, predicted(span, noise.getKey()), total);
            if (sum > chance) {
                return false;
            }
        }
        return true;
    }

    private PeriodDistribution predicted(Span span, Noise noise) {
        double each = noise.variance(span.mean() / span.length(), span.ceiling());
        double variance = span.length() * each * noise.autocorrelation().sumFactor(span.length());
        return design.predicted(new PeriodDistribution(span.mean(), variance, span.ceiling()), 1);
    }

    private double width(Noise noise) {
        return bursts
                ? noise.variance(design.expected(0), series.ceiling(0))
                        * noise.autocorrelation().sumFactor(LONGEST_BURST / 2)
                : noise.excess();
    }

    /** The chance of a count that is at least so far out: beta-binomial for a few units, since they bound it. */
    private static double tail(Direction direction, PeriodDistribution counts, double count) {
        boolean up = direction == Direction.UP;
        double units = counts.ceiling();
        double dispersion = counts.variance() / PeriodDistribution.plainVariance(counts.mean(), units);
        if (units > MOST_SUMMED || !(dispersion > 1.001 && dispersion < units)) {
            return up ? counts.above(count - 1) : counts.below(count + 1);
        }
        double weight = (units - dispersion) / (dispersion - 1);
        double a = weight * (up ? counts.mean() : units - counts.mean()) / units;
        double b = weight - a;
        int least = (int) (up ? count : units - count);
        double term = Math.exp(LogBinomialCoefficient.value((int) units, least)
                + LogBeta.value(least + a, units - least + b)
                - LogBeta.value(a, b));
        double sum = term;
        for (int k = least; k < units; k++) {
            term *= (units - k) * (k + a) / ((k + 1) * (units - k - 1 + b));
            sum += term;
        }
        return sum;
    }
}
