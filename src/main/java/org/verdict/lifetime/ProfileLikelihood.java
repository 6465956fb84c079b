package org.verdict.lifetime;

import java.util.Optional;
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
    Optional<LifeFit> maximum() {
        double best = family.parameters() == 1 ? 0 : Newton.root(this::descent, 0, TOLERANCE);
        if (best < FLATTEST + STEP || best > STEEPEST - STEP) {
            return Optional.empty();
        }
        return Optional.of(new LifeFit(family, likelihood, best, at(best)));
    }

    /** Minus the slope and the curvature. Outside the range of shapes it points back to the nearer end. */
    private Tangent descent(double logSteepness) {
        double outside = logSteepness - Math.max(FLATTEST, Math.min(STEEPEST, logSteepness));
        if (outside != 0) {
            return new Tangent(outside, 1);
        }
        double before = at(logSteepness - STEP).value();
        double here = at(logSteepness).value();
        double after = at(logSteepness + STEP).value();
        return new Tangent((before - after) / (2 * STEP), (2 * here - before - after) / (STEP * STEP));
    }
}
