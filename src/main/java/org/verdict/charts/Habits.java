package org.verdict.charts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.FDistribution;
import org.verdict.internal.Simulation;
import org.verdict.internal.Text;
import org.verdict.internal.series.Medians;
import org.verdict.internal.series.Moments;
import org.verdict.internal.series.SerialCorrelation;
import org.verdict.internal.series.Sums;

/**
 * How the data behave apart from special causes. Each departure from the textbook is kept only if the data clearly
 * show it.
 *
 * @param correlation that of each period with the next
 * @param dispersion the variance of the subgroups' means, or of the counts, over what the textbook expects
 * @param shape that of the measurements about their level
 * @param resolution the step to which measurements are rounded, or 0 if it is too fine to matter
 */
record Habits(double correlation, double dispersion, Shape shape, double resolution) {
    /** The normal score of the tests, which are at 1% on each side. */
    static final double SCORE = 2.326;

    private static final double LEVEL = 0.01;
    private static final double MOST_CORRELATION = 0.98;
    private static final int FEWEST_TO_CORRELATE = 10;

    /** A subgroup or a count so many robust standard deviations out is a special cause. */
    private static final double WILD = 4;

    private static final double MAD_TO_SIGMA = 1.4826;
    private static final Shape NORMAL = new Shape(0, 0, 0, 1);

    /** Those of counts, given the mean that is expected in each period per unit of size. */
    static Habits ofCounts(Observations data, ChartKind base, int[] learned, IntToDoubleFunction level) {
        double[] scores = IntStream.of(learned)
                .mapToDouble(t -> {
                    double rate = level.applyAsDouble(t);
                    double mean = rate * data.size(t);
                    double variance = mean * (base == ChartKind.G ? 1 + rate : data.units() ? 1 - rate : 1);
                    return variance > 0 ? (data.mean(t) - mean) / Math.sqrt(variance) : 0;
                })
                .toArray();
        double mean = IntStream.of(learned).mapToDouble(data::mean).average().orElseThrow();
        double kurtosis = base == ChartKind.G ? 6 : 1 / mean;
        // Skewed counts reach further by chance.
        double reach = WILD * Math.max(1, robustSigma(scores));
        double farthest = reach * (1 + reach * Math.sqrt(kurtosis) / WILD / 2);
        double[] tame = Arrays.stream(scores)
                .filter(score -> Math.abs(score) <= farthest)
                .toArray();
        double dispersion = tame.length < 2 ? 1 : Moments.of(tame).variance();
        boolean clear = Math.abs(Math.log(dispersion)) > SCORE * Math.sqrt((2 + kurtosis) / (tame.length - 1));
        return new Habits(correlation(normalScores(scores)), clear || base.isLaney() ? dispersion : 1, NORMAL, 0);
    }

    /** Those of measurements. An individuals chart takes each subgroup's mean as one. */
    static Habits ofMeasurements(Observations data, ChartKind base, int[] learned, IntToDoubleFunction level) {
        double[][] values = IntStream.of(learned)
                .mapToObj(t -> base.isOfSubgroups() ? data.values()[t] : new double[] {data.mean(t)})
                .toArray(double[][]::new);
        double resolution = resolution(flat(values));
        // Rounded values are spread over their steps, so that ties do not pass for a shape.
        UniformRandomProvider random = Simulation.random(1, 1);
        double[][] residuals = IntStream.range(0, learned.length)
                .mapToObj(i -> Arrays.stream(values[i])
                        .map(value ->
                                value - level.applyAsDouble(learned[i]) + resolution * (random.nextDouble() - 0.5))
                        .toArray())
                .toArray(double[][]::new);
        double[][] tame = base.isOfSubgroups() ? withoutWild(residuals) : residuals;
        double[] scores = normalScores(flat(tame));
        double[] means = new double[tame.length];
        double within = 0;
        for (int i = 0, from = 0; i < tame.length; from += tame[i].length, i++) {
            Moments subgroup = Moments.of(Arrays.copyOfRange(scores, from, from + tame[i].length));
            means[i] = subgroup.mean() * Math.sqrt(subgroup.n());
            within += subgroup.squares();
        }
        double correlation = correlation(means);
        double dispersion = dispersion(Sums.ofSquares(means), means.length - 1, within, scores.length - means.length);
        Moments plain = Moments.of(flat(values));
        if (resolution * resolution > plain.variance()) {
            // So few steps show no shape.
            Shape normal = Shape.beforeRounding(0, plain.variance(), values[0][0] - plain.mean(), resolution);
            return new Habits(correlation, dispersion, normal, resolution);
        }
        double members = (double) scores.length / means.length;
        double shared = Math.max(0, sharedVariance(dispersion, members));
        double cube = Math.pow(Math.abs(correlation), 3);
        Shape shape =
                Shape.fit(flat(tame), scores.length / (1 + (members - 1) * shared * shared) * (1 - cube) / (1 + cube));
        // Rounding and spreading each added a twelfth of the squared step to the variance.
        double added = resolution == 0
                ? 0
                : resolution * resolution / 6 / Moments.of(flat(tame)).variance();
        double scale = shape.scale() * Math.sqrt(Math.max(0.1, 1 - added));
        return new Habits(
                correlation, dispersion, new Shape(shape.g(), shape.h(), shape.location(), scale), resolution);
    }

    /** The share of a measurement's variance that it has in common with the others of its subgroup. */
    static double sharedVariance(double dispersion, double members) {
        return (dispersion - 1) / (dispersion - 1 + members);
    }

    /** Whether a change of level could be behind them. */
    boolean mayHideChange() {
        return correlation > 0 || dispersion > 1;
    }

    private static double dispersion(double between, int betweenDf, double within, int withinDf) {
        if (betweenDf == 0 || withinDf == 0 || !(within > 0)) {
            return 1;
        }
        double ratio = between / betweenDf / (within / withinDf);
        double above = FDistribution.of(betweenDf, withinDf).survivalProbability(ratio);
        return Math.min(above, 1 - above) < LEVEL ? ratio : 1;
    }

    /** The usual estimate falls short by about (1 + 4 r) / n. */
    private static double correlation(double[] scores) {
        int n = scores.length;
        double found = SerialCorrelation.ofResiduals(scores);
        return n >= FEWEST_TO_CORRELATE && Math.abs(found + 1.0 / n) > SCORE * (n - 2) / n / Math.sqrt(n - 1)
                ? Math.max(-MOST_CORRELATION, Math.min(MOST_CORRELATION, found + (1 + 4 * found) / n))
                : 0;
    }

    private static double[] normalScores(double[] values) {
        double[] scores = Arrays.stream(new NaturalRanking().rank(values))
                .map(rank -> Shape.score(rank, values.length))
                .toArray();
        double mean = Moments.of(scores).mean();
        return Arrays.stream(scores).map(score -> score - mean).toArray();
    }

    /** It goes by the medians, which one wild member does not move. */
    private static double[][] withoutWild(double[][] subgroups) {
        double[] medians = Arrays.stream(subgroups).mapToDouble(Habits::median).toArray();
        double middle = median(medians);
        double[] scores = IntStream.range(0, medians.length)
                .mapToDouble(i -> (medians[i] - middle) * Math.sqrt(subgroups[i].length))
                .toArray();
        double reach = WILD * Math.max(robustSigma(scores), robustSigma(flat(subgroups)));
        return IntStream.range(0, scores.length)
                .filter(i -> reach == 0 || scores.length < FEWEST_TO_CORRELATE || Math.abs(scores[i]) <= reach)
                .mapToObj(i -> subgroups[i])
                .toArray(double[][]::new);
    }

    /** The least step between values, if most of them recur. */
    private static double resolution(double[] values) {
        double[] different = Arrays.stream(values)
                .mapToObj(value -> Text.rounded(value, 12))
                .distinct()
                .limit(values.length / 2 + 1L)
                .mapToDouble(Double::parseDouble)
                .sorted()
                .toArray();
        return 2 * different.length > values.length
                ? 0
                : IntStream.range(1, different.length)
                        .mapToDouble(i -> different[i] - different[i - 1])
                        .min()
                        .orElse(0);
    }

    private static double robustSigma(double[] values) {
        double middle = median(values);
        return MAD_TO_SIGMA
                * median(Arrays.stream(values)
                        .map(value -> Math.abs(value - middle))
                        .toArray());
    }

    private static double median(double[] values) {
        return Medians.ofSorted(Arrays.stream(values).sorted().toArray());
    }

    private static double[] flat(double[][] subgroups) {
        return Arrays.stream(subgroups).flatMapToDouble(Arrays::stream).toArray();
    }
}
