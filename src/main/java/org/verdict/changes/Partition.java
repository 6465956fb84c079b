package org.verdict.changes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A series cut into segments of one shape, with the noise that is left. The noise starts afresh in each segment. */
final class Partition {
    /** The degrees of freedom that the whole series lends to the variance of one segment. */
    private static final double SHRINKAGE = 4;

    final NoiseModel noise;
    final Shape shape;

    /** 0, the first index after each change, and n. Change j, counted from 1, is at {@code bounds[j]}. */
    final int[] bounds;

    private final double[] squares;
    private final NoiseModel.Minimum minimum;

    Partition(NoiseModel noise, Shape shape, int[] bounds) {
        this.noise = noise;
        this.shape = shape;
        this.bounds = bounds;
        squares = new double[noise.grid().size()];
        for (int j = 1; j < bounds.length; j++) {
            double[] segment = noise.squares(shape, bounds[j - 1], bounds[j]);
            Arrays.setAll(squares, k -> squares[k] + segment[k]);
        }
        minimum = noise.minimum(squares);
    }

    static Partition unbroken(NoiseModel noise, Shape shape) {
        return new Partition(noise, shape, new int[] {0, noise.data.size()});
    }

    Partition with(int[] otherBounds) {
        return Arrays.equals(bounds, otherBounds) ? this : new Partition(noise, shape, otherBounds);
    }

    /** Each change moved, in turn, to its best place between its neighbours. */
    Partition relocated(PraisWinsten whitening) {
        int[] moved = bounds.clone();
        for (int j = 1; j <= changes(); j++) {
            moved[j] = new SplitScan(whitening, shape, moved[j - 1], moved[j + 1]).best();
        }
        return with(moved);
    }

    /**
     * Drops the changes whose weakness is above 0. One beside a weaker one stays, as it may be strong once that has
     * gone; in a run of equally weak ones, every other stays.
     */
    Partition without(IntToDoubleFunction weaknessOfChange) {
        double[] weakness = new double[bounds.length];
        IntStream.rangeClosed(1, changes()).forEach(j -> weakness[j] = weaknessOfChange.applyAsDouble(j));
        return with(IntStream.range(0, bounds.length)
                .filter(j -> {
                    double neighbour = weakness[j] == 0 ? 0 : Math.max(weakness[j - 1], weakness[j + 1]);
                    return weakness[j] == 0 || neighbour > weakness[j] || (neighbour == weakness[j] && j % 2 == 0);
                })
                .map(j -> bounds[j])
                .toArray());
    }

    /** The sum of squares by ordinary least squares. */
    double plainSquares() {
        return squares[0];
    }

    /** What change j takes from that sum. */
    double plainGain(int j) {
        return squaresJoining(j - 1, j + 1)[0] - squares[0];
    }

    int changes() {
        return bounds.length - 2;
    }

    /** The coefficients of the segments, and the places of the changes. */
    int parameters() {
        return shape.parameters() * (changes() + 1) + changes();
    }

    double phi() {
        return minimum.phi();
    }

    PraisWinsten whitening() {
        return noise.whitening(phi());
    }

    /** The variance of the innovations. */
    double variance() {
        return noise.variance(minimum.squares(), parameters());
    }

    /** The variance of the innovations in a stretch, as a multiple of the given one, and shrunk towards that. */
    double relativeVariance(int from, int to, NoiseModel.Minimum whole, int parameters) {
        double variance = noise.variance(whole.squares(), parameters);
        double own = noise.squares(shape, from, to)[noise.nearest(whole.phi())] / variance;
        return (own + SHRINKAGE) / (to - from - shape.parameters() + SHRINKAGE);
    }

    double relativeVariance(int from, int to) {
        return relativeVariance(from, to, minimum, parameters());
    }

    /** Minus twice the log-likelihood, up to a constant, with a charge for any autocorrelation. */
    double deviance() {
        return noise.deviance(squares);
    }

    /** What the criterion charges for the changes, for having slopes, and for many parameters in a short series. */
    double penalty() {
        int n = noise.data.size();
        double parameters = parameters();
        double crowding = parameters * (parameters + 1) / Math.max(1, n - parameters - 1);
        double slopes = shape == Shape.LINES ? Math.log(n) : 0;
        return IntStream.range(0, changes()).mapToDouble(this::nextPenalty).sum() + slopes + crowding;
    }

    /** The charge for a change after so many others. Where drift is ruled out, each one makes another likelier. */
    double nextPenalty(int others) {
        return shape.penalty(noise.data.size()) - (noise.isIndependent() ? Math.log(others + 1.0) : 0);
    }

    /** Schwarz's criterion. Lower is better. */
    double criterion() {
        return deviance() + penalty();
    }

    /** The sums of squares over the grid, if the segments between two of the bounds were one. */
    double[] squaresJoining(int firstBound, int lastBound) {
        double[] joined = noise.squares(shape, bounds[firstBound], bounds[lastBound]);
        Arrays.setAll(joined, k -> joined[k] + squares[k]);
        for (int j = firstBound; j < lastBound; j++) {
            double[] segment = noise.squares(shape, bounds[j], bounds[j + 1]);
            Arrays.setAll(joined, k -> joined[k] - segment[k]);
        }
        return joined;
    }

    /** The least-squares level at each observation. */
    double[] levels() {
        double[] levels = new double[noise.data.size()];
        for (int j = 1; j < bounds.length; j++) {
            Segment segment = noise.grid().get(0).segment(bounds[j - 1], bounds[j]);
            for (int i = bounds[j - 1]; i < bounds[j]; i++) {
                levels[i] = segment.level(shape, noise.data.period[i]);
            }
        }
        return levels;
    }

    /** The independent part of the noise at each observation, scaled by its weight. */
    double[] innovations() {
        WeightedSeries data = noise.data;
        PraisWinsten whitening = whitening();
        double[] innovations = new double[data.size()];
        for (int j = 1; j < bounds.length; j++) {
            Segment segment = whitening.segment(bounds[j - 1], bounds[j]);
            double last = 0;
            for (int i = bounds[j - 1]; i < bounds[j]; i++) {
                double residual = data.value[i] - segment.level(shape, data.period[i]);
                double scale = i == segment.start ? whitening.firstScale(i) : whitening.scale[i];
                innovations[i] = scale * (residual - whitening.carry[i] * last);
                last = residual;
            }
        }
        return innovations;
    }
}
