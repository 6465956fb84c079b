package org.verdict.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.changes.ChangeAnalysis.Noise;
import org.verdict.internal.Simulation;

class ChangePropertiesTest {
    private static final ChangeAnalysis DEFAULTS = ChangeAnalysis.withDefaults();

    @Property(tries = 40, seed = "1")
    void unitsOffsetsAndEmptyEndsChangeNothing(@ForAll Lifelike kind, @ForAll long seed, @ForAll boolean spread) {
        double[] values = kind.draw(Simulation.random(seed, 0)).values();
        double[] moved = new double[values.length + 5];
        Arrays.setAll(moved, t -> t < 3 || t >= values.length + 3 ? Double.NaN : -1e120 * (values[t - 3] + 1000));
        ChangeAnalysis analysis = DEFAULTS.withKind(spread ? Kind.SPREAD : Kind.LEVEL);
        Changes plain = analysis.run(values);
        Changes other = analysis.run(moved);
        assertThat(other.verdict()).isEqualTo(plain.verdict());
        assertThat(other.warnings()).isEqualTo(plain.warnings());
        assertThat(other.outliers().stream().map(t -> t - 3)).containsExactlyElementsOf(plain.outliers());
        assertThat(other.changes()).zipSatisfy(plain.changes(), (later, change) -> {
            assertThat(List.of(later.period() - 3, later.earliest() - 3, later.latest() - 3))
                    .containsExactly(change.period(), change.earliest(), change.latest());
            assertThat(later.after() / -1e120)
                    .isCloseTo(spread ? -change.after() : change.after() + 1000, within(1e-6));
            assertThat(later.pValue()).isCloseTo(change.pValue(), within(1e-6));
        });
    }

    @Property(tries = 400, seed = "1")
    void anySeriesGetsACoherentAnswer(
            @ForAll("awkward") List<Double> series, @ForAll Kind kind, @ForAll Noise noise, @ForAll boolean seasonal) {
        double[] values = series.stream()
                .mapToDouble(value -> kind == Kind.RATE ? Math.min(1e15, Math.rint(Math.abs(value))) : value)
                .toArray();
        Changes found = DEFAULTS.withKind(kind)
                .withNoise(noise)
                .withCandidateSeasons(seasonal ? 4.35 : 0, seasonal ? 2 : 0)
                .run(values);
        int previous = 0;
        for (Change change : found.changes()) {
            assertThat(change.period()).isGreaterThan(previous).isBetween(change.earliest(), change.latest());
            assertThat(change.pValue()).isPositive().isLessThanOrEqualTo(0.05);
            assertThat(change.before() + change.after() + change.slopeBefore() + change.slopeAfter())
                    .isFinite();
            assertThat(values[change.period()]).isNotNaN();
            previous = change.period();
        }
        assertThat(found.phases())
                .isNotEmpty()
                .allMatch(phase -> phase.first() < phase.last() && Double.isFinite(phase.start() + phase.end()));
        double[] fitted = found.fitted();
        for (int t = 0; t < values.length; t++) {
            assertThat(Double.isNaN(values[t]) || Double.isFinite(fitted[t])).isTrue();
        }
    }

    @Property(tries = 150, seed = "1")
    void stepsWithNoNoiseAreAlwaysFound(@ForAll long seed) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        int first = random.nextInt(3, 60);
        int second = first + random.nextInt(3, 60);
        int n = second + (random.nextBoolean() ? 0 : random.nextInt(3, 60));
        double step = random.nextInt(1, 999) / 100.0;
        double[] values = new double[n];
        Arrays.setAll(values, t -> 9.99 + (t >= first && t < second ? step : 0));
        assertThat(DEFAULTS.run(values).changes())
                .allMatch(change -> change.slopeAfter() == 0)
                .extracting(Change::period)
                .isEqualTo(n == second ? List.of(first) : List.of(first, second));
    }

    @Property(tries = 100, seed = "1")
    void twentyValuesBeyondAllEarlierOnesAreNeverNoChange(
            @ForAll long seed, @ForAll @IntRange(min = 25, max = 600) int n) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        double[] values = Recipe.autoregressive(n, random.nextDouble(0.98)).draw(random);
        double lift = StatUtils.max(values, 0, n - 20) - StatUtils.min(values, n - 20, 20) + 0.01;
        Arrays.setAll(values, t -> values[t] + (t < n - 20 ? 0 : lift));
        Changes found = DEFAULTS.run(values);
        assertThat(found.wanders() || found.verdict() != Changes.Verdict.NO_CHANGE)
                .isTrue();
    }

    @Property(tries = 100, seed = "1")
    void fittedSharesStayWithinZeroAndOne(@ForAll long seed, @ForAll boolean rate) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        double[] values = new double[80];
        Arrays.setAll(values, t -> random.nextDouble() < 1.2 - t / 50.0 ? 1 : 0);
        Changes found = DEFAULTS.withKind(rate ? Kind.RATE : Kind.LEVEL).run(values);
        assertThat(Arrays.stream(found.fitted())).allMatch(share -> share >= 0 && share <= 1);
        assertThat(found.phases()).allMatch(phase -> phase.start() <= 1 && phase.end() >= 0);
    }

    @Property(tries = 6, seed = "1")
    void aLongSeriesKeepsItsBriefStepsAndExactDates(
            @ForAll long seed, @ForAll @IntRange(min = 100, max = 9000) int place) {
        Recipe recipe =
                Recipe.normal(20_000).step(place, 12).step(place + 5, -12).step(place + 9001, 12);
        assertThat(DEFAULTS.withAlpha(1e-4)
                        .run(recipe.draw(Simulation.random(seed, 0)))
                        .changes())
                .extracting(Change::period)
                .containsExactly(place, place + 5, place + 9001);
    }

    /** Runs of tied, tiny, huge and missing values. */
    @Provide
    Arbitrary<List<Double>> awkward() {
        Arbitrary<Double> value = Arbitraries.oneOf(
                Arbitraries.of(0.0, 0.0, 1.0, 2.0, Double.NaN, 0.1 + 0.2, 0.3, 1e-300, 999_999_999.0, -1e300),
                Arbitraries.doubles().between(-5, 5));
        return value.flatMap(v -> Arbitraries.of(1, 1, 1, 2, 5, 30).map(count -> Collections.nCopies(count, v)))
                .list()
                .ofMaxSize(25)
                .map(runs -> runs.stream().flatMap(List::stream).toList())
                .filter(series -> series.stream().filter(v -> !v.isNaN()).count() >= 6);
    }
}
