package org.verdict.sheet.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Simulation;
import org.verdict.tools.data.Csv;

class SelectionFunctionsTest {
    private static final Object[] HEADER = row("A", "B", "C");

    @Test
    void table2ComesOutStepByStep() {
        int[] systems = {0, 0, 2, 2, 2, 1, 2};
        double[] results = {1, 0, 1, 1, 0, 0, 1};
        String[] next = {"A", "[BC]", "C", "C", "B", "C", ""};
        Object[][] data = range(HEADER, row(), row(), row(), row());
        int[] taken = new int[3];
        for (int step = 0; step < 7; step++) {
            data[++taken[systems[step]]][systems[step]] = results[step];
            assertThat(text("BERNOULLI_BK_SELECT", data, 4, "next")).matches(next[step]);
            assertThat(number("BERNOULLI_BK_SELECT", data, 4, "observations")).isEqualTo(step + 1);
            assertThat(number("BERNOULLI_BK_SELECT", data, 4)).isEqualTo(step == 6 ? 3 : 0);
        }
    }

    @Test
    void table3ComesOutStepByStep() {
        Object[][] data = outcomes("010", "110", "111", "100", "011", "111", "010", "010", "010");
        double[] z = {1.43, 1.22, 1.22, 1.51, 1.22, 1.22, 0.87, 0.62, 0.45};
        Object[][] trace = table("BERNOULLI_BKS_SELECT", data, 1.4, 0.65, "trace");
        for (int m = 1; m <= 9; m++) {
            assertThat((Double) trace[m][1]).isCloseTo(z[m - 1], within(0.005));
            assertThat(number("BERNOULLI_BKS_SELECT", Arrays.copyOf(data, m + 1), 1.4, 0.65))
                    .isEqualTo(m == 9 ? 2 : 0);
        }
        assertThat(Arrays.copyOfRange(trace[9], 4, 7)).containsExactly(4.0, 8.0, 3.0);
    }

    @Test
    void table4ComesOutStepByStep() {
        Object[][] data = outcomes("001", "011", "011", "-01", "-01");
        Object[][] g =
                range(row(3, 3, 1), row(6, 2.5, 0.75), row(12, 2.25, 0.625), row("", 4.25, 0.375), row("", 8.25, 0.25));
        Object[][] trace = table("PAULSON_SELECT", data, 2, 0.75, "trace");
        String[] next = {"A, B, C", "A, B, C", "B, C", "B, C", ""};
        for (int m = 1; m <= 5; m++) {
            assertThat(Arrays.copyOfRange(trace[m], 4, 7)).isEqualTo(g[m - 1]);
            assertThat(text("PAULSON_SELECT", Arrays.copyOf(data, m + 1), 2, 0.75, "next"))
                    .isEqualTo(next[m - 1]);
        }
        assertThat(table("PAULSON_SELECT", data, 2, 0.75, "systems"))
                .isDeepEqualTo(range(
                        row("name", "observations", "mean", "eliminated at"),
                        row("A", 3, 0, 3),
                        row("B", 5, 0.4, 5),
                        row("C", 5, 1, "")));
        assertThat(text("PAULSON_SELECT", data, 2, 0.75, "status"))
                .startsWith("Stop and select C: after 5 stages and 13 observations,");
    }

    /** A g of 32 + 8 does not exceed 2 / (1 - 0.95), although that rounds to 39.99999999999996. */
    @Test
    void aStatisticOnItsLimitIsNotMovedByRounding() {
        Object[][] data = outcomes("011", "011", "011", "001", "001");
        assertThat(text("PAULSON_SELECT", data, 2, 0.95, "next")).isEqualTo("A, B, C");
    }

    /** The stages are from a separate implementation of section 3.2 in NumPy. */
    @Test
    void findsTheFastestOfMichelsonsExperiments() {
        Object[][] data = range(Csv.series("morley"));
        Object[][] systems = table("KNPP_SELECT", data, 60, 0.9, "systems");
        assertThat(Arrays.stream(systems).skip(1).map(system -> system[3])).containsExactly("", 12.0, 10.0, 10.0, 10.0);
        assertThat(text("KNPP_SELECT", data, 60, 0.9, "name")).isEqualTo("expt1");
    }

    @ParameterizedTest
    @CsvSource({"KNPP_SELECT, 0.15", "KN_SELECT, 0.15", "PAULSON_SELECT, 2", "BERNOULLI_BKS_SELECT, 2"})
    void onlyTheResultsAskedForMatter(String function, double zone) {
        Object[][] full = table("BERNOULLI_SAMPLE", 600, new double[] {0.3, 0.75, 0.6}, 0.1);
        Object[][] systems = table(function, full, zone, 0.95, "systems");
        Object[][] ragged = Arrays.stream(full).map(Object[]::clone).toArray(Object[][]::new);
        Object[][] reversed = Arrays.stream(full).map(Object[]::clone).toArray(Object[][]::new);
        for (int r = 0; r < full.length; r++) {
            for (int i = 0; i < 3; i++) {
                reversed[r][i] = full[r][i].equals(1.0) ? "fail" : "pass";
                ragged[r][i] = r < (Double) systems[i + 1][1] ? full[r][i] : row("", "out", 7)[r % 3];
            }
        }
        assertThat(number(function, full, zone, 0.95)).isEqualTo(2);
        assertThat(table(function, ragged, zone, 0.95, "all")).isDeepEqualTo(table(function, full, zone, 0.95, "all"));
        assertThat(table(function, reversed, zone, 0.95, "all", "smallest"))
                .isDeepEqualTo(table(function, full, zone, 0.95, "all"));
    }

    @Test
    void theTraceLeavesTheRegionAtItsLastStageOnly() {
        Object[][] trace =
                table("KNPP_SELECT", table("BERNOULLI_SAMPLE", 900, new double[] {0.7, 0.6}), 0.1, 0.95, "trace");
        assertThat(trace[9][2]).isEqualTo("");
        for (int r = 10; r < trace.length; r++) {
            assertThat((Double) trace[r][1] > (Double) trace[r][2]).isEqualTo(r == trace.length - 1);
            assertThat((Double) trace[r][1]).isGreaterThanOrEqualTo((Double) trace[r][3]);
        }
    }

    @Test
    void anUnfinishedRowAsksForWhatItLacks() {
        assertThat(text("KNPP_SELECT", outcomes(), 0.1, 0.9, "next")).isEqualTo("A, B, C");
        assertThat(text("KNPP_SELECT", outcomes("101", "1 0"), 0.1, 0.9, "next"))
                .isEqualTo("B");
        assertThat(text("PAULSON_SELECT", outcomes("101", "1 0", "1 1"), 2, 0.9, "status"))
                .isEqualTo("Keep sampling: stage 2 needs a result of B; the later results of the other systems cannot"
                        + " be used until then.");
    }

    @Test
    void aGapOrAnOddValueInTheRaceIsNamed() {
        assertThat(wrongKind("KNPP_SELECT", outcomes("101", "1 0", "111"), 0.1, 0.9))
                .isEqualTo("data at observation 2 of B is blank, but it must be a number, pass or fail;"
                        + " VERDICT_BEST takes other layouts and gaps.");
        assertThat(outOfRange("PAULSON_SELECT", outcomes("101", "112"), 2, 0.9))
                .isEqualTo("data at observation 2 of C is 2, but it must be 1 (pass) or 0 (fail).");
        assertThat(outOfRange("KN_SELECT", range(row(1, 1e200), row(1, 2)), 2, 0.9))
                .startsWith("data at observation 1 of column 2 is 1E+200");
    }

    @Test
    void identicalColumnsAreExplainedAndThenGivenUpOn() {
        IntFunction<Object[]> twins = r -> row(r % 4 == 0 ? 0 : 1, r % 4 == 0 ? 0 : 1, r % 5 == 0 ? 1 : 0);
        assertThat(text("KNPP_SELECT", rows(55, twins), 0.1, 0.95, "status"))
                .contains("A and B were identical up to stage 50", "or until stage 100");
        assertThat(number("KNPP_SELECT", rows(500, twins), 0.1, 0.95)).isIn(1.0, 2.0);
        assertThat(text("KNPP_SELECT", rows(500, twins), 0.1, 0.95, "status")).contains("100 stages", "pseudo-random");
        // 0.99^r falls to a hundredth of 0.025 at r = 825.3.
        assertThat(number("KN_SELECT", rows(900, twins), 0.01, 0.95, "stage")).isEqualTo(826);
        assertThat(text("PAULSON_SELECT", rows(500, twins), 2, 0.95, "status"))
                .contains("Keep sampling", "C is out", "A and B have been identical in every row");
    }

    @Test
    void aConstantDifferenceIsNotMistakenForVariance() {
        IntFunction<Object[]> shifted = r -> row(0.1 * (r % 7), 0.1 * (r % 7) + 0.3, -5 - r % 3);
        assertThat(text("KNPP_SELECT", rows(30, shifted), 0.2, 0.95, "status")).contains("kept the same difference");
        assertThat(text("KNPP_SELECT", rows(100, shifted), 0.2, 0.95, "name")).isEqualTo("B");
        assertThat(text("KN_SELECT", rows(30, shifted), 0.2, 0.95, "name")).isEqualTo("B");
    }

    @Test
    void levelSumsWaitForALeadThatIsNoRoundingError() {
        Object[][] data = range(row(0.1, 0.3), row(0.2, 0.0));
        assertThat(text("KN_SELECT", data, 50, 0.6, "status", null, 2)).contains("are level");
    }

    @Test
    void tiesFavourNoColumn() {
        UniformRandomProvider random = Simulation.random(1, 0);
        int[] wins = new int[4];
        for (int trial = 0; trial < 600; trial++) {
            Object[][] data = rows(16, r -> random.nextBoolean() ? row(1, 1, 1) : row(0, 0, 0));
            wins[(int) number("BERNOULLI_SELECT", data, 16)]++;
        }
        assertThat(Arrays.stream(wins).skip(1)).allMatch(count -> Math.abs(count - 200) < 40);
        assertThat(text("BERNOULLI_SELECT", outcomes("110"), 1, "status")).contains("pseudo-random");
    }

    @Test
    void warnsOfCorrelationAndAutocorrelation() {
        Object[][] correlated = table("BERNOULLI_SAMPLE", 900, new double[] {0.8, 0.85}, 0.6);
        Object[][] independent = table("BERNOULLI_SAMPLE", 900, new double[] {0.8, 0.85});
        assertThat(text("KNPP_SELECT", correlated, 0.04, 0.95, "status")).contains("several points lower");
        assertThat(text("KNPP_SELECT", independent, 0.04, 0.95, "status")).doesNotContain("correlation");
        Object[][] drifting = rows(80, r -> row(Math.sin(r / 4.0), 0, -9 - r % 2));
        assertThat(text("KN_SELECT", drifting, 0.01, 0.95, "status")).contains("raise batch_size");
    }

    @Test
    void takesAThousandSystems() {
        double[] chances =
                IntStream.range(0, 1000).mapToDouble(i -> i == 617 ? 0.9 : 0.4).toArray();
        Object[][] data = table("BERNOULLI_SAMPLE", 200, chances);
        assertThat(number("KNPP_SELECT", data, 0.3, 0.95)).isEqualTo(618);
        assertThat(number("PAULSON_SELECT", data, 4, 0.95)).isEqualTo(618);
        assertThat(number("BERNOULLI_BK_SELECT", data, 100)).isEqualTo(618);
        assertThat(outOfRange(
                        "KNPP_SELECT",
                        new Object[][] {row(IntStream.range(0, 1001).boxed().toArray())},
                        1,
                        0.9))
                .isEqualTo("data holds 1001 systems, but it must hold from 2 to 1000.");
    }

    @Test
    void refusesSettingsByName() {
        Object[][] data = outcomes("101");
        assertThat(outOfRange("KNPP_SELECT", data, 0, 0.9)).startsWith("delta is 0");
        assertThat(outOfRange("KNPP_SELECT", data, 1, 0.3)).startsWith("p_star is 0.3, but it must be above 1/3");
        assertThat(outOfRange("KNPP_SELECT", data, 1, 0.9, null, null, 1)).startsWith("n0 is 1");
        assertThat(outOfRange("KNPP_SELECT", data, 1, 0.9, null, null, 10, null, -1))
                .startsWith("update_every is -1");
        assertThat(outOfRange("KN_SELECT", data, 1, 0.9, null, null, 10, null, 6))
                .startsWith("batch_size is 6");
        assertThat(outOfRange("KN_SELECT", data, 1, 0.9, null, null, 10, null, 1, 1.5))
                .startsWith("region is 1.5");
        assertThat(outOfRange("PAULSON_SELECT", data, 1, 0.9)).startsWith("odds_ratio is 1");
        assertThat(outOfRange("BERNOULLI_SELECT", data, 0)).startsWith("n is 0");
    }

    /** Each character is a cell: a digit, or text such as a blank. */
    private static Object[][] outcomes(String... rows) {
        return rows(
                rows.length,
                r -> rows[r].chars()
                        .mapToObj(c -> Character.isDigit(c) ? (Object) (double) (c - '0') : Character.toString(c))
                        .toArray());
    }

    private static Object[][] rows(int count, IntFunction<Object[]> row) {
        return Stream.concat(
                        Stream.<Object[]>of(HEADER), IntStream.range(0, count).mapToObj(row))
                .toArray(Object[][]::new);
    }
}
