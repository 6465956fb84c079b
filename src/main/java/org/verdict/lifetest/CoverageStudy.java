package org.verdict.lifetest;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Checks;
import org.verdict.internal.Simulation;
import org.verdict.numerics.InputException;

/**
 * The paper's simulation study: how often each interval misses the true rate, and how wide it is. The inspections are
 * equally spaced, and end when the stated share of the units is expected to survive. The shape is known.
 *
 * <pre>{@code
 * CoverageStudy.of(2, 4, 0.4, 30).run(IntervalMethod.LR).total()
 * }</pre>
 */
public final class CoverageStudy {
    private static final int MOST_INSPECTIONS = 1000;
    private static final int MOST_REPLICATIONS = 1_000_000;
    private static final int USUAL_COUNT = 2000;

    /** Work is counted in binomial draws. Solving for an interval costs about this many for each class. */
    private static final double DRAWS_PER_SOLVED_CLASS = 200;

    private static final double MOST_DRAWS = 1e9;

    private final Design design;
    private final Confidence confidence;
    private final Reading reading;
    private final int replications;
    private final int resamples;
    private final long seed;

    /** Which intervals are simulated. */
    public enum Reading {
        /** The methods as {@link GammaIntervals} computes them. */
        CORRECT,
        /** The variants that reproduce the paper's Tables 1-3, inferred from the printed figures. */
        PUBLISHED
    }

    /** The inspections are at times 1 to k, and the true rate is chosen to suit. */
    private record Design(UnitGamma gamma, InspectionData schedule, int units, double logRate) {
        double[] probabilities() {
            return new RateLikelihood(schedule, gamma).probabilities(logRate);
        }

        int classes() {
            return schedule.inspections() + 1;
        }
    }

    private CoverageStudy(
            Design design, Confidence confidence, Reading reading, int replications, int resamples, long seed) {
        this.design = design;
        this.confidence = confidence;
        this.reading = reading;
        this.replications = replications;
        this.resamples = resamples;
        this.seed = seed;
    }

    /**
     * A study of the correct 95% intervals, with 2,000 replications of 2,000 resamples and seed 1.
     *
     * @param inspections the paper's k
     * @param censored the probability that a unit survives the last inspection
     * @param units the paper's n
     */
    public static CoverageStudy of(double shape, int inspections, double censored, int units) {
        UnitGamma gamma = UnitGamma.checked(shape);
        Checks.whole("k", inspections, 1, MOST_INSPECTIONS);
        Checks.probability("censored", censored);
        Checks.whole("n", units, 1, InspectionData.MOST_UNITS);
        int[] allSurvive = new int[inspections + 1];
        allSurvive[inspections] = units;
        InspectionData schedule = InspectionData.of(
                IntStream.rangeClosed(1, inspections).asDoubleStream().toArray(), allSurvive);
        double logRate = gamma.logQuantile(Math.log1p(-censored) - Math.log(censored)) - Math.log(inspections);
        Design design = new Design(gamma, schedule, units, logRate);
        return new CoverageStudy(design, Confidence.of(0.95), Reading.CORRECT, USUAL_COUNT, USUAL_COUNT, 1);
    }

    /** Changes the confidence of the intervals. */
    public CoverageStudy confidence(double level) {
        return new CoverageStudy(design, Confidence.of(level), reading, replications, resamples, seed);
    }

    /** Changes which intervals are simulated. */
    public CoverageStudy reading(Reading other) {
        return new CoverageStudy(design, confidence, other, replications, resamples, seed);
    }

    /** Changes the number of simulated tests, the resamples of each, and the seed. */
    public CoverageStudy simulating(int replications, int resamples, long seed) {
        Checks.whole("replications", replications, 2, MOST_REPLICATIONS);
        return new CoverageStudy(
                design, confidence, reading, replications, BootstrapDistribution.checkCount(resamples), seed);
    }

    /** The methods that this study can run: the paper has no likelihood ratio, and its own need two inspections. */
    public List<IntervalMethod> methods() {
        return Arrays.stream(IntervalMethod.values())
                .filter(method -> method == IntervalMethod.LR
                        ? reading == Reading.CORRECT
                        : design.schedule().inspections() > 1)
                .toList();
    }

    /** Simulates one method. */
    public ErrorRates run(IntervalMethod method) {
        return run(List.of(method)).get(method);
    }

    /** Simulates several methods on the same samples and resamples. Each gets the result that it would alone. */
    public Map<IntervalMethod, ErrorRates> run(Collection<IntervalMethod> methods) {
        check(methods);
        List<Map<IntervalMethod, CoverageTally>> blocks =
                Simulation.inBlocks(replications, seed, (random, count) -> simulate(methods, random, count));
        Map<IntervalMethod, ErrorRates> rates = new EnumMap<>(IntervalMethod.class);
        for (IntervalMethod method : methods) {
            rates.put(
                    method,
                    CoverageTally.combine(
                            blocks.stream().map(block -> block.get(method)).toList()));
        }
        return Collections.unmodifiableMap(rates);
    }

    private void check(Collection<IntervalMethod> methods) {
        for (IntervalMethod method : methods) {
            if (!methods().contains(method)) {
                throw method == IntervalMethod.LR
                        ? new InputException(
                                "method is \"LR\", which the published study lacks: use study \"correct\".")
                        : new InputException("k is 1, but it must be at least 2 for method \"%s\".", method);
            }
        }
        boolean bootstrap = methods.stream().anyMatch(IntervalMethod::isBootstrap);
        if (bootstrap) {
            BootstrapDistribution.checkReach(resamples, confidence);
        }
        double drawsPerClass = DRAWS_PER_SOLVED_CLASS * methods.size() + (bootstrap ? resamples : 0);
        Checks.work(
                drawsPerClass * design.classes() * replications,
                MOST_DRAWS,
                bootstrap ? "use fewer replications or resamples" : "use fewer replications");
    }

    private Map<IntervalMethod, CoverageTally> simulate(
            Collection<IntervalMethod> methods, UniformRandomProvider random, int count) {
        Map<IntervalMethod, CoverageTally> tallies = new EnumMap<>(IntervalMethod.class);
        methods.forEach(method -> tallies.put(method, new CoverageTally(count)));
        for (int[] counts : samples(random, count)) {
            InspectionData data = design.schedule().withCounts(counts);
            MeanScore score = new MeanScore(data);
            ScoreIntervals intervals = reading == Reading.PUBLISHED
                    ? new PublishedIntervals(score, confidence, resamples, random)
                    : new ScoreIntervals(score, confidence, resamples, random);
            tallies.forEach((method, tally) ->
                    tally.add(logRates(method, data, intervals).plus(-design.logRate())));
        }
        return tallies;
    }

    /** All of a block's samples are drawn before any resample, so that they do not depend on the methods. */
    private int[][] samples(UniformRandomProvider random, int count) {
        int fixed = reading == Reading.PUBLISHED ? PublishedIntervals.UNITS_FIXED_IN_FIRST_CLASS : 0;
        int[][] samples = new int[count][design.classes()];
        MultinomialSampler.draw(
                random, design.probabilities(), design.units() - fixed, count, (index, drawn, from, to) -> {
                    for (int i = from; i < to; i++) {
                        samples[i][index] = drawn[i];
                    }
                });
        for (int[] sample : samples) {
            sample[0] += fixed;
        }
        return samples;
    }

    private Endpoints logRates(IntervalMethod method, InspectionData data, ScoreIntervals intervals) {
        if (method == IntervalMethod.LR) {
            return new RateLikelihood(data, design.gamma()).limits(confidence);
        }
        Endpoints offsets = intervals.score.varies() ? intervals.offsets(method) : Endpoints.aroundZero(0);
        return intervals.score.logRates(design.gamma(), offsets);
    }
}
