package org.verdict.lifetime;

import java.util.Optional;
import org.verdict.internal.Checks;
import org.verdict.lifetime.Likelihood.Peak;

/** The member of one family that fits the data best, by maximum likelihood. */
public final class LifeFit {
    private final LifeDistribution distribution;
    private final LifeData data;
    private final Likelihood likelihood;
    private final double logSteepness;
    private final Peak peak;
    private final LogLifetime lifetime;

    LifeFit(LifeDistribution distribution, LifeData data, double logSteepness, Peak peak) {
        this.distribution = distribution;
        this.data = data;
        this.likelihood = data.likelihood();
        this.logSteepness = logSteepness;
        this.peak = peak;
        this.lifetime = distribution.withLogSteepness(logSteepness);
    }

    /**
     * Fits one family. There is no fit if nothing failed, if no unit was ever seen working, or if the data leave the
     * shape open, as a single inspection does.
     */
    public static Optional<LifeFit> of(LifeData data, LifeDistribution distribution) {
        return canFit(data, distribution)
                ? new ProfileLikelihood(data.likelihood(), distribution, 0).maximum(data)
                : Optional.empty();
    }

    /** The family. */
    public LifeDistribution distribution() {
        return distribution;
    }

    /** The shape, as {@link LifeDistribution} defines it. */
    public double shape() {
        return Math.exp(distribution == LifeDistribution.LOGNORMAL ? -logSteepness : logSteepness);
    }

    /** The scale, as {@link LifeDistribution} defines it. */
    public double scale() {
        return time(distribution == LifeDistribution.GAMMA ? -logSteepness : 0);
    }

    /** The log-likelihood, with densities per unit of time, as R's {@code survreg} gives it. */
    public double logLikelihood() {
        return peak.value() + likelihood.logJacobian();
    }

    /** Akaike's criterion: twice the number of parameters, less twice the log-likelihood. Smaller is better. */
    public double aic() {
        return 2 * (distribution.parameters() + (likelihood.hasStress() ? 1 : 0) - logLikelihood());
    }

    /** The age by which a share of the units has failed. */
    public double quantile(double share) {
        return time(lifetime.quantile(Checks.probability("share", share)));
    }

    /** The mean life, which is infinite for a loglogistic shape of 1 or less. */
    public double mean() {
        return time(lifetime.logMean());
    }

    /** The share of the units that has failed by an age. */
    public double failedBy(double time) {
        return -Math.expm1(-cumulativeHazard(Checks.notNegative("time", time)));
    }

    /** The failure rate of the units that reach an age, per unit of time. */
    public double hazard(double time) {
        return -lifetime.above(standardised(Checks.positive("time", time))).slope() / time;
    }

    double cumulativeHazard(double time) {
        return time == 0 ? 0 : -lifetime.above(standardised(time)).value();
    }

    /** The slope of the log life in the stress. */
    double slope() {
        return likelihood.slope(lifetime, peak.location());
    }

    LifeData data() {
        return data;
    }

    Likelihood likelihood() {
        return likelihood;
    }

    double logSteepness() {
        return logSteepness;
    }

    Peak peak() {
        return peak;
    }

    private static boolean canFit(LifeData data, LifeDistribution distribution) {
        if (data.hasStress() && !data.failsAtSeveralStresses()) {
            return false;
        }
        if (distribution.parameters() == 2) {
            return !data.allowsOneAge();
        }
        return data.failures() > 0 && data.observations().stream().anyMatch(row -> row.start() > 0);
    }

    private double standardised(double time) {
        return Math.log(time) - Math.log(likelihood.unit()) - peak.location();
    }

    private double time(double standardised) {
        return likelihood.unit() * Math.exp(peak.location() + standardised);
    }
}
