package org.verdict.question.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.question.Tables.column;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.verdict.comparison.Queue;
import org.verdict.question.Tables;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

/** Blocks, long runs, exposures, summaries, lives and a control, as a formula meets them. */
class StudiesTest {
    private static final String BEST = "VERDICT_BEST";
    private static final String LEAST = "goal=smallest";

    /** In R, {@code lm(yield ~ site + variety)} has a mean square of 162.887 on 20 df, and Dunnett's d is 2.30443. */
    @Test
    void hsusLimitsForBarleyInBlocks() {
        Grid barley = Grids.of(Csv.series("barley_yields"));
        Object[][] groups = table(BEST, barley, "groups", "groups=variety", "variances=equal");
        assertThat(column(groups, "contender")).containsExactly(1.0, 0.0, 0.0, 0.0, 0.0);
        assertThat((Double) groups[1][4]).isCloseTo(127.4 - 109.75 + 16.9803, within(1e-4));
        assertThat((Double) table(BEST, barley, "groups", "groups=variety", "variances=equal", "blocks=none")[1][4])
                .isCloseTo(127.4 - 109.75 + 38.1358, within(1e-4));
        assertThat(text(BEST, barley, "best", "blocks=site")).isEqualTo("T");
    }

    /** In R, {@code t.test(shoes$B, shoes$A, paired = TRUE)} gives 0.1330461 to 0.6869539. */
    @Test
    void shoesGetThePairedLimits() {
        Grid shoes = Grids.of(Csv.series("shoe_wear"));
        assertThat(text(BEST, shoes, LEAST))
                .startsWith("The best is A")
                .endsWith("The gap is 0.41 (95% limits 0.133 to 0.687). Results were paired by boy.");
        Object[] row = table(BEST, shoes, "differences", "control=b")[1];
        assertThat(row[0]).isEqualTo("A");
        assertThat((Double) row[2]).isCloseTo(-0.6869539, within(1e-4));
        assertThat((Double) row[3]).isCloseTo(-0.1330461, within(1e-4));
        assertThat(text(BEST, shoes, "verdict", "blocks=none")).isEqualTo("undecided");
        assertThat(wrongKind(BEST, shoes, "control=C")).contains("the groups are A and B");
    }

    @Test
    void wideAndLongTablesWithGapsAgreeAndRatiosAreFound() {
        Random random = new Random(1);
        Tables wide = new Tables("instance", "Tabu", "Greedy", "Exact");
        Tables stacked = new Tables("instance", "solver", "seconds");
        for (int i = 0; i < 30; i++) {
            double size = Math.exp(2 * random.nextGaussian());
            Object[] row = {"i" + i, 0, 0, 0};
            for (int solver = 1; solver <= 3; solver++) {
                row[solver] = i % 11 == solver ? "" : size * Math.exp(0.1 * random.nextGaussian() + 0.15 * solver);
                stacked.row(row[0], new String[] {"Tabu", "Greedy", "Exact"}[solver - 1], row[solver]);
            }
            wide.row(row);
        }
        assertThat(text(BEST, wide.grid(), LEAST))
                .startsWith("The best is Tabu")
                .contains("geometric mean", "% less", "compared as ratios");
        assertThat(table(BEST, stacked.grid(), "groups", LEAST))
                .isDeepEqualTo(table(BEST, wide.grid(), "groups", LEAST));
        assertThat(text(BEST, wide.grid(), LEAST, "scale=differences")).doesNotContain("geometric");
    }

    @Test
    void sortedColumnsAreNoPairs() {
        Random random = new Random(2);
        double[] old = random.doubles(20).sorted().toArray();
        double[] fresh = random.doubles(20).sorted().toArray();
        Tables table = new Tables("Old", "New");
        IntStream.range(0, 20).forEach(i -> table.row(old[i], fresh[i]));
        assertThat(text(BEST, table.grid())).isEqualTo(text(BEST, table.grid(), "blocks=none"));
        assertThat(text(BEST, table.grid(), "blocks=rows")).contains("paired by row");
    }

    @Test
    void anOutcomeIsNeverTakenForBlocks() {
        Random random = new Random(3);
        Tables table = new Tables("line", "strength", "grade");
        for (int i = 0; i < 200; i++) {
            double strength = 10 + random.nextGaussian() + i % 2;
            table.row(i % 2 == 0 ? "a" : "b", strength, "G" + Math.round(2 * strength));
        }
        assertThat(text(BEST, table.grid(), "values=strength", "groups=line"))
                .startsWith("The best is b")
                .doesNotContain("paired");
    }

    /** McNemar's exact one-sided p is 2 to the power of -8. */
    @Test
    void pairedPassesCountOnlyWhereTheyDiffer() {
        Tables table = new Tables("Model A", "Model B");
        IntStream.range(0, 80)
                .forEach(i -> table.row(i % 2 == 0 ? "pass" : "fail", i % 2 == 0 || i % 10 == 1 ? "pass" : "fail"));
        assertThat(text(BEST, table.grid()))
                .startsWith("The best is Model B")
                .contains("pass rate (60%)", "paired by row");
        assertThat(text(BEST, table.grid(), "verdict", "blocks=none")).isEqualTo("undecided");
    }

    @Test
    void longRunsLoseTheirWarmUpAndShortOnesAreToldSo() {
        UniformRandomProvider random = new Random(1)::nextLong;
        double[] first = Queue.waits(4000, 0.8, 150, random);
        double[] second = Queue.waits(4000, 0.8, 0, random);
        Tables all = new Tables("A", "B");
        Tables few = new Tables("A", "B");
        IntStream.range(0, 4000).forEach(i -> all.row(first[i], second[i]));
        IntStream.range(3800, 4000).forEach(i -> few.row(first[i], second[i]));
        assertThat(text(BEST, all.grid(), LEAST)).contains("could still be best", "batches, after a warm-up of");
        assertThat(text(BEST, all.grid(), LEAST, "noise=independent"))
                .contains("The best is B", "resemble the row before");
        assertThat(text(BEST, few.grid(), "warnings")).startsWith("The runs are too short");
    }

    /** Garwood's 95% one-sided limits are 7.753657 above a count of 3, and 13.254652 below one of 20. */
    @Test
    void ratesPerFractionalExposure() {
        Grid wards = Grids.parse("Ward|Infections|Bed days", "a|3|0.5", "b|20|2.5");
        Object[][] groups = table(BEST, wards, "groups");
        assertThat(groups[2]).startsWith("a", 0.5, 6.0);
        assertThat((Double) groups[2][4])
                .isCloseTo(6 - 8 + Math.hypot((7.753657 - 3) / 0.5, (20 - 13.254652) / 2.5), within(1e-5));
        Grid months = Grids.parse(
                "Ward|Falls|Beds",
                "s|2|300",
                "l|9|3000",
                "s|3|301",
                "l|8|3007",
                "s|2|302",
                "l|10|3014",
                "s|4|303",
                "l|11|3021");
        assertThat(text(BEST, months, "values=Falls", LEAST)).contains("give exposure as \"Beds\"");
        assertThat(text(BEST, months, "exposure=Beds", LEAST))
                .startsWith("The best is l,")
                .contains("Falls per 1000 Beds");
    }

    @Test
    void summariesGiveHsusLimitsOfTheValuesBehindThem() {
        Object[][] raw = table(BEST, Grids.parse("a|b", "1|8", "3|6", "2|4", "|6"), "groups", "variances=equal");
        for (Grid summary : Arrays.asList(
                Grids.parse("Scenario|Reps|Mean wait|Variance", "1|3|2|1", "2|4|6|2.666666667"),
                Grids.parse("line|n|mean|sd", "a|3|2|1", "b|4|6|1.632993162"),
                Grids.parse("line|Average|Std. error|Runs", "a|2|0.577350269|3", "b|6|0.816496581|4"),
                Grids.parse("line|Average|Half width|Reps", "a|2|2.484137712|3", "b|6|2.598456527|4"))) {
            assertThat((Double) table(BEST, summary, "groups", "variances=equal")[1][4])
                    .isCloseTo((Double) raw[1][4], within(1e-6));
        }
    }

    @Test
    void aRowOfStatisticsIsNeverComparedByItsColumns() {
        assertThat(wrongKind(
                        BEST,
                        Grids.parse(
                                "command|mean|stddev|user|system", "a|1.21|0.02|1.01|0.19", "b|0.84|0.01|0.7|0.13")))
                .contains("add a column headed n");
        assertThat(wrongKind(
                        BEST,
                        Grids.parse("command|mean|user|system|min", "a|1.21|1.0|0.19|1.1", "b|0.84|0.7|0.13|0.8")))
                .contains("but no spread");
        assertThat(text(BEST, Grids.parse("Month|NW|SE", "Jan|3.1|4", "Feb|4|5.2", "Mar|2|6"), "best"))
                .isEqualTo("SE");
    }

    @Test
    void groupsThatNeverVaryHaveNoWinner() {
        assertThat(text(BEST, Grids.parse("Q90|Q100", "321|286", "321|286", "321|286", "321|286")))
                .contains("could still be best", "No group varies");
    }

    @Test
    void theMostDefectsAreNotCalledTheBest() {
        assertThat(text(BEST, Grids.parse("line|defects|units", "a|30|1000", "b|2|1000", "c|1|900")))
                .startsWith("The highest is a")
                .doesNotContain("best");
    }

    @Test
    void eachContenderHasItsOwnFurtherRuns() {
        Grid chicks = Grids.of(Csv.series("chick_weights"));
        Object[] further =
                column(table(BEST, chicks, "groups", "delta=30"), "more").toArray();
        assertThat((Double) further[1])
                .isGreaterThan((Double) further[2])
                .isLessThanOrEqualTo(number(BEST, chicks, "more", "delta=30"));
        assertThat(Arrays.copyOfRange(further, 3, 6)).containsOnly(0.0);
    }

    @Test
    void unitsThatAreStillRunningHaveNotEnded() {
        Tables table = new Tables("Supplier", "Hours", "Failed");
        IntStream.range(0, 12).forEach(i -> table.row("Old", 1500 + 200 * i, 1).row("New", 2300 + 10 * i, 0));
        assertThat(text(BEST, table.grid(), "best")).isEqualTo("New");
        assertThat(text(BEST, table.grid(), "read")).contains("failed from \"Failed\"");
        assertThat(text(BEST, table.grid(), "best", "values=Hours", "failed=none"))
                .isEqualTo("Old");
        assertThat(column(table(BEST, table.grid(), "differences", "control=Old"), "name"))
                .containsExactly("New");
    }
}
