package org.verdict.changepoint;

import java.util.Arrays;
import java.util.BitSet;
import org.verdict.internal.Progress;
import org.verdict.internal.WorkBudget;
import org.verdict.internal.series.Sums;

/**
 * The largest value of Orasch's process (34). At one cut the process is twice the area under the polygon that joins the
 * cusum at the changes. The largest polygon has its corners on the upper hull of the cusum when the hull has k corners
 * to offer, and close to it otherwise, so the search by dynamic programming needs only a few positions.
 */
final class CusumPolygon {
    private static final double ROUNDING = 1e-12;
    private static final double FIRST_SLACK = 1.0 / 64;

    private final double[] heights;
    private final int length;
    private final int changes;

    private CusumPolygon(double[] scores, int changes, int sign) {
        this.heights = Sums.partial(scores);
        this.length = scores.length;
        this.changes = changes;
        for (int t = 0; t < length; t++) {
            heights[t] *= sign;
        }
        heights[length] = 0;
    }

    /** t*_n1(k) of (38) for a rise, times the standard deviation. */
    static double rise(double[] scores, int changes) {
        return new CusumPolygon(scores, changes, -1).largest() / Math.pow(scores.length, 1.5);
    }

    /** t_n(k) of (35), times the standard deviation. */
    static double riseOrFall(double[] scores, int changes) {
        double fall = new CusumPolygon(scores, changes, 1).largest() / Math.pow(scores.length, 1.5);
        return Math.max(fall, rise(scores, changes));
    }

    /** The usual work for one direction, on a series without a change. */
    static double steps(int length, int changes) {
        double corners = Math.min(length, changes * changes / 2.0);
        return (30.0 + 2 * changes) * length + changes * corners * corners;
    }

    private double largest() {
        int[] previous = new int[length + 1];
        double[] upTo = hullAreas(heights, previous);
        BitSet corners = new BitSet();
        for (int t = length; t > 0; t = previous[t]) {
            corners.set(t);
        }
        corners.set(0);
        boolean hullSuffices = corners.cardinality() >= changes + 2;
        while (corners.cardinality() < changes + 2) {
            for (int t : corners.stream().toArray()) {
                corners.set(Math.max(0, t - 1), Math.min(length, t + 1) + 1);
            }
        }
        double found = largestOn(corners.stream().toArray());
        boolean fillsHull = found >= upTo[length] - ROUNDING * (upTo[length] + length);
        return hullSuffices || fillsHull ? found : widen(corners, found, upTo);
    }

    /**
     * No polygon with a corner at t is larger than the hulls on either side of t. So once a polygon is found within
     * some slack of the whole hull, only positions that cost less than that slack can give a larger one.
     */
    private double widen(BitSet corners, double firstFound, double[] upTo) {
        double[] reversed = new double[length + 1];
        Arrays.setAll(reversed, t -> heights[length - t]);
        double[] from = hullAreas(reversed, new int[length + 1]);
        double hull = upTo[length];
        double found = firstFound;
        double slack = (hull - found) * FIRST_SLACK;
        do {
            slack = Math.min(2 * slack, hull - found);
            for (int t = 1; t < length; t++) {
                if (hull - upTo[t] - from[length - t] <= slack) {
                    corners.set(t);
                }
            }
            found = largestOn(corners.stream().toArray());
        } while (hull - found > slack);
        return found;
    }

    /** Twice the area under the upper hull of the points up to each; {@code previous} gets the corner before each. */
    private static double[] hullAreas(double[] heights, int[] previous) {
        double[] areas = new double[heights.length];
        for (int t = 1; t < heights.length; t++) {
            int corner = t - 1;
            while (corner > 0 && !isAboveChord(heights, previous[corner], corner, t)) {
                corner = previous[corner];
            }
            previous[t] = corner;
            areas[t] = areas[corner] + doubleArea(heights, corner, t);
        }
        return areas;
    }

    private static boolean isAboveChord(double[] heights, int left, int middle, int right) {
        return (heights[middle] - heights[left]) * (right - left) > (heights[right] - heights[left]) * (middle - left);
    }

    private static double doubleArea(double[] heights, int left, int right) {
        return (right - left) * (heights[left] + heights[right]);
    }

    /** Twice the largest area with k corners among these positions, the first and last of which are the two ends. */
    private double largestOn(int[] positions) {
        int last = positions.length - 1;
        WorkBudget.check(
                (changes - 1.0) * last * last, "data is a long smooth trend, so use fewer values or a smaller k");
        double[] best = new double[last + 1];
        Arrays.setAll(best, i -> doubleArea(heights, 0, positions[i]));
        for (int edges = 2; edges <= changes + 1; edges++) {
            for (int right = last; right >= (edges > changes ? last : edges); right--) {
                double largest = Double.NEGATIVE_INFINITY;
                for (int left = edges - 1; left < right; left++) {
                    double area = best[left] + doubleArea(heights, positions[left], positions[right]);
                    if (area > largest) {
                        largest = area;
                    }
                }
                best[right] = largest;
                if (right % 1024 == 0) {
                    Progress.report((edges - 1.0 - (double) right / last) / changes);
                }
            }
        }
        return best[last];
    }
}
