package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.MonitorResult.Disturbance;

/**
 * The fit to a baseline without its outbreaks and shifts.
 *
 * <p>The stretch that stands out most is set aside and tested against a fit to the rest. That is repeated, and all are
 * left out up to the last significant one, as in Rosner's test for outliers, so that two outbreaks cannot hide each
 * other. At least half of the periods are always kept.
 */
record Baseline(Fit fit, List<Disturbance> disturbances) {
    /** About the chance that anything is left out of a clean baseline. */
    private static final double LEVEL = 0.02;

    /** The search goes on past so many stretches in a row that are not significant. */
    private static final int PATIENCE = 2;

    /** A stretch that stands out only once another is set aside must be so many times less likely. */
    private static final double MASKED = 30;

    /** Neighbours belong to a stretch while they are half as far out as it is: from 1 to 2 standard deviations. */
    private static final double LEAST_SHOULDER = 1;

    private static final double MOST_SHOULDER = 2;

    private static final int MOST_WIDENINGS = 3;
    private static final int MOST_STRETCHES = 24;
    private static final int FEWEST_KEPT = 4;

    /** Indexes into a fit's periods; {@code to} is not included. */
    private record Stretch(int from, int to, boolean atEdge) {
        int length() {
            return to - from;
        }

        /** Roughly how many independent stretches like this one were searched. */
        double multiplicity(int periods) {
            return atEdge && length() > 2 ? 20 : (length() == 1 ? 3.0 : 12.0) * periods / length();
        }
    }

    /** Learns from the periods before {@code end}. */
    static Baseline learn(CountSeries series, int end, Season season) {
        int[] periods = series.present(0, end);
        Fit whole = Seasons.choose(series, periods, season);
        Fit fit = cleaned(whole);
        // An outbreak or a shift can hide a season, which in turn hides it.
        boolean noisy = whole.dispersion() * whole.noise().autocorrelation().longRunFactor() > 2;
        if (fit.periods().length == periods.length
                && noisy
                && whole.waves().yearly() != 1
                && Seasons.allowsYear(whole, season)) {
            Fit seasonal = cleaned(whole.with(whole.waves().withYear(1)));
            fit = seasonal.periods().length < periods.length ? seasonal : fit;
        }
        if (fit.periods().length < periods.length) {
            Fit chosen = Seasons.choose(series, fit.periods(), season);
            if (chosen.waves().terms() != fit.waves().terms()) {
                fit = cleaned(chosen.on(periods));
            }
        }
        return new Baseline(fit, disturbances(fit, periods));
    }

    private static Fit cleaned(Fit whole) {
        int fewest = Math.max(
                Math.max(FEWEST_KEPT, (whole.periods().length + 1) / 2),
                whole.waves().terms() + 2);
        Fit accepted = whole;
        Fit fit = whole;
        for (int tried = 0, misses = 0; tried < MOST_STRETCHES && misses <= PATIENCE; tried++) {
            int[] periods = fit.periods();
            Optional<Stretch> found = strangest(fit, periods.length - fewest);
            if (found.isEmpty()) {
                break;
            }
            Stretch stretch = found.get();
            fit = without(fit, stretch, periods.length - fewest);
            double multiplicity = stretch.multiplicity(periods.length) * Math.pow(MASKED, misses);
            if (pValue(fit, periods, stretch) * multiplicity < LEVEL) {
                accepted = fit;
                misses = 0;
            } else {
                misses++;
            }
        }
        return accepted;
    }

    /** The fit without a stretch and its shoulders, since an outbreak rises and dies away; in all at most so many. */
    private static Fit without(Fit fit, Stretch stretch, int most) {
        int[] periods = fit.periods();
        int from = stretch.from();
        int to = stretch.to();

        for (int round = 0; ; round++) {
            Fit rest =
                    fit.on(IntStream.concat(Arrays.stream(periods, 0, from), Arrays.stream(periods, to, periods.length))
                            .toArray());
            int length = to - from;
            double height = IntStream.range(stretch.from(), stretch.to())
                    .mapToDouble(i -> rest.score(periods[i]))
                    .average()
                    .orElseThrow();
            double shoulder = Math.max(LEAST_SHOULDER, Math.min(MOST_SHOULDER, Math.abs(height) / 2));
            IntToDoubleFunction gain = i -> Math.signum(height) * rest.score(periods[i]) - shoulder;
            from -= reach(gain, from - 1, -1, Math.min(from, most - (to - from)));
            to += reach(gain, to, 1, Math.min(periods.length - to, most - (to - from)));
            if (to - from == length || round == MOST_WIDENINGS) {
                return rest;
            }
        }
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

    /** The stretch of at most {@code longest} periods whose total is least likely, allowing for the search. */
    private static Optional<Stretch> strangest(Fit fit, int longest) {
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

    /** The two-sided p-value of a stretch's total, by a fit that leaves it out. */
    private static double pValue(Fit rest, int[] periods, Stretch stretch) {
        CountSeries series = rest.series();
        int[] inside = Arrays.copyOfRange(periods, stretch.from(), stretch.to());
        double mean = IntStream.of(inside).mapToDouble(rest.model()::mean).sum();
        double ceiling = IntStream.of(inside).mapToDouble(series::ceiling).sum();
        double slope = PeriodDistribution.plainVariance(mean, ceiling);
        double plain = IntStream.of(inside)
                .mapToDouble(t -> Noise.PLAIN.variance(rest.model().mean(t), series.ceiling(t)))
                .sum();
        double weight = IntStream.of(inside)
                .mapToDouble(t -> PeriodDistribution.excessWeight(rest.model().mean(t), series.ceiling(t)))
                .sum();
        double ofFit = slope
                * slope
                * rest.relativeError(rest.model().covariance(rest.noise()), inside, 0, inside.length)
                / (plain + rest.noise().excess() * weight)
                / rest.noise().autocorrelation().longRunFactor();
        double count = series.totalCount(inside);
        return rest.posterior().mean(noise -> {
            Autocorrelation autocorrelation = noise.autocorrelation();
            double variance = (plain + noise.excess() * weight)
                    * (autocorrelation.sumFactor(inside.length) + ofFit * autocorrelation.longRunFactor());
            double deviance = mean > ceiling / 2
                    ? deviance(ceiling - count, ceiling - mean, variance)
                    : deviance(count, mean, variance);
            return Erfc.value(Math.sqrt(deviance / 2));
        });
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

    /** The runs of periods that a fit leaves out. */
    private static List<Disturbance> disturbances(Fit fit, int[] periods) {
        List<Disturbance> found = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= periods.length; i++) {
            if (i == periods.length || Arrays.binarySearch(fit.periods(), periods[i]) >= 0) {
                if (i > from) {
                    int[] run = Arrays.copyOfRange(periods, from, i);
                    double expected =
                            IntStream.of(run).mapToDouble(fit.model()::mean).sum();
                    found.add(new Disturbance(
                            run[0], run[run.length - 1], fit.series().totalCount(run), expected));
                }
                from = i + 1;
            }
        }
        return List.copyOf(found);
    }
}
