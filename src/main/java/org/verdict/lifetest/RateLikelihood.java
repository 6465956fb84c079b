package org.verdict.lifetest;

import java.util.function.DoubleFunction;
import org.verdict.internal.GammaTails.Edge;
import org.verdict.internal.LogProbability;
import org.verdict.internal.Newton;
import org.verdict.internal.Newton.Tangent;

/**
 * The multinomial log-likelihood at one shape, without its constant. It is concave in the logarithm of the rate, which
 * is the working scale throughout; a change in the unit of time only shifts it.
 */
final class RateLikelihood {
    private final InspectionData data;
    private final UnitGamma gamma;

    /** The maximum, with the variance of the log rate from the observed information. */
    record Maximum(double logRate, double logLikelihood, double variance) {}

    RateLikelihood(InspectionData data, UnitGamma gamma) {
        this.data = data;
        this.gamma = gamma;
    }

    /** The log-likelihood with its derivatives. Empty classes cost nothing. */
    LogProbability at(double logRate) {
        double value = 0;
        double slope = 0;
        double curvature = 0;
        Edge end = UnitGamma.ZERO;
        for (int i = 0; i <= data.inspections(); i++) {
            int count = data.count(i);
            if (count > 0) {
                Edge start = i == 0 || data.count(i - 1) > 0 ? end : endOf(i - 1, logRate);
                end = endOf(i, logRate);
                LogProbability probability = probabilityOf(i, start, end, logRate);
                value += count * probability.value();
                slope += count * probability.slope();
                curvature += count * probability.curvature();
            }
        }
        return new LogProbability(value, slope, curvature);
    }

    /** The probability of each class. */
    double[] probabilities(double logRate) {
        double[] probabilities = new double[data.inspections() + 1];
        Edge start = UnitGamma.ZERO;
        for (int i = 0; i < probabilities.length; i++) {
            Edge end = endOf(i, logRate);
            probabilities[i] = Math.exp(probabilityOf(i, start, end, logRate).value());
            start = end;
        }
        return probabilities;
    }

    /** The maximum, which exists unless the data are one-sided. */
    Maximum maximum() {
        double logRate = Newton.root(
                x -> {
                    LogProbability here = at(x);
                    return new Tangent(-here.slope(), -here.curvature());
                },
                roughLogRate(),
                tolerance());
        LogProbability top = at(logRate);
        return new Maximum(logRate, top.value(), 1 / Math.abs(top.curvature()));
    }

    /**
     * The log rates at which the log-likelihood is z^2 / 2 below its maximum. One-sided data have no maximum, and that
     * rule would give them far less than its confidence, so they get the exact bound.
     */
    Endpoints limits(Confidence confidence) {
        return data.isOneSided()
                ? oneSidedLimits(2 * confidence.tail())
                : limits(this::at, maximum(), confidence.z(), tolerance());
    }

    /** The rate at which the outcome, whose probability is one tail to the power n, has the probability alpha. */
    private Endpoints oneSidedLimits(double alpha) {
        double logProbability = Math.log(alpha) / data.units();
        double logOdds = logProbability - Math.log(-Math.expm1(logProbability));
        if (data.failures() == 0) {
            double upper = gamma.logQuantile(-logOdds) - data.logTime(data.inspections() - 1);
            return new Endpoints(Double.NEGATIVE_INFINITY, upper);
        }
        return new Endpoints(gamma.logQuantile(logOdds) - data.logTime(0), Double.POSITIVE_INFINITY);
    }

    /** Where the signed root of the likelihood ratio statistic, which is nearly a straight line, is -z and z. */
    static Endpoints limits(DoubleFunction<LogProbability> likelihood, Maximum maximum, double z, double tolerance) {
        return new Endpoints(limit(likelihood, maximum, -z, tolerance), limit(likelihood, maximum, z, tolerance));
    }

    /** A small part of the least that the standard error of the log rate can be. */
    double tolerance() {
        return 1e-6 / Math.sqrt(data.units() * Math.max(1, gamma.shape()));
    }

    private static double limit(
            DoubleFunction<LogProbability> likelihood, Maximum maximum, double z, double tolerance) {
        // A flat likelihood, as when a large shape meets wide classes, makes the standard error a poor guide.
        double distance = Math.min(Math.sqrt(maximum.variance()), 1) * z;
        return Newton.root(
                x -> {
                    LogProbability here = likelihood.apply(x);
                    double drop = Math.max(0, maximum.logLikelihood() - here.value());
                    double root = Math.copySign(Math.sqrt(2 * drop), x - maximum.logRate());
                    return new Tangent(root - z, -here.slope() / root);
                },
                maximum.logRate() + distance,
                tolerance);
    }

    /**
     * The shape over the mean life, with each failure at the logarithmic mean of the ends of its class. That is exact
     * when all units are in one class, where the likelihood can be too flat to search.
     */
    private double roughLogRate() {
        int last = data.inspections() - 1;
        double timeOnTest = data.count(0) * data.time(0) / 2 + data.count(last + 1) * data.time(last);
        for (int i = 1; i <= last; i++) {
            if (data.count(i) > 0) {
                timeOnTest += data.count(i) * (data.time(i) - data.time(i - 1)) / logWidth(i);
            }
        }
        return Math.log(gamma.shape() * data.failures() / timeOnTest);
    }

    private double logWidth(int index) {
        return Math.log1p((data.time(index) - data.time(index - 1)) / data.time(index - 1));
    }

    private Edge endOf(int index, double logRate) {
        return index == data.inspections() ? UnitGamma.INFINITY : gamma.edge(logRate + data.logTime(index));
    }

    private LogProbability probabilityOf(int index, Edge start, Edge end, double logRate) {
        boolean inner = index > 0 && index < data.inspections();
        if (inner && gamma.isNarrow(end, data.logTime(index) - data.logTime(index - 1))) {
            double logWidth = logWidth(index);
            return gamma.around(logRate + data.logTime(index) - logWidth / 2, logWidth);
        }
        return gamma.between(start, end);
    }
}
