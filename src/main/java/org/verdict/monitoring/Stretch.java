package org.verdict.monitoring;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;

/** A suspected outbreak or shift: a fit's periods at the indexes {@code from} up to but not including {@code to}. */
record Stretch(int from, int to, boolean atEdge) {
    /** Neighbours belong to a stretch while they are half as far out as it is: from 1 to 2 standard deviations. */
    private static final double LEAST_SHOULDER = 1;

    private static final double MOST_SHOULDER = 2;

    private static final int MOST_WIDENINGS = 3;

    /** The stretch of at most {@code longest} periods whose total is least likely, allowing for the search. */
    static Optional<Stretch> strangest(Fit fit, int longest) {
        int[] periods = fit.periods();
        int n = periods.length;
        double[] counts = new double[n + 1];
        double[] means = new double[n + 1];
        double[] variances = new double[n + 1];
        for (int i = 0; i < n; i++) {
            counts[i + 1] = counts[i] + fit.series().count(periods[i]);
            means[i + 1] = means[i] + fit.model().mean(periods[i]);
            variances[i + 1] = variances[i] + fit.variance(periods[i]);
        }
        Stretch best = null;
        double highest = Double.NEGATIVE_INFINITY;
        for (int length = 1; length <= longest; length++) {
            // Long stretches inside the baseline are tried at a tenth of their length apart.
            int stride = 1 + length / 10;
            for (int from = 0; from + length <= n; ) {
                int to = from + length;
                double mean = means[to] - means[from];
                double count = counts[to] - counts[from];
                double variance = (variances[to] - variances[from]) * (1 - mean / means[n]);
                Stretch stretch = new Stretch(from, to, from == 0 || to == n);
                // An outbreak fattens the fitted tails, so here the variance only scales the Poisson deviance.
                double score = deviance(count, mean, mean) * mean / variance - 2 * Math.log(stretch.multiplicity(n));
                if (score > highest) {
                    highest = score;
                    best = stretch;
                }
                from = to == n ? n : length % stride == 0 ? Math.min(from + stride, n - length) : n - length;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Roughly how many independent stretches like this one there are among so many periods. */
    double multiplicity(int periods) {
        int length = to - from;
        return atEdge && length > 2 ? 20 : (length == 1 ? 3.0 : 12.0) * periods / length;
    }

    /** The fit without this stretch and its shoulders, as outbreaks rise and die away: at most so many periods. */
    Fit leftOutOf(Fit fit, int most) {
        int[] periods = fit.periods();
        int low = from;
        int high = to;
        for (int round = 0; ; round++) {
            Fit rest = fit.on(
                    IntStream.concat(Arrays.stream(periods, 0, low), Arrays.stream(periods, high, periods.length))
                            .toArray());
            int length = high - low;
            double height = IntStream.range(from, to)
                    .mapToDouble(i -> rest.score(periods[i]))
                    .average()
                    .orElseThrow();
            double shoulder = Math.max(LEAST_SHOULDER, Math.min(MOST_SHOULDER, Math.abs(height) / 2));
            IntToDoubleFunction gain = i -> Math.signum(height) * rest.score(periods[i]) - shoulder;
            low -= reach(gain, low - 1, -1, Math.min(low, most - (high - low)));
            high += reach(gain, high, 1, Math.min(periods.length - high, most - (high - low)));
            if (high - low == length || round == MOST_WIDENINGS) {
                return rest;
            }
        }
    }

    /** The two-sided p-value of its total, by a fit that leaves it out of the periods that it indexes. */
    double pValue(Fit rest, int[] periods) {
        CountSeries series = rest.series();
        int[] inside = Arrays.copyOfRange(periods, from, to);
        double mean = IntStream.of(inside).mapToDouble(rest.model()::mean).sum();
        double ceiling = IntStream.of(inside).mapToDouble(series::ceiling).sum();
        double slope = PeriodDistribution.plainVariance(mean, ceiling);
        double plain = IntStream.of(inside)
                .mapToDouble(t -> Noise.PLAIN.variance(rest.model().mean(t), series.ceiling(t)))
                .sum();
        double weight = IntStream.of(inside)
                .mapToDouble(t -> PeriodDistribution.excessWeight(rest.model().mean(t), series.ceiling(t)))
                .sum();
        // The variance of the fitted total, as a share of the long-run variance of the counts themselves.
        double ofFit = slope
                * slope
                * rest.relativeError(rest.model().covariance(rest.noise()), inside, 0, inside.length)
                / (plain + rest.noise().excess() * weight)
                / rest.noise().autocorrelation().longRunFactor();
        double count = series.totalCount(inside);
        return rest.posterior().pValue(noise -> {
            Autocorrelation autocorrelation = noise.autocorrelation();
            double variance = (plain + noise.excess() * weight)
                    * (autocorrelation.sumFactor(inside.length) + ofFit * autocorrelation.longRunFactor());
            double deviance = mean > ceiling / 2
                    ? deviance(ceiling - count, ceiling - mean, variance)
                    : deviance(count, mean, variance);
            return Erfc.value(Math.sqrt(deviance / 2));
        });
    }

    /** The number of steps, up to {@code most}, whose gains have the highest total. */
    private static int reach(IntToDoubleFunction gain, int first, int step, int most) {
        int best = 0;
        double lead = 0;
        for (int steps = 1; steps <= most; steps++) {
            lead += gain.applyAsDouble(first + (steps - 1) * step);
            if (lead > 0) {
                best = steps;
                lead = 0;
            }
        }
        return best;
    }

    /** The negative binomial deviance of a count, or the scaled Poisson one where the variance is below the mean. */
    private static double deviance(double count, double mean, double variance) {
        double own = count == 0 ? 0 : count * Math.log(count / mean);
        if (variance <= mean * 1.001) {
            return Math.max(0, 2 * (own - count + mean) * mean / variance);
        }
        double shape = mean * mean / (variance - mean);
        return Math.max(0, 2 * (own - (count + shape) * Math.log1p((count - mean) / (mean + shape))));
    }
}
