package org.verdict.lifetest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.verdict.lifetest.RateLikelihood.Maximum;
import org.verdict.numerics.InputException;

/**
 * The gamma distribution that fits inspection data best, by maximum likelihood. Standard errors come from the observed
 * information and the delta method.
 */
public final class GammaFit {
    /** Neighbouring classes are pooled for the test of fit until each expects this many units. */
    private static final double LEAST_EXPECTED = 1;

    private final InspectionData data;
    private final Parameter shape;
    private final Parameter rate;
    private final Parameter scale;
    private final Parameter mean;
    private final double logLikelihood;
    private final double[] expected;

    /** An estimate with its standard error, which is 0 for a known shape. */
    public record Parameter(double value, double standardError) {
        private static Parameter of(double value, double varianceOfLog) {
            return new Parameter(value, value * Math.sqrt(varianceOfLog));
        }
    }

    private record Pool(double observed, double expected) {
        Pool plus(Pool other) {
            return new Pool(observed + other.observed, expected + other.expected);
        }

        double chiSquare() {
            return (observed - expected) * (observed - expected) / expected;
        }
    }

    private GammaFit(
            InspectionData data, Parameter shape, Maximum maximum, double logRateVariance, double logMeanVariance) {
        this.data = data;
        this.shape = shape;
        rate = Parameter.of(LogScale.value(maximum.logRate()), logRateVariance);
        scale = Parameter.of(1 / rate.value(), logRateVariance);
        mean = Parameter.of(shape.value() / rate.value(), logMeanVariance);
        logLikelihood = maximum.logLikelihood();
        double[] probabilities =
                new RateLikelihood(data, new UnitGamma(shape.value())).probabilities(maximum.logRate());
        expected = Arrays.stream(probabilities)
                .map(probability -> probability * data.units())
                .toArray();
    }

    /**
     * Estimates the rate for a known shape, from 0.01 to 10,000.
     *
     * @throws InputException if the data are {@linkplain InspectionData#isOneSided one-sided}
     */
    public static GammaFit withShape(InspectionData data, double shape) {
        UnitGamma gamma = UnitGamma.checked(shape);
        if (data.isOneSided()) {
            throw new InputException(
                    "counts shows %s, so the rate has a confidence limit on one side but no estimate.",
                    data.failures() == 0 ? "no failure" : "every unit failed at the first inspection");
        }
        Maximum maximum = new RateLikelihood(data, gamma).maximum();
        return new GammaFit(data, new Parameter(shape, 0), maximum, maximum.variance(), maximum.variance());
    }

    /**
     * Estimates the shape and the rate.
     *
     * @throws InputException if all units are in two neighbouring classes, or in the first and the last, because then
     *     no shape fits best
     */
    public static GammaFit withUnknownShape(InspectionData data) {
        ShapeLikelihood likelihood = new ShapeLikelihood(data);
        Parameter shape = Parameter.of(likelihood.shape(), likelihood.logShapeVariance());
        return new GammaFit(data, shape, likelihood.maximum(), likelihood.variance(0), likelihood.variance(1));
    }

    /** The shape. */
    public Parameter shape() {
        return shape;
    }

    /** The rate, the paper's lambda, per unit of time. */
    public Parameter rate() {
        return rate;
    }

    /** The scale, 1 / rate. */
    public Parameter scale() {
        return scale;
    }

    /** The mean life, shape / rate. */
    public Parameter mean() {
        return mean;
    }

    /** The sum over the classes of the count times the logarithm of the fitted probability. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** The number of units that the fit expects in a class, counted from 0. */
    public double expected(int index) {
        return expected[index];
    }

    /**
     * The p-value of Pearson's chi-square test of the fit, with neighbouring classes pooled until each expects one
     * unit. It is empty if that leaves no degree of freedom.
     */
    public OptionalDouble fitP() {
        List<Pool> pools = pools();
        int degreesOfFreedom = pools.size() - (shape.standardError() == 0 ? 2 : 3);
        if (degreesOfFreedom < 1) {
            return OptionalDouble.empty();
        }
        double statistic = pools.stream().mapToDouble(Pool::chiSquare).sum();
        return OptionalDouble.of(ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic));
    }

    /** The reasons to distrust the fit. Those about too little data come first. */
    public List<LifeTestWarning> warnings() {
        return GammaFitDiagnostics.ofFit(data, this);
    }

    private List<Pool> pools() {
        List<Pool> pools = new ArrayList<>();
        for (int i = 0; i < expected.length; i++) {
            Pool next = new Pool(data.count(i), expected[i]);
            pools.add(endsShort(pools) ? next.plus(pools.remove(pools.size() - 1)) : next);
        }
        if (pools.size() > 1 && endsShort(pools)) {
            Pool last = pools.remove(pools.size() - 1);
            pools.add(last.plus(pools.remove(pools.size() - 1)));
        }
        return pools;
    }

    private static boolean endsShort(List<Pool> pools) {
        return !pools.isEmpty() && pools.get(pools.size() - 1).expected() < LEAST_EXPECTED;
    }
}
