package org.verdict.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;
import org.verdict.tools.data.Csv;

class FixedSampleTest {
    /** The thesis does not say how many runs made its tables of M_BK. This is 3 standard errors of 100,000. */
    private static final double PCS_ERROR = 0.005;

    @Property(seed = "1", tries = 60)
    void oneFactorEqualsEnumeration(
            @ForAll @IntRange(min = 2, max = 5) int levels,
            @ForAll @DoubleRange(min = 1, max = 6) double ratio,
            @ForAll @IntRange(min = 1, max = 12) int n) {
        assertEqualsEnumeration(one(levels, ratio), Stopping.SEPARATELY, n);
    }

    @ParameterizedTest
    @CsvSource({"2, 1.3, 200", "3, 1.2, 70", "3, 9, 70", "9, 1.5, 8", "12, 1, 6", "4, 1000000, 9"})
    void longAndWideSurveysEqualEnumeration(int levels, double ratio, int n) {
        assertEqualsEnumeration(one(levels, ratio), Stopping.SEPARATELY, n);
    }

    @Test
    void severalFactorsEqualEnumerationHoweverTheyStop() {
        for (Stopping stopping : Stopping.values()) {
            assertEqualsEnumeration(List.of(new Factor(2, 1.5), new Factor(3, 2), new Factor(2, 1.5)), stopping, 7);
        }
    }

    @Test
    void matchesTheAlgebraOfTables13To15() {
        double a = 1.6 / 2.6;
        double b = 2.5 / 3.5;
        assertThat(FixedSample.pcs(one(2, 1.6), 3)).isCloseTo(a * a + 2 * (1 - a) * a * a, within(1e-15));
        assertThat(FixedSample.pcs(List.of(new Factor(2, 1.6), new Factor(2, 2.5)), 3))
                .isCloseTo(a * a * b * b * (1 + 2 * (1 - a)) * (1 + 2 * (1 - b)), within(1e-15));
    }

    @Test
    void agreesWithEveryCellOfTables33To41() {
        List<Csv.Row> rows = Csv.table("multinomial-curtailed").rows();
        assertThat(rows).hasSize(16_335);
        for (Csv.Row row : rows) {
            assertAgrees(row, one(row.whole("k"), row.number("theta")));
        }
    }

    @Test
    void agreesWithTables17And18And42() {
        assertThat(Thesis.rows("BK")).hasSize(89).allSatisfy(row -> {
            List<Factor> factors = Thesis.factors(row);
            assertAgrees(row, factors);
            String[] alone = row.text("expected_n_alone").split(" ", -1);
            for (int i = 0; i < alone.length; i++) {
                assertMeanAgrees(row, List.of(factors.get(i)), Double.parseDouble(alone[i]));
            }
        });
    }

    @Test
    void sampleSizesAreThoseOfTable12OrTheExactOnesInItsNotes() {
        assertThat(Csv.table("multinomial-sample-size").rows()).hasSize(40).allSatisfy(row -> {
            String note = row.text("note");
            int exact = note.isEmpty() ? row.whole("n") : Integer.parseInt(note.replaceAll("\\D", ""));
            assertThat(FixedSample.smallestN(one(4, row.number("theta")), row.number("p_star")))
                    .isEqualTo(exact);
        });
    }

    @Property(seed = "1", tries = 40)
    void theSampleSizeIsTheFirstToReachTheGoal(
            @ForAll @IntRange(min = 2, max = 20) int levels,
            @ForAll @DoubleRange(min = 1.3, max = 30) double ratio,
            @ForAll @DoubleRange(min = 0.26, max = 0.99) double pStar) {
        List<Factor> factors = List.of(new Factor(levels, ratio), new Factor(2, 3));
        int n = FixedSample.smallestN(factors, pStar);
        assertThat(FixedSample.pcs(factors, n)).isGreaterThan(pStar - 1e-12);
        assertThat(n == 1 ? 0 : FixedSample.pcs(factors, n - 1)).isLessThan(pStar);
    }

    @Test
    void aGoalThatIsMetExactlyCounts() {
        // With ratio 3, one answer is right 3 times in 4, and the majority of three 27 times in 32.
        assertThat(FixedSample.smallestN(one(2, 3), 0.75)).isEqualTo(1);
        assertThat(FixedSample.smallestN(one(2, 3), 27.0 / 32)).isEqualTo(3);
    }

    @Test
    void twoLevelsMatchScipyAtTenThousand() {
        // From scipy.stats.binom: more than half and half of a tie; the sum over m of P(m - 5000 < X_m < 5000).
        assertThat(FixedSample.pcs(one(2, 1.03), 10_000)).isCloseTo(0.9302795497576698, within(1e-12));
        assertThat(FixedSample.expectedN(one(2, 1.03), 10_000)).isCloseTo(9848.205733361872, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"50, 10000", "200, 300", "200, 7", "3, 100000", "8, 2000"})
    void equalLevelsGiveAGuess(int levels, int n) {
        assertThat(FixedSample.pcs(one(levels, 1), n) * levels).isCloseTo(1, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"50, 1.25, 10000", "100, 2, 400", "7, 1.1, 3000", "3, 1.5, 2000"})
    void theTwoAlgorithmsForThePcsAgree(int levels, double ratio, int n) {
        double[] probabilities = new double[levels];
        Arrays.setAll(probabilities, level -> (level == 1 ? ratio : 1) / (ratio + levels - 1));
        assertThat(FixedSample.pcs(probabilities, n)).isCloseTo(FixedSample.pcs(one(levels, ratio), n), within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"50, 1.25, 10000, 1000", "40, 1, 300, 20000", "4, 3, 3000, 2000"})
    void theMeanOfALargeSurveyMatchesItsSimulation(int levels, double ratio, int n, int runs) {
        Estimate simulated = Simulation.means(runs, 1, 1, () -> {
                    Survey survey = new Survey(one(levels, ratio), StoppingRule.CURTAILED, Stopping.SEPARATELY, n);
                    return (random, outcome) -> {
                        survey.simulate(random);
                        outcome[0] = survey.stage();
                    };
                })
                .get(0);
        assertThat(FixedSample.expectedN(one(levels, ratio), n))
                .isCloseTo(simulated.mean(), within(3.5 * simulated.standardError()));
    }

    @Property(seed = "1", tries = 60)
    void givenProbabilitiesEqualEnumeration(
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 5) Integer> rivals,
            @ForAll @IntRange(min = 1, max = 10) int n) {
        double total = 5 + rivals.stream().mapToInt(weight -> weight).sum();
        double[] bestLast = new double[rivals.size() + 1];
        Arrays.setAll(bestLast, i -> (i < rivals.size() ? rivals.get(i) : 5) / total);
        Enumeration all = new Enumeration(
                new double[][] {bestLast}, new double[] {1}, Enumeration.NO_LIMIT, Stopping.TOGETHER, n);
        double[] bestFirst = new double[bestLast.length];
        Arrays.setAll(bestFirst, i -> bestLast[rivals.size() - i]);
        assertThat(FixedSample.pcs(bestFirst, n)).isCloseTo(all.pcs, within(1e-13));
    }

    @Test
    void badInputIsNamed() {
        assertRefused(() -> new Factor(1, 2), "levels is 1, but it must be a whole number from 2 to 200.");
        assertRefused(() -> new Factor(2, Double.NaN), "ratio is NaN");
        assertRefused(() -> FixedSample.pcs(List.of(), 5), "The number of factors is 0");
        assertRefused(() -> FixedSample.pcs(Collections.nCopies(101, new Factor(2, 2)), 5), "from 1 to 100");
        assertRefused(() -> FixedSample.expectedN(one(2, 2), 0), "n is 0");
        assertRefused(() -> FixedSample.pcs(one(50, 2), 1_000_000), "reduce n or levels");
        assertRefused(() -> FixedSample.smallestN(one(2, 1), 0.9), "ratio is 1, but it must be above 1.");
        assertRefused(() -> FixedSample.smallestN(one(4, 2), 0.25), "above 0.25, which a guess achieves");
        assertRefused(() -> FixedSample.smallestN(one(4, 1.0001), 0.9), "needs an n above 1000000");
        assertRefused(() -> FixedSample.pcs(new double[] {0.5, 0.4}, 5), "The sum of probabilities is 0.9");
        assertRefused(() -> FixedSample.pcs(new double[] {1, 0.5, -0.5}, 5), "probabilities at position 3 is -0.5");
    }

    private static void assertRefused(Runnable call, String reason) {
        assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(reason);
    }

    private static List<Factor> one(int levels, double ratio) {
        return List.of(new Factor(levels, ratio));
    }

    private static void assertEqualsEnumeration(List<Factor> factors, Stopping stopping, int n) {
        Enumeration all = Enumeration.of(factors, Enumeration.NO_LIMIT, stopping, n);
        assertThat(FixedSample.pcs(factors, n)).isCloseTo(all.pcs, within(1e-13));
        assertThat(FixedSample.expectedN(factors, n)).isCloseTo(all.expectedN, within(1e-11));
    }

    private static void assertAgrees(Csv.Row row, List<Factor> factors) {
        assertThat(FixedSample.pcs(factors, row.whole("n")))
                .as("%s", row)
                .isCloseTo(row.number("pcs"), within(PCS_ERROR));
        assertMeanAgrees(row, factors, row.number("expected_n"));
    }

    private static void assertMeanAgrees(Csv.Row row, List<Factor> factors, double printed) {
        double exact = FixedSample.expectedN(factors, row.whole("n"));
        assertThat(exact).as("%s", row).isCloseTo(printed, within(0.015 + 0.0012 * exact));
    }
}
