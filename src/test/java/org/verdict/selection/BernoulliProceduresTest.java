package org.verdict.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.verdict.numerics.Estimate;
import org.verdict.selection.Selection.Goal;

class BernoulliProceduresTest {
    private static final List<String> NAMES = List.of("A", "B", "C", "D");
    private static final BernoulliSystems FOUR = BernoulliSystems.of(new double[] {0.5, 0.6, 0.3, 0.55}, 0);

    @Property(seed = "1", tries = 100)
    void paulsonEliminatesAsTheDefinitionDoes(@ForAll long seed) {
        double[][] rows = FOUR.sample(2000, seed);
        Race race = Procedure.paulson(1.3, 0.8).start(4);
        while (race.selected().isEmpty()) {
            int[] in = race.wanted();
            race.observe(system -> rows[race.stage()][system]);
            for (int i : in) {
                double g = IntStream.range(0, 4)
                        .filter(j -> j != i)
                        .mapToDouble(j -> Math.pow(
                                1.3,
                                successes(rows, j, race.observations(j)) - successes(rows, i, race.observations(j))))
                        .sum();
                assertThat(race.eliminatedAt(i).isPresent()).isEqualTo(g > 3 / 0.2);
            }
        }
    }

    @Property(seed = "1", tries = 200)
    void leastFailuresSelectsAWinnerOfTheFullSample(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int n) {
        double[][] rows = FOUR.sample(n, seed);
        Race race = Procedure.bechhoferKulkarni(n).start(4);
        while (race.selected().isEmpty()) {
            race.observe(system -> rows[race.observations(system)][system]);
        }
        double most = IntStream.range(0, 4)
                .mapToDouble(i -> successes(rows, i, n))
                .max()
                .orElseThrow();
        assertThat(successes(rows, race.selected().getAsInt(), n)).isEqualTo(most);
        assertThat(race.observations()).isBetween((long) n, 4L * n - 1);
    }

    @Property(seed = "1", tries = 100)
    void followingNextLeadsWhereTheFullDataDo(@ForAll long seed) {
        double[][] rows = FOUR.sample(6, seed);
        Procedure procedure = Procedure.bechhoferKulkarni(6);
        int[] taken = new int[4];
        Selection selection = Selection.of(procedure, Goal.LARGEST, NAMES, columns(rows, taken));
        while (selection.selected().isEmpty()) {
            taken[NAMES.indexOf(selection.next().get(0))]++;
            selection = Selection.of(procedure, Goal.LARGEST, NAMES, columns(rows, taken));
            assertThat(selection.observations()).isEqualTo(Arrays.stream(taken).sum());
        }
        assertThat(Selection.of(procedure, Goal.LARGEST, NAMES, columns(rows, 6, 6, 6, 6))
                        .standings())
                .isEqualTo(selection.standings());
    }

    @Test
    void curtailmentKeepsTheExactChanceAndSavesObservations() {
        double exact = SingleStage.pcs(new double[] {0.5, 0.6, 0.3, 0.55}, 8);
        Performance full = Performance.simulate(Procedure.sobelHuyett(8), FOUR, 60_000, 1);
        Performance curtailed = Performance.simulate(Procedure.bechhoferKulkarni(8), FOUR, 60_000, 1);
        assertNear(full.pcs(), exact);
        assertNear(curtailed.pcs(), exact);
        assertThat(full.observations().mean()).isEqualTo(32);
        assertThat(curtailed.observations().mean()).isLessThan(25);
    }

    /** For two systems and theta 2 the lead is a gambler's ruin between -5 and 5, as 2^-5 is the first below 1/19. */
    @Test
    void twoSystemsAreAGamblersRuin() {
        double up = 0.6 * 0.55;
        double down = 0.4 * 0.45;
        double pcs = 1 / (1 + Math.pow(down / up, 5));
        BernoulliSystems two = BernoulliSystems.of(new double[] {0.45, 0.6}, 0);
        for (Procedure procedure : List.of(Procedure.bechhoferKieferSobel(2, 0.95), Procedure.paulson(2, 0.95))) {
            Performance found = Performance.simulate(procedure, two, 40_000, 1);
            assertNear(found.pcs(), pcs);
            assertNear(found.stages(), 5 * (2 * pcs - 1) / (up - down));
        }
    }

    @Test
    void systemsThatNeverDifferDoNotHangASimulation() {
        BernoulliSystems twins = BernoulliSystems.of(new double[] {0.5, 0.5}, 1);
        assertThat(Performance.simulate(KimNelson.knPlusPlus(0.1, 0.95), twins, 100, 1)
                        .stages()
                        .mean())
                .isEqualTo(100);
        assertThatThrownBy(() -> Performance.simulate(Procedure.paulson(2, 0.95), twins, 100, 1))
                .hasMessageStartingWith("One simulated run used up its work limit");
    }

    @Test
    void tooMuchWorkIsRefusedBeforeItStarts() {
        assertThatThrownBy(() -> Performance.simulate(KimNelson.knPlusPlus(0.01, 0.95), FOUR, 10_000_000, 1))
                .hasMessageContaining("fewer replications");
    }

    @Test
    void aRaceRefusesBadResultsAndResultsAfterItsEnd() {
        Race race = Procedure.sobelHuyett(1).start(2);
        assertThatThrownBy(() -> race.observe(system -> Double.NaN)).hasMessageContaining("1 (pass) or 0 (fail)");
        race.observe(system -> system);
        assertThat(race.selected()).hasValue(1);
        assertThatThrownBy(() -> race.observe(system -> 1)).isInstanceOf(IllegalStateException.class);
    }

    private static void assertNear(Estimate estimate, double exact) {
        assertThat(estimate.mean()).isCloseTo(exact, within(3.5 * estimate.standardError()));
    }

    private static double successes(double[][] rows, int system, int count) {
        return Arrays.stream(rows, 0, count).mapToDouble(row -> row[system]).sum();
    }

    private static double[][] columns(double[][] rows, int... lengths) {
        return IntStream.range(0, lengths.length)
                .mapToObj(i -> Arrays.stream(rows, 0, lengths[i])
                        .mapToDouble(row -> row[i])
                        .toArray())
                .toArray(double[][]::new);
    }
}
