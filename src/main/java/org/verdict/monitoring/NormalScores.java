package org.verdict.monitoring;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.internal.series.Medians;
import org.verdict.internal.series.Moments;

/**
 * Turns a value into the standard normal score that is as rare, by what a sample shows of skew and tails.
 *
 * <p>Each side of the median is half of a Student's t distribution. A value's rarity is averaged over the scales and
 * degrees of freedom that the sample leaves plausible, so a short sample never vouches for thin tails. Distances and
 * scales lie on one logarithmic grid, and so the densities and tails are tabulated once.
 */
final class NormalScores {
    /** From practically normal to no finite variance, with their prior probabilities. */
    private static final double[] FREEDOMS = {1000, 10, 5, 3, 2};

    private static final double[] PRIORS = {0.45, 0.2, 0.18, 0.11, 0.06};

    /** The step of the grid's logarithm. Distances run from e^-5 to e^12 units, and scales from e^-2.5 to e^1.5. */
    private static final double STEP = 0.1;

    private static final int DISTANCES = 171;
    private static final int UNIT_DISTANCE = 50;
    private static final int SCALES = 41;
    private static final int UNIT_SCALE = 25;

    /** No shape is ruled out altogether, so that the scores go on rising however far out a value is. */
    private static final double LEAST_WEIGHT = 1e-15;

    /** Values that differ by this share of the sample's size are equal, but for the rounding of their sums. */
    private static final double TIED = 1e-9;

    /** The share of the variance that rounding to about two standard deviations hides. */
    private static final double COARSE = 0.2;

    /** A coarse value mostly lies in the inner part of its step, so it counts as so many steps nearer. */
    private static final double INNER = 0.35;

    /** By degrees of freedom, and then by the steps from a scale to a distance. */
    private static final double[][] LOG_DENSITIES = new double[FREEDOMS.length][];

    private static final double[][] TAILS = new double[FREEDOMS.length][];

    static {
        for (int shape = 0; shape < FREEDOMS.length; shape++) {
            TDistribution student = TDistribution.of(FREEDOMS[shape]);
            LOG_DENSITIES[shape] = tabulated(student::logDensity);
            TAILS[shape] = tabulated(student::survivalProbability);
        }
    }

    private final double[] sample;
    private final double median;
    private final double unit;
    private final double roundingShare;

    /** What is taken off a value's distance from the median. */
    private final double slack;

    /** The size of the score at each distance of the grid. */
    private final double[] below;

    private final double[] above;

    /** @param step the resolution to assume if all the values are equal */
    NormalScores(double[] values, double step) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        sample = untied(sorted, step);
        roundingShare = 1 - Moments.of(sorted).squares() / Moments.of(sample).squares();
        median = Medians.ofSorted(sample);
        unit = Arrays.stream(sample)
                .map(value -> Math.abs(value - median))
                .sorted()
                .toArray()[3 * sample.length / 4];
        // Values that are spread evenly over a step move by a quarter of it, on average.
        double moved = IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.abs(sample[i] - sorted[i]))
                .average()
                .orElseThrow();
        slack = isCoarse() ? INNER * 4 * moved : 0;
        double[] low = posterior(-1);
        double[] high = posterior(1);
        below = scores(low, high);
        above = scores(high, low);
    }

    /** The share of the variance that rounding may hide: 0 without ties, and 1 if all values are equal. */
    double roundingShare() {
        return roundingShare;
    }

    /** Whether the values are rounded to about two standard deviations or more. */
    boolean isCoarse() {
        return roundingShare >= COARSE;
    }

    double of(double value) {
        double[] scores = value < median ? below : above;
        double place = Math.min(DISTANCES - 1, place(Math.max(0, Math.abs(value - median) - slack)));
        int knot = (int) Math.min(DISTANCES - 2, place);
        double size = place < 0
                ? scores[0] * Math.exp(STEP * place)
                : scores[knot] + (place - knot) * (scores[knot + 1] - scores[knot]);
        return Math.copySign(size, value - median);
    }

    /** The value that has a score; NaN if none is so far out. */
    double valueAt(double score) {
        double[] scores = score < 0 ? below : above;
        double size = Math.abs(score);
        int found = Arrays.binarySearch(scores, size);
        int next = found < 0 ? -found - 1 : found;
        if (next == DISTANCES) {
            return Double.NaN;
        }
        double place = next == 0
                ? Math.log(size / scores[0]) / STEP
                : next - (scores[next] - size) / (scores[next] - scores[next - 1]);
        return median + Math.copySign(slack + unit * Math.exp(STEP * (place - UNIT_DISTANCE)), score);
    }

    /** The mean gain in score when the sample moves up by an amount. */
    double gain(double shift) {
        return Arrays.stream(sample)
                .map(value -> of(value + shift) - of(value))
                .average()
                .orElseThrow();
    }

    private double place(double distance) {
        return UNIT_DISTANCE + Math.log(distance / unit) / STEP;
    }

    /** The probability of each shape and scale, from one side alone. */
    private double[] posterior(int side) {
        int[] counts = new int[DISTANCES];
        for (double value : sample) {
            if (side * (value - median) > 0) {
                counts[(int) Math.max(0, Math.min(DISTANCES - 1, Math.rint(place(Math.abs(value - median)))))]++;
            }
        }
        int[] used =
                IntStream.range(0, DISTANCES).filter(knot -> counts[knot] > 0).toArray();
        double[] logs = new double[FREEDOMS.length * SCALES];
        for (int cell = 0; cell < logs.length; cell++) {
            int scale = cell % SCALES;
            logs[cell] = Math.log(PRIORS[cell / SCALES]);
            for (int knot : used) {
                logs[cell] += counts[knot] * (LOG_DENSITIES[cell / SCALES][knot - scale + SCALES] - STEP * scale);
            }
        }
        double best = Arrays.stream(logs).max().orElseThrow();
        return normalised(Arrays.stream(logs).map(log -> Math.exp(log - best)).toArray());
    }

    /** The sides are as likely to be alike as to be unrelated, so the other one counts as far as it agrees. */
    private static double[] scores(double[] own, double[] other) {
        double[] weights = normalised(IntStream.range(0, own.length)
                .mapToDouble(cell -> own[cell] * (1 + other[cell] * SCALES / PRIORS[cell / SCALES]) + LEAST_WEIGHT)
                .toArray());
        double[] tails = new double[DISTANCES];
        for (int cell = 0; cell < weights.length; cell++) {
            double[] table = TAILS[cell / SCALES];
            int offset = SCALES - cell % SCALES;
            for (int knot = 0; knot < DISTANCES; knot++) {
                tails[knot] += weights[cell] * table[knot + offset];
            }
        }
        return Arrays.stream(tails).map(NormalScores::passedWith).toArray();
    }

    /** The score that is passed with a probability. */
    static double passedWith(double probability) {
        return Math.sqrt(2) * InverseErfc.value(2 * probability);
    }

    private static double[] normalised(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** Undoes rounding: equal values are spread evenly over the gap to the nearest other one. */
    private static double[] untied(double[] sorted, double step) {
        int n = sorted.length;
        double tolerance = TIED * Math.max(Math.abs(sorted[n / 4]), Math.abs(sorted[3 * n / 4]));
        double[] spread = new double[n];
        for (int from = 0, to = 0; from < n; from = to) {
            while (to < n && sorted[to] - sorted[from] <= tolerance) {
                to++;
            }
            double gap = Math.min(
                    from == 0 ? Double.POSITIVE_INFINITY : sorted[from] - sorted[from - 1],
                    to == n ? Double.POSITIVE_INFINITY : sorted[to] - sorted[from]);
            for (int i = from; i < to; i++) {
                spread[i] = sorted[i] + (Double.isFinite(gap) ? gap : step) * ((i - from + 0.5) / (to - from) - 0.5);
            }
        }
        Arrays.sort(spread);
        return spread;
    }

    private static double[] tabulated(DoubleUnaryOperator function) {
        return IntStream.range(0, DISTANCES + SCALES)
                .mapToDouble(i -> Math.exp(STEP * (i - SCALES - UNIT_DISTANCE + UNIT_SCALE)))
                .map(function)
                .toArray();
    }
}
