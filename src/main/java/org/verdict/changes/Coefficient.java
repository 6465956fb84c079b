package org.verdict.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.TDistribution;
import org.verdict.changes.Changes.Effect;
import org.verdict.numerics.InputException;

/**
 * One coefficient of a regression whose noise has an unknown memory. Limits at the one likeliest autocorrelation cover
 * too seldom, so Student's law is averaged over many noises, each weighted by its restricted likelihood.
 */
final class Coefficient {
    /** AR(1) noises, even in the arcsine of the autocorrelation from -0.3 to 1, which is Jeffreys' prior. */
    private static final int AUTOCORRELATIONS = 24;

    /** Slow drifts under independent noise: their persistences, and their shares of the variance. */
    private static final double[] PERSISTENCES = {0.9, 0.99};

    private static final double[] SHARES = {0.2, 0.5, 0.8, 0.95};

    private final List<Fit> fits = new ArrayList<>();
    private final WeightedSeries data;
    private final List<double[]> columns;

    private record Fit(double estimate, double error, TDistribution law, double logLikelihood) {}

    /** The coefficient of one term, beside some others. */
    Coefficient(WeightedSeries data, List<double[]> others, double[] term, boolean independent) {
        this.data = data;
        columns = Stream.concat(others.stream(), Stream.of(term, data.value)).toList();
        if (independent) {
            fits.add(fit(0, 1));
            return;
        }
        double lowest = Math.asin(-0.3);
        for (int k = 0; k < AUTOCORRELATIONS; k++) {
            fits.add(fit(Math.sin(lowest + (Math.PI / 2 - lowest) * (k + 0.5) / AUTOCORRELATIONS), 1));
        }
        for (double persistence : PERSISTENCES) {
            Arrays.stream(SHARES).forEach(share -> fits.add(fit(persistence, share)));
        }
    }

    /** The weighted residuals of least squares on some terms. */
    static double[] residuals(WeightedSeries data, List<double[]> terms) {
        double[][] all = Stream.concat(terms.stream(), Stream.of(data.value))
                .map(double[]::clone)
                .toArray(double[][]::new);
        whiten(data, all, 0, 1);
        orthogonalise(all, terms.size());
        return all[terms.size()];
    }

    /** The median and the limits at 1 - alpha. */
    Effect limits(double alpha) {
        return new Effect(quantile(0.5), quantile(alpha / 2), quantile(1 - alpha / 2));
    }

    private double quantile(double probability) {
        double top = fits.stream().mapToDouble(Fit::logLikelihood).max().orElseThrow();
        double[] own = fits.stream()
                .mapToDouble(fit -> fit.estimate + fit.error * fit.law.inverseCumulativeProbability(probability))
                .sorted()
                .toArray();
        double least = fits.stream().mapToDouble(Fit::error).min().orElseThrow();
        double margin = least + 1e-9 * Math.max(Math.abs(own[0]), Math.abs(own[own.length - 1]));
        return new BrentSolver(1e-15, 1e-9 * least, 0)
                .findRoot(
                        x -> fits.stream()
                                .mapToDouble(fit -> Math.exp(fit.logLikelihood - top)
                                        * (fit.law.cumulativeProbability((x - fit.estimate) / fit.error) - probability))
                                .sum(),
                        own[0] - margin,
                        own[own.length - 1] + margin);
    }

    /** Generalised least squares, when so much of the variance is AR(1) and the rest is independent. */
    private Fit fit(double phi, double share) {
        double[][] all = columns.stream().map(double[]::clone).toArray(double[][]::new);
        double logDeterminant = whiten(data, all, phi, share);
        int last = all.length - 2;
        double before = Curve.dot(all[last], all[last]);
        double[] norms = orthogonalise(all, last);
        double norm = Curve.dot(all[last], all[last]);
        long freedom = data.size()
                - 1
                - Arrays.stream(norms).filter(square -> square > 0).count();
        if (freedom < 1 || norm <= WeightedSeries.PRECISION * before) {
            throw new InputException(
                    "at has too few values about it to tell its effect from the season and the other changes.");
        }
        double estimate = takeOut(all[last], norm, all[last + 1]);
        double squares = Math.max(freedom * data.varianceFloor, Curve.dot(all[last + 1], all[last + 1]));
        logDeterminant += Math.log(norm)
                + Arrays.stream(norms)
                        .filter(square -> square > 0)
                        .map(Math::log)
                        .sum();
        return new Fit(
                estimate,
                Math.sqrt(squares / freedom / norm),
                TDistribution.of((double) freedom),
                -(logDeterminant + freedom * Math.log(squares)) / 2);
    }

    /** Turns columns into their standardised Kalman innovations, and returns the noise's log determinant. */
    private static double whiten(WeightedSeries data, double[][] columns, double phi, double share) {
        double[] state = new double[columns.length];
        double uncertainty = share;
        double logDeterminant = 0;
        for (int i = 0; i < data.size(); i++) {
            double carry = Math.pow(phi, data.gap(i));
            uncertainty = share + carry * carry * (uncertainty - share);
            double variance = uncertainty + 1 - share;
            for (int k = 0; k < columns.length; k++) {
                double error = Math.sqrt(data.weight[i]) * columns[k][i] - carry * state[k];
                state[k] = carry * state[k] + error * uncertainty / variance;
                columns[k][i] = error / Math.sqrt(variance);
            }
            uncertainty *= (1 - share) / variance;
            logDeterminant += Math.log(variance);
        }
        return logDeterminant;
    }

    /**
     * Takes each of the first columns out of all later ones, by modified Gram-Schmidt. Returns their sums of squares,
     * with 0 for one that the earlier ones already span.
     */
    private static double[] orthogonalise(double[][] columns, int count) {
        double[] norms = new double[count];
        Arrays.setAll(norms, k -> Curve.dot(columns[k], columns[k]));
        for (int k = 0; k < count; k++) {
            double norm = Curve.dot(columns[k], columns[k]);
            norms[k] = norm > WeightedSeries.PRECISION * Math.max(1, norms[k]) ? norm : 0;
            for (int later = k + 1; norms[k] > 0 && later < columns.length; later++) {
                takeOut(columns[k], norm, columns[later]);
            }
        }
        return norms;
    }

    /** Subtracts from a column its projection on another, and returns the multiple. */
    private static double takeOut(double[] column, double norm, double[] from) {
        double multiple = Curve.dot(column, from) / norm;
        for (int i = 0; i < from.length; i++) {
            from[i] -= multiple * column[i];
        }
        return multiple;
    }
}
