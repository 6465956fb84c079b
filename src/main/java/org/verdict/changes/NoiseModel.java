package org.verdict.changes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * AR(1) noise of unknown autocorrelation, or independent noise, about one series. Sums of squares are kept as arrays
 * over a grid of autocorrelations. They are nearly quadratic in it, so a parabola finds their minimum.
 */
final class NoiseModel {
    private static final double[] GRID = {0, 0.2, 0.4, 0.6, 0.75, 0.87, 0.95, 0.999};

    /** The charge for autocorrelation, in deviance. */
    private static final double AUTOCORRELATION_COST = 4;

    final WeightedSeries data;
    private final List<PraisWinsten> grid;
    private final Map<Window, Segment[]> segments = new HashMap<>();
    private final Map<Split, double[]> gains = new HashMap<>();
    private PraisWinsten latest;
    private Curve curve;

    /** The best autocorrelation, and the sum of squared innovations that it leaves. */
    record Minimum(double phi, double squares) {}

    private record Window(int from, int to) {}

    private record Split(Shape shape, int from, int place, int to) {}

    NoiseModel(WeightedSeries data, boolean independent) {
        this.data = data;
        this.grid = Arrays.stream(GRID, 0, independent ? 1 : GRID.length)
                .mapToObj(phi -> new PraisWinsten(data, phi))
                .toList();
        latest = grid.get(0);
    }

    boolean isIndependent() {
        return grid.size() == 1;
    }

    List<PraisWinsten> grid() {
        return grid;
    }

    PraisWinsten whitening(double phi) {
        if (latest.phi != phi) {
            latest = grid.stream()
                    .filter(noise -> noise.phi == phi)
                    .findAny()
                    .orElseGet(() -> new PraisWinsten(data, phi));
        }
        return latest;
    }

    /** The sums of squares of one segment, over the grid. The first is that of ordinary least squares. */
    double[] squares(Shape shape, int from, int to) {
        Segment[] fits = segments.computeIfAbsent(
                new Window(from, to),
                window -> grid.stream().map(noise -> noise.segment(from, to)).toArray(Segment[]::new));
        double[] squares = new double[fits.length];
        Arrays.setAll(squares, k -> fits[k].squares(shape));
        return squares;
    }

    /** What a change at one place takes from those sums, over the grid. */
    double[] gains(Shape shape, int from, int place, int to) {
        return gains.computeIfAbsent(
                new Split(shape, from, place, to),
                split -> grid.stream()
                        .mapToDouble(noise -> SplitScan.gainAt(noise, shape, from, place, to))
                        .toArray());
    }

    /** The best curved trend. */
    Curve curve() {
        if (curve == null) {
            curve = Curve.fit(this);
        }
        return curve;
    }

    /** The point of the grid that is nearest to an autocorrelation. */
    int nearest(double phi) {
        int k = 0;
        while (k + 1 < grid.size() && phi > (GRID[k] + GRID[k + 1]) / 2) {
            k++;
        }
        return k;
    }

    Minimum minimum(double[] squares) {
        int best = 0;
        for (int k = 1; k < squares.length; k++) {
            if (squares[k] < squares[best]) {
                best = k;
            }
        }
        double least = Math.max(0, squares[best]);
        // Noise no larger than rounding says nothing of its autocorrelation.
        if (isIndependent() || squares[0] <= data.size() * data.varianceFloor) {
            return new Minimum(0, Math.max(0, squares[0]));
        }
        int k = Math.max(1, Math.min(GRID.length - 2, best));
        double slope = (squares[k] - squares[k - 1]) / (GRID[k] - GRID[k - 1]);
        double curvature =
                ((squares[k + 1] - squares[k]) / (GRID[k + 1] - GRID[k]) - slope) / (GRID[k + 1] - GRID[k - 1]);
        double phi = (GRID[k - 1] + GRID[k] - slope / curvature) / 2;
        if (!(curvature > 0 && phi > GRID[k - 1] && phi < GRID[k + 1])) {
            return new Minimum(GRID[best], least);
        }
        double vertex = squares[k - 1] + (phi - GRID[k - 1]) * (slope + curvature * (phi - GRID[k]));
        return new Minimum(phi, Math.max(vertex, least / 2));
    }

    /** The variance of the innovations that a sum of squares shows, after so many fitted parameters. */
    double variance(double squares, int parameters) {
        return Math.max(data.varianceFloor, squares / degreesOfFreedom(parameters));
    }

    double degreesOfFreedom(int parameters) {
        return Math.max(1, data.size() - data.spent - parameters);
    }

    /** Minus twice the log-likelihood, up to a constant. Autocorrelation is used only if it pays its charge. */
    double deviance(double[] squares) {
        int n = data.size();
        return Math.min(n * deviance(squares[0]), n * deviance(minimum(squares).squares()) + AUTOCORRELATION_COST);
    }

    /** Minus twice the log-likelihood of one observation, up to a constant, with the variance at or above its floor. */
    double deviance(double squares) {
        double variance = squares / data.size();
        double floor = data.varianceFloor;
        return variance >= floor ? Math.log(variance) : Math.log(floor) + variance / floor - 1;
    }
}
