package org.verdict.changes;

import java.util.Comparator;
import java.util.stream.DoubleStream;

/**
 * A steady but curved trend, a + b exp(c t), which covers compound growth, decay and saturation. Without it, every
 * smooth curve would be cut into straight pieces.
 *
 * @param growth c, per period
 * @param origin the period from which t is counted
 * @param noise the autocorrelation and the sum of squares that the curve leaves
 */
record Curve(double a, double b, double growth, int origin, NoiseModel.Minimum noise) {
    /** The most that the slope may grow or shrink over the series, as a power of e. */
    private static final double MOST_BENDING = 6;

    private static final int REFINEMENTS = 6;

    /** The best curve, by a coarse grid of growth rates that is then halved about the best. */
    static Curve fit(NoiseModel model) {
        Comparator<Curve> byFit = Comparator.comparingDouble(curve -> curve.noise.squares());
        Observations data = model.data;
        double most = MOST_BENDING / (data.period[data.size() - 1] - data.period[0]);
        Curve best = DoubleStream.of(-0.75, -0.25, 0.25, 0.75)
                .mapToObj(share -> fit(model, share * most))
                .min(byFit)
                .orElseThrow();
        double step = most / 8;
        for (int round = 0; round < REFINEMENTS; round++, step /= 2) {
            Curve lower = fit(model, best.growth - step);
            Curve next = byFit.compare(lower, best) < 0 ? lower : fit(model, best.growth + step);
            best = byFit.compare(next, best) < 0 ? next : best;
        }
        return best;
    }

    private static Curve fit(NoiseModel model, double growth) {
        Observations data = model.data;
        int origin = data.period[0];
        double[] one = new double[data.size()];
        double[] power = new double[data.size()];
        for (int i = 0; i < power.length; i++) {
            one[i] = 1;
            power[i] = Math.exp(growth * (data.period[i] - origin));
        }
        double[] squares = new double[model.grid().size()];
        double a = 0;
        double b = 0;
        // The grid is run downward to end at ordinary least squares, whose curve is the one to draw.
        for (int k = squares.length - 1; k >= 0; k--) {
            Whitening whitening = model.grid().get(k);
            double[] c = whitening.innovations(one);
            double[] x = whitening.innovations(power);
            double[] y = whitening.innovations(data.value);
            double cc = dot(c, c);
            double cx = dot(c, x);
            double cy = dot(c, y);
            double xy = dot(x, y) - cx * cy / cc;
            b = xy / (dot(x, x) - cx * cx / cc);
            a = (cy - b * cx) / cc;
            squares[k] = dot(y, y) - cy * cy / cc - b * xy;
        }
        return new Curve(a, b, growth, origin, model.minimum(squares));
    }

    static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    double level(int period) {
        return a + b * Math.exp(growth * (period - origin));
    }
}
