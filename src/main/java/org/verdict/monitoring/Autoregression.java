package org.verdict.monitoring;

/**
 * The least-squares fit of an {@link Autocorrelation}'s φ to residuals, for a given θ.
 *
 * @param phi without the bias of least squares and of the fitted mean; it may be below θ
 * @param leastSquares the sum of the squared innovations at the best φ
 * @param curvature what that sum gains for each squared distance from φ
 * @param pairs the number of neighbouring periods
 */
record Autoregression(double phi, double theta, double leastSquares, double curvature, int pairs) {
    static Autoregression of(double[] scores, MeanModel model, double theta) {
        int[] periods = model.periods();
        double filtered = 0;
        double before = Double.MIN_NORMAL;
        double after = 0;
        double product = 0;
        int pairs = 0;
        for (int i = 0; i < scores.length; i++) {
            double last = filtered;
            filtered = scores[i] + theta * last;
            if (i > 0 && periods[i] == periods[i - 1] + 1) {
                before += last * last;
                after += filtered * filtered;
                product += last * filtered;
                pairs++;
            }
        }
        double phi = product / before;
        return new Autoregression(
                Math.min(1, phi + bias(Math.max(0, Math.min(phi, 0.95)), model) / Math.max(1, pairs)),
                theta,
                Math.max(1e-12, after - phi * product),
                before,
                pairs);
    }

    /** The sum of the squared innovations at another φ. */
    double squares(double otherPhi) {
        return leastSquares + curvature * (otherPhi - phi) * (otherPhi - phi);
    }

    double standardError() {
        return Math.min(1, Math.sqrt(leastSquares / pairs / curvature));
    }

    /** Times the number of pairs. Each fitted term takes away its own frequency; a constant alone gives 1 + 3φ. */
    private static double bias(double phi, MeanModel model) {
        Autocorrelation filtered = new Autocorrelation(phi, phi);
        double bias = 2 * phi;
        for (int j = 0; j < model.waves().terms(); j++) {
            double frequency = model.waves().frequency(j);
            bias += model.freedom(j) * filtered.spectrum(frequency) * (Math.cos(frequency) - phi);
        }
        return bias;
    }
}
