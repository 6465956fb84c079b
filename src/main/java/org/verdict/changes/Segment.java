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

    /** Takes in observation i, which must be the next one. */
    void add(int i) {
        double[] value = noise.data.value;
        int[] period = noise.data.period;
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
