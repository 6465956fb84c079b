package org.verdict.sheet.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.sheet.Formulas.table;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The figures for the cracks data are those that the tests of the library take from SciPy. */
class LifeTestFunctionsTest {
    private static final String CI = "GAMMA_GROUPED_CI";
    private static final String FIT = "GAMMA_GROUPED_FIT";
    private static final String COVERAGE = "GAMMA_GROUPED_COVERAGE";
    private static final double[] DAYS = {186, 606, 902, 1077, 1209, 1377, 1592, 1932};
    private static final double[] PARTS = {5, 16, 12, 18, 18, 2, 6, 17, 73};
    private static final double[] TIMES = {10, 20, 40};
    private static final double[] COUNTS = {3, 5, 8, 4};

    @Test
    void theHeadlineIsTheLikelihoodRatioInterval() {
        Object[][] interval = table(CI, DAYS, PARTS, 2, 0.95);
        assertThat(interval).hasDimensions(1, 2);
        assertThat((Double) interval[0][0]).isCloseTo(8.68783120e-4, within(1e-12));
        assertThat(number(CI, DAYS, PARTS, 2, 0.95, "upper", "cm")).isCloseTo(11.8772335e-4, within(1e-11));
        assertThat(number(CI, DAYS, PARTS, 0, 0.95, "mean upper")).isCloseTo(2492.84528, within(1e-5));
        assertThat(number(CI, DAYS, PARTS, null, 0.95, "scale_upper")).isCloseTo(1 / 5.56393856e-4, within(1e-5));
    }

    @Test
    void theCellBesideTheSurvivorsMayBeBlankOrText() {
        double clean = number(FIT, TIMES, COUNTS);
        Object[][] counts = column("Failed", 3, 5, "8", 4, "");
        for (String label : new String[] {"", "survivors", "∞", ">40", "-"}) {
            assertThat(number(FIT, column("Day", 10, 20, 40, label, ""), counts))
                    .isEqualTo(clean);
            assertThat(number(FIT, range(row("Day", 10, 20, 40, label)), counts))
                    .isEqualTo(clean);
        }
        assertThat(wrongKind(FIT, column(10, "", 40, "survivors"), COUNTS)).startsWith("times at position 2 is blank");
        assertThat(wrongKind(FIT, column(10, 20, "4O"), COUNTS)).startsWith("times at position 3 is \"4O\"");
    }

    @Test
    void badTimesAndCountsGetAReason() {
        assertThat(outOfRange(FIT, column(10, 20, 20), COUNTS))
                .isEqualTo("times at position 3 is 20, but it must be above 20, the time before it.");
        assertThat(outOfRange(FIT, column(0, 20, 40), COUNTS))
                .isEqualTo("times at position 1 is 0, but it must be above 0, the start of the test.");
        assertThat(outOfRange(FIT, column(10, 20, 1e300), COUNTS)).startsWith("times at position 3 is 1E+300");
        assertThat(outOfRange(FIT, TIMES, column(3, -5, 8, 4))).startsWith("counts at position 2 is -5");
        assertThat(outOfRange(FIT, TIMES, column(3, 5, 8.5, 4))).startsWith("counts at position 3 is 8.5");
        assertThat(outOfRange(FIT, TIMES, column(0, 0, 0, 0))).startsWith("The sum of counts is 0");
        assertThat(outOfRange(FIT, TIMES, column(1e9, 1e9, 1e9, 1e9))).startsWith("The sum of counts is 4000000000");
        assertThat(outOfRange(CI, TIMES, column(3, 5, 8), 2, 0.95))
                .startsWith("counts has 3 numbers, but with 3 inspection times it must have 4")
                .contains("survivors");
    }

    @Test
    void badSettingsGetAReason() {
        assertThat(outOfRange(CI, TIMES, COUNTS, -1, 0.95)).startsWith("shape is -1");
        assertThat(outOfRange(CI, TIMES, COUNTS, 2, 95)).startsWith("confidence is 95");
        assertThat(outOfRange(CI, TIMES, COUNTS, 0, 0.95, null, "BCa")).contains("needs a known shape");
        assertThat(outOfRange(CI, TIMES, COUNTS, 2, 0.9999, null, "PRC"))
                .isEqualTo("resamples is 2000, but it must be at least 20000 at this confidence.");
        assertThat(outOfRange(COVERAGE, 2, 4, 1, 30, "LR")).startsWith("censored is 1");

        double[] times = IntStream.rangeClosed(1, 1000).asDoubleStream().toArray();
        double[] counts = IntStream.rangeClosed(1, 1001).asDoubleStream().toArray();
        assertThat(outOfRange(CI, times, counts, 2, 0.95, null, "BSD", 1e6)).endsWith("use fewer resamples.");
    }

    /** For shape 1 the limits of the mean life are 1,000 unit-days over 1.92073, and over -log(0.05). */
    @Test
    void aSignificanceLevelGivenAsTheConfidenceGetsAWarning() {
        assertThat(text(CI, TIMES, column(5, 6, 7, 8), 1, 0.05, "status")).contains("give 0.95");
        assertThat(text("GAMMA_GROUPED_COVERAGE", 2, 4, 0.4, 30, "LR", "status", 0.05, null, 20))
                .contains("give 0.95");
    }

    @Test
    void aGivenShapeIsNotCalledTheBest() {
        assertThat(text("GAMMA_GROUPED_FIT", TIMES, column(5, 6, 7, 8), "status", 1))
                .startsWith("With the given shape 1,")
                .doesNotContain("best");
    }

    @Test
    void aTestWithoutFailuresIsOneSided() {
        Object[][] counts = column(0, 0, 0, 25);
        assertThat(text(CI, TIMES, counts, 1, 0.95, "mean_upper")).isEqualTo("∞");
        assertThat(text(CI, TIMES, counts, 1, 0.95, "status"))
                .startsWith(
                        "With 95% confidence the rate parameter is below 0.002996 and the mean life is above 333.8;")
                .contains("exact one-sided bound");
        assertThat(number(CI, TIMES, counts, 1, 0.95, "mean_lower")).isCloseTo(25 * 40 / -Math.log(0.05), within(1e-9));
        Object[][] methods = table(CI, TIMES, counts, 1, 0.95, "methods");
        assertThat(methods[1][1]).isEqualTo(0.0);
        assertThat(methods[2]).startsWith("CM", "", "");
        assertThat((String) methods[2][5]).endsWith("use \"LR\".");
    }

    @Test
    void theTableOfMethodsHoldsWhatEachGivesAlone() {
        Object[][] methods = table(CI, DAYS, PARTS, 2, 0.9, "methods", null, 500, 3);
        assertThat(Arrays.stream(methods).map(line -> line[0]))
                .containsExactly("method", "LR", "CM", "BTS", "PRC", "BC", "BCA", "JAC", "BSD");
        for (int i = 1; i < methods.length; i++) {
            assertThat(methods[i][2]).isEqualTo(number(CI, DAYS, PARTS, 2, 0.9, "upper", methods[i][0], 500, 3));
        }
    }

    @Test
    void statusWarnsOfAPoorFitAndOfFewFailures() {
        assertThat(text(CI, DAYS, PARTS, 2, 0.95, "status"))
                .startsWith(
                        "With 95% confidence the rate parameter is between 0.0008688 and 0.001132 and the mean life is"
                                + " between 1766 and 2302;")
                .contains("p < 0.001");
        assertThat(text(CI, TIMES, column(1, 1, 1, 17), 1, 0.95, "status", "CM"))
                .contains("only 3 units failed", "prefer LR");
        assertThat(text(FIT, TIMES, COUNTS, "status")).contains("estimated shape", "the counts agree with it");
    }

    @Test
    void fitListsItsClasses() {
        Object[][] classes = table(FIT, DAYS, PARTS, "classes", 2);
        assertThat(classes[0]).containsExactly("observed", "expected", "from", "to");
        assertThat(classes[9]).startsWith(73.0).endsWith(1932.0, "∞");
        assertThat((Double) classes[9][1]).isCloseTo(71.374717, within(1e-6));
        assertThat(outOfRange(FIT, 10, column(4, 6), "fit_p", 1)).contains("too few classes");
    }

    /** The paper prints 0.006 and 0.224 for BC in this design of its Table 1. */
    @Test
    void coverageRunsThePublishedStudy() {
        assertThat(number(COVERAGE, 0.4, 2, 0.2, 20, "BC", "above", null, "published"))
                .isCloseTo(0.224, within(3.5 * Math.sqrt(2 * 0.224 * 0.776 / 2000)));
        assertThat(text(COVERAGE, 2, 2, 0.6, 20, "CM", "status")).contains("clearly more than the stated 5%");
        assertThat(table(COVERAGE, 2, 1, 0.5, 20, "LR", "methods")).hasDimensions(2, 7);
    }
}
