package org.verdict.changes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A steady but curved trend, a + b f(t), which never turns back. Without it, every smooth curve would be cut into
 * straight pieces.
 */
final class Curve {
    private static final int REFINEMENTS = 6;

    /** The most that the slope of an exponential may grow or shrink over half of the series, as a power of e. */
    private static final double MOST_GROWTH = 3;

    private static final double MOST_POWER = 3;

    private static final Comparator<Curve> BY_FIT = Comparator.comparingDouble(curve -> curve.minimum.squares());

    /** A longer series gets its bending from so many means of neighbours. */
    private static final int MOST_MEANS = 1000;

    private final NoiseModel noise;
    private final WeightedSeries whole;
    private final Family family;
    private final double bending;
    private final double[] squares;
    private final NoiseModel.Minimum minimum;
    private double intercept;
    private double coefficient;

    /** The function f, for a time and a bending that both run from -1 to 1. */
    private enum Family {
        /** Compound growth, decay and saturation. */
        EXPONENTIAL,
        /** A power of the time, from its cube root to its cube, as in a learning curve. */
        POWER
    }

    private Curve(NoiseModel noise, WeightedSeries whole, Family family, double bending, Baseline[] baselines) {
        this.whole = whole;
        this.noise = noise;
        this.family = family;
        this.bending = bending;
        double[] basis =
                Arrays.stream(noise.data.period).mapToDouble(this::basis).toArray();
        squares = new double[baselines.length];
        // The grid is run downward to end at ordinary least squares, whose curve is the one to draw.
        for (int k = squares.length - 1; k >= 0; k--) {
            Baseline base = baselines[k];
            double[] x = noise.grid().get(k).innovations(basis);
            double cx = dot(base.constant, x);
            double xy = dot(x, base.values) - cx * base.mean;
            coefficient = xy / (dot(x, x) - cx * cx / base.norm);
            intercept = base.mean - coefficient * cx / base.norm;
            squares[k] = Math.max(0, base.squares - coefficient * xy);
        }
        minimum = noise.minimum(squares);
    }

    /** The whitened regression on a constant alone, which all curves share. */
    private static final class Baseline {
        final double[] constant;
        final double[] values;
        final double norm;
        final double mean;
        final double squares;

        Baseline(PraisWinsten whitening) {
            double[] ones = new double[whitening.data.size()];
            Arrays.fill(ones, 1);
            constant = whitening.innovations(ones);
            values = whitening.innovations(whitening.data.value);
            norm = dot(constant, constant);
            mean = dot(constant, values) / norm;
            squares = dot(values, values) - norm * mean * mean;
        }
    }

    /** The best curve, by a coarse grid of bendings that is then halved about the best. */
    static Curve fit(NoiseModel noise) {
        WeightedSeries whole = noise.data;
        NoiseModel coarse = whole.size() < 2 * MOST_MEANS ? noise : new NoiseModel(whole.means(MOST_MEANS), true);
        Baseline[] baselines = baselines(coarse);
        Curve best = Arrays.stream(Family.values())
                .map(family -> fit(bending -> new Curve(coarse, whole, family, bending, baselines)))
                .min(BY_FIT)
                .orElseThrow();
        return coarse == noise ? best : new Curve(noise, whole, best.family, best.bending, baselines(noise));
    }

    private static Baseline[] baselines(NoiseModel noise) {
        return noise.grid().stream().map(Baseline::new).toArray(Baseline[]::new);
    }

    private static Curve fit(DoubleFunction<Curve> ofBending) {
        Curve best = DoubleStream.of(-0.75, -0.25, 0.25, 0.75)
                .mapToObj(ofBending)
                .min(BY_FIT)
                .orElseThrow();
        double step = 0.125;
        for (int round = 0; round < REFINEMENTS; round++) {
            Curve next = ofBending.apply(best.bending - step);
            if (BY_FIT.compare(next, best) >= 0) {
                next = ofBending.apply(best.bending + step);
            }
            best = BY_FIT.compare(next, best) < 0 ? next : best;
            step /= 2;
        }
        return best;
    }

    static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    double phi() {
        return minimum.phi();
    }

    /** The sum of squares by ordinary least squares. */
    double plainSquares() {
        return squares[0];
    }

    double deviance() {
        return noise.deviance(squares);
    }

    double level(int period) {
        return intercept + coefficient * basis(period);
    }

    private double basis(int period) {
        double time = 2.0 * (period - whole.period[0]) / (whole.span() - 1) - 1;
        return family == Family.EXPONENTIAL
                ? Math.exp(MOST_GROWTH * bending * time)
                : Math.pow(1 + time, Math.pow(MOST_POWER, bending));
    }
}
