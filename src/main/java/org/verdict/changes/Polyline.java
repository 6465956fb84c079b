package org.verdict.changes;

import java.util.Arrays;
import java.util.List;

/** The least-squares level to report: flat or straight pieces, which meet at a bend and part at a step. */
final class Polyline {
    /** For each piece, the first period that it covers, the period at which it is anchored, and its line. */
    private final int[] first;

    private final int[] anchor;
    private final double[] level;
    private final double[] slope;

    Polyline(WeightedSeries data, Shape shape, List<ChangeDateInterval> changes) {
        int pieces = changes.size() + 1;
        int[] bounds = new int[pieces + 1];
        first = new int[pieces];
        anchor = new int[pieces];
        level = new double[pieces];
        slope = new double[pieces];
        boolean[] joined = new boolean[pieces];
        anchor[0] = data.period[0];
        for (int j = 1; j < pieces; j++) {
            bounds[j] = changes.get(j - 1).place();
            joined[j] = changes.get(j - 1).type() == Change.Type.BEND;
            first[j] = data.period[bounds[j]];
            anchor[j] = data.period[joined[j] ? bounds[j] - 1 : bounds[j]];
        }
        bounds[pieces] = data.size();
        if (shape == Shape.STEPS) {
            PraisWinsten plain = new PraisWinsten(data, 0);
            Arrays.setAll(level, j -> plain.segment(bounds[j], bounds[j + 1]).level(shape, 0));
        } else {
            fitLines(data, bounds, joined);
        }
    }

    double level(int period) {
        int j = piece(period);
        return level[j] + slope[j] * (period - anchor[j]);
    }

    double slope(int period) {
        return slope[piece(period)];
    }

    private int piece(int period) {
        int found = Arrays.binarySearch(first, period);
        return found < 0 ? -found - 2 : found;
    }

    /** The unknowns are the levels at the ends of the pieces. Their normal equations are tridiagonal. */
    private void fitLines(WeightedSeries data, int[] bounds, boolean[] joined) {
        int pieces = joined.length;
        double[] diagonal = new double[2 * pieces];
        double[] beside = new double[2 * pieces];
        double[] ends = new double[2 * pieces];
        int[] node = new int[pieces];
        double[] width = new double[pieces];
        for (int j = 0; j < pieces; j++) {
            node[j] = j == 0 ? 0 : node[j - 1] + (joined[j] ? 1 : 2);
            width[j] = data.period[bounds[j + 1] - 1] - anchor[j];
            for (int i = bounds[j]; i < bounds[j + 1]; i++) {
                double u = (data.period[i] - anchor[j]) / width[j];
                double w = data.weight[i];
                diagonal[node[j]] += w * (1 - u) * (1 - u);
                diagonal[node[j] + 1] += w * u * u;
                beside[node[j]] += w * u * (1 - u);
                ends[node[j]] += w * (1 - u) * data.value[i];
                ends[node[j] + 1] += w * u * data.value[i];
            }
        }
        int last = node[pieces - 1] + 1;
        for (int k = 1; k <= last; k++) {
            double factor = beside[k - 1] / diagonal[k - 1];
            diagonal[k] -= factor * beside[k - 1];
            ends[k] -= factor * ends[k - 1];
        }
        ends[last] /= diagonal[last];
        for (int k = last - 1; k >= 0; k--) {
            ends[k] = (ends[k] - beside[k] * ends[k + 1]) / diagonal[k];
        }
        Arrays.setAll(level, j -> ends[node[j]]);
        Arrays.setAll(slope, j -> {
            double rise = ends[node[j] + 1] - ends[node[j]];
            return Math.abs(rise) <= WeightedSeries.PRECISION * (1 + Math.abs(level[j])) ? 0 : rise / width[j];
        });
    }
}
