package org.verdict.question.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.verdict.table.Grids;
import org.verdict.table.Grids.Formula;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

class ComparisonFunctionsTest {
    private static final String BEST = "VERDICT_BEST";
    private static final Grid CHICKS = Grids.of(Csv.series("chick_weights"));
    private static final List<String> SIX_ROWS = List.of(
            "20.1|24.3|21.2", "19.2|23.1|22.4", "21.4|25.2|20.3", "20.6|23.7|21.8", "18.9|24.8|20.9", "20.3|22.9|22.1");

    @Test
    void theChicksSentenceNamesTheLeaderTheContendersAndThoseThatAreOut() {
        assertThat(text(BEST, CHICKS))
                .startsWith(
                        "The leader is sunflower, with the highest mean weight (328.9), but casein and meatmeal could"
                                + " still be best. With 95% confidence, soybean, linseed and horsebean are out");
        assertThat(text(BEST, CHICKS, "verdict")).isEqualTo("undecided");
        assertThat(text(BEST, CHICKS, "best")).isEqualTo("sunflower");
        assertThat(number(BEST, CHICKS, "contender_count")).isEqualTo(3);
        assertThat(text(BEST, CHICKS, "warnings")).isEmpty();
        assertThat(text(BEST, CHICKS, "read")).contains("71 rows", "groups from \"feed\"", "values from \"weight\"");
        assertThat(text(BEST, CHICKS, "contenders", null, null, null, null, null, null, null, null, "feed<>casein"))
                .isEqualTo("sunflower, meatmeal");
    }

    @Test
    void aDeltaGivesTheNextStepOrAGoodEnoughLeader() {
        assertThat(outOfRange(BEST, CHICKS, "more")).contains("needs delta");
        double more = number(BEST, CHICKS, "more", null, null, null, null, 30);
        assertThat(text(BEST, CHICKS, null, null, null, null, null, 30))
                .contains("To settle it to within 30 may take " + (int) more + " more values of each contender")
                .endsWith("Start with up to 12 of each, and ask again.");
        double shortfall = number(BEST, CHICKS, "shortfall");
        assertThat(text(BEST, CHICKS, "verdict", null, null, null, null, shortfall - 0.01))
                .isEqualTo("undecided");
        assertThat(text(BEST, CHICKS, "verdict", null, null, null, null, shortfall + 0.01))
                .isEqualTo("good enough");
        assertThat(text(BEST, CHICKS, null, null, null, null, null, 80))
                .contains("good enough", "within the 80 that you allow");
    }

    /** In R: {@code sigma(lm(weight ~ feed, chickwts))} is 54.85029. Horsebean's d, 2.261093, is in hsu.csv. */
    @Test
    void hsusLimitForTheLightestChicks() {
        Object[][] groups = table(BEST, CHICKS, "groups", null, null, "smallest", null, null, null, null, "equal");
        assertThat(groups[0]).containsExactly("name", "n", "mean", "lower", "upper", "contender", "more");
        assertThat(groups[1]).startsWith("horsebean", 10.0, 160.2, 0.0);
        assertThat((Double) groups[1][4])
                .isCloseTo(218.75 - 160.2 + 2.261093 * 54.85029 * Math.sqrt(1 / 10.0 + 1 / 12.0), within(1e-4));
    }

    @Test
    void okAndNgAreResultsAndNotHeadings() {
        Grid lines = headed("Line A|Line B", Collections.nCopies(12, "OK|NG"));
        assertThat(text(BEST, lines))
                .startsWith("The best is Line A, with 95% confidence. It has the highest pass rate (100%), against"
                        + " 0% for Line B.");
    }

    @Test
    void anIndexColumnIsNoGroup() {
        Grid indexed = headed(
                "rep|A|B|C",
                IntStream.range(0, 6)
                        .mapToObj(i -> (i + 1) + "|" + SIX_ROWS.get(i))
                        .toList());
        assertThat(text(BEST, indexed, "best", null, null, "smallest")).isEqualTo("A");
        assertThat(table(BEST, indexed, "groups")).isDeepEqualTo(table(BEST, headed("A|B|C", SIX_ROWS), "groups"));
    }

    @Test
    void aLongListWithNumberedGroupsIsNotTwoGroups() {
        Grid rings = Grids.parse(("diameter|sample 74.03|1 74.0|1 74.02|1 73.99|1 74.001|2 74.002|2 74.0|2 74.001|2"
                        + " 73.98|3 74.02|3 74.01|3 73.99|3")
                .split(" ", -1));
        assertThat(number(BEST, rings, "best")).isEqualTo(1);
        assertThat(text(BEST, rings)).startsWith("The leader is sample 1, with the highest mean diameter (74.01)");
        assertThat(wrongKind(BEST, rings, null, null, null, "smallest variance"))
                .contains("\"largest\" or \"smallest\"");
    }

    @Test
    void summaryRowsAndNumbersAsHeadingsAreNotData() {
        List<Object[]> rows = new ArrayList<>(List.<Object[]>of(row("A", "B", "C")));
        SIX_ROWS.forEach(line -> rows.add(
                Arrays.stream(line.split("\\|", -1)).map(Double::valueOf).toArray()));
        double bound = number("PCS_LOWER_BOUND", range(rows.toArray(Object[][]::new)), 1, 0.95);
        assertThat(bound).isCloseTo(0.994, within(5e-4));
        rows.add(row());
        rows.add(summary("AVERAGE", 20.083, 24, 21.45));
        rows.add(summary("STDEV", 0.92, 0.92, 0.79));
        for (Grid grid : List.of(Grids.of(rows), headed("0|1|2", SIX_ROWS))) {
            assertThat(number(BEST, grid, "pcs_bound", null, null, null, null, null, null, null, "equal"))
                    .isCloseTo(bound, within(1e-9));
        }
        assertThat(text(BEST, headed("0|1|2", SIX_ROWS))).startsWith("The best is group 1,");
    }

    @Test
    void groupsMayDifferInSize() {
        List<String> rows = new ArrayList<>(SIX_ROWS);
        rows.set(5, "20.3|22.9|");
        assertThat(text(BEST, headed("A|B|C", rows)))
                .startsWith("The best is B, with 95% confidence. It has the highest mean (24), against 21.3 for C,"
                        + " the next best.");
        assertThat(number(BEST, headed("A|B|C", rows), "pcs_bound")).isBetween(0.5, 1.0);
    }

    @Test
    void aSingleValueKeepsItsGroupInAndLeavesNoLimit() {
        Grid grid = Grids.parse("A|B|C", "9.1|1.2|0.5", "9.4|1.5|", "9.2|1.1|");
        assertThat(text(BEST, grid)).contains("C could still be best", "B is out.", "too few values to judge C");
        assertThat(table(BEST, grid, "groups")[3]).containsExactly("C", 1.0, 0.5, "-∞", "∞", 1.0, "");
    }

    @Test
    void anOutlierIsNamedByItsCell() {
        List<String> rows = new ArrayList<>(SIX_ROWS);
        rows.set(2, "214|25.2|20.3");
        assertThat(text(BEST, headed("A|B|C", rows), "warnings"))
                .startsWith("The value 214 in A4 lies far from the rest of A");
    }

    @Test
    void ratesAreWordedInPercentAndPoints() {
        assertThat(text(BEST, Grids.parse("line|good|tested", "a|31|31", "b|30|31"), "verdict"))
                .isEqualTo("undecided");
        Grid none = Grids.parse("line|defects|units", "a|0|1000", "b|0|1000");
        assertThat(text(BEST, none, null, null, null, "smallest"))
                .contains("There is a tie", "lowest rate of defects per units (0%)", "at most 0.3 percentage points");
    }

    @Test
    void defectsAreNotPraisedInSilenceAndPassMeansPassUnderAnyHeading() {
        Grid defects = Grids.parse("line|defects|units", "a|30|1000", "b|2|1000");
        assertThat(text(BEST, defects)).endsWith("if lower is better, give goal as \"smallest\".");
        assertThat(text(BEST, defects, "warnings", null, null, "smallest")).isEmpty();
        assertThat(text(BEST, Grids.parse("line|failed", "a|pass", "b|fail", "a|pass", "b|pass")))
                .startsWith("The leader is a, with the highest pass rate (100%)");
        assertThat(text(BEST, Grids.parse("line|late", "a|yes", "b|no", "a|yes", "b|yes")))
                .startsWith("The leader is a, with the highest rate of late (100%)");
    }

    @Test
    void daysThatDisagreeAreNotPooledInSilence() {
        Grid days = Grids.parse("page|sales|visitors", "a|10|200", "a|70|200", "b|30|200", "b|31|200");
        assertThat(text(BEST, days, "warnings")).startsWith("Rates vary between the rows of a group");
    }

    @Property(seed = "1", tries = 40)
    void wideLongAndTalliedTablesAgree(
            @ForAll @Size(min = 2, max = 5) List<@IntRange(min = 4, max = 40) Integer> sizes,
            @ForAll boolean passFail,
            @ForAll boolean coded,
            @ForAll boolean repeated) {
        Random random = new Random(sizes.hashCode());
        int k = sizes.size();
        Object[][] wide = new Object[1 + Collections.max(sizes)][k];
        List<Object[]> stacked = new ArrayList<>(List.<Object[]>of(row("machine", "result")));
        List<Object[]> tally = new ArrayList<>(List.<Object[]>of(row("machine", "good", "tested")));
        for (int group = 0; group < k; group++) {
            Object name = coded ? (Object) (group + 1) : "M" + (group + 1);
            wide[0][group] = "M" + (group + 1);
            int good = 0;
            for (int i = 1; i <= sizes.get(group); i++) {
                double value = random.nextGaussian() + group / 2.0;
                good += value > 0 ? 1 : 0;
                wide[i][group] = !passFail ? (Object) value : value > 0 ? "pass" : "fail";
                stacked.add(row(name, wide[i][group]));
            }
            tally.add(row(name, good, sizes.get(group)));
        }
        assertThat(figures(Grids.of(stacked), repeated)).isEqualTo(figures(Grids.of(wide), repeated));
        if (passFail) {
            assertThat(figures(Grids.of(tally), repeated)).isEqualTo(figures(Grids.of(wide), repeated));
        }
    }

    /** Everything but the names. */
    private static List<Object> figures(Grid grid, boolean repeated) {
        String looks = repeated ? "repeated" : "once";
        Stream<Object> cells = Arrays.stream(table(BEST, grid, "groups", null, null, null, null, 0.2, null, looks))
                .flatMap(row -> Arrays.stream(row).skip(1));
        return Stream.concat(
                        cells,
                        Stream.of("verdict", "pcs_bound", "more")
                                .map(output -> call(BEST, grid, output, null, null, null, null, 0.2, null, looks)))
                .toList();
    }

    private static Grid headed(String headings, List<String> rows) {
        return Grids.parse(Stream.concat(Stream.of(headings), rows.stream()).toArray(String[]::new));
    }

    private static Object[] summary(String function, double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Formula("=%s(%c2:%<c7)".formatted(function, 'A' + i), values[i]))
                .toArray();
    }
}
