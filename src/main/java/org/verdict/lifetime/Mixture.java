package org.verdict.lifetime;

import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.verdict.internal.Parallel;
import org.verdict.internal.Progress;

/**
 * Tests for a weak batch among the units, by fitting a mixture of two Weibulls with one shape. This is the commonest
 * reason for a poor fit, and in a small test {@link GoodnessOfFit} finds it less than half as often. The parameters are
 * the log odds of the first batch, the log steepness and the two locations.
 */
final class Mixture {
    /** With fewer failures, four parameters can follow any accident. */
    private static final int FEWEST_FAILURES = 8;

    /** The gain in log-likelihood that two idle parameters bring in about 2% of samples. */
    private static final double SIGNIFICANT_GAIN = 4;

    /** The shares of the failures with which a search starts. */
    private static final double[] EARLY_SHARES = {1.0 / 12, 1.0 / 4};

    private static final double TOLERANCE = 0.01;
    private static final int MOST_ITERATIONS = 200;

    private Mixture() {}

    /** The earlier batch, if two batches fit significantly better than the best single distribution. */
    static Optional<LifeWarning.TwoBatches> test(LifeData data, LifeFit weibull, double greatestLogLikelihood) {
        if (data.failures() < FEWEST_FAILURES) {
            return Optional.empty();
        }
        Likelihood likelihood = weibull.likelihood().withSlope(weibull.slope());
        PointValuePair best = Progress.part(
                        1,
                        1,
                        () -> Parallel.map(
                                EARLY_SHARES.length,
                                i -> climb(data, weibull, likelihood, Math.ceil(EARLY_SHARES[i] * data.failures()))))
                .stream()
                .max(Comparator.comparingDouble(PointValuePair::getValue))
                .orElseThrow();
        if (!(best.getValue() + likelihood.logJacobian() > greatestLogLikelihood + SIGNIFICANT_GAIN)) {
            return Optional.empty();
        }
        double[] point = best.getPoint();
        double logMedian = Math.min(point[2], point[3]) + lifetime(point).quantile(0.5);
        return Optional.of(new LifeWarning.TwoBatches(
                share(point[2] < point[3] ? point[0] : -point[0]), likelihood.unit() * Math.exp(logMedian)));
    }

    /** Searches from the guess that so many of the first failures are most of a weak batch. */
    private static PointValuePair climb(LifeData data, LifeFit weibull, Likelihood likelihood, double early) {
        double[] guess = {
            Math.log(1.5 * early / data.units()),
            weibull.logSteepness() + Math.log(1.5),
            Math.log(timeOfFailure(data, early) / likelihood.unit()),
            weibull.peak().location()
        };
        double spread = 0.5 / weibull.shape();
        return new SimplexOptimizer(new SimpleValueChecker(0, TOLERANCE, MOST_ITERATIONS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(
                                point -> likelihood.ofMixture(lifetime(point), share(point[0]), point[2], point[3])),
                        GoalType.MAXIMIZE,
                        new InitialGuess(guess),
                        new NelderMeadSimplex(new double[] {0.5, 0.4, spread, spread}));
    }

    private static double timeOfFailure(LifeData data, double rank) {
        double failed = 0;
        for (Observation row : data.observations()) {
            failed += (double) row.count();
            if (failed >= rank) {
                return row.end();
            }
        }
        return data.lastTime();
    }

    private static LogLifetime lifetime(double[] point) {
        return LifeDistribution.WEIBULL.withLogSteepness(
                Math.max(ProfileLikelihood.FLATTEST, Math.min(ProfileLikelihood.STEEPEST, point[1])));
    }

    private static double share(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
