package org.verdict.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.comparison.BestGroup.Goal;
import org.verdict.comparison.BestGroup.Variances;
import org.verdict.internal.Simulation;

class WarningsTest {
    private static final BestGroup DEFAULT = BestGroup.withDefaults();
    private static final double[] STEADY = {20.1, 19.2, 21.4, 20.6, 18.9, 20.3, 21.0, 19.7, 20.8, 19.5};

    @Test
    void cleanDataSeldomRaiseOne() {
        assertThat(share("5 × 12 0 1", Noise.NORMAL, Warning.class, 1000)).isLessThan(0.03);
        Experiment rare = Experiment.of("4 × 300 0 1");
        assertThat(Experiment.share(
                        300,
                        random -> !DEFAULT.run(above(2.3, rare.draw(Noise.NORMAL, random)))
                                .warnings()
                                .isEmpty()))
                .isLessThan(0.03);
    }

    @Test
    void slipsOfTheDecimalPointAreFoundEvenInPairs() {
        double[] slipped = STEADY.clone();
        slipped[3] = 206;
        assertThat(DEFAULT.run(STEADY, slipped).warnings()).containsExactly(new Warning.Outlier(1, 3));
        slipped[7] = 197;
        assertThat(DEFAULT.withGoal(Goal.SMALLEST).run(STEADY, slipped).warnings())
                .containsExactly(new Warning.Outlier(1, 3), new Warning.Outlier(1, 7));
    }

    @Test
    void oneStepOfARatingScaleIsNoOutlier() {
        assertThat(DEFAULT.run(new double[] {4, 4, 5, 4, 4, 4, 4, 4}, new double[] {3, 4, 3, 5, 4, 3, 4, 2})
                        .warnings())
                .noneMatch(Warning.Outlier.class::isInstance);
    }

    @Test
    void autocorrelationIsFoundInMeasurementsAndInPassFail() {
        assertThat(share("4 × 30 0 1", Noise.AUTOCORRELATED, Warning.Autocorrelated.class, 200))
                .isGreaterThan(0.9);
        double[][] streaks =
                above(0.5, Experiment.of("3 × 200 0 1").draw(Noise.AUTOCORRELATED, Simulation.random(1, 0)));
        assertThat(DEFAULT.run(streaks).warnings()).singleElement().isInstanceOf(Warning.Autocorrelated.class);
    }

    @Test
    void batchesThatDisagreeAreFoundAndSteadyOnesAreNot() {
        int[][] trials = {{200, 200, 200, 200}, {200, 200, 200, 200}};
        // Pearson's statistic is (1 + 1 + 900 + 900) / 32 + 0, on 6 degrees of freedom.
        assertThat(DEFAULT.runTallies(new int[][] {{39, 41, 10, 70}, {30, 30, 30, 30}}, trials)
                        .warnings())
                .singleElement()
                .matches(warning -> Math.abs(((Warning.Overdispersed) warning).ratio() - 1802.0 / 32 / 6) < 1e-9);
        for (String design : List.of("30 × 200 0.002", "30 × 200 0.3")) {
            Experiment days = Experiment.of(design);
            assertThat(Experiment.share(
                            1000,
                            random -> Overdispersion.ofTrials(
                                            new int[][] {days.drawSuccesses(random)}, new int[][] {days.sizes()})
                                    .isPresent()))
                    .isLessThan(0.02);
        }
    }

    @Test
    void sortingIsNotAutocorrelation() {
        double[][] values = Experiment.of("3 × 40 0 1").draw(Noise.NORMAL, Simulation.random(1, 0));
        Arrays.stream(values).forEach(Arrays::sort);
        assertThat(DEFAULT.run(values).warnings()).isEmpty();
        assertThat(DEFAULT.run(above(0, values)).warnings()).isEmpty();
    }

    @Test
    void skewnessKeepsItsSignWhateverTheGoal() {
        double[][] values = Experiment.of("5 × 40 0 1").draw(Noise.EXPONENTIAL, Simulation.random(1, 0));
        for (Goal goal : Goal.values()) {
            assertThat(DEFAULT.withGoal(goal).run(values).warnings())
                    .anyMatch(warning -> warning instanceof Warning.Skewed skewed && skewed.skewness() > 1.5);
        }
    }

    @Test
    void unequalSpreadsMatterOnlyWhereOneVarianceIsAssumed() {
        double[] wide = Arrays.stream(STEADY).map(value -> 6 * value).toArray();
        assertThat(DEFAULT.run(wide, STEADY).warnings()).isEmpty();
        assertThat(DEFAULT.withVariances(Variances.EQUAL).run(wide, STEADY).warnings())
                .containsExactly(new Warning.UnequalSpreads(1, 0));
    }

    @Test
    @Tag("exhaustive")
    void ratesInFull() {
        for (String design : List.of("3 × 5 0 1", "5 × 10 0 1", "5 × 30 0 1", "5 × 200 0 1")) {
            double[] shares = {
                share(design, Noise.NORMAL, Warning.class, 2000),
                share(design, Noise.RIGHT_SKEW, Warning.class, 2000),
                share(design, Noise.LOGNORMAL, Warning.class, 2000),
                share(design, Noise.EXPONENTIAL, Warning.class, 2000),
                share(design, Noise.AUTOCORRELATED, Warning.Autocorrelated.class, 2000)
            };
            Experiment.print(design, shares);
            assertThat(shares[0]).isLessThan(0.03);
        }
    }

    private static double share(String design, Noise noise, Class<? extends Warning> kind, int runs) {
        Experiment experiment = Experiment.of(design);
        return Experiment.share(
                runs,
                random -> DEFAULT.run(experiment.draw(noise, random)).warnings().stream()
                        .anyMatch(kind::isInstance));
    }

    private static double[][] above(double limit, double[][] values) {
        return Arrays.stream(values)
                .map(group ->
                        Arrays.stream(group).map(value -> value > limit ? 1 : 0).toArray())
                .toArray(double[][]::new);
    }
}
