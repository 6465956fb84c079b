package org.verdict.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.internal.Simulation;
import org.verdict.numerics.InputException;
import org.verdict.tools.data.Csv;

class ChangeAnalysisTest {
    private static final ChangeAnalysis DEFAULTS = ChangeAnalysis.withDefaults();

    @Test
    void aRateIsTheCountsOverTheSizesOfItsSegment() {
        double[] sizes = new double[60];
        Arrays.setAll(sizes, t -> 200 + 150 * (t % 11 * 7 % 5));
        double[] counts =
                Recipe.poisson(60, t -> sizes[t] * (t < 25 ? 0.02 : 0.08)).draw(Simulation.random(1, 0));
        Changes found = DEFAULTS.withKind(Kind.RATE).withAlpha(0.001).run(counts, sizes);
        assertThat(found.changes()).singleElement().satisfies(change -> {
            assertThat(change.period()).isEqualTo(25);
            assertThat(change.before()).isCloseTo(sum(counts, 0, 25) / sum(sizes, 0, 25), within(1e-12));
            assertThat(change.after()).isCloseTo(sum(counts, 25, 60) / sum(sizes, 25, 60), within(1e-12));
        });
    }

    @Test
    void theNileFellIn1899() {
        // R: strucchange::breakpoints(Nile ~ 1) gives observation 28, and means of 1097.75 and 849.9722.
        Changes found = DEFAULTS.run(Csv.series("nile").column("flow"));
        assertThat(found.changes()).singleElement().satisfies(change -> {
            assertThat(change.period()).isEqualTo(28);
            assertThat(change.before()).isCloseTo(1097.75, within(1e-9));
            assertThat(change.after()).isCloseTo(849.9722, within(1e-4));
            assertThat(change.earliest()).isBetween(25, 27);
            assertThat(change.latest()).isBetween(29, 32);
        });
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void thePValueOfTheBestStepInNoiseIsNearlyUniform() {
        int runs = 2000;
        int[] periods = IntStream.range(0, 60).toArray();
        double[] p = IntStream.range(0, runs)
                .mapToDouble(run -> {
                    NoiseModel noise = new NoiseModel(WeightedSeries.of(periods, draw(Recipe.normal(60), run)), true);
                    int place = new SplitScan(noise.whitening(0), Shape.STEPS, 0, 60).best();
                    return Significance.pValue(Partition.unbroken(noise, Shape.STEPS), 0, place, 1);
                })
                .toArray();
        for (double level : new double[] {0.01, 0.05, 0.2}) {
            assertThat((double) Arrays.stream(p).filter(value -> value <= level).count() / runs)
                    .isCloseTo(level, within(3 * Math.sqrt(level * (1 - level) / runs)));
        }
    }

    @Test
    void aChangeInAGapCouldBeAnywhereInIt() {
        double[] values = draw(Recipe.normal(80).step(40, 20), 0);
        Arrays.fill(values, 35, 47, Double.NaN);
        assertThat(DEFAULTS.run(values).changes())
                .extracting(Change::period, Change::earliest, Change::latest)
                .containsExactly(tuple(47, 35, 47));
    }

    @Test
    void aTrendRunsOnThroughAGap() {
        double[] values = draw(Recipe.normal(120).plus(t -> t), 0);
        Arrays.fill(values, 40, 80, Double.NaN);
        Changes found = DEFAULTS.run(values);
        assertThat(found.verdict()).isEqualTo(Changes.Verdict.TREND);
        assertThat(found.outliers()).isEmpty();
        assertThat(found.fitted()[60]).isCloseTo(60, within(1.0));
    }

    @Test
    void aBendIsReportedWithItsSlopes() {
        Changes found = DEFAULTS.run(draw(Recipe.normal(100).plus(t -> t < 60 ? 2 * t : 177 - t), 0));
        assertThat(found.changes()).singleElement().satisfies(change -> {
            assertThat(change.type()).isEqualTo(Change.Type.BEND);
            assertThat(change.period()).isEqualTo(60);
            assertThat(change.slopeBefore()).isCloseTo(2, within(0.05));
            assertThat(change.slopeAfter()).isCloseTo(-1, within(0.05));
        });
    }

    @Test
    void fiftyChangesAreAllFound() {
        int[] truth = IntStream.rangeClosed(1, 50).map(j -> 40 * j + j * j % 17).toArray();
        Recipe recipe = Recipe.normal(2050);
        for (int j = 0; j < truth.length; j++) {
            recipe = recipe.step(truth[j], j % 3 == 0 ? 9 : -8);
        }
        assertThat(DEFAULTS.run(draw(recipe, 0)).changes().stream().mapToInt(Change::period))
                .containsExactly(Arrays.stream(truth).boxed().toArray(Integer[]::new));
    }

    @Test
    void aMissingValueCodeIsSetAsideWhateverItsSize() {
        for (double code : new double[] {99, -999_999_999, 1e300}) {
            double[] values = draw(Recipe.normal(60).step(30, 6), 0);
            values[12] = code;
            values[59] = code;
            Changes found = DEFAULTS.run(values);
            assertThat(found.outliers()).containsExactly(12, 59);
            assertThat(found.changes()).extracting(Change::period).containsExactly(30);
            assertThat(found.warnings()).containsExactly(ChangeWarning.ENDS_IN_OUTLIER, ChangeWarning.OUTLIERS);
        }
    }

    @Test
    void bothSeasonsOfDailyValuesAreTakenOut() {
        Recipe daily = Recipe.normal(1100).wave(365.25, 3).plus(t -> t % 7 == 6 ? -9 : 0);
        Changes found = DEFAULTS.withCandidateSeasons(365.25, 7).run(draw(daily.step(700, 3), 0));
        assertThat(found.model().seasons()).containsExactly(7.0, 365.25);
        assertThat(found.changes()).singleElement().satisfies(change -> {
            assertThat(change.period()).isCloseTo(700, within(2));
            assertThat(change.after() - change.before()).isCloseTo(3, within(0.3));
        });
        assertThat(found.fitted()[6] - found.fitted()[5]).isCloseTo(-9, within(0.5));
    }

    @Test
    void aSeasonThatCannotBeCheckedIsNamedUnlessOneStepExplainsAll() {
        ChangeAnalysis weekly = DEFAULTS.withCandidateSeasons(52.18);
        assertThat(weekly.run(draw(Recipe.normal(80).step(20, 6).step(40, -6).step(72, 6), 0))
                        .warnings())
                .contains(ChangeWarning.SEASON_UNCHECKED);
        assertThat(weekly.run(draw(Recipe.normal(80).step(40, 6), 0)).warnings())
                .isEmpty();
    }

    @Test
    void aWanderingSeriesKeepsOnlyItsLargeJump() {
        Changes found =
                DEFAULTS.run(draw(Recipe.normal(400).summed().step(100, 9).step(250, 300), 0));
        assertThat(found.changes()).extracting(Change::period).containsExactly(250);
        assertThat(found.warnings()).contains(ChangeWarning.WANDERS);
    }

    @Test
    void aSpreadIsTheStandardDeviationAboutTheLevel() {
        double[] values = draw(Recipe.normal(600).times(t -> t < 400 ? 2 : 8).step(150, 30), 0);
        assertThat(DEFAULTS.withKind(Kind.SPREAD).run(values).changes())
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.period()).isCloseTo(400, within(5));
                    assertThat(change.before()).isCloseTo(2, within(0.2));
                    assertThat(change.after()).isCloseTo(8, within(1.0));
                });
        assertThat(DEFAULTS.run(values).warnings()).contains(ChangeWarning.SPREAD_CHANGED);
    }

    @Test
    void aFalseClaimOfIndependenceIsDoubted() {
        ChangeAnalysis independent = DEFAULTS.withNoise(ChangeAnalysis.Noise.INDEPENDENT);
        assertThat(independent.run(draw(Recipe.autoregressive(300, 0.7), 0)).warnings())
                .contains(ChangeWarning.NOT_INDEPENDENT);
        assertThat(independent
                        .run(draw(Recipe.normal(200).plus(t -> 0.05 * t), 0))
                        .warnings())
                .contains(ChangeWarning.TREND_IGNORED);
        assertThat(independent.run(draw(Recipe.normal(200).wave(25, 4), 0)).warnings())
                .contains(ChangeWarning.SEASON_IGNORED);
    }

    @Test
    void thePapersTestNoticesShiftsThatAreEachTooSmall() {
        Scenario.Outcome outcome = Scenario.of("Ramp", Recipe.normal(100).plus(t -> 0.007 * t))
                .by(DEFAULTS.withNoise(ChangeAnalysis.Noise.INDEPENDENT)::run)
                .simulate(60);
        assertThat(outcome.warned(ChangeWarning.UNDATED_CHANGE)).isGreaterThan(0.05);
    }

    @Test
    void badInputIsRefusedWithItsReason() {
        ChangeAnalysis rate = DEFAULTS.withKind(Kind.RATE);
        double[] six = {1, 2, 3, 4, 5, 6};
        assertRefused(() -> DEFAULTS.run(new double[] {1, 2, Double.NaN, 4, 5, 6}), "it has 5, and needs at least 6");
        assertRefused(() -> DEFAULTS.run(new double[] {1, Double.POSITIVE_INFINITY}), "values at position 2");
        assertRefused(() -> DEFAULTS.run(new double[300_000]), "use fewer values");
        assertRefused(() -> DEFAULTS.run(six, six), "only when kind is \"rate\"");
        assertRefused(() -> DEFAULTS.withAlpha(5), "alpha is 5");
        assertRefused(() -> DEFAULTS.withSeason(12).run(six), "do not fill two cycles");
        assertRefused(() -> rate.run(new double[] {1, 2.5}), "counts at position 2 is 2.5");
        assertRefused(() -> rate.run(six, new double[] {9, 9, 0, 9, 9, 9}), "sizes at position 3 is 0");
        assertRefused(() -> rate.run(six, new double[5]), "one for each of the 6 counts");
    }

    private static void assertRefused(ThrowingCallable call, String reason) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(reason);
    }

    private static double[] draw(Recipe recipe, int run) {
        return recipe.draw(Simulation.random(1, run));
    }

    private static double sum(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sum();
    }
}
