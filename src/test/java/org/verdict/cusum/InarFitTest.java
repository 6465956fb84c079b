package org.verdict.cusum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.cusum.InarFit.MaximumLikelihood;
import org.verdict.numerics.Estimate;
import org.verdict.tools.data.Csv;

class InarFitTest {
    /** From SciPy: the likelihood summed term by term, maximised over both parameters, with a numerical Hessian. */
    @ParameterizedTest
    @CsvSource({
        "uk_van_drivers_killed, killed, 9.0572917, 0.4035133, 1.4603777, 9.059431, 0.317949, 0.301251, 0.048232",
        "discoveries, discoveries, 3.1, 0.2741352, 1.6389703, 3.097057, 0.197742, 0.214421, 0.069550"
    })
    void matchesSciPyOnRealCounts(
            String series,
            String column,
            double mean,
            double autocorrelation,
            double dispersion,
            double likeliestMean,
            double likeliestAutocorrelation,
            double meanError,
            double autocorrelationError) {
        InarFit fit = InarFit.of(Csv.series(series).column(column));
        assertThat(new double[] {fit.mean().mean(), fit.autocorrelation().mean(), fit.dispersion()})
                .containsExactly(new double[] {mean, autocorrelation, dispersion}, within(1e-7));
        MaximumLikelihood likeliest = fit.maximumLikelihood();
        assertThat(likeliest.mean().mean()).isCloseTo(likeliestMean, within(1e-6));
        assertThat(likeliest.autocorrelation().mean()).isCloseTo(likeliestAutocorrelation, within(1e-6));
        assertThat(likeliest.mean().standardError()).isCloseTo(meanError, within(1e-6));
        assertThat(likeliest.autocorrelation().standardError()).isCloseTo(autocorrelationError, within(1e-6));
        assertThat(fit.dispersionP()).isLessThan(0.002);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.5", "2.5, 0.25", "5, 0.9", "100, 0.6", "5000, 0.4", "3, 0"})
    void recoversASimulatedProcess(double mean, double autocorrelation) {
        InarFit fit = fit(CountProcess.poisson(mean, autocorrelation), 5000, 1);
        assertCovers(fit.mean(), mean);
        assertCovers(fit.autocorrelation(), autocorrelation);
        MaximumLikelihood likeliest = fit.maximumLikelihood();
        assertCovers(likeliest.mean(), mean);
        assertCovers(likeliest.autocorrelation(), autocorrelation);
    }

    /** The scatter of 400 fits gives the standard error of their average. */
    @Test
    void recoversAnOverdispersedProcess() {
        CountProcess process = new CountProcess(4, 0.5, 2.5);
        double[] dispersions = IntStream.range(0, 400)
                .mapToDouble(seed -> fit(process, 5000, seed).dispersion())
                .toArray();
        double average = Arrays.stream(dispersions).average().orElseThrow();
        double squares = Arrays.stream(dispersions)
                .map(d -> (d - average) * (d - average))
                .sum();
        assertCovers(new Estimate(average, Math.sqrt(squares / 399 / 400)), 2.5);
    }

    @ParameterizedTest
    @CsvSource({"2.5, 0", "5, 0.5", "10, 0.75"})
    void dispersionTestKeepsNearItsLevel(double mean, double autocorrelation) {
        CountProcess process = CountProcess.poisson(mean, autocorrelation);
        long rejected = IntStream.range(0, 2000)
                .filter(seed -> fit(process, 200, seed).dispersionP() < 0.05)
                .count();
        assertThat(rejected / 2000.0).isCloseTo(0.05, within(3.5 * Math.sqrt(0.05 * 0.95 / 2000)));
    }

    @Test
    void alternatingCountsAreLikeliestWhenIndependent() {
        InarFit fit = InarFit.of(new double[] {0, 6, 1, 5, 0, 7, 1, 4});
        assertThat(fit.autocorrelation().mean()).isNegative();
        assertThat(fit.process().autocorrelation()).isZero();
        assertThat(fit.maximumLikelihood().autocorrelation().mean()).isZero();
        assertThat(fit.maximumLikelihood().mean().mean()).isEqualTo(3);
    }

    private static InarFit fit(CountProcess process, int n, long seed) {
        return InarFit.of(
                Arrays.stream(process.sample(n, seed)).asDoubleStream().toArray());
    }

    private static void assertCovers(Estimate estimate, double truth) {
        assertThat(estimate.mean()).isCloseTo(truth, within(3.5 * estimate.standardError()));
    }
}
