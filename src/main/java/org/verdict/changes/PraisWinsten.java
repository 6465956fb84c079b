package org.verdict.changes;

/**
 * The Prais-Winsten transformation, which turns AR(1) noise into independent noise. Row i of a regression becomes
 * {@code scale * (row i - carry * row (i - 1))}. Across a gap of g periods the carry is phi^g. The first row of a
 * segment has no row before it, and is only scaled.
 */
final class PraisWinsten {
    final WeightedSeries data;
    final double phi;
    final double[] carry;
    final double[] scale;

    PraisWinsten(WeightedSeries data, double phi) {
        this.data = data;
        this.phi = phi;
        int n = data.size();
        carry = new double[n];
        scale = new double[n];
        double logDeterminant = 0;
        for (int i = 0; i < n; i++) {
            int gap = data.gap(i);
            carry[i] = gap == 1 ? phi : Math.pow(phi, gap);
            double variance = gap == 1 ? 1 : (1 - carry[i] * carry[i]) / (1 - phi * phi);
            logDeterminant += gap == 1 ? 0 : Math.log(variance);
            scale[i] = Math.sqrt(data.weight[i] / variance);
        }
        // With the determinant folded into the scales, sums of squares compare across phi as likelihoods do.
        double factor = Math.exp(logDeterminant / (2 * n));
        for (int i = 0; i < n; i++) {
            scale[i] *= factor;
        }
    }

    /** The scale of row i when it starts a segment. */
    double firstScale(int i) {
        return scale[i] * Math.sqrt(1 - carry[i] * carry[i]);
    }

    /** The generalised least-squares fit to the observations from {@code from} up to, but without, {@code to}. */
    Segment segment(int from, int to) {
        Segment segment = new Segment(this, from);
        segment.add(from + 1, to);
        return segment;
    }

    /** The innovations of a series of residuals. */
    double[] innovations(double[] residuals) {
        double[] innovations = new double[residuals.length];
        innovations[0] = firstScale(0) * residuals[0];
        for (int i = 1; i < residuals.length; i++) {
            innovations[i] = scale[i] * (residuals[i] - carry[i] * residuals[i - 1]);
        }
        return innovations;
    }
}
