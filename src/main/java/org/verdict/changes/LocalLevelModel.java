package org.verdict.changes;

/**
 * A level that drifts a little every period, seen through independent noise, as in Romano and others (2022). AR(1)
 * noise describes that badly, and so leaves small steps to be found in it. This is the rival account of such steps.
 */
final class LocalLevelModel {
    private static final double[] PERSISTENCES = {0.9, 0.97, 0.999};

    /** Variances of a period's drift, as multiples of that of the noise. */
    private static final double[] RATIOS = {0.001, 0.004, 0.015, 0.05, 0.15, 0.5, 2};

    private LocalLevelModel() {}

    /** The criterion of an account if drift is added to it, with no charge for the persistence and the ratio. */
    static double criterion(SelectedModel account) {
        WeightedSeries residuals = account.data().minus(account.levels(), 0);
        double least = Double.POSITIVE_INFINITY;
        for (double persistence : PERSISTENCES) {
            for (double ratio : RATIOS) {
                least = Math.min(least, deviance(account.partition().noise, residuals, persistence, ratio));
            }
        }
        return account.criterion() - account.deviance() + least;
    }

    /** By the Kalman filter, with the variance of the noise profiled out. */
    private static double deviance(NoiseModel noise, WeightedSeries residuals, double persistence, double ratio) {
        double stationary = ratio / (1 - persistence * persistence);
        double level = 0;
        double uncertainty = stationary;
        double squares = 0;
        double logDeterminant = 0;
        for (int i = 0; i < residuals.size(); i++) {
            double carry = residuals.gap(i) == 1 ? persistence : Math.pow(persistence, residuals.gap(i));
            level *= carry;
            uncertainty = stationary + carry * carry * (uncertainty - stationary);
            double variance = uncertainty + 1;
            double error = (residuals.value[i] - level) * Math.sqrt(residuals.weight[i]);
            squares += error * error / variance;
            logDeterminant += Math.log(variance);
            level += (residuals.value[i] - level) * uncertainty / variance;
            uncertainty /= variance;
        }
        return residuals.size() * noise.deviance(squares) + logDeterminant;
    }
}
