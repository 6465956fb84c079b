package org.verdict.changes;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The p-value of one change, given the others. The statistic is the likelihood ratio, with the variance and the
 * autocorrelation fitted afresh with and without the change. Its tail is that of the largest such ratio anywhere in
 * the series, by Siegmund's approximation for the maximum of a discretely sampled Gaussian process.
 */
final class Significance {
    /** The share by which the ratio is too large under a random walk, found by simulation. */
    private static final double INFLATION = 0.5;

    /** The number of effectively independent values at which half of that inflation is left. */
    private static final double FEWEST_EFFECTIVE = 4;

    private Significance() {}

    /** The p-value of change j. */
    static double ofChange(Partition fit, int j) {
        return pValue(fit, j - 1, fit.bounds[j], j + 1);
    }

    /** The p-value of a change at {@code place}, as the only one between two of the bounds. */
    static double pValue(Partition fit, int firstBound, int place, int lastBound) {
        NoiseModel noise = fit.noise;
        Shape shape = fit.shape;
        int from = fit.bounds[firstBound];
        int to = fit.bounds[lastBound];
        double[] squares = fit.squaresJoining(firstBound, lastBound);
        NoiseModel.Minimum without = noise.minimum(squares);
        double[] gains = noise.gains(shape, from, place, to);
        Arrays.setAll(squares, k -> squares[k] - gains[k]);
        NoiseModel.Minimum with = noise.minimum(squares);

        int others = fit.changes() - (lastBound - firstBound - 1);
        int parameters = (others + 2) * shape.parameters() + others;
        // Bartlett's multiplier makes the ratio chi-squared in a short series.
        double multiplier = noise.degreesOfFreedom(parameters) + shape.parameters() / 2.0 - 1;
        double ratio = multiplier * (noise.deviance(without.squares()) - noise.deviance(with.squares()));
        if (!(ratio > 0)) {
            return 1;
        }
        int n = noise.data.size();
        ratio /= 1 + INFLATION * persistence(n, without.phi(), others);
        // As in Welch's test, the shorter side's variance counts most. It may only weaken the evidence.
        double welch = (to - place) * fit.relativeVariance(from, place, with, parameters)
                + (place - from) * fit.relativeVariance(place, to, with, parameters);
        ratio /= Math.max(1, welch / (to - from));
        ratio *= skewnessFactor(noise, shape, from, place, to, ratio);
        double tail = shape == Shape.STEPS ? Erfc.value(Math.sqrt(ratio / 2)) : Math.exp(-ratio / 2);
        double looks = looks(shape, to - from, with.phi(), ratio) * n / (to - from);
        return Math.max(Double.MIN_NORMAL, Math.max(tail, -Math.expm1(-looks * tail)));
    }

    /**
     * How little the series shows of its own autocorrelation, from 0 to 1: the weight of a random walk. A false change
     * lowers the estimated autocorrelation, and so inflates its own evidence, the more so the fewer effectively
     * independent values there are.
     */
    static double persistence(int n, double phi, int otherChanges) {
        double effective = n * (1 - phi) / (1 + phi) / Math.sqrt(otherChanges + 1.0);
        return phi * FEWEST_EFFECTIVE / (FEWEST_EFFECTIVE + effective);
    }

    /** The number of independent tests that the search of a window amounts to, at this height of the ratio. */
    private static double looks(Shape shape, int length, double phi, double ratio) {
        double looks = 1;
        int place = shape.shortest();
        while (2 * place < length) {
            int stride = Math.min(1 + place / 8, (length + 1) / 2 - place);
            double middle = place + stride / 2.0;
            double information = (1 - phi) * (1 - phi) * middle * (length - middle) / length / shape.parameters() + phi;
            double x = Math.sqrt(ratio * (1 + phi * phi) / information);
            looks += Math.min(2, x * x * overshoot(x)) * stride;
            place += stride;
        }
        return looks;
    }

    /** Siegmund's function nu, in the closed form of Siegmund and Yakir. */
    private static double overshoot(double x) {
        double half = x / 2;
        double central = Erf.value(half / Math.sqrt(2)) / 2;
        double density = Math.exp(-half * half / 2) / Math.sqrt(2 * Math.PI);
        return central / half / (half * (central + 0.5) + density);
    }

    /**
     * The mean of a short segment of skewed noise has a longer tail than the normal law. This factor turns the ratio
     * into the deviance of a shifted Poisson variable of the same skewness, and never raises it.
     */
    private static double skewnessFactor(NoiseModel noise, Shape shape, int from, int place, int to, double ratio) {
        WeightedSeries data = noise.data;
        Segment unbroken = noise.grid().get(0).segment(from, to);
        double squares = 0;
        double cubes = 0;
        double early = 0;
        for (int i = from; i < to; i++) {
            double residual = Math.sqrt(data.weight[i]) * (data.value[i] - unbroken.level(shape, data.period[i]));
            squares += residual * residual;
            cubes += residual * residual * residual;
            early += i < place ? residual : 0;
        }
        double length = to - from;
        double before = place - from;
        double after = to - place;
        double skewness = cubes / length / Math.pow(squares / length, 1.5);
        double ofContrast = skewness * (after - before) / Math.sqrt(before * after * length);
        double x = Math.signum(early) * ofContrast * Math.sqrt(Math.min(ratio, length));
        return x > 1e-4 ? 2 * ((1 + x) * Math.log1p(x) - x) / (x * x) : 1;
    }
}
