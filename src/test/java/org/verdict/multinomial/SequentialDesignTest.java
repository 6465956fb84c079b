package org.verdict.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;
import org.verdict.multinomial.SequentialDesign.Performance;
import org.verdict.multinomial.SequentialDesign.Truncation;
import org.verdict.numerics.Estimate;
import org.verdict.numerics.InputException;
import org.verdict.tools.data.Csv;

class SequentialDesignTest {
    private static final int RUNS = 10_000;

    @Property(seed = "1", tries = 60)
    void oneFactorEqualsEnumeration(
            @ForAll @IntRange(min = 2, max = 5) int levels,
            @ForAll @DoubleRange(min = 1.1, max = 6) double ratio,
            @ForAll @DoubleRange(min = 0.51, max = 0.99) double pStar,
            @ForAll @IntRange(min = 1, max = 12) int n) {
        assertEqualsEnumeration(List.of(new Factor(levels, ratio)), pStar, Stopping.SEPARATELY, n, 1e-9);
    }

    @Property(seed = "1", tries = 20)
    void unequalFactorsEqualEnumeration(
            @ForAll Stopping stopping,
            @ForAll @DoubleRange(min = 1.5, max = 4) double ratio,
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double pStar,
            @ForAll @IntRange(min = 1, max = 7) int n) {
        List<Factor> factors = List.of(new Factor(2, ratio), new Factor(3, 2.2), new Factor(2, ratio));
        assertEqualsEnumeration(factors, pStar, stopping, n, 1e-9);
    }

    @Test
    void levelsThatFallFarBehindCostLittleAccuracy() {
        assertEqualsEnumeration(List.of(new Factor(3, 2)), 0.99, Stopping.SEPARATELY, 130, 1e-8);
        assertEqualsEnumeration(List.of(new Factor(2, 1.3), new Factor(2, 9)), 0.9, Stopping.TOGETHER, 50, 1e-8);
    }

    /** The truncation numbers of Table 19 that are the smallest possible. */
    @ParameterizedTest
    @CsvSource({
        "2, 1.2, 455", "2, 1.4, 151", "2, 1.6, 59", "2, 1.8, 35", "2, 2, 27", "3, 1.2, 960", "3, 1.6, 125",
        "3, 1.8, 71", "3, 2, 52", "4, 1.8, 106", "4, 2, 74", "5, 1.6, 240", "5, 1.8, 142", "5, 2, 98"
    })
    void truncationNumbersAreThoseInPrint(int levels, double ratio, int printed) {
        Factor factor = new Factor(levels, ratio);
        assertThat(truncation(List.of(factor, factor), 0.9025)).isEqualTo(new Truncation(printed, 0, true));
    }

    @ParameterizedTest
    @CsvSource({"3, 1.4, 265", "4, 1.6, 181", "4, 1.4, 381"})
    void otherPrintedNumbersAreOffByOne(int levels, double ratio, int smallest) {
        List<Factor> factors = List.of(new Factor(levels, ratio));
        SequentialDesign design = new SequentialDesign(factors, 0.95, Stopping.SEPARATELY);
        assertThat(truncation(factors, 0.95)).isEqualTo(new Truncation(smallest, 0, true));
        assertThat(design.performance(smallest, RUNS, 1).pcs().mean()).isGreaterThan(0.95);
        assertThat(design.performance(smallest - 1, RUNS, 1).pcs().mean()).isLessThan(0.95);
    }

    @Test
    void fourLevelsMatchAnotherProgram() {
        // From a NumPy recursion over the best level's three differences from its rivals, which uses no symmetry.
        SequentialDesign design = new SequentialDesign(List.of(new Factor(4, 1.6)), 0.95, Stopping.SEPARATELY);
        assertThat(design.performance(180, RUNS, 1).pcs().mean()).isCloseTo(0.9498215890, within(1e-9));
        assertThat(design.performance(181, RUNS, 1).pcs().mean()).isCloseTo(0.9500284097, within(1e-9));
    }

    @Property(seed = "1", tries = 15)
    void theTruncationNumberIsTheFirstAtWhichEnumerationReachesTheGoal(
            @ForAll @DoubleRange(min = 2.5, max = 6) double ratio,
            @ForAll @DoubleRange(min = 0.2, max = 0.7) double pStar) {
        List<Factor> factors = List.of(new Factor(2, ratio), new Factor(3, 3.3));
        int n = truncation(factors, pStar).n();
        assertThat(Enumeration.sequential(factors, pStar, Stopping.SEPARATELY, n).pcs)
                .isGreaterThan(pStar - 1e-12);
        assertThat(Enumeration.sequential(factors, pStar, Stopping.SEPARATELY, n - 1).pcs)
                .isLessThan(pStar);
    }

    @Test
    void aRuleThatStopsExactlyAtItsLimitHasNoTruncationNumber() {
        // A lead of 2 at ratio 3 is odds of 9 to 1. The gambler's ruin then takes 2 / (p^2 + q^2) = 3.2 steps.
        SequentialDesign design = new SequentialDesign(List.of(new Factor(2, 3)), 0.9, Stopping.SEPARATELY);
        assertThat(design.truncation(RUNS, 1)).isEmpty();
        Performance untruncated = design.performance(SequentialDesign.UNTRUNCATED, RUNS, 1);
        assertThat(untruncated.pcs().mean()).isCloseTo(0.9, within(1e-12));
        assertThat(untruncated.expectedN().mean()).isCloseTo(3.2, within(1e-12));
    }

    @Test
    void butOneAnswerOrAnotherFactorMayStillReachTheGoal() {
        assertThat(truncation(List.of(new Factor(2, 3)), 0.75).n()).isEqualTo(1);
        List<Factor> factors = List.of(new Factor(2, 3), new Factor(2, 4));
        int first = IntStream.range(1, 30)
                .filter(n -> Enumeration.sequential(factors, 0.81, Stopping.SEPARATELY, n).pcs >= 0.81)
                .findFirst()
                .orElseThrow();
        assertThat(truncation(factors, 0.81).n()).isEqualTo(first);
    }

    @Test
    void simulatedTruncationNumbersScatterAboutTheExactOneAsTheyClaim() {
        Factors factors = new Factors(List.of(new Factor(3, 1.6), new Factor(3, 1.6)));
        SimulatedTruncation simulation = new SimulatedTruncation(factors, StoppingRule.sequential(0.9025, 2), 400);
        SummaryStatistics found = new SummaryStatistics();
        SummaryStatistics claimed = new SummaryStatistics();
        for (int seed = 1; seed <= 40; seed++) {
            Estimate n = simulation.find(0.9025, 4_000, seed);
            found.addValue(n.mean());
            claimed.addValue(n.standardError());
        }
        assertThat(found.getMean()).isCloseTo(125, within(3.5 * claimed.getMean() / Math.sqrt(40)));
        // A standard deviation from 40 values has a relative error of 0.11.
        assertThat(found.getStandardDeviation() / claimed.getMean()).isCloseTo(1, within(3.5 * 0.11));
    }

    @ParameterizedTest
    @CsvSource({"SEPARATELY", "TOGETHER"})
    void theLiveSurveyPerformsAsTheRecursionSays(Stopping stopping) {
        SequentialDesign design = new SequentialDesign(List.of(new Factor(2, 1.5), new Factor(4, 2.5)), 0.8, stopping);
        List<Estimate> simulated = Simulation.means(50_000, 1, 2, () -> {
            Survey survey = design.survey(30);
            return (random, outcome) -> {
                survey.simulate(random);
                boolean correct = survey.selected(0).orElseThrow() == 1
                        && survey.selected(1).orElseThrow() == 3;
                outcome[0] = correct ? 1 : 0;
                outcome[1] = survey.stage();
            };
        });
        Performance exact = design.performance(30, RUNS, 1);
        assertThat(exact.exact()).isTrue();
        assertAgrees(simulated.get(0), exact.pcs().mean(), 0, 0);
        assertAgrees(simulated.get(1), exact.expectedN().mean(), 0, 0);
    }

    @Test
    void manyLevelsAreSimulatedRepeatably() {
        SequentialDesign design = new SequentialDesign(List.of(new Factor(30, 3)), 0.9, Stopping.SEPARATELY);
        Truncation found = design.truncation(RUNS, 1).orElseThrow();
        assertThat(found.exact()).isFalse();
        assertThat(found.standardError()).isPositive();
        assertThat(design.truncation(RUNS, 1)).contains(found);
        Performance check = design.performance(found.n(), RUNS, 2);
        // The search had the same error as the check.
        assertAgrees(check.pcs(), 0.9, check.pcs().standardError(), 0);
    }

    @Test
    void agreesWithTheShorterRowsOfTables19And20And43And44() {
        assertThat(Thesis.rows("BG").stream().filter(row -> row.whole("n") < 200))
                .hasSize(32)
                .allSatisfy(row -> assertRowAgrees(row, RUNS));
    }

    @Test
    @Tag("exhaustive")
    void agreesWithAllOfThem() {
        assertThat(Thesis.rows("BG")).hasSize(50).allSatisfy(row -> assertRowAgrees(row, Thesis.REPLICATIONS));
        System.out.println("Tables 19, 20, 43 and 44: 100 of 100 figures agree");
    }

    @Test
    void workPastTheLimitsIsRefused() {
        SequentialDesign fine = new SequentialDesign(List.of(new Factor(5, 1.001)), 0.9, Stopping.SEPARATELY);
        assertThatThrownBy(() -> fine.truncation(RUNS, 1)).hasMessageContaining("above the limit of 100000");
        assertThatThrownBy(() -> fine.performance(1_000_000, RUNS, 1)).hasMessageContaining("reduce replications");
        assertThatThrownBy(() -> fine.performance(10, 5, 1))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("replications is 5");
    }

    private static Truncation truncation(List<Factor> factors, double pStar) {
        return new SequentialDesign(factors, pStar, Stopping.SEPARATELY)
                .truncation(RUNS, 1)
                .orElseThrow();
    }

    private static void assertEqualsEnumeration(
            List<Factor> factors, double pStar, Stopping stopping, int n, double error) {
        Enumeration all = Enumeration.sequential(factors, pStar, stopping, n);
        Performance result = new SequentialDesign(factors, pStar, stopping).performance(n, RUNS, 1);
        assertThat(result.exact()).isTrue();
        assertThat(result.pcs().mean()).isCloseTo(all.pcs, within(error));
        assertThat(result.expectedN().mean()).isCloseTo(all.expectedN, within(error * n));
        assertThat(result.expectedAnswers().mean()).isCloseTo(all.expectedAnswers, within(error * n));
    }

    /** The thesis ran each factor at 0.95. Its stopping stages have a spread of at most about half their mean. */
    private static void assertRowAgrees(Csv.Row row, int runs) {
        List<Factor> factors = Thesis.factors(row);
        Stopping stopping = row.text("factors_stop").equals("together") ? Stopping.TOGETHER : Stopping.SEPARATELY;
        Performance result = new SequentialDesign(factors, Math.pow(0.95, factors.size()), stopping)
                .performance(row.whole("n"), runs, 1);
        double pcs = row.number("pcs");
        double mean = row.number("expected_n");
        assertAgrees(result.pcs(), pcs, Math.sqrt(pcs * (1 - pcs) / Thesis.REPLICATIONS), 0.0005);
        assertAgrees(result.expectedN(), mean, mean / 2 / Math.sqrt(Thesis.REPLICATIONS), 0.005);
    }

    private static void assertAgrees(Estimate ours, double theirs, double theirError, double rounding) {
        assertThat(ours.mean())
                .isCloseTo(theirs, within(rounding + 3.5 * Math.hypot(ours.standardError(), theirError)));
    }
}
