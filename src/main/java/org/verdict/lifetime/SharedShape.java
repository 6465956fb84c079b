package org.verdict.lifetime;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** The fit of one family to several groups that have one shape, and each a scale of its own. */
record SharedShape(LifeDistribution family, double logSteepness, double logLikelihood) {
    /** The fit, unless the failures leave the shape open. A group with no failure says nothing of the shape. */
    static Optional<SharedShape> of(List<LifeData> groups, LifeDistribution family) {
        List<LifeData> failing = groups.stream().filter(SharedShape::hasScale).toList();
        if (failing.stream().allMatch(LifeData::allowsOneAge)) {
            return Optional.empty();
        }
        List<ProfileLikelihood> profiles = failing.stream()
                .map(group -> new ProfileLikelihood(group.likelihood(), family, 0))
                .toList();
        double best = ProfileLikelihood.bestLogSteepness(family, trial -> sum(profiles, trial));
        double jacobian = failing.stream()
                .mapToDouble(group -> group.likelihood().logJacobian())
                .sum();
        return Optional.of(new SharedShape(family, best, sum(profiles, best) + jacobian))
                .filter(any -> ProfileLikelihood.isInside(best));
    }

    /** The p-value of the test that the groups with enough failures share a shape, if there are two such. */
    static OptionalDouble test(List<LifeData> groups, LifeDistribution family) {
        List<LifeFit> own = groups.stream()
                .filter(group -> group.failures() >= LifeAnalysis.FEWEST_FAILURES)
                .flatMap(group -> LifeFit.of(group, family).stream())
                .toList();
        if (own.size() < 2 || family.parameters() == 1) {
            return OptionalDouble.empty();
        }
        List<LifeData> fitted = own.stream().map(LifeFit::data).toList();
        double apart = own.stream().mapToDouble(LifeFit::logLikelihood).sum();
        double failures = fitted.stream().mapToDouble(LifeData::failures).sum();
        return of(fitted, family).stream()
                .mapToDouble(shared -> p(apart - shared.logLikelihood, own.size() - 1, failures, 2 * own.size()))
                .findAny();
    }

    /** The p-value of a gain in log-likelihood, which is scaled down by the share of the failures spent on the fit. */
    static double p(double gain, int degreesOfFreedom, double failures, int parameters) {
        return ChiSquaredDistribution.of(degreesOfFreedom)
                .survivalProbability(2 * gain * Math.max(0, 1 - parameters / failures));
    }

    /**
     * The age by which a share of a group fails. If none of it has, this is the age at which that would be an even
     * chance, which serves to rank the group.
     */
    double quantile(LifeData group, double share) {
        LogLifetime lifetime = family.withLogSteepness(logSteepness);
        Likelihood likelihood = group.likelihood();
        double location = group.failures() > 0
                ? likelihood.peak(lifetime, Math.exp(logSteepness), 0).location()
                : likelihood.crossing(lifetime, Math.log(0.5), -1, 0, 1e-9);
        return likelihood.unit() * Math.exp(location + lifetime.quantile(share));
    }

    private static boolean hasScale(LifeData group) {
        return group.failures() > 0 && group.observations().stream().anyMatch(row -> row.start() > 0);
    }

    private static double sum(List<ProfileLikelihood> profiles, double logSteepness) {
        return profiles.stream()
                .mapToDouble(profile -> profile.at(logSteepness).value())
                .sum();
    }
}
