package org.verdict.cusum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.verdict.cusum.InarFit.MaximumLikelihood;
import org.verdict.internal.Checks;
import org.verdict.internal.Progress;
import org.verdict.numerics.Estimate;

/**
 * The exact likelihood of a Poisson INAR(1) series. The data enter both score equations only through the expected total
 * of survivors. Eliminating it gives the mean as a function of the autocorrelation, so the search is along one curve.
 */
final class InarLikelihood {
    private static final int GRID = 20;
    private static final int USUAL_EVALUATIONS = 50;
    private static final double HIGHEST_AUTOCORRELATION = 1 - 1e-9;
    private static final double NEGLIGIBLE = 1e-17;
    private static final double MOST_TERMS = 4e9;

    private final int length;
    private final int first;
    private final double total;

    /** The sum of both counts over all steps. */
    private final double stepTotal;

    private final List<Step> steps;
    private int evaluations;

    /** How often one count was followed by another. */
    private record Step(int from, int to, int times) {}

    /** The log-likelihood, and the mean and variance of the number of survivors given the counts. */
    private record Evaluation(double logLikelihood, double survivors, double variance) {}

    InarLikelihood(int[] counts) {
        length = counts.length;
        first = counts[0];
        total = Arrays.stream(counts).asDoubleStream().sum();
        stepTotal = 2 * total - first - counts[length - 1];
        Map<Long, Integer> times = new TreeMap<>();
        for (int i = 1; i < length; i++) {
            times.merge((long) counts[i - 1] << Integer.SIZE | counts[i], 1, Integer::sum);
        }
        steps = times.entrySet().stream()
                .map(entry -> new Step(
                        (int) (entry.getKey() >> Integer.SIZE), entry.getKey().intValue(), entry.getValue()))
                .toList();
        double terms = steps.stream()
                .mapToDouble(step -> 50 + 8 * Math.sqrt(Math.min(step.from(), step.to())))
                .sum();
        Checks.work(USUAL_EVALUATIONS * terms, MOST_TERMS, "use fewer counts, or the estimates by moments");
    }

    /** A grid first, because a series with too little spread can have two peaks. */
    MaximumLikelihood maximise() {
        double[] heights = new double[GRID];
        Arrays.setAll(heights, i -> height((double) i / GRID));
        int peak = IntStream.range(0, GRID)
                .boxed()
                .max(Comparator.comparingDouble(i -> heights[i]))
                .orElseThrow();
        double autocorrelation = new BrentOptimizer(1e-9, 1e-9)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(this::height),
                        GoalType.MAXIMIZE,
                        new SearchInterval(
                                Math.max(0, peak - 1.0) / GRID, Math.min(HIGHEST_AUTOCORRELATION, (peak + 1.0) / GRID)))
                .getPoint();
        if (heights[0] >= height(autocorrelation) || autocorrelation < 1e-6) {
            double mean = meanAt(0);
            return new MaximumLikelihood(
                    new Estimate(mean, Math.sqrt(mean / length)), new Estimate(0, 1 / Math.sqrt(length)));
        }
        return withErrors(autocorrelation);
    }

    /** The observed information is that of the complete data, less the variance of their score (Louis's identity). */
    private MaximumLikelihood withErrors(double survival) {
        double mean = meanAt(survival);
        double death = 1 - survival;
        Evaluation at = evaluate(mean, survival);
        double slope = 1 / survival + 2 / death;
        double meanInformation = (total - at.survivors() - at.variance()) / (mean * mean);
        double survivalInformation = at.survivors() / (survival * survival)
                + (stepTotal - 2 * at.survivors()) / (death * death)
                - at.variance() * slope * slope;
        double shared = at.variance() * slope / mean - (length - 1);
        double determinant = meanInformation * survivalInformation - shared * shared;
        return new MaximumLikelihood(
                new Estimate(mean, Math.sqrt(survivalInformation / determinant)),
                new Estimate(survival, Math.sqrt(meanInformation / determinant)));
    }

    private double meanAt(double survival) {
        return ((1 + survival) * total - survival * stepTotal) / ((length - 1) * (1 - survival) + 1 + survival);
    }

    private double height(double survival) {
        Progress.report(Math.min(1, (double) evaluations++ / USUAL_EVALUATIONS));
        return evaluate(meanAt(survival), survival).logLikelihood();
    }

    private Evaluation evaluate(double mean, double survival) {
        double logLikelihood = logPoisson(first, mean);
        double survivors = 0;
        double variance = 0;
        for (Step step : steps) {
            Evaluation one = evaluate(step, mean * (1 - survival), survival);
            logLikelihood += step.times() * one.logLikelihood();
            survivors += step.times() * one.survivors();
            variance += step.times() * one.variance();
        }
        return new Evaluation(logLikelihood, survivors, variance);
    }

    /** Sums equation (2.6) over the number of survivors, outwards from its largest term. */
    private static Evaluation evaluate(Step step, double innovation, double survival) {
        double from = step.from();
        double to = step.to();
        double odds = survival / ((1 - survival) * innovation);
        // Neighbouring terms are equal at the smaller root of odds (from - s) (to - s) = s.
        double middle = odds * (from + to) + 1;
        double root = Math.sqrt(Math.pow(odds * (from - to), 2) + 2 * middle - 1);
        double mode = Math.floor(2 * odds * from * to / (middle + root));
        double sum = 1;
        double firstMoment = 0;
        double secondMoment = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = 1;
            for (double s = mode; term > NEGLIGIBLE && (direction > 0 || s > 0); ) {
                term *= direction > 0
                        ? odds * (from - s) * (to - s) / (s + 1)
                        : s / (odds * (from - s + 1) * (to - s + 1));
                s += direction;
                sum += term;
                firstMoment += term * (s - mode);
                secondMoment += term * (s - mode) * (s - mode);
            }
        }
        double logLargest = LogGamma.value(from + 1)
                - LogGamma.value(mode + 1)
                - LogGamma.value(from - mode + 1)
                + (mode > 0 ? mode * Math.log(survival) : 0)
                + (from - mode) * Math.log1p(-survival)
                + logPoisson(to - mode, innovation);
        double offset = firstMoment / sum;
        return new Evaluation(logLargest + Math.log(sum), mode + offset, secondMoment / sum - offset * offset);
    }

    private static double logPoisson(double count, double mean) {
        return count * Math.log(mean) - mean - LogGamma.value(count + 1);
    }
}
