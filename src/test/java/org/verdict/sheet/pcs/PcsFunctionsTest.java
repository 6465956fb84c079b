package org.verdict.sheet.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.tools.data.Csv;

class PcsFunctionsTest {
    private static final String BOUND = "PCS_LOWER_BOUND";
    private static final Object[][] PLANTS = range(Csv.series("plant_growth"));
    private static final Object[][] LIGHT = range(Csv.series("morley"));

    /** From SciPy 1.10: quad on (3.1) and (4.2), and brentq on its F laws. The t thresholds are from R's qt. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        plant_growth|1|0.9 |largest          |0  |trt2 |0.453479344008|0.494        |0.07988417966  |0.474845492477
        plant_growth|1|0.95|largest          |0  |trt2 |0.333333333333|0.494        |0              |0.57201261156
        plant_growth|1|0.8 |smallest         |0  |trt1 |0.399805009152|0.371        |0.0449850795374|0.366236211006
        plant_growth|1|0.9 |largest          |0.5|trt2 |0.717607798953|0.494        |0.206326598266 |0.36780045229
        plant_growth|1|0.5 |smallest variance|0  |trt2 |0.573912633879|1.73581266593|1.49663981937  |1.59089972048
        morley      |1|0.95|largest          |0  |expt1|0.424672759497|53           |13.0811000695  |46.6032401407
        morley      |1|0.75|largest variance |0  |expt1|0.327508197786|1.75929352397|1.15840609261  |1.71249727254
        morley|4|0.9|smallest|0|expt4, expt5, expt3, expt2|0.604063903495|53|22.2699872412|38.9927503323
        morley|3|0.5|smallest variance|0|expt5, expt4, expt2|0.548548754959|1.67276308385|1.64061015633|1.36917481749
        morley|2|0.95|smallest variance|0|expt5, expt4|0.1|1.03773998102|1|2.52645093358
        """)
    void realDataMatchSciPy(
            String name,
            int t,
            double confidence,
            String goal,
            double sigma,
            String selected,
            double bound,
            double gap,
            double gapBound,
            double threshold) {
        Object[][] data = range(Csv.series(name));
        assertThat(text(BOUND, data, t, confidence, "selected", goal, sigma)).isEqualTo(selected);
        assertThat(number(BOUND, data, t, confidence, null, goal, sigma)).isCloseTo(bound, within(1e-9));
        assertThat(number(BOUND, data, t, confidence, "gap", goal, sigma)).isCloseTo(gap, within(1e-9));
        assertThat(number(BOUND, data, t, confidence, "gap_bound", goal, sigma)).isCloseTo(gapBound, within(1e-9));
        assertThat(number(BOUND, data, t, confidence, "threshold", goal, sigma)).isCloseTo(threshold, within(1e-9));
    }

    /** The plants' gap is 0.494, and R's aov gives them a residual sum of squares of 10.49209 on 27 df. */
    @Test
    void summaryFiguresGiveTheSameBounds() {
        assertThat(number("PCS_BOUND_MEANS", 3, 1, 10, 0.494, Math.sqrt(10.49209 / 27), 0.9))
                .isCloseTo(0.453479344008, within(1e-9));
        assertThat(number("PCS_BOUND_MEANS", 3, 1, 10, 0.494, 0.5, 0.9, 1)).isCloseTo(0.717607798953, within(1e-9));
        assertThat(number("PCS_BOUND_VARIANCES", 5, 4, 19, 1.75929352397, 0.75))
                .isCloseTo(0.327508197786, within(1e-9));
    }

    @Test
    void theStatusStatesTheBoundRoundedDown() {
        assertThat(text(BOUND, PLANTS, 1, 0.9, "status", null, 0.6))
                .startsWith("Of 3 groups of 10, trt2 has the largest mean, and with 90% confidence the probability");
        assertThat(text(BOUND, LIGHT, 3, 0.5, "status", "smallest variance"))
                .isEqualTo("Of 5 groups of 20, expt5, expt4 and expt2 have the 3 smallest variances, and with 50%"
                        + " confidence the probability of a correct selection is at least 54.8%.");
        assertThat(text(BOUND, range(row(0, 1000), row(1, 1001), row(2, 1003)), 1, 0.9, "status"))
                .endsWith("at least 99.99%.");
    }

    @Test
    void theStatusSaysWhenTheDataDoNotSeparateTheGroups() {
        assertThat(text(BOUND, PLANTS, 1, 0.95, "status"))
                .isEqualTo("Of 3 groups of 10, trt2 has the largest mean, but at 95% confidence the data do not"
                        + " separate trt2 and ctrl (their gap of 0.494 would have to pass 0.572), so the bound on a"
                        + " correct selection is only the chance level, 33.3%.");
    }

    @Test
    void aTieAtTheCutGivesTheChanceLevel() {
        Object[][] tied = range(row("a", "b", "c"), row(0.1, 0.3, -5), row(0.2, 0.0, -6));
        assertThat(number(BOUND, tied, 1, 0.9)).isEqualTo(1.0 / 3);
        assertThat(number(BOUND, tied, 1, 0.9, "chance")).isEqualTo(1.0 / 3);
        assertThat(number(BOUND, tied, 1, 0.9, "gap")).isZero();
        assertThat(text(BOUND, tied, 1, 0.9, "status")).contains("tie at the cut", "chance level, 33.3%");
        assertThat(text(BOUND, tied, 2, 0.9, "status")).doesNotContain("tie");
    }

    @Test
    void theTableRanksTheGroups() {
        Object[][] data = range(row("Yields"), row("a", "b", "c"), row(1, "7", 4), row(3, 9, 6), row(2, 8, " 5 "));
        assertThat(table(BOUND, data, 2, 0.9, "groups"))
                .isDeepEqualTo(range(
                        row("name", "rank", "observations", "mean", "sd", "selected"),
                        row("b", 1, 3, 8, 1, 1),
                        row("c", 2, 3, 5, 1, 1),
                        row("a", 3, 3, 2, 1, 0)));
    }

    @Test
    void badDataGetAReason() {
        assertThat(outOfRange(BOUND, range(row("a", "b"), row(1, 2), row(3, 5), row(4)), 1, 0.9))
                .isEqualTo("data has 3 observations of a and 2 of b, but all groups must be the same size;"
                        + " VERDICT_BEST takes groups of any sizes.");
        assertThat(outOfRange(BOUND, range(row(1, 2), row(1, 2)), 1, 0.9)).contains("zero variance");
        assertThat(outOfRange(BOUND, range(row(1, 0.1), row(2, 0.1), row(4, 0.1)), 1, 0.9, "", "largest variance"))
                .contains("zero variance in column 2");
        assertThat(outOfRange(BOUND, range(row(1, 2)), 1, 0.9)).contains("1 observation", "unless sigma");
        assertThat(outOfRange(BOUND, new double[] {1, 2, 3}, 1, 0.9)).contains("data has 1 group");
        assertThat(outOfRange(BOUND, range(row("a", "b")), 1, 0.9)).contains("no numbers");
        assertThat(wrongKind(BOUND, range(row(1, 2), row("", 3), row(4, 5)), 1, 0.9))
                .contains("observation 2 of column 1");
    }

    @Test
    void badArgumentsGetAReason() {
        assertThat(outOfRange(BOUND, PLANTS, 3, 0.9))
                .isEqualTo("t is 3, but it must be from 1 to 2, as there are 3 groups.");
        assertThat(outOfRange(BOUND, PLANTS, 0, 0.9)).startsWith("t is 0");
        assertThat(outOfRange(BOUND, PLANTS, 1, 0.05)).startsWith("confidence is 0.05");
        assertThat(outOfRange(BOUND, PLANTS, 1, 95)).startsWith("confidence is 95");
        assertThat(outOfRange(BOUND, PLANTS, 1, 0.9, "", "", -1)).startsWith("sigma is -1");
        assertThat(outOfRange(BOUND, PLANTS, 1, 0.9, "", "smallest variance", 1))
                .contains("left out");
        assertThat(outOfRange("PCS_BOUND_MEANS", 3, 1, 1, 1, 1, 0.9)).startsWith("n is 1");
        assertThat(outOfRange("PCS_BOUND_MEANS", 3, 1, 5, -1, 1, 0.9)).startsWith("gap is -1");
        assertThat(outOfRange("PCS_BOUND_MEANS", 3, 1, 5, 1, 0, 0.9)).startsWith("sd is 0");
        assertThat(outOfRange("PCS_BOUND_VARIANCES", 3, 1, 5, 0.5, 0.9)).startsWith("ratio is 0.5");
        assertThat(outOfRange("PCS_VARIANCES", 3, 1, 0.5, 2)).startsWith("df is 0.5");
        assertThat(outOfRange("PCS_MEANS", 1, 1, 2)).startsWith("k is 1");
        assertThat(outOfRange("PCS_MEANS", 3, 1, -2)).startsWith("shift is -2");
        assertThat(outOfRange("PCS_H", -1, 0.9)).startsWith("w is -1");
        assertThat(outOfRange("PCS_D", 0, 0.9, 5)).startsWith("w is 0");
        assertThat(outOfRange("PCS_N", 3, 1, 1e-9, 1, 0.9)).startsWith("gap is 1E-9");
        assertThat(outOfRange("PCS_N", 3, 1, 1, 1, 1)).startsWith("p_star is 1");
    }
}
