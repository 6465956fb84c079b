package org.verdict.changes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The form of a season: its length in periods, and how many harmonics describe it.
 *
 * @param harmonics half of the length or more gives every phase a value of its own
 * @param score how far the form lowers the penalised deviance of the innovations on which it was chosen
 */
record Cycle(double length, int harmonics, double score) {
    /** The charge for each degree of freedom, in deviance. */
    private static final double COST = 2.5;

    private static final int MOST_HARMONICS = 12;
    private static final int FEWEST_FRACTIONAL_PHASES = 24;
    private static final int SMOOTHING_PASSES = 4;

    /** Residuals are clipped at this many times their median size, which is about 2.7 standard deviations. */
    private static final double CLIP = 4;

    /** The form of the given length that best fits the first {@code innovations.length} observations. */
    static Cycle best(double length, int[] period, double[] innovations) {
        int n = innovations.length;
        Cycle free = new Cycle(length, Integer.MAX_VALUE, 0);
        double[] sums = new double[free.phases()];
        double[] counts = new double[sums.length];
        double total = free.addUp(period, innovations, sums, counts);
        double between = 0;
        for (int phase = 0; phase < sums.length; phase++) {
            between += counts[phase] == 0 ? 0 : sums[phase] * sums[phase] / counts[phase];
        }
        Cycle best = free.scored(between / total, n);
        double explained = 0;
        double[][] wave = free.wave();
        for (int h = 1; h <= MOST_HARMONICS && 2 * h + 1 < length; h++) {
            for (double[] component : wave) {
                double product = product(sums, component, h);
                explained += 2 * product * product / n;
            }
            Cycle smooth = new Cycle(length, h, 0).scored(Math.min(explained, between) / total, n);
            best = smooth.score > best.score ? smooth : best;
        }
        return best;
    }

    /** Adds up the values of each phase and counts them, and returns the sum of all squares. */
    private double addUp(int[] period, double[] values, double[] sums, double[] counts) {
        double squares = Double.MIN_NORMAL;
        for (int i = 0; i < values.length; i++) {
            int phase = phase(period[i], sums.length);
            sums[phase] += values[i];
            counts[phase]++;
            squares += values[i] * values[i];
        }
        return squares;
    }

    /** The product of the sums with a harmonic of a wave, which is longer than that harmonic's number. */
    private static double product(double[] sums, double[] wave, int harmonic) {
        double product = 0;
        int place = 0;
        for (double sum : sums) {
            product += sum * wave[place];
            place += place + harmonic < wave.length ? harmonic : harmonic - wave.length;
        }
        return product;
    }

    /** The values about their median, with the far ones pulled in. */
    static double[] clipped(double[] values) {
        double centre = new Median().evaluate(values);
        double[] sizes = Arrays.stream(values).map(v -> Math.abs(v - centre)).toArray();
        double limit = Math.max(
                CLIP * new Median().evaluate(sizes),
                Arrays.stream(sizes).average().orElse(0));
        double[] clipped = Arrays.stream(values)
                .map(v -> Math.max(-limit, Math.min(limit, v - centre)))
                .toArray();
        double mean = Arrays.stream(clipped).average().orElse(0);
        return Arrays.stream(clipped).map(v -> v - mean).toArray();
    }

    int degreesOfFreedom() {
        return isFree() ? phases() - 1 : 2 * harmonics;
    }

    /** The sines and cosines that describe the form at some periods, up to the most harmonics. */
    List<double[]> terms(int[] period) {
        double[][] wave = wave();
        return IntStream.range(0, Math.min(degreesOfFreedom(), 2 * MOST_HARMONICS))
                .mapToObj(term -> Arrays.stream(period)
                        .mapToDouble(t -> wave[1 - term % 2][(1 + term / 2) * phase(t) % phases()])
                        .toArray())
                .toList();
    }

    /** What the form adds to the criterion of a series of n values. */
    double penalty(int n) {
        double df = degreesOfFreedom();
        return df * COST * n / Math.max(1, n - df - 1);
    }

    /** The seasonal part of each detrended value, which sums to zero over the phases that occur. */
    double[] pattern(int[] period, double[] detrended, double[] weight) {
        double[] medians = medians(period, detrended);
        double[] rest = new double[period.length];
        Arrays.setAll(rest, i -> detrended[i] - medians[phase(period[i])]);
        double[] tame = clipped(rest);
        double[] means = new double[phases()];
        double[] weights = new double[phases()];
        for (int i = 0; i < period.length; i++) {
            int phase = phase(period[i]);
            weights[phase] += weight[i];
            means[phase] += (medians[phase] + tame[i] - means[phase]) * weight[i] / weights[phase];
        }
        double[] effects = isFree() ? means : smooth(means, weights);
        double sum = 0;
        int occurring = 0;
        for (int phase = 0; phase < effects.length; phase++) {
            sum += weights[phase] > 0 ? effects[phase] : 0;
            occurring += weights[phase] > 0 ? 1 : 0;
        }
        double mean = sum / occurring;
        return Arrays.stream(period).mapToDouble(t -> effects[phase(t)] - mean).toArray();
    }

    private double[] medians(int[] period, double[] values) {
        int[] starts = new int[phases() + 1];
        Arrays.stream(period).forEach(t -> starts[phase(t) + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        double[] byPhase = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            byPhase[next[phase(period[i])]++] = values[i];
        }
        double[] medians = new double[phases()];
        Arrays.setAll(medians, p -> new Median().evaluate(byPhase, starts[p], starts[p + 1] - starts[p]));
        return medians;
    }

    /** Weighted least squares on a constant and the harmonics, by backfitting, as they are nearly orthogonal. */
    private double[] smooth(double[] means, double[] weights) {
        double[] fitted = new double[means.length];
        double[][] wave = wave();
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            for (int term = 1; term <= 2 * harmonics + 1; term++) {
                int h = term / 2;
                double[] component = wave[term % 2];
                double product = 0;
                double norm = Double.MIN_NORMAL;
                for (int phase = 0; phase < means.length; phase++) {
                    double x = component[h * phase % means.length];
                    product += weights[phase] * x * (means[phase] - fitted[phase]);
                    norm += weights[phase] * x * x;
                }
                for (int phase = 0; phase < means.length; phase++) {
                    fitted[phase] += product / norm * component[h * phase % means.length];
                }
            }
        }
        return fitted;
    }

    /** The sine and the cosine of each phase. */
    private double[][] wave() {
        int phases = phases();
        double[][] wave = new double[2][phases];
        for (int phase = 0; phase < phases; phase++) {
            wave[0][phase] = Math.sin(2 * Math.PI * phase / phases);
            wave[1][phase] = Math.cos(2 * Math.PI * phase / phases);
        }
        return wave;
    }

    private Cycle scored(double shareExplained, int n) {
        return new Cycle(length, harmonics, -n * Math.log(Math.max(1e-12, 1 - shareExplained)) - penalty(n));
    }

    private boolean isFree() {
        return harmonics >= length / 2;
    }

    private int phases() {
        return length == Math.rint(length) ? (int) length : Math.max(FEWEST_FRACTIONAL_PHASES, (int) length);
    }

    private int phase(int period) {
        return phase(period, phases());
    }

    private int phase(int period, int phases) {
        if (length == phases) {
            return Math.floorMod(period, phases);
        }
        double cycles = (period + 1e-6) / length;
        return (int) ((cycles - Math.floor(cycles)) * phases);
    }
}
