package org.verdict.charts;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.verdict.internal.Distributions;
import org.verdict.internal.RootFinder;

/**
 * Tukey's g-and-h distribution, which makes a value of a normal score z: (exp(g z) - 1) / g times exp(h z² / 2).
 *
 * @param g the skew: 0 for none, and a lognormal distribution's standard deviation of logarithms
 * @param h the weight of the tails: 0 for normal ones
 */
record Shape(double g, double h, double location, double scale) {
    /** The standard errors of normal values' L-skewness and L-kurtosis, times the root of their number. */
    private static final double ERROR_OF_SKEWNESS = 0.43;

    private static final double ERROR_OF_KURTOSIS = 0.3;
    private static final double MOST_SKEW = 2;
    private static final double MOST_TAIL = 0.5;
    private static final int FEWEST = 12;

    /** A few special causes on one side skew the whole, but not the middle: it must show this share of the skew. */
    private static final double SKEW_IN_THE_MIDDLE = 0.4;

    /** More values are thinned to so many quantiles. */
    private static final int MOST_QUANTILES = 500;

    /**
     * Matches the L-moments of all but the outermost values, which may be special causes. It stays normal unless they
     * clearly are not.
     *
     * @param worth the number of independent values that they are worth
     */
    static Shape fit(double[] values, double worth) {
        double[] all = Arrays.stream(values).sorted().toArray();
        int n = Math.min(all.length, MOST_QUANTILES);
        int[] ranks = IntStream.range(0, n)
                .map(i -> (int) ((i + 0.5) * all.length / n))
                .toArray();
        double[] sorted = IntStream.of(ranks).mapToDouble(rank -> all[rank]).toArray();
        double[] scores = IntStream.of(ranks)
                .mapToDouble(rank -> score(rank + 1, all.length))
                .toArray();
        int cut = n < FEWEST ? 0 : 1 + n / 200;
        double[] seen = moments(sorted, cut);
        BiFunction<Double, Double, double[]> model = (g, h) -> moments(quantiles(g, h, scores), cut);
        double g = 0;
        double h = 0;
        if (n >= FEWEST && seen[1] > 0) {
            double error = Habits.SCORE / Math.sqrt(worth);
            double skew = solve(x -> model.apply(x, 0.0)[2] - seen[2], -MOST_SKEW, MOST_SKEW);
            double middle = moments(sorted, n / 8)[2] / moments(quantiles(skew, 0, scores), n / 8)[2];
            boolean skewed = Math.abs(seen[2]) > error * ERROR_OF_SKEWNESS && middle > SKEW_IN_THE_MIDDLE;
            double kept = skewed ? skew : 0;
            // Skewed values have a less steady kurtosis.
            if (seen[3] - model.apply(skew, 0.0)[3] > error * ERROR_OF_KURTOSIS * (1 + Math.abs(skew))) {
                h = solve(x -> model.apply(kept, x)[3] - seen[3], 0, MOST_TAIL);
            }
            double tail = h;
            g = skewed ? solve(x -> model.apply(x, tail)[2] - seen[2], -MOST_SKEW, MOST_SKEW) : 0;
        }
        double[] fitted = model.apply(g, h);
        double scale = seen[1] > 0 ? seen[1] / fitted[1] : 0;
        return new Shape(g, h, seen[0] - scale * fitted[0], scale);
    }

    /**
     * The normal distribution that has this mean and variance once it is rounded to steps, one of which is at origin.
     */
    static Shape beforeRounding(double mean, double variance, double origin, double step) {
        double fraction = Math.IEEEremainder((mean - origin) / step, 1);
        DoubleUnaryOperator centre = sigma -> solve(mu -> rounded(mu, sigma, 1) - fraction, -1, 1);
        double second = variance / step / step + fraction * fraction;
        double sigma = solve(tried -> rounded(centre.applyAsDouble(tried), tried, 2) - second, 0.2, 2);
        return new Shape(0, 0, mean + step * (centre.applyAsDouble(sigma) - fraction), step * sigma);
    }

    /** A moment of a normal value that is rounded to a whole number. */
    private static double rounded(double mu, double sigma, int power) {
        return IntStream.rangeClosed(-12, 12)
                .mapToDouble(whole -> Math.pow(whole, power)
                        * Distributions.NORMAL.probability((whole - 0.5 - mu) / sigma, (whole + 0.5 - mu) / sigma))
                .sum();
    }

    /** Blom's normal score of a rank from 1. */
    static double score(double rank, int of) {
        return -Distributions.z((rank - 0.375) / (of + 0.25));
    }

    double at(double z) {
        double skewed = g == 0 ? z : Math.expm1(g * z) / g;
        return location + scale * (h == 0 ? skewed : skewed * Math.exp(h * z * z / 2));
    }

    private static double[] quantiles(double g, double h, double[] scores) {
        return Arrays.stream(scores).map(new Shape(g, h, 0, 1)::at).toArray();
    }

    /** The mean, L-scale, L-skewness and L-kurtosis of sorted values, less so many at each end. */
    private static double[] moments(double[] sorted, int cut) {
        int n = sorted.length - 2 * cut;
        double middle = sorted[sorted.length / 2];
        double[] sums = new double[4];
        for (int i = 0; i < n; i++) {
            double u = (2 * i + 1.0) / n - 1;
            double value = (sorted[cut + i] - middle) / n;
            sums[0] += value;
            sums[1] += value * u;
            sums[2] += value * (3 * u * u - 1 + 1.0 / n / n) / 2;
            sums[3] += value * (5 * u * u - 3) * u / 2;
        }
        return new double[] {middle + sums[0], sums[1], sums[2] / sums[1], sums[3] / sums[1]};
    }

    private static double solve(DoubleUnaryOperator rising, double least, double most) {
        if (rising.applyAsDouble(least) >= 0) {
            return least;
        }
        return rising.applyAsDouble(most) <= 0 ? most : new RootFinder(1e-3, 1e-3).between(rising, least, most);
    }
}
