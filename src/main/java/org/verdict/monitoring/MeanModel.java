package org.verdict.monitoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Expected counts: the volume times a rate whose logarithm, or log odds for units, is a constant plus seasonal waves.
 * It is fitted by Poisson or binomial scoring, which stays consistent whatever the spread and the autocorrelation.
 */
final class MeanModel {
    /** The precision of a wide prior on each wave, which keeps it finite where a weekday has only zeros or no rows. */
    private static final double RIDGE = 0.1;

    private static final int MOST_STEPS = 50;

    private final CountSeries series;
    private final Waves waves;
    private final int[] periods;
    private final double[] coefficients;
    private RealMatrix inverseInformation;

    /** Fits the given periods. */
    MeanModel(CountSeries series, Waves waves, int[] periods) {
        this.series = series;
        this.waves = waves;
        this.periods = periods;
        coefficients = new double[waves.terms()];
        double total = series.totalCount(periods);
        double volume = Arrays.stream(periods).mapToDouble(series::volume).sum();
        // Half an event stands in for none, as under Jeffreys's prior.
        double events = Math.max(0.5, isLogistic() ? Math.min(total, volume - 0.5) : total);
        coefficients[0] = Math.log(events / (isLogistic() ? volume - events : volume));
        double change = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MOST_STEPS && change > 1e-4; steps++) {
            change = step((events - total) / volume);
        }
    }

    CountSeries series() {
        return series;
    }

    Waves waves() {
        return waves;
    }

    /** The periods that were fitted, in order. */
    int[] periods() {
        return periods;
    }

    double mean(int period) {
        double predictor = 0;
        double[] terms = waves.at(period);
        for (int j = 0; j < terms.length; j++) {
            predictor += coefficients[j] * terms[j];
        }
        double rate = Math.exp(Math.max(-100, Math.min(isLogistic() ? 30 : 100, predictor)));
        double mean = series.volume(period) * (isLogistic() ? rate / (1 + rate) : rate);
        return Math.min(mean, series.ceiling(period) * (1 - 1e-12));
    }

    /** The share of a term that the data determine: near 1, or less if it repeats others on these periods. */
    double freedom(int term) {
        return term == 0 ? 1 : 1 - RIDGE * inverseInformation.getEntry(term, term);
    }

    /** The number of terms that the data determine. */
    double freedom() {
        return IntStream.range(0, waves.terms()).mapToDouble(this::freedom).sum();
    }

    /** The sandwich estimate of the covariance of the coefficients. */
    RealMatrix covariance(Noise noise) {
        double[][] middle = new double[waves.terms()][waves.terms()];
        for (int t : periods) {
            addOuter(middle, waves.at(t), noise.variance(mean(t), series.ceiling(t)));
        }
        double[] scales = new double[waves.terms()];
        Arrays.setAll(scales, j -> Math.sqrt(noise.autocorrelation().spectrum(waves.frequency(j))));
        RealMatrix outer = inverseInformation.multiply(MatrixUtils.createRealDiagonalMatrix(scales));
        return outer.multiply(symmetric(middle)).multiply(outer.transpose());
    }

    /** One step of Fisher scoring, at most 1 in any coefficient. Returns its size. */
    private double step(double addedRate) {
        double[][] information = new double[waves.terms()][waves.terms()];
        double[] score = new double[waves.terms()];
        addPeriods(information, score, addedRate);
        for (int j = 1; j < score.length; j++) {
            information[j][j] += RIDGE + 1e-12 * information[0][0];
            score[j] -= RIDGE * coefficients[j];
        }
        inverseInformation =
                new LUDecomposition(symmetric(information), 0).getSolver().getInverse();
        double[] change = inverseInformation.operate(score);
        double size = Arrays.stream(change).map(Math::abs).max().orElseThrow();
        for (int j = 0; j < change.length; j++) {
            coefficients[j] += change[j] / Math.max(1, size);
        }
        return size;
    }

    private void addPeriods(double[][] information, double[] score, double addedRate) {
        for (int t : periods) {
            double mean = mean(t);
            double[] terms = waves.at(t);
            addOuter(information, terms, PeriodDistribution.plainVariance(mean, series.ceiling(t)));
            for (int j = 0; j < terms.length; j++) {
                score[j] += terms[j] * (series.count(t) + addedRate * series.volume(t) - mean);
            }
        }
    }

    private boolean isLogistic() {
        return series.hasUnits() && !series.hasExpected();
    }

    /** Adds to the lower triangle only. */
    private static void addOuter(double[][] sum, double[] terms, double weight) {
        for (int i = 0; i < terms.length; i++) {
            double weighted = weight * terms[i];
            for (int j = 0; j <= i; j++) {
                sum[i][j] += weighted * terms[j];
            }
        }
    }

    private static RealMatrix symmetric(double[][] lower) {
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j < i; j++) {
                lower[j][i] = lower[i][j];
            }
        }
        return MatrixUtils.createRealMatrix(lower);
    }
}
