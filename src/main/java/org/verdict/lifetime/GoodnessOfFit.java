package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Tests a fit against the alternative that its failure rate is out by a different factor in each of up to twelve spans
 * of age. Measured in the fit's cumulative hazard, lives are then piecewise exponential, so one likelihood-ratio test
 * serves every kind of censoring.
 */
final class GoodnessOfFit {
    private static final int MOST_SPANS = 12;
    private static final int FEWEST_FAILURES = 4;
    private static final int MOST_ROUNDS = 50;
    private static final double TOLERANCE = 0.01;

    /** The least hazard that an interval is given, so that one which the fit finds impossible still counts. */
    private static final double LEAST_HAZARD = 1e-12;

    private final List<Observation> rows;
    private final double[] cuts;
    private final double[] hazardCuts;
    private final double[] hazardEntries;
    private final double[] hazardStarts;
    private final double[] hazardEnds;
    private final int spans;

    /** The failures and the exposure in each span that the data imply for given factors, with their log-likelihood. */
    private static final class Tally {
        final double[] failures;
        final double[] exposure;
        double logLikelihood;

        Tally(int spans) {
            failures = new double[spans];
            exposure = new double[spans];
        }

        double deviance(int span) {
            double observed = failures[span];
            return (observed > 0 ? observed * Math.log(observed / exposure[span]) : 0) - observed + exposure[span];
        }
    }

    private GoodnessOfFit(LifeData data, LifeFit fit) {
        rows = data.observations();
        cuts = cuts(data);
        spans = cuts.length - 1;
        hazardCuts = Arrays.stream(cuts).map(fit::cumulativeHazard).toArray();
        hazardCuts[spans] = Double.POSITIVE_INFINITY;
        hazardEntries = rows.stream()
                .mapToDouble(row -> fit.cumulativeHazard(row.entry()))
                .toArray();
        hazardStarts = rows.stream()
                .mapToDouble(row -> fit.cumulativeHazard(row.start()))
                .toArray();
        hazardEnds = rows.stream()
                .filter(Observation::isFailure)
                .mapToDouble(row -> fit.cumulativeHazard(row.end()))
                .toArray();
    }

    /** The test's p-value and the span that fits worst, or nothing if there are too few spans to test the fit. */
    static Optional<LifeWarning.PoorFit> test(LifeData data, LifeFit fit) {
        GoodnessOfFit test = new GoodnessOfFit(data, fit);
        // A fit to finer times follows the spans less closely than a fit to their counts (Chernoff and Lehmann).
        boolean fine = test.rows.stream().anyMatch(Observation::isExact)
                || test.rows.stream()
                                .filter(Observation::isFailure)
                                .mapToDouble(Observation::end)
                                .distinct()
                                .count()
                        > MOST_SPANS;
        int parameters = fit.distribution().parameters();
        if (test.spans <= parameters) {
            return Optional.empty();
        }
        return Optional.of(test.run(test.spans - (fine ? 1 : parameters)));
    }

    private LifeWarning.PoorFit run(int degreesOfFreedom) {
        double[] factors = new double[spans];
        Arrays.fill(factors, 1);
        Tally fitted = tally(factors);
        Tally best = fitted;
        double gain = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && gain > TOLERANCE; round++) {
            Tally last = best;
            Arrays.setAll(
                    factors, k -> Math.max(last.failures[k], LEAST_HAZARD) / Math.max(last.exposure[k], LEAST_HAZARD));
            best = tally(factors);
            gain = best.logLikelihood - last.logLikelihood;
        }
        int worst = 0;
        for (int k = 1; k < spans; k++) {
            worst = fitted.deviance(k) > fitted.deviance(worst) ? k : worst;
        }
        double statistic = 2 * (best.logLikelihood - fitted.logLikelihood);
        return new LifeWarning.PoorFit(
                cuts[worst],
                cuts[worst + 1],
                fitted.failures[worst],
                fitted.exposure[worst],
                ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic));
    }

    /** The E step of the EM algorithm. */
    private Tally tally(double[] factors) {
        Tally tally = new Tally(spans);
        for (int i = 0; i < rows.size(); i++) {
            Observation row = rows.get(i);
            int span = 0;
            for (; ; span++) {
                double survived = Math.max(
                        0,
                        Math.min(hazardStarts[i], hazardCuts[span + 1]) - Math.max(hazardEntries[i], hazardCuts[span]));
                tally.exposure[span] += row.count() * survived;
                tally.logLikelihood -= row.count() * survived * factors[span];
                if (span == spans - 1
                        || row.start() < cuts[span + 1]
                        || (row.isExact() && row.start() == cuts[span + 1])) {
                    break;
                }
            }
            if (row.isExact()) {
                tally.failures[span] += (double) row.count();
                tally.logLikelihood += row.count() * Math.log(factors[span]);
            } else if (row.isFailure()) {
                shareOut(i, span, factors, tally);
            }
        }
        return tally;
    }

    /** Shares the failures of an interval, and the exposure before them, among the spans that it overlaps. */
    private void shareOut(int index, int firstSpan, double[] factors, Tally tally) {
        Observation row = rows.get(index);
        double[] lengths = new double[spans];
        double hazard = 0;
        for (int k = firstSpan; k < spans && cuts[k] < row.end(); k++) {
            double overlap =
                    Math.min(hazardEnds[index], hazardCuts[k + 1]) - Math.max(hazardStarts[index], hazardCuts[k]);
            lengths[k] = Math.max(overlap, LEAST_HAZARD);
            hazard += factors[k] * lengths[k];
        }
        double probability = -Math.expm1(-hazard);
        double outliving = Math.exp(-hazard);
        tally.logLikelihood += row.count() * Math.log(probability);
        double reaching = 1;
        for (int k = firstSpan; k < spans && lengths[k] > 0; k++) {
            double failing = -reaching * Math.expm1(-factors[k] * lengths[k]);
            tally.failures[k] += row.count() * failing / probability;
            tally.exposure[k] += row.count() * Math.max(0, failing / factors[k] - outliving * lengths[k]) / probability;
            reaching -= failing;
        }
    }

    /** Ages from 0 to the last that part the failures about evenly. Exact times may be rounded, so cuts avoid them. */
    private static double[] cuts(LifeData data) {
        List<Observation> rows = data.observations();
        double enough = Math.max(FEWEST_FAILURES, (double) data.failures() / MOST_SPANS);
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        long inSpan = 0;
        long left = data.failures();
        for (int i = 0; left > 0; i++) {
            Observation row = rows.get(i);
            inSpan += row.count();
            left -= row.count();
            if (inSpan >= enough && left >= FEWEST_FAILURES && rows.get(i + 1).end() > row.end()) {
                cuts.add(row.isExact() ? (row.end() + rows.get(i + 1).end()) / 2 : row.end());
                inSpan = 0;
            }
        }
        cuts.add(data.lastTime());
        return cuts.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
