package org.verdict.lifetest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Checks;
import org.verdict.internal.Parallel;
import org.verdict.internal.Simulation;
import org.verdict.numerics.InputException;

/**
 * Confidence intervals for the rate, the scale and the mean life of a gamma distribution, from inspection data.
 *
 * <pre>{@code
 * GammaIntervals.withShape(data, 2, 0.95).by(IntervalMethod.LR).upper()
 * }</pre>
 */
public final class GammaIntervals {
    private static final int USUAL_RESAMPLES = 2000;
    private static final int REPEATS_FOR_ERROR = 20;

    /** The most binomial draws that one interval may take. */
    private static final double MOST_DRAWS = 1e8;

    private final InspectionData data;
    private final Optional<UnitGamma> known;
    private final Confidence confidence;
    private final int resamples;
    private final long seed;

    /**
     * Endpoints for the rate and for the mean life. Where the data set no limit, a lower one is 0 and an upper one is
     * infinite.
     */
    public record Interval(double lower, double upper, double meanLower, double meanUpper) {
        /** The lower limit of the scale, 1 / rate. */
        public double scaleLower() {
            return 1 / upper;
        }

        /** The upper limit of the scale. */
        public double scaleUpper() {
            return 1 / lower;
        }
    }

    /** The standard deviations of the limits of the rate over seeds; NaN for a limit that can be infinite. */
    public record ResamplingError(double lower, double upper) {}

    private GammaIntervals(
            InspectionData data, Optional<UnitGamma> known, Confidence confidence, int resamples, long seed) {
        this.data = data;
        this.known = known;
        this.confidence = confidence;
        this.resamples = resamples;
        this.seed = seed;
    }

    /** For a known shape, from 0.01 to 10,000, and a two-sided confidence from 0.01 to 0.999999. */
    public static GammaIntervals withShape(InspectionData data, double shape, double confidence) {
        return new GammaIntervals(
                data, Optional.of(UnitGamma.checked(shape)), Confidence.of(confidence), USUAL_RESAMPLES, 1);
    }

    /**
     * For an unknown shape, where the only method is {@link IntervalMethod#LR}. The rate and the mean life each get
     * their own profile likelihood interval.
     */
    public static GammaIntervals withUnknownShape(InspectionData data, double confidence) {
        return new GammaIntervals(data, Optional.empty(), Confidence.of(confidence), USUAL_RESAMPLES, 1);
    }

    /** Changes the bootstrap from 2,000 resamples and seed 1. */
    public GammaIntervals resampling(int resamples, long seed) {
        return new GammaIntervals(data, known, confidence, BootstrapDistribution.checkCount(resamples), seed);
    }

    /**
     * The interval by one method. With a known shape the likelihood-ratio interval always exists.
     *
     * @throws InputException if the paper's method is not defined for these data, or they cannot determine an unknown
     *     shape
     */
    public Interval by(IntervalMethod method) {
        if (method != IntervalMethod.LR) {
            checkScoreMethod(method, 1);
            Endpoints logRates = fromScores(method, 0);
            if (!(logRates.lower() < logRates.upper())) {
                throw new InputException(
                        "method is \"%s\", whose limits coincide for these counts at this confidence: use \"LR\".",
                        method);
            }
            return withKnownShape(logRates);
        }
        if (known.isPresent()) {
            return withKnownShape(new RateLikelihood(data, known.get()).limits(confidence));
        }
        ShapeLikelihood likelihood = new ShapeLikelihood(data);
        return interval(
                likelihood.limits(0, confidence.z()),
                likelihood.limits(1, confidence.z()).negated());
    }

    /** How much the limits move with the seed, from 20 further bootstraps. It is 0 for a method without resamples. */
    public ResamplingError resamplingError(IntervalMethod method) {
        if (!method.isBootstrap()) {
            return new ResamplingError(0, 0);
        }
        checkScoreMethod(method, REPEATS_FOR_ERROR / 4.0);
        List<Endpoints> repeats = Parallel.map(REPEATS_FOR_ERROR, index -> fromScores(method, index + 1));
        return new ResamplingError(
                deviationOfRates(repeats.stream().mapToDouble(Endpoints::lower).toArray()),
                deviationOfRates(repeats.stream().mapToDouble(Endpoints::upper).toArray()));
    }

    /**
     * For {@linkplain InspectionData#isOneSided one-sided data} and a known shape, the exact one-sided interval: the
     * rates at which the outcome has a probability of at least 1 - confidence. {@link IntervalMethod#LR} gives it too.
     */
    public Optional<Interval> exactOneSided() {
        return known.filter(gamma -> data.isOneSided()).map(gamma -> by(IntervalMethod.LR));
    }

    /** The reasons to distrust the interval by this method. */
    public List<LifeTestWarning> warnings(IntervalMethod method) {
        return GammaFitDiagnostics.ofInterval(data, method, confidence, this::fit);
    }

    private GammaFit fit() {
        return known.map(gamma -> GammaFit.withShape(data, gamma.shape()))
                .orElseGet(() -> GammaFit.withUnknownShape(data));
    }

    private Endpoints fromScores(IntervalMethod method, int stream) {
        MeanScore score = new MeanScore(data);
        ScoreIntervals intervals = new ScoreIntervals(score, confidence, resamples, Simulation.random(seed, stream));
        return score.logRates(known.orElseThrow(), intervals.offsets(method));
    }

    private void checkScoreMethod(IntervalMethod method, double workInIntervals) {
        if (known.isEmpty()) {
            throw new InputException("method is \"%s\", which needs a known shape: give shape, or use \"LR\".", method);
        }
        if (!new MeanScore(data).varies()) {
            String need = data.inspections() == 1
                    ? "at least 2 inspections"
                    : "units in two classes, where the survivors and the last failures are one";
            throw new InputException("method is \"%s\", which needs %s: use \"LR\".", method, need);
        }
        if (method.isBootstrap()) {
            BootstrapDistribution.checkReach(resamples, confidence);
            Checks.work(workInIntervals * resamples * data.inspections(), MOST_DRAWS, "use fewer resamples");
        }
    }

    private Interval withKnownShape(Endpoints logRates) {
        return interval(
                logRates, logRates.negated().plus(Math.log(known.orElseThrow().shape())));
    }

    private static Interval interval(Endpoints logRates, Endpoints logMeans) {
        return new Interval(
                LogScale.lowerLimit(logRates.lower()),
                LogScale.upperLimit(logRates.upper()),
                LogScale.lowerLimit(logMeans.lower()),
                LogScale.upperLimit(logMeans.upper()));
    }

    /**
     * The standard deviation of the rates. They are scaled by the largest, since the square of a very small rate would
     * underflow.
     */
    private static double deviationOfRates(double[] logRates) {
        double largest = StatUtils.max(logRates);
        if (largest == Double.NEGATIVE_INFINITY) {
            return 0;
        }
        double[] scaled =
                Arrays.stream(logRates).map(log -> Math.exp(log - largest)).toArray();
        return Math.exp(largest) * Math.sqrt(StatUtils.variance(scaled));
    }
}
