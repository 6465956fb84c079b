package org.verdict.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;
import org.verdict.selection.KimNelson.Sampling;

class KimNelsonTest {
    private static final int ROWS = 3000;

    @Property(seed = "1", tries = 150)
    void eliminatesAsTheDefinitionDoes(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 6) int k,
            @ForAll @IntRange(min = 0, max = 12) int updateEvery,
            @ForAll @IntRange(min = 1, max = 4) int batchSize,
            @ForAll Sampling sampling,
            @ForAll boolean passOrFail) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        double[][] results = new double[k][ROWS];
        for (int i = 0; i < k; i++) {
            double mean = 0.6 + 0.05 * i;
            Arrays.setAll(
                    results[i], r -> passOrFail ? (random.nextDouble() < mean ? 1 : 0) : mean + random.nextDouble());
        }
        KimNelson procedure = new KimNelson(0.13, 0.9, 14, sampling, updateEvery, batchSize, Region.triangle(1));
        assertThat(eliminations(procedure, results)).containsExactly(byDefinition(procedure, results));
    }

    @Property(seed = "1", tries = 30)
    void neitherOriginNorUnitMatters(@ForAll long seed) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        double[][] results = new double[4][];
        Arrays.setAll(
                results, i -> random.ints(ROWS, 0, 20 + i).asDoubleStream().toArray());
        double[][] moved = Arrays.stream(results)
                .map(own -> Arrays.stream(own).map(x -> 1e9 + x / 8).toArray())
                .toArray(double[][]::new);
        assertThat(eliminations(KimNelson.knPlusPlus(1.0 / 8, 0.95), moved))
                .containsExactly(eliminations(KimNelson.knPlusPlus(1, 0.95), results));
    }

    /** The roots of equation (1) are from SciPy's brentq. */
    @ParameterizedTest
    @CsvSource({
        "1, 9, 0.05, 0.3340502686",
        "2, 9, 0.05, 0.272073833037",
        "3, 29, 0.0125, 0.1031456419448",
        "10, 1, 0.001, 94404.97974525",
        "1000, 199, 0.05, 0.007500640992254",
        "2, 5000, 0.45, 2.056928193161e-05"
    })
    void solvesForEta(int c, int degrees, double error, double eta) {
        assertThat(Region.triangle(c).boundary(degrees, error, 1).triangleHeight() / degrees)
                .isCloseTo(eta, within(1e-10 * eta));
    }

    @Test
    void theCombinedRegionIsTheNarrowerOfTheTwo() {
        for (int stage = 30; stage < 400; stage += 10) {
            double triangle = Region.triangle(1).boundary(29, 0.05, 0.06).halfWidth(0.3, stage);
            double lines = Region.PARALLEL.boundary(29, 0.05, 0.06).halfWidth(0.3, stage);
            assertThat(lines).isCloseTo(0.3 * 29 * (Math.pow(0.05, -2.0 / 29) - 1) / 0.24, within(1e-12));
            assertThat(Region.COMBINED.boundary(29, 0.05, 0.06).halfWidth(0.3, stage))
                    .isEqualTo(Math.min(triangle, lines));
        }
    }

    /** Five normal systems, with the best exactly delta ahead, whose standard deviations run from first to last. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, INDEPENDENT, 1",
        "0.5, 2, 0, INDEPENDENT, 1",
        "2, 0.5, 0, COMMON, 1",
        "1, 1, 0.7, COMMON, 1",
        "0.5, 2, 0.5, COMMON, 2",
        "2, 0.5, 0.5, COMMON, 0"
    })
    void knReachesItsNominalChanceOnNormalResults(
            double first, double last, double correlation, Sampling sampling, int c) {
        Procedure kn = KimNelson.kn(0.4, 0.9)
                .withFirstStage(10)
                .with(sampling)
                .with(c == 0 ? Region.PARALLEL : Region.triangle(c));
        Estimate pcs = Simulation.means(4000, 1, 1, () -> (random, outcome) -> {
                    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
                    Race race = kn.start(5);
                    while (race.selected().isEmpty()) {
                        double shared = Math.sqrt(correlation) * normal.sample();
                        race.observe(i -> (i == 4 ? 0.4 : 0)
                                + (first + (last - first) * i / 4)
                                        * (shared + Math.sqrt(1 - correlation) * normal.sample()));
                    }
                    outcome[0] = race.selected().getAsInt() == 4 ? 1 : 0;
                })
                .get(0);
        assertThat(pcs.mean()).isBetween(0.9, 0.98);
    }

    @Test
    void batchesRestoreTheChanceOnAutocorrelatedResults() {
        assertThat(pcsOnAutoregression(1)).isLessThan(0.85);
        assertThat(pcsOnAutoregression(40)).isGreaterThan(0.93);
    }

    private static double pcsOnAutoregression(int batchSize) {
        Procedure procedure = new KimNelson(0.2, 0.95, 400, Sampling.COMMON, 0, batchSize, Region.triangle(1));
        return Simulation.means(1000, 1, 1, () -> (random, outcome) -> {
                    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
                    double[] noise = new double[2];
                    IntToDoubleFunction next = i -> {
                        noise[i] = 0.8 * noise[i] + normal.sample();
                        return noise[i] + 0.2 * i;
                    };
                    Race race = procedure.start(2);
                    while (race.selected().isEmpty()) {
                        race.observe(next);
                    }
                    outcome[0] = race.selected().getAsInt();
                })
                .get(0)
                .mean();
    }

    private static int[] eliminations(Procedure procedure, double[][] results) {
        Race race = procedure.start(results.length);
        while (race.selected().isEmpty() && race.stage() < ROWS) {
            race.observe(system -> results[system][race.stage()]);
        }
        return IntStream.range(0, results.length)
                .map(system -> race.eliminatedAt(system).orElse(0))
                .toArray();
    }

    /** Sections 2.3.1 and 3.2 of the thesis as they are written, for c = 1, with everything recomputed each time. */
    private static int[] byDefinition(KimNelson procedure, double[][] x) {
        int k = x.length;
        double delta = procedure.delta();
        double beta = procedure.sampling() == Sampling.COMMON
                ? (1 - procedure.pStar()) / (k - 1)
                : 1 - Math.pow(procedure.pStar(), 1.0 / (k - 1));
        List<Integer> in = new ArrayList<>(IntStream.range(0, k).boxed().toList());
        int[] out = new int[k];
        boolean started = procedure.updateEvery() == 0;
        for (int r = procedure.firstStage(); r <= ROWS && in.size() > 1; r++) {
            int sinceUpdate =
                    (r - procedure.firstStage()) % (procedure.updateEvery() == 0 ? ROWS : procedure.updateEvery());
            int batches = (r - sinceUpdate) / procedure.batchSize();
            double h2 = (batches - 1) * (Math.pow(2 * beta, -2.0 / (batches - 1)) - 1);
            List<Integer> beaten = new ArrayList<>();
            boolean allPositive = true;
            for (int i : in) {
                for (int l : in) {
                    double s2 = variance(x[i], x[l], batches, procedure.batchSize());
                    allPositive &= i == l || s2 > 1e-20;
                    double w = Math.max(0, delta / (2 * r) * (h2 * s2 / (delta * delta) - r));
                    if (StatUtils.sum(x[i], 0, r) / r < StatUtils.sum(x[l], 0, r) / r - w) {
                        beaten.add(i);
                    }
                }
            }
            started |= allPositive;
            if (started) {
                for (int i : beaten) {
                    out[i] = r;
                }
                in.removeAll(beaten);
            }
        }
        return out;
    }

    private static double variance(double[] one, double[] other, int batches, int size) {
        double[] means = new double[batches];
        Arrays.setAll(means, b -> (StatUtils.sum(one, b * size, size) - StatUtils.sum(other, b * size, size)) / size);
        return size * StatUtils.variance(means);
    }
}
