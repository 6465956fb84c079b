package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;
import org.verdict.internal.Parallel;
import org.verdict.internal.Progress;
import org.verdict.internal.WorkBudget;
import org.verdict.lifetime.LifeWarning.PoorFit;

/**
 * Answers how long units last. Estimates come from the distribution with the least AIC. The limits are by likelihood
 * ratio, and take in those of every distribution whose likelihood is not significantly below the greatest. With too few
 * failures to fit, the answer is exact binomial limits.
 *
 * <pre>{@code
 * LifeResult result = LifeAnalysis.withDefaults().withTime(1000).run(LifeData.ofUnits(hours, failed));
 * }</pre>
 */
public final class LifeAnalysis {
    /**
     * Fewer failures are fitted only by the exponential, if it is asked for: two parameters would follow them exactly.
     */
    public static final int FEWEST_FAILURES = 3;

    private static final int FEWEST_TO_TRUST = 5;
    private static final double POOR_FIT_LEVEL = 0.05;

    /** A distribution that was asked for is rejected when another's AIC is smaller by this much. */
    private static final double DECISIVE_AIC = 6;

    /** The cost of five fits and their limits, in nanoseconds for each term of the likelihood. */
    private static final double STEPS_PER_ROW = 50_000;

    private final Optional<LifeDistribution> distribution;
    private final double confidence;
    private final double percent;
    private final OptionalDouble time;

    private LifeAnalysis(
            Optional<LifeDistribution> distribution, double confidence, double percent, OptionalDouble time) {
        this.distribution = distribution;
        this.confidence = confidence;
        this.percent = percent;
        this.time = time;
    }

    /** Chooses the distribution, and gives the B10 life with 95% limits. */
    public static LifeAnalysis withDefaults() {
        return new LifeAnalysis(Optional.empty(), 0.95, 10, OptionalDouble.empty());
    }

    /** Takes the distribution as known, so that the limits allow for no other. */
    public LifeAnalysis withDistribution(LifeDistribution known) {
        return new LifeAnalysis(Optional.of(known), confidence, percent, time);
    }

    /** Sets the confidence of the two-sided limits, from 0.5 to 0.999999. */
    public LifeAnalysis withConfidence(double level) {
        return new LifeAnalysis(distribution, Checks.between("confidence", level, 0.5, 0.999999), percent, time);
    }

    /** Sets the percentage that has failed at the B-life: 10 for B10, and 50 for the median. */
    public LifeAnalysis withPercent(double failed) {
        return new LifeAnalysis(distribution, confidence, Checks.between("percent", failed, 1e-9, 99.9999), time);
    }

    /** Sets the age at which the share failed is wanted. */
    public LifeAnalysis withTime(double at) {
        Checks.between("at", Checks.positive("at", at), LifeData.EARLIEST, LifeData.LATEST);
        return new LifeAnalysis(distribution, confidence, percent, OptionalDouble.of(at));
    }

    /** Analyses the data. */
    public LifeResult run(LifeData data) {
        Checks.positive("The greatest time", data.lastTime());
        WorkBudget.check(STEPS_PER_ROW * data.likelihood().size(), "round the times, so that fewer of them differ");
        List<LifeFit> fits = Progress.part(0, 0.3, () -> fitAll(data));
        double drop = drop();
        List<LifeFit> used = distribution
                .map(known -> find(fits, known).stream().toList())
                .orElseGet(() -> fits.size() > 1 ? plausible(fits, drop) : List.of());
        return used.isEmpty()
                ? withoutFit(data)
                : withFit(data.inUse(AcceleratedLife.checked(used.get(0).slope(), data)), fits, used, drop);
    }

    /** The fall in log-likelihood at a limit. */
    double drop() {
        return ChiSquaredDistribution.of(1).inverseCumulativeProbability(confidence) / 2;
    }

    private LifeResult withFit(LifeData data, List<LifeFit> fits, List<LifeFit> used, double drop) {
        List<ConfidenceRegion> regions =
                Progress.part(0.3, 1, () -> Parallel.map(used.size(), i -> new ConfidenceRegion(used.get(i), drop)));
        Optional<PoorFit> test = GoodnessOfFit.test(data, used.get(0));
        List<LifeWarning> warnings = new ArrayList<>();
        test.filter(outcome -> outcome.p() < POOR_FIT_LEVEL)
                .map(LifeWarning.class::cast)
                .or(() -> find(fits, LifeDistribution.WEIBULL)
                        .flatMap(weibull -> Mixture.test(data, weibull, greatest(fits))))
                .ifPresent(warnings::add);
        LifeResult.Models models = new LifeResult.Models(
                fits,
                used,
                regions,
                test.stream().mapToDouble(PoorFit::p).findAny(),
                trend(data, fits, drop, !warnings.isEmpty()));
        if (used.get(0).aic() > fits.get(0).aic() + DECISIVE_AIC) {
            warnings.add(new LifeWarning.BetterDistribution(fits.get(0).distribution()));
        }
        warnings.addAll(beyondTheData(data, used.get(0)));
        return new LifeResult(
                data,
                models,
                new PlausibleModels(List.copyOf(regions)),
                percent / 100,
                time.orElseGet(data::lastTime),
                warnings);
    }

    /** What the data show with no model. */
    @Internal
    public LifeResult withoutFit(LifeData data) {
        BinomialBounds bounds = new BinomialBounds(data, confidence);
        boolean steady = data.failures() == 0 && distribution.equals(Optional.of(LifeDistribution.EXPONENTIAL));
        return new LifeResult(
                data,
                new LifeResult.Models(List.of(), List.of(), List.of(), OptionalDouble.empty(), HazardTrend.UNKNOWN),
                steady ? ExposureBound.of(data, confidence) : bounds,
                percent / 100,
                time.orElseGet(bounds::typicalTime),
                time.orElse(0) > data.lastTime() ? List.of(new LifeWarning.TimeExtrapolated()) : List.of());
    }

    /** The fits that exist, best first. */
    private static List<LifeFit> fitAll(LifeData data) {
        List<LifeDistribution> families = data.failures() < FEWEST_FAILURES
                ? List.of(LifeDistribution.EXPONENTIAL)
                : List.of(LifeDistribution.values());
        return Parallel.map(families.size(), i -> LifeFit.of(data, families.get(i))).stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingLong(LifeAnalysis::rank))
                .toList();
    }

    /** The AIC, rounded so that models which all fit the data exactly keep their order in any unit of time. */
    private static long rank(LifeFit fit) {
        return Math.round(1e6 * (fit.distribution().parameters() - fit.peak().value()));
    }

    /** The best fit, and the others whose log-likelihood is within {@code drop} of the greatest. */
    private static List<LifeFit> plausible(List<LifeFit> fits, double drop) {
        double greatest = greatest(fits);
        return Stream.concat(
                        fits.stream().limit(1),
                        fits.stream().skip(1).filter(fit -> fit.logLikelihood() >= greatest - drop))
                .toList();
    }

    private static HazardTrend trend(LifeData data, List<LifeFit> fits, double drop, boolean poorFit) {
        List<LifeFit> plausible = plausible(fits, drop);
        if (find(plausible, LifeDistribution.WEIBULL).isEmpty()
                && find(plausible, LifeDistribution.GAMMA).isEmpty()
                && !poorFit
                && HazardTrend.peaks(fits.get(0), data.lastTime())) {
            return HazardTrend.RISING_THEN_FALLING;
        }
        // Early failures followed by wear-out can average to a shape of 1, but then the fit is poor.
        return find(fits, LifeDistribution.WEIBULL)
                .map(weibull -> HazardTrend.of(weibull, drop))
                .filter(trend -> !(poorFit && trend == HazardTrend.STEADY))
                .orElse(HazardTrend.UNKNOWN);
    }

    private List<LifeWarning> beyondTheData(LifeData data, LifeFit fit) {
        List<LifeWarning> warnings = new ArrayList<>();
        double last = data.lastTime();
        double life = fit.quantile(percent / 100);
        if (time.orElse(0) > last) {
            warnings.add(new LifeWarning.TimeExtrapolated());
        }
        if (life > last) {
            warnings.add(new LifeWarning.LifeExtrapolated());
        }
        Observation first = data.observations().get(0);
        double share = (double) first.count() / data.units();
        if (life < first.end() && share > 2 * percent / 100) {
            warnings.add(new LifeWarning.LifeBeforeData(first.end(), share));
        }
        if (data.failures() < FEWEST_TO_TRUST) {
            warnings.add(new LifeWarning.FewFailures());
        }
        if (fit.mean() > 2 * last) {
            warnings.add(new LifeWarning.MeanExtrapolated());
        }
        return warnings;
    }

    private static double greatest(List<LifeFit> fits) {
        return fits.stream().mapToDouble(LifeFit::logLikelihood).max().orElseThrow();
    }

    private static Optional<LifeFit> find(List<LifeFit> fits, LifeDistribution family) {
        return fits.stream().filter(fit -> fit.distribution() == family).findAny();
    }
}
