package org.verdict.cusum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.verdict.internal.series.SerialCorrelation;
import org.verdict.internal.series.Sums;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;

/** An INAR(1) model fitted to a series of counts, by moments and by maximum likelihood. */
public final class InarFit {
    private static final int FEWEST_COUNTS = 3;
    private static final int ENOUGH_COUNTS = 50;
    private static final int ENOUGH_EVENTS = 25;
    private static final int DEPENDABLE_COUNTS = 1000;

    /** By the number of counts, the worst simulated share of designs that have under half their stated ARL. */
    private static final NavigableMap<Integer, Double> SHARE_UNDER_HALF =
            new TreeMap<>(Map.of(ENOUGH_COUNTS, 0.6, 100, 0.5, 200, 0.3, 500, 0.1));

    private static final double SIGNIFICANT = 0.05;

    private final int[] counts;
    private final double mean;
    private final double variance;
    private final double autocorrelation;

    /**
     * The estimates for Poisson counts, with standard errors from the observed information. Where the autocorrelation
     * is estimated as 0, the errors are those for independent counts.
     */
    public record MaximumLikelihood(Estimate mean, Estimate autocorrelation) {}

    private InarFit(int[] counts) {
        this.counts = counts;
        mean = Arrays.stream(counts).average().orElseThrow();
        double[] deviations =
                Arrays.stream(counts).mapToDouble(count -> count - mean).toArray();
        variance = Sums.ofSquares(deviations) / (counts.length - 1);
        autocorrelation = SerialCorrelation.ofResiduals(deviations);
    }

    /** Fits at least three whole, non-negative counts in time order, which must not all be the same. */
    public static InarFit of(double[] counts) {
        int[] whole = CusumChart.checkCounts(counts);
        if (whole.length < FEWEST_COUNTS) {
            throw new InputException(
                    "counts has a length of %s, but it must be at least %s.", whole.length, FEWEST_COUNTS);
        }
        if (Arrays.stream(whole).allMatch(count -> count == whole[0])) {
            throw new InputException("counts are all %s, but they must vary for a model to be fitted.", whole[0]);
        }
        return new InarFit(whole);
    }

    /** The number of counts. */
    public int size() {
        return counts.length;
    }

    /** The sample mean, with a standard error that allows for the autocorrelation. */
    public Estimate mean() {
        return new Estimate(mean, Math.sqrt(variance / size() * (1 + survival()) / (1 - survival())));
    }

    /** The sample autocorrelation at lag 1, which may be negative, with its standard error for Poisson counts. */
    public Estimate autocorrelation() {
        double survival = survival();
        return new Estimate(autocorrelation, Math.sqrt((1 - survival) * (1 + survival + survival / mean) / size()));
    }

    /** The sample variance (divisor n − 1) over the mean. */
    public double dispersion() {
        return variance / mean;
    }

    /**
     * The probability of a dispersion this large from Poisson counts. This is Fisher's chi-square test, scaled to the
     * mean and variance that the index has under autocorrelation α: (n − 1)(1 − α²)/(1 + α²) degrees of freedom.
     */
    public double dispersionP() {
        double survival = survival();
        double degrees = (size() - 1) * (1 - survival * survival) / (1 + survival * survival);
        double lagged = (1 - Math.pow(survival, size())) / (size() * (1 - survival));
        double expected = 1 - 2 * survival * (1 - lagged) / ((size() - 1) * (1 - survival));
        return ChiSquaredDistribution.of(degrees).survivalProbability(degrees * dispersion() / expected);
    }

    /** The process with these moments, but with an autocorrelation of at least 0 and a dispersion of at least 1. */
    public CountProcess process() {
        return new CountProcess(mean, survival(), Math.max(1, dispersion()));
    }

    /** Maximises the exact likelihood of a Poisson process, the first count included. */
    public MaximumLikelihood maximumLikelihood() {
        return new InarLikelihood(counts).maximise();
    }

    /** The reasons to distrust a design from this fit, in the order in which {@link InarWarning} lists them. */
    public List<InarWarning> warnings() {
        List<InarWarning> warnings = new ArrayList<>();
        if (size() < ENOUGH_COUNTS || size() * mean < ENOUGH_EVENTS) {
            warnings.add(new InarWarning.TooFewCounts(ENOUGH_COUNTS, ENOUGH_EVENTS));
        } else if (size() < DEPENDABLE_COUNTS) {
            warnings.add(new InarWarning.RoughDesign(
                    SHARE_UNDER_HALF.floorEntry(size()).getValue()));
        }
        if (autocorrelation < -2 * autocorrelation().standardError()) {
            warnings.add(new InarWarning.NegativeAutocorrelation());
        }
        double p = dispersionP();
        if (p < SIGNIFICANT) {
            warnings.add(new InarWarning.Overdispersed());
        } else if (p > 1 - SIGNIFICANT / 2) {
            warnings.add(new InarWarning.Underdispersed());
        }
        return List.copyOf(warnings);
    }

    private double survival() {
        return Math.max(0, autocorrelation);
    }
}
