package org.verdict.lifetime;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.verdict.internal.Newton;
import org.verdict.internal.Newton.Tangent;
import org.verdict.lifetime.Likelihood.Peak;

/** One family's log-likelihood as a function of the log steepness, with the location at its best. For one thread. */
final class ProfileLikelihood {
    static final double FLATTEST = Math.log(0.01);
    static final double STEEPEST = Math.log(1e6);

    /** The step of the differences. The gamma's tails have no closed derivative in the shape. */
    private static final double STEP = 2e-4;

    private static final double TOLERANCE = 1e-5;

    private final Likelihood likelihood;
    private final LifeDistribution family;
    private double lastLocation;

    ProfileLikelihood(Likelihood likelihood, LifeDistribution family, double locationGuess) {
        this.likelihood = likelihood;
        this.family = family;
        this.lastLocation = locationGuess;
    }

    Peak at(double logSteepness) {
        Peak peak = likelihood.peak(family.withLogSteepness(logSteepness), Math.exp(logSteepness), lastLocation);
        lastLocation = peak.location();
        return peak;
    }

    /** The maximum, or nothing if the likelihood still rises at an end of the range of shapes. */
    Optional<LifeFit> maximum(LifeData data) {
        double best = bestLogSteepness(family, trial -> at(trial).value());
        return isInside(best)
                ? Optional.of(new LifeFit(family, data, best, at(best)))
                        .filter(fit -> fit.peak().curvature() < 0)
                : Optional.empty();
    }

    /** The greatest log-likelihood of the times, within the range of shapes. */
    static double greatest(Likelihood likelihood, LifeDistribution family) {
        ProfileLikelihood profile = new ProfileLikelihood(likelihood, family, 0);
        double best = bestLogSteepness(family, trial -> profile.at(trial).value());
        return profile.at(best).value() + likelihood.logJacobian();
    }

    /** Where a function of the log steepness is greatest. */
    static double bestLogSteepness(LifeDistribution family, DoubleUnaryOperator profile) {
        return family.parameters() == 1 ? 0 : Newton.root(trial -> descent(profile, trial), 0, TOLERANCE);
    }

    static boolean isInside(double logSteepness) {
        return logSteepness >= FLATTEST + STEP && logSteepness <= STEEPEST - STEP;
    }

    /** Minus the slope and the curvature. Outside the range of shapes it points back to the nearer end. */
    private static Tangent descent(DoubleUnaryOperator profile, double logSteepness) {
        double outside = logSteepness - Math.max(FLATTEST, Math.min(STEEPEST, logSteepness));
        if (outside != 0) {
            return new Tangent(outside, 1);
        }
        double before = profile.applyAsDouble(logSteepness - STEP);
        double here = profile.applyAsDouble(logSteepness);
        double after = profile.applyAsDouble(logSteepness + STEP);
        return new Tangent((before - after) / (2 * STEP), (2 * here - before - after) / (STEP * STEP));
    }
}
