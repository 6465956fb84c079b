package org.verdict.lifetime;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.verdict.internal.Internal;
import org.verdict.internal.RootFinder;
import org.verdict.numerics.InputException;

/**
 * The lives in use that a test at other stresses shows. All levels share a shape, and the scale follows a law.
 *
 * @param result the lives in use, with limits that take in those of the other laws
 * @param otherLaws those that were offered and are not ruled out
 * @param slope the coefficient of the log life, with limits that take in each plausible distribution's
 * @param shapeP the p-value of the test that the levels share a shape
 * @param lawP the p-value of the test of the law against a free scale at each level
 * @param reach how far the stress in use lies beyond those with failures, as a multiple of their range
 */
@Internal
public record AcceleratedLife(
        LifeResult result,
        StressLaw law,
        List<StressLaw> otherLaws,
        double use,
        LifeEstimate slope,
        OptionalDouble shapeP,
        OptionalDouble lawP,
        double reach) {
    /** With more levels the stress is a measurement, and there are no levels to check. */
    public static final int MOST_LEVELS = 30;

    private static final double LARGEST_LOG_FACTOR = 50;
    private static final RootFinder FINDER = new RootFinder(1e-9, 0);

    private record Candidate(StressLaw law, LifeResult result) {
        LifeFit fit() {
            return result.fit().orElseThrow();
        }
    }

    /**
     * Fits each law, and takes the first that the data do not rule out. There is no answer unless the failures are
     * enough to fit, and came at two stresses or more.
     *
     * @param data with the stresses as they were measured, all above each law's floor
     */
    public static Optional<AcceleratedLife> of(LifeAnalysis analysis, LifeData data, double use, List<StressLaw> laws) {
        if (!data.failsAtSeveralStresses() || data.failures() <= LifeAnalysis.FEWEST_FAILURES) {
            return Optional.empty();
        }
        List<Candidate> all = laws.stream()
                .map(law -> new Candidate(law, analysis.run(straightened(data, law, use))))
                .filter(one -> one.result.fit().isPresent())
                .toList();
        return all.stream()
                .map(one -> one.fit().logLikelihood())
                .max(Comparator.naturalOrder())
                .map(greatest -> all.stream()
                        .filter(one -> one.fit().logLikelihood() >= greatest - analysis.drop())
                        .toList())
                .map(plausible -> of(plausible, use, analysis.drop()));
    }

    private static AcceleratedLife of(List<Candidate> plausible, double use, double drop) {
        Candidate first = plausible.get(0);
        LifeFit fit = first.fit();
        DoubleSummaryStatistics failing = fit.data().observations().stream()
                .filter(Observation::isFailure)
                .mapToDouble(Observation::stress)
                .summaryStatistics();
        double range = failing.getMax() - failing.getMin();
        List<LifeData> levels = fit.data().levels();
        boolean few = levels.size() <= MOST_LEVELS;
        return new AcceleratedLife(
                first.result.with(
                        new PlausibleModels(plausible.stream()
                                .map(one -> one.result.estimator())
                                .toList()),
                        first.result.warnings()),
                first.law,
                plausible.stream().skip(1).map(Candidate::law).toList(),
                use,
                first.result.plausibleModels().stream()
                        .map(model -> slope(model, drop, range))
                        .reduce(LifeEstimate::widenedBy)
                        .orElseThrow(),
                few ? SharedShape.test(levels, fit.distribution()) : OptionalDouble.empty(),
                few ? testLaw(levels, fit) : OptionalDouble.empty(),
                Math.max(0, Math.max(failing.getMin(), -failing.getMax())) / range);
    }

    /** The life at a stress, over that in use. */
    public double factorAt(double stress) {
        return Math.exp(slope.value() * (law.straightened(stress) - law.straightened(use)));
    }

    /** Refuses a slope that would carry the ages out of the range of numbers. */
    static double checked(double slope, LifeData data) {
        if (data.observations().stream().anyMatch(row -> Math.abs(slope * row.stress()) > LARGEST_LOG_FACTOR)) {
            throw new InputException("use lies too far from the stresses of the test for any answer: check its unit.");
        }
        return slope;
    }

    private static LifeData straightened(LifeData data, StressLaw law, double use) {
        return new LifeData(data.observations().stream()
                .map(row -> row.scaled(1, law.straightened(row.stress()) - law.straightened(use)))
                .toList());
    }

    private static LifeEstimate slope(LifeFit fit, double drop, double range) {
        double best = fit.slope();
        DoubleUnaryOperator excess = trial -> {
            double greatest = ProfileLikelihood.greatest(fit.likelihood().withSlope(trial), fit.distribution());
            return Math.sqrt(Math.max(0, fit.logLikelihood() - greatest)) - Math.sqrt(drop);
        };
        double[] limits = Stream.of(-1 / range, 1 / range)
                .mapToDouble(step -> FINDER.outwards(excess, best, best + step / 4, best + LARGEST_LOG_FACTOR * step))
                .toArray();
        return new LifeEstimate(best, limits[0], limits[1]);
    }

    /** A level with no failure counts too: the law may expect some there. */
    private static OptionalDouble testLaw(List<LifeData> levels, LifeFit fit) {
        return SharedShape.of(levels, fit.distribution()).stream()
                .filter(any -> levels.size() > 2)
                .mapToDouble(free -> SharedShape.p(
                        free.logLikelihood() - fit.logLikelihood(),
                        levels.size() - 2,
                        fit.data().failures(),
                        levels.size()))
                .findAny();
    }
}
