package org.verdict.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.verdict.internal.Internal;
import org.verdict.monitoring.AttributeChart.Rule;

/**
 * The limits of one stage of an attribute chart, in counts, and their run length.
 *
 * @param periods the stage's periods that are not missing
 * @param learned those of them that set the limits
 * @param width the factor on the Poisson or binomial standard deviation: 1, or Laney's sigma z
 */
@SuppressWarnings("ArrayRecordComponent") // Limits are never compared or changed.
@Internal
public record SigmaLimits(CountSeries series, int[] periods, int[] learned, double rate, double width) {
    /** The mean range of two standard normal values, to the three decimals that charts use. */
    private static final double D2 = 1.128;

    private static final int MOST_TYPICAL_PERIODS = 500;

    /** The simulation stops at a standard error of 1%, or at the most periods. */
    private static final int RUNS = 10_000;

    private static final int MOST_SIMULATED_PERIODS = 3_000_000;

    /** Limits of the plain width, learned from the periods before {@code end}, or from all if there are none. */
    public static SigmaLimits of(CountSeries series, int[] periods, int end) {
        int[] early = IntStream.of(periods).filter(t -> t < end).toArray();
        int[] learned = early.length > 0 ? early : periods;
        return new SigmaLimits(series, periods, learned, series.totalCount(learned) / series.totalSize(learned), 1);
    }

    /** The same at the spread between neighbouring periods, if there are any. */
    public SigmaLimits widenedByLaney() {
        double sigmaZ = sigmaZ();
        return Double.isNaN(sigmaZ) ? this : new SigmaLimits(series, periods, learned, rate, sigmaZ);
    }

    /** The learned counts' distances from the centre, in Poisson or binomial standard deviations. */
    double[] scores() {
        return IntStream.of(learned)
                .mapToDouble(t -> (series.count(t) - centre(t)) / plainDeviation(t))
                .toArray();
    }

    /** The scores' standard deviation, from their mean moving range. */
    double sigmaZ() {
        double[] scores = scores();
        return IntStream.range(1, scores.length)
                        .mapToDouble(i -> Math.abs(scores[i] - scores[i - 1]))
                        .average()
                        .orElse(Double.NaN)
                / D2;
    }

    /** The expected count. */
    public double centre(int period) {
        return rate * series.size(period);
    }

    /** The standard deviation that the limits assume. */
    public double deviation(int period) {
        return width * plainDeviation(period);
    }

    /** Turns a normal score into a count of a period, whose variance is so many times the Poisson or binomial one. */
    public DoubleUnaryOperator quantiles(int period, double dispersion) {
        double ceiling = series.ceiling(period);
        double variance = dispersion * PeriodDistribution.plainVariance(centre(period), ceiling);
        CountQuantiles counts = new PeriodDistribution(centre(period), variance, ceiling).quantiles();
        return score -> Math.max(0, Math.min(ceiling, Math.rint(counts.at(score))));
    }

    /** The lower limit, which is at least 0. */
    public double lower(int period) {
        return Math.max(0, snapped(centre(period) - 3 * width * plainDeviation(period)));
    }

    /** The upper limit, which is at most the units. */
    public double upper(int period) {
        return Math.min(series.ceiling(period), snapped(centre(period) + 3 * width * plainDeviation(period)));
    }

    /**
     * The mean periods to the first signal, with the sizes of the stage's latest periods in turn. It is exact for the
     * first rule alone and equal sizes, and simulated where there are other rules.
     *
     * @param factor the true mean over the centre
     * @param spread the true standard deviation over the Poisson or binomial one
     */
    double runLength(Set<Rule> rules, double factor, double spread) {
        int[] typical = Arrays.copyOfRange(periods, Math.max(0, periods.length - MOST_TYPICAL_PERIODS), periods.length);
        if (series.hasUnits() && factor * rate > 1) {
            return Double.NaN;
        }
        List<PeriodDistribution> distributions = IntStream.of(typical)
                .mapToObj(t -> {
                    double mean = factor * centre(t);
                    double variance = spread * spread * PeriodDistribution.plainVariance(mean, series.ceiling(t));
                    return new PeriodDistribution(mean, Math.max(0, variance), series.ceiling(t));
                })
                .toList();
        if (!rules.equals(Set.of(Rule.BEYOND_LIMIT))) {
            return simulate(rules.stream().mapToInt(SigmaLimits::mask).sum(), typical, distributions);
        }
        double chances = 0;
        for (int i = 0; i < typical.length; i++) {
            PeriodDistribution distribution = distributions.get(i);
            chances += distribution.above(upper(typical[i])) + distribution.below(lower(typical[i]));
        }
        return Math.max(1, typical.length / chances);
    }

    /** A rule as {@link RunRules} takes it. */
    static int mask(Rule rule) {
        return RunRules.mask(
                switch (rule) {
                    case BEYOND_LIMIT -> 1;
                    case NINE_ON_A_SIDE -> 2;
                    case SIX_RISING_OR_FALLING -> 3;
                    case FOURTEEN_ALTERNATING -> 4;
                });
    }

    private double simulate(int rules, int[] typical, List<PeriodDistribution> distributions) {
        RandomCounts counts = new RandomCounts(distributions, Autocorrelation.NONE, new NormalStream(1, 0));
        double[] lowers = IntStream.of(typical).mapToDouble(this::lower).toArray();
        double[] uppers = IntStream.of(typical).mapToDouble(this::upper).toArray();
        RunRules runs = new RunRules();
        int signals = 0;
        int length = 0;
        for (; signals < RUNS && length < MOST_SIMULATED_PERIODS; length++) {
            int i = length % typical.length;
            double count = counts.next(i);
            boolean beyond = count < lowers[i] || count > uppers[i];
            if ((runs.add(count / series.size(typical[i]), rate, Double.NaN, beyond) & rules) != 0) {
                signals++;
                runs = new RunRules();
            }
        }
        return (double) length / signals;
    }

    private double plainDeviation(int period) {
        return Math.sqrt(PeriodDistribution.plainVariance(centre(period), series.ceiling(period)));
    }

    /** A count on a limit is not beyond it, whatever rounding does to the limit. */
    private static double snapped(double limit) {
        double whole = Math.rint(limit);
        return Math.abs(limit - whole) <= 1e-12 * Math.max(1, Math.abs(whole)) ? whole : limit;
    }
}
