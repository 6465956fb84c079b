package org.verdict.changepoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.changepoint.ChangeWarning.Autocorrelated;
import org.verdict.changepoint.ChangeWarning.Gradual;
import org.verdict.changepoint.ChangeWarning.Outlying;
import org.verdict.internal.Simulation;
import org.verdict.tools.data.Csv;

/** How often a count of changes warns of a trend, a season or an outlier, where there is one and where there is not. */
class MisfitWarningTest {
    private static final int MOST_CHANGES = 5;

    /** A mean in standard deviations, from the time and a random number for the series, both from 0 to 1. */
    enum Mean {
        TREND_OF_2((time, random) -> 2 * time),
        TREND_OF_5((time, random) -> 5 * time),
        ONE_CYCLE_OF_2((time, random) -> 2 * Math.sin(2 * Math.PI * (time + random))),
        TWO_CYCLES_OF_1((time, random) -> Math.sin(2 * Math.PI * (2 * time + random))),
        NO_CHANGE((time, random) -> 0),
        STEP_OF_1((time, random) -> time > 0.2 + 0.6 * random ? 1 : 0),
        STEP_OF_2((time, random) -> time > 0.2 + 0.6 * random ? 2 : 0),
        STEP_OF_3((time, random) -> time > 0.2 + 0.6 * random ? 3 : 0),
        TWO_STEPS_OF_2((time, random) -> 2 * Math.floor(3 * time)),
        UP_AND_DOWN_BY_3((time, random) -> 3 * (Math.floor(3 * time) % 2));

        private final DoubleBinaryOperator at;

        Mean(DoubleBinaryOperator at) {
            this.at = at;
        }

        double[] series(int length, int replication) {
            UniformRandomProvider random = Simulation.random(length, replication);
            double phase = random.nextDouble();
            double[] series = Noises.NORMAL.series(random, length);
            Arrays.setAll(series, t -> series[t] + at.applyAsDouble((t + 0.5) / length, phase));
            return series;
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TREND_OF_2", "TREND_OF_5", "ONE_CYCLE_OF_2", "TWO_CYCLES_OF_1"})
    void aGradualChangeSeldomPassesForSteps(Mean mean) {
        assertThat(shareOfChangesDoubted(mean, 100, 150)).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @EnumSource(names = {"STEP_OF_2", "STEP_OF_3", "TWO_STEPS_OF_2", "UP_AND_DOWN_BY_3"})
    void clearStepsAreSeldomDoubted(Mean mean) {
        assertThat(shareOfChangesDoubted(mean, 100, 150)).isLessThanOrEqualTo(0.1);
    }

    @Test
    void theNileIsNotDoubted() {
        assertThat(ChangeCount.of(nile(), MOST_CHANGES, 0.05).warnings(MOST_CHANGES))
                .isEmpty();
    }

    @Test
    void aDigitTooManyIsNamedWhereverItIs() {
        for (int t = 0; t < 100; t++) {
            double[] flow = nile();
            flow[t] *= 10;
            assertThat(Segmentation.of(flow, 1).warnings()).startsWith(new Outlying(List.of(t + 1)));
        }
    }

    @Test
    void twoOutliersDoNotHideEachOther() {
        double[] flow = nile();
        flow[9] = 9999;
        flow[59] = 9999;
        assertThat(Segmentation.of(flow, 1).warnings()).startsWith(new Outlying(List.of(10, 60)));
    }

    @ParameterizedTest
    @EnumSource
    void anOutlierIsNamedOnlyWhereThereIsOne(Noises noise) {
        assertThat(shareWithOutlier(noise, 100, 400)).satisfies(share -> {
            assertThat(noise == Noises.OUTLIER ? 1 - share : share).isLessThanOrEqualTo(0.1);
        });
    }

    @Test
    @Tag("exhaustive")
    void printTheRates() {
        for (Mean mean : Mean.values()) {
            double[] shares = IntStream.of(50, 100, 200)
                    .mapToDouble(length -> shareOfChangesDoubted(mean, length, 1000))
                    .toArray();
            System.out.println(mean + " " + Arrays.toString(shares));
            if (mean.compareTo(Mean.NO_CHANGE) < 0) {
                assertThat(Arrays.stream(shares)).allMatch(share -> share >= 0.9);
            }
        }
        for (Noises noise : Noises.values()) {
            System.out.println(noise + " "
                    + IntStream.of(20, 50, 100, 1000)
                            .mapToObj(length -> shareWithOutlier(noise, length, 1000))
                            .toList());
        }
    }

    /** Among the series in which changes are reported; for an unchanged mean, among all. */
    private static double shareOfChangesDoubted(Mean mean, int length, int replications) {
        Predicate<ChangeWarning> doubt = warning ->
                warning instanceof Gradual || warning instanceof Autocorrelated || warning instanceof Outlying;
        return IntStream.range(0, replications)
                .mapToObj(i -> ChangeCount.of(mean.series(length, i), MOST_CHANGES, 0.05, 2, i, 19))
                .filter(count -> count.changes() > 0 || mean == Mean.NO_CHANGE)
                .mapToInt(count -> count.warnings(MOST_CHANGES).stream().anyMatch(doubt) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double shareWithOutlier(Noises noise, int length, int replications) {
        return noise.share(
                replications,
                length,
                new double[] {0, 2},
                series -> !RunningMedianOutliers.positions(series).isEmpty());
    }

    private static double[] nile() {
        return Csv.series("nile").rows().stream()
                .mapToDouble(row -> row.number("flow"))
                .toArray();
    }
}
