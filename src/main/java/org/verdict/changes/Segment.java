package org.verdict.changes;

/**
 * A growing regression of whitened values (y) on a constant (c) and time (x). Values and times are measured from the
 * first observation, so a high level or a late start costs no digits.
 */
final class Segment {
    final int start;
    private final PraisWinsten noise;
    private final double firstValue;
    private final int firstPeriod;
    private double cc;
    private double cx;
    private double xx;
    private double cy;
    private double xy;
    private double yy;

    Segment(PraisWinsten noise, int start) {
        this.noise = noise;
        this.start = start;
        firstValue = noise.data.value[start];
        firstPeriod = noise.data.period[start];
        cc = noise.firstScale(start) * noise.firstScale(start);
    }

    /** The rows of some observations as they continue a segment, for {@link #add(Segment)}. */
    static Segment continuing(PraisWinsten noise, int from, int to) {
        Segment rows = new Segment(noise, from - 1);
        rows.cc = 0;
        rows.add(from, to);
        return rows;
    }

    /** Takes in the observations from {@code from}, which must be the next one, up to but without {@code to}. */
    void add(int from, int to) {
        double[] value = noise.data.value;
        int[] period = noise.data.period;
        for (int i = from; i < to; i++) {
            double scale = noise.scale[i];
            double carry = noise.carry[i];
            double c = scale * (1 - carry);
            double x = scale * (period[i] - firstPeriod - carry * (period[i - 1] - firstPeriod));
            double y = scale * (value[i] - firstValue - carry * (value[i - 1] - firstValue));
            cc += c * c;
            cx += c * x;
            xx += x * x;
            cy += c * y;
            xy += x * y;
            yy += y * y;
        }
    }

    /** Takes in the next rows at once, by moving their sums to this origin. */
    void add(Segment rows) {
        double later = rows.firstPeriod - firstPeriod;
        double higher = rows.firstValue - firstValue;
        double movedX = rows.cx + later * rows.cc;
        double movedY = rows.cy + higher * rows.cc;
        cc += rows.cc;
        cx += movedX;
        xx += rows.xx + later * (rows.cx + movedX);
        cy += movedY;
        xy += rows.xy + higher * rows.cx + later * movedY;
        yy += rows.yy + higher * (rows.cy + movedY);
    }

    /** The residual sum of squares. */
    double squares(Shape shape) {
        if (shape == Shape.STEPS) {
            return Math.max(0, yy - cy * cy / cc);
        }
        return Math.max(0, yy - (xx * cy * cy - 2 * cx * cy * xy + cc * xy * xy) / (cc * xx - cx * cx));
    }

    double slope(Shape shape) {
        return shape == Shape.STEPS ? 0 : (cc * xy - cx * cy) / (cc * xx - cx * cx);
    }

    /** The fitted level in a period. */
    double level(Shape shape, int period) {
        double slope = slope(shape);
        return firstValue + (cy - slope * cx) / cc + slope * (period - firstPeriod);
    }
}
