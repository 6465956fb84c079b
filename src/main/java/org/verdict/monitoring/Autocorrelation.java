package org.verdict.monitoring;

/**
 * Correlations that start at {@code lagOne} for neighbours and are multiplied by {@code phi} at each further lag. Where
 * the two are equal, they are those of INAR(1) counts. Where φ is larger, they are those of a slowly wandering level
 * under independent noise.
 */
record Autocorrelation(double lagOne, double phi) {
    static final Autocorrelation NONE = new Autocorrelation(0, 0);

    /** Those of the process x(t) = φ x(t − 1) + e(t) − θ e(t − 1), with 0 ≤ θ ≤ φ. */
    static Autocorrelation ofArma(double phi, double theta) {
        return new Autocorrelation((1 - phi * theta) * (phi - theta) / (1 + theta * theta - 2 * phi * theta), phi);
    }

    static Autocorrelation withLongRunFactor(double lagOne, double factor) {
        return lagOne < 1e-9 ? NONE : new Autocorrelation(lagOne, Math.max(lagOne, 1 - 2 * lagOne / (factor - 1)));
    }

    /** In that process, the variance of x over that of e. */
    static double varianceRatio(double phi, double theta) {
        return (1 + theta * theta - 2 * phi * theta) / (1 - phi * phi);
    }

    /** The share of the variance that carries over from period to period; 1 for INAR(1) or independent counts. */
    double lastingShare() {
        return phi == 0 ? 1 : lagOne / phi;
    }

    /** Whether these are the correlations of a wandering level. */
    boolean wanders() {
        return lastingShare() < 1;
    }

    /** The factor by which the correlations multiply the variance of a wave's estimate, at radians per period. */
    double spectrum(double frequency) {
        double cosine = Math.cos(frequency);
        return 1 + 2 * lagOne * (cosine - phi) / (1 - 2 * phi * cosine + phi * phi);
    }

    /** The factor by which they multiply the variance of a long sum. */
    double longRunFactor() {
        return 1 + 2 * lagOne / (1 - phi);
    }

    /** The factor for a sum of so many periods. */
    double sumFactor(int length) {
        return longRunFactor() * (1 - meanLag() * (1 - Math.pow(phi, length)) / length);
    }

    /** The mean distance between two periods, weighted by their correlation. */
    double meanLag() {
        return 2 * lagOne / ((1 - phi) * (1 - phi) * longRunFactor());
    }
}
