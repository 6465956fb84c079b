package org.verdict.monitoring;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** What is learned from some periods: the expected counts, and the noise round them. */
record Fit(MeanModel model, NoisePosterior posterior, Noise noise) {
    static Fit of(CountSeries series, Waves waves, int[] periods) {
        MeanModel model = new MeanModel(series, waves, periods);
        NoisePosterior posterior = NoisePosterior.of(model, 1);
        return new Fit(model, posterior, posterior.typical());
    }

    CountSeries series() {
        return model.series();
    }

    int[] periods() {
        return model.periods();
    }

    Waves waves() {
        return model.waves();
    }

    Fit with(Waves waves) {
        return of(series(), waves, periods());
    }

    Fit on(int[] periods) {
        return of(series(), waves(), periods);
    }

    double variance(int period) {
        return noise.variance(model.mean(period), series().ceiling(period));
    }

    /** A period's distance from its expected count, in standard deviations. */
    double score(int period) {
        return (series().count(period) - model.mean(period)) / Math.sqrt(variance(period));
    }

    /** The variance over that of Poisson or binomial counts. */
    double dispersion() {
        double plain = IntStream.of(periods())
                .mapToDouble(t -> Noise.PLAIN.variance(model.mean(t), series().ceiling(t)))
                .sum();
        return IntStream.of(periods()).mapToDouble(this::variance).sum() / plain;
    }

    MonitorResult.Model summary() {
        return new MonitorResult.Model(
                periods().length,
                waves().isWeekly(),
                waves().yearly() > 0,
                dispersion(),
                noise.autocorrelation().lagOne());
    }

    /** The p-value of the waves that this fit has beyond a simpler one, the slowest of which has this frequency. */
    double pValueAgainst(Fit simpler, double frequency) {
        double added = model.freedom() - simpler.model.freedom();
        if (added < 0.5) {
            return 1;
        }
        double squares = 0;
        double plain = 0;
        double weight = 0;
        for (int t : periods()) {
            double gap = model.mean(t) - simpler.model.mean(t);
            double middle = model.mean(t) - gap / 2;
            double variance = noise.variance(middle, series().ceiling(t));
            squares += gap * gap / variance;
            plain += PeriodDistribution.plainVariance(middle, series().ceiling(t)) / variance;
            weight += PeriodDistribution.excessWeight(middle, series().ceiling(t)) / variance;
        }
        double statistic = squares * periods().length / plain;
        double perExcess = weight / plain;
        return posterior.pValue(other -> RegularizedGamma.Q.value(
                added / 2,
                statistic
                        / (1 + other.excess() * perExcess)
                        / other.autocorrelation().spectrum(frequency)
                        / 2));
    }

    /** The squared relative error of the fitted total of the periods at indexes {@code from} up to {@code to}. */
    double relativeError(RealMatrix covariance, int[] periods, int from, int to) {
        double[] gradient = new double[waves().terms()];
        for (int i = from; i < to; i++) {
            double slope = PeriodDistribution.plainVariance(model.mean(periods[i]), series().ceiling(periods[i]));
            double[] terms = waves().at(periods[i]);
            for (int j = 0; j < terms.length; j++) {
                gradient[j] += slope * terms[j];
            }
        }
        double variance = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                variance += gradient[i] * covariance.getEntry(i, j) * gradient[j];
            }
        }
        return Math.max(0, variance) / (gradient[0] * gradient[0]);
    }
}
