package org.verdict.changes;

/**
 * How much one change at each place in a window lowers the sum of squares, by exact generalised least squares: the
 * noise runs on through the change. A place is the index of the first observation after the change.
 */
final class SplitScan {
    private final PraisWinsten noise;
    private final Shape shape;
    private final int from;
    private final int to;
    private final int lowest;

    /** The whitened constant, the whitened time, and the residuals of the fit without a change. */
    private final double[] constant;

    private final double[] time;
    private final double[] residual;
    private final double[] gain;
    private final double[] bendGain;
    private final Sums whole = new Sums();

    /** Sums of products of the constant (c), the time (x) and the residual (r) over some rows. */
    private final class Sums {
        double cc;
        double cx;
        double xx;
        double cr;
        double xr;

        void add(int row) {
            cc += constant[row] * constant[row];
            cx += constant[row] * time[row];
            xx += time[row] * time[row];
            cr += constant[row] * residual[row];
            xr += time[row] * residual[row];
        }
    }

    SplitScan(PraisWinsten noise, Shape shape, int from, int to) {
        this(noise, shape, from, to, from + 1, to - 1);
    }

    /** Measures only the places from {@code lowest} to {@code highest}. */
    private SplitScan(PraisWinsten noise, Shape shape, int from, int to, int lowest, int highest) {
        this.noise = noise;
        this.shape = shape;
        this.from = from;
        this.to = to;
        int length = to - from;
        constant = new double[length];
        time = new double[length];
        residual = new double[length];
        this.lowest = lowest;
        gain = new double[highest - lowest + 1];
        bendGain = new double[gain.length];
        whiten();
        // Each change is described by its shorter side, or the long side would cancel against the unbroken fit.
        Sums left = new Sums();
        for (int row = 1; row < length / 2 && from + row <= highest; row++) {
            left.add(row - 1);
            if (from + row >= lowest) {
                measure(row, left, -noise.scale[from + row] * noise.carry[from + row], 0);
            }
        }
        Sums right = new Sums();
        for (int row = length - 1; row >= length / 2 && from + row >= lowest; row--) {
            if (from + row <= highest) {
                double scale = noise.scale[from + row];
                measure(row, right, scale, scale * noise.data.gap(from + row));
            }
            right.add(row);
        }
    }

    /** The gain at one place, without the cost of the others. */
    static double gainAt(PraisWinsten noise, Shape shape, int from, int place, int to) {
        return new SplitScan(noise, shape, from, to, place, place).gain(place);
    }

    /** The first place that leaves room for a segment. */
    int first() {
        return from + shape.shortest();
    }

    /** The last place that leaves room for a segment. */
    int last() {
        return to - shape.shortest();
    }

    /** The gain when all coefficients change. */
    double gain(int place) {
        return gain[place - lowest];
    }

    /** The gain when only the slope changes. */
    double bendGain(int place) {
        return bendGain[place - lowest];
    }

    /** The place with the largest gain. */
    int best() {
        int best = first();
        for (int place = best + 1; place <= last(); place++) {
            if (gain(place) > gain(best)) {
                best = place;
            }
        }
        return best;
    }

    private void whiten() {
        WeightedSeries data = noise.data;
        Segment fit = noise.segment(from, to);
        double level = fit.level(shape, data.period[from]);
        double slope = fit.slope(shape);
        double lastTime = 0;
        double lastResidual = 0;
        for (int row = 0; row < constant.length; row++) {
            int i = from + row;
            double scale = row == 0 ? noise.firstScale(i) : noise.scale[i];
            double carry = row == 0 ? 0 : noise.carry[i];
            double t = data.period[i] - data.period[from];
            double r = data.value[i] - level - slope * t;
            constant[row] = scale * (1 - carry);
            time[row] = scale * (t - carry * lastTime);
            residual[row] = scale * (r - carry * lastResidual);
            lastTime = t;
            lastResidual = r;
            whole.add(row);
        }
    }

    /**
     * The gains of a step (s) and a hinge (h) that cover the rows summed in {@code side}, and have the given entries in
     * the row of the change itself. The hinge turns at the last observation before the change.
     */
    private void measure(int row, Sums side, double step, double hinge) {
        int index = from + row - lowest;
        double sc = side.cc + step * constant[row];
        double sr = side.cr + step * residual[row];
        double ss = side.cc + step * step - sc * sc / whole.cc;
        if (shape == Shape.STEPS) {
            gain[index] = sr * sr / ss;
            return;
        }
        double knot = noise.data.period[from + row - 1] - noise.data.period[from];
        double hc = side.cx - knot * side.cc + hinge * constant[row];
        double hr = side.xr - knot * side.cr + hinge * residual[row];
        double mean = whole.cx / whole.cc;
        double xx = whole.xx - mean * whole.cx;
        double sx = side.cx + step * time[row] - mean * sc;
        double hx = side.xx - knot * side.cx + hinge * time[row] - mean * hc;
        double hh = side.xx - knot * (2 * side.cx - knot * side.cc) + hinge * hinge - hc * hc / whole.cc - hx * hx / xx;
        double hs = side.cx - knot * side.cc + hinge * step - hc * sc / whole.cc - hx * sx / xx;
        double jump = sr - hr * hs / hh;
        bendGain[index] = hr * hr / hh;
        gain[index] = bendGain[index] + jump * jump / (ss - sx * sx / xx - hs * hs / hh);
    }
}
