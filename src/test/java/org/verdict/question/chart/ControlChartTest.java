package org.verdict.question.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.column;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.question.Tables;
import org.verdict.sheet.Formulas;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

class ControlChartTest {
    private static final String CHART = "CONTROL_CHART";

    private static Object[] arguments(Grid grid, String output, String... options) {
        return Stream.concat(Stream.of(grid, output), Stream.of(options)).toArray();
    }

    private static String text(Grid grid, String output, String... options) {
        return Formulas.text(CHART, arguments(grid, output, options));
    }

    private static double number(Grid grid, String output, String... options) {
        return Formulas.number(CHART, arguments(grid, output, options));
    }

    private static List<Object> charted(Grid grid, String output, String header, String... options) {
        return column(Formulas.table(CHART, arguments(grid, output, options)), header);
    }

    private static Grid table(int rows, IntFunction<Object[]> row, Object... headings) {
        Tables table = new Tables(headings);
        IntStream.range(0, rows).forEach(i -> table.row(row.apply(i)));
        return table.grid();
    }

    private static Grid series(double... values) {
        return table(values.length, i -> new Object[] {i + 1, values[i]}, "Period", "Width");
    }

    private static double[] normal(int n, double mean) {
        Random random = new Random(5);
        return DoubleStream.generate(() -> mean + random.nextGaussian())
                .limit(n)
                .toArray();
    }

    @Test
    void singleValuesHaveLimitsFromTheirMovingRanges() {
        Grid grid = series(10.5, 12.5, 11.5, 14.5, 12.5, 30.5);
        assertThat(text(grid, "kind")).isEqualTo("i");
        assertThat(number(grid, "upper", "baseline=5")).isCloseTo(12.3 + 3 * 2 / 1.128, within(1e-9));
        assertThat(number(grid, "first_signal", "baseline=5")).isEqualTo(6);
        assertThat(charted(grid, "spread_chart", "value")).containsExactly("", 2.0, 1.0, 3.0, 2.0, 18.0);
        assertThat((double) charted(grid, "spread_chart", "upper limit", "baseline=5")
                        .get(5))
                .isCloseTo(2 * 3.267, within(0.002));
    }

    /** The factors for subgroups of 5 are A2 = 0.577, A3 = 1.427 and B4 = 2.089. */
    @Test
    void subgroupsHaveTheTextbooksLimitsInEitherLayout() {
        double[] x = normal(125, 50);
        double mean = StatUtils.mean(x);
        double range = IntStream.range(0, 25)
                .mapToDouble(i -> StatUtils.max(x, 5 * i, 5) - StatUtils.min(x, 5 * i, 5))
                .average()
                .orElseThrow();
        double sd = IntStream.range(0, 25)
                .mapToDouble(i -> Math.sqrt(StatUtils.variance(x, 5 * i, 5)))
                .average()
                .orElseThrow();
        Grid down = table(125, i -> new Object[] {1 + i / 5, x[i]}, "Sample", "Width");
        Grid across =
                table(25, i -> Arrays.stream(x, 5 * i, 5 * i + 5).boxed().toArray(), "x1", "x2", "x3", "x4", "x5");
        for (Grid grid : List.of(down, across)) {
            assertThat(text(grid, "status")).contains("Xbar-R chart, since the measurements are in subgroups of 5");
            assertThat(number(grid, "upper")).isCloseTo(mean + 0.577 * range, within(1e-3));
            assertThat(number(grid, "lower", "kind=xbar s")).isCloseTo(mean - 1.427 * sd, within(1e-3));
            assertThat((double) charted(grid, "spread_chart", "upper limit", "kind=xbar s")
                            .get(0))
                    .isCloseTo(2.089 * sd, within(1e-3));
        }
    }

    @Test
    void unequalSubgroupsHaveLimitsOfTheirOwnAndAWideOneSignals() {
        double[] x = normal(122, 50);
        x[100] += 6;
        x[101] -= 6;
        Grid grid = table(122, i -> new Object[] {START.plusDays(i / 5), x[i]}, "Date", "Width");
        assertThat(text(grid, "kind")).isEqualTo("xbar s");
        assertThat(number(grid, "upper"))
                .isCloseTo(StatUtils.mean(x) + 3 * number(grid, "sigma") / Math.sqrt(2), within(1e-9));
        assertThat(text(grid, "status"))
                .startsWith("Unstable: 1 signal in 25 days, on 2024-01-21 (the standard deviation of");
    }

    /** Each series first breaks its rule at its last point. */
    @ParameterizedTest
    @CsvSource({
        "1, 0 3 -3 3.1",
        "2, -1 .1 .2 .1 .2 .1 .2 .1 .2 .1",
        "3, 1 -1 -.5 0 .1 .2 .3",
        "4, 1 1 0 1 0 1 0 1 0 1 0 1 0 1 0",
        "5, 2.5 -2.5 0 2.5 0 2.5",
        "6, 1.5 0 0 1.5 1.5 -1.5 1.5 1.5",
        "7, 2 0 0 0 .5 .5 .5 0 0 0 -.5 -.5 -.5 0 0 0",
        "8, 0 1.5 -1.5 1.5 1.5 -1.5 -1.5 1.5 -1.5"
    })
    void nelsonsRules(int rule, String scores) {
        double[] x = Stream.of(scores.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(number(series(x), "first_signal", "kind=i", "centre=0", "sigma=1", "rules=" + rule))
                .isEqualTo(x.length);
    }

    @Test
    void chartsWithMemoryFollowTheirDefinitions() {
        Grid grid = series(1.5, 2.5, -0.5, 4.5);
        assertThat(charted(grid, "chart", "value", "kind=cusum", "centre=0", "sigma=1"))
                .containsExactly(1.0, 3.0, 2.0, 6.0);
        assertThat(number(grid, "first_signal", "kind=cusum", "centre=0", "sigma=1"))
                .isEqualTo(4);
        assertThat(charted(grid, "chart", "value", "kind=ewma", "lambda=0.5", "centre=0", "sigma=1"))
                .containsExactly(0.75, 1.625, 0.5625, 2.53125);
        Grid counts = series(3, 5, 2, 6);
        assertThat(number(counts, "upper", "kind=ewma"))
                .isCloseTo(4 + 3 * 2 * Math.sqrt(0.2 / 1.8 * (1 - Math.pow(0.8, 8))), within(1e-9));
    }

    @Test
    void countsAndTheirPercentagesGiveTheAttributeChart() {
        Random random = new Random(2);
        int[] sizes = random.ints(30, 200, 400).toArray();
        int[] counts = IntStream.of(sizes)
                .map(size -> Tables.poisson(random, 0.05 * size))
                .toArray();
        Grid grid = table(30, i -> new Object[] {START.plusWeeks(i), counts[i], sizes[i]}, "Week", "Late", "Total");
        for (String kind : List.of("auto", "p", "np", "c", "u", "laney p", "laney u")) {
            assertThat(charted(grid, "chart", "upper limit", "kind=" + kind))
                    .isEqualTo(column(Formulas.table("ATTRIBUTE_CHART", grid, "chart", "kind=" + kind), "upper limit"));
        }
        Grid percentages = table(
                30,
                i -> new Object[] {START.plusWeeks(i), Math.rint(1000.0 * counts[i] / sizes[i]) / 10, sizes[i]},
                "Week",
                "Late %",
                "Total");
        assertThat(charted(percentages, "chart", "upper limit")).isEqualTo(charted(grid, "chart", "upper limit"));
        assertThat(text(percentages, "assurance", "target=20", "goal=smallest")).isEqualTo("met");
        assertThat(text(grid, "title")).isEqualTo("p chart: Late as % of Total");
    }

    @Test
    void rareEventsAreChartedByTheGapsBetweenThem() {
        int[] days = {0, 9, 12, 40, 47, 70};
        double[] roots = IntStream.range(1, 6)
                .mapToDouble(i -> Math.pow(days[i] - days[i - 1], 1 / 3.6))
                .toArray();
        double range = IntStream.range(1, 5)
                        .mapToDouble(i -> Math.abs(roots[i] - roots[i - 1]))
                        .sum()
                / 4;
        Grid log = table(6, i -> new Object[] {START.plusDays(days[i]), "fall"}, "Date", "Event");
        assertThat(text(log, "kind")).isEqualTo("t");
        assertThat(number(log, "upper"))
                .isCloseTo(Math.pow(StatUtils.mean(roots) + 3 * range / 1.128, 3.6), within(1e-6));
        Grid cases =
                table(50, i -> new Object[] {i + 1, i == 4 || i == 25 || i == 32 ? "fail" : "pass"}, "Unit", "Result");
        assertThat(charted(cases, "chart", "value")).containsExactly(4.0, 20.0, 6.0);
        assertThat(number(cases, "upper")).isCloseTo(10 + 3 * Math.sqrt(110), within(1e-9));
    }

    @Test
    void stagesAreGivenOrFound() {
        double[] x = normal(80, 50);
        Grid grid = table(
                80, i -> new Object[] {i + 1, x[i] + (i < 50 ? 0 : 8), i < 50 ? "old" : "new"}, "Day", "Width", "Tool");
        assertThat(text(grid, "warnings")).contains("stages as \"Tool\"", "The level changed in Day 51");
        for (String stages : List.of("stages=Tool", "stages=auto")) {
            assertThat(number(grid, "centre", stages)).isCloseTo(StatUtils.mean(x, 50, 30) + 8, within(1e-9));
        }
    }

    @Test
    void theGoalSaysWhatMeetsATargetAndWhatIsWelcome() {
        double[] x = normal(40, 50);
        assertThat(text(series(x), "assurance", "target=50")).isEqualTo("hit or miss");
        assertThat(text(series(x), "assurance", "target=60", "goal=smallest")).isEqualTo("met");
        assertThat(text(series(x), "assurance", "target=60", "goal=largest")).isEqualTo("missed");
        assertThat(Formulas.outOfRange(CHART, series(x), "assurance", "target=60"))
                .contains("goal as \"largest\"");
        x[39] = 60;
        assertThat(charted(series(x), "overview", "tone")).containsExactly("neutral");
        assertThat(charted(series(x), "overview", "tone", "goal=largest")).containsExactly("welcome");
        assertThat(charted(series(x), "overview", "tone", "goal=smallest")).containsExactly("alert");
    }

    @Test
    void lotsThatDifferAreToldOfTheChartThatHolds() {
        Grid oxide = Grids.of(Csv.series("oxide_thickness"));
        assertThat(text(oxide, "status")).startsWith("Unstable").contains("kind as \"i\"");
        assertThat(number(oxide, "arl")).isLessThan(5);
        assertThat(text(oxide, "verdict", "kind=i")).isEqualTo("stable");
    }

    @Test
    void eachGroupHasItsOwnChartAndPerMakesSubgroups() {
        double[] x = normal(140, 50);
        Grid grid = table(
                140,
                i -> new Object[] {START.plusDays(i / 2), i % 2 == 0 ? "North" : "South", x[i] + 20 * (i % 2)},
                "Date",
                "Line",
                "Width");
        assertThat(charted(grid, "centre", "group")).containsExactlyInAnyOrder("North", "South");
        assertThat(Stream.of(Formulas.table(CHART, grid, "centre")).map(row -> row[1]))
                .contains(number(grid, "centre", "where=Line=South"));
        assertThat(text(grid, "status", "where=Line=South", "per=week")).contains("10 weeks", "subgroups of 7");
    }

    @Test
    void whatCannotBeChartedIsRefusedWithItsReason() {
        Grid grid = series(normal(10, 50));
        assertThat(Formulas.wrongKind(CHART, grid, "status", "kind=xbar r")).contains("needs subgroups");
        assertThat(Formulas.wrongKind(CHART, grid, "status", "rules=9")).contains("7 and 8");
        assertThat(Formulas.outOfRange(CHART, grid, "status", "baseline=1")).contains("at least 2");
        assertThat(Formulas.wrongKind(CHART, series(3, -1, 4), "status", "kind=t"))
                .contains("B3");
    }
}
