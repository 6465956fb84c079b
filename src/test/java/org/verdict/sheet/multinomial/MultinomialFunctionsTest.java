package org.verdict.sheet.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.text;

import org.junit.jupiter.api.Test;

class MultinomialFunctionsTest {
    @Test
    void levelsAndRatiosComeSinglyOrOnePerFactor() {
        // Table 17 of the thesis, first and second rows, and the example of section 5.1.
        assertThat(number("MULTINOMIAL_PCS", column(2, 3), 1.6, 73)).isCloseTo(0.901, within(0.005));
        assertThat(number("MULTINOMIAL_EXPECTED_N", column("Levels", 2, 3, ""), column(1.6, 1.8), 54))
                .isCloseTo(47.67, within(0.07));
        assertThat(number("MULTINOMIAL_N", 2, column(1.8, 1.8), 0.9)).isEqualTo(31);
    }

    @Test
    void aBadFactorIsNamed() {
        assertThat(outOfRange("MULTINOMIAL_PCS", column(2, 2.5), 2, 9)).startsWith("levels at position 2 is 2.5");
        assertThat(outOfRange("MULTINOMIAL_PCS", column(2, 3), column(2, 2, 2), 9))
                .startsWith("ratio has 3 entries");
        assertThat(outOfRange("MULTINOMIAL_N", 3, 0.8, 0.9)).startsWith("ratio is 0.8");
        assertThat(outOfRange("MULTINOMIAL_N", 3, 2, 95)).startsWith("p_star is 95");
    }

    @Test
    void anExactPlanSaysSo() {
        // Table 19: n is 125, and one factor alone takes 50.32 answers.
        assertThat(text("MULTINOMIAL_BG", 3, 1.6, 0.95, "status"))
                .isEqualTo("Ask at most 125 respondents, 50.32 on average, and the chance of a correct "
                        + "selection is 95%; the figures are exact.");
        assertThat(number("MULTINOMIAL_BG", 3, 1.6, 0.95, "n_se")).isZero();
        assertThat(number("MULTINOMIAL_BG", 3, 1.6, 0.95, "pcs_se")).isZero();
        assertThat(number("MULTINOMIAL_BG", column(3, 3), 1.6, 0.9025, "expected_answers"))
                .isCloseTo(2 * 50.32, within(0.01));
    }

    @Test
    void aSimulatedPlanGivesItsErrors() {
        assertThat(text("MULTINOMIAL_BG", 40, 4, 0.9, "status", null, null, 1000))
                .contains("n is simulated, with a standard error of", "the mean and the chance are simulated");
    }

    @Test
    void aShortTruncationIsWarnedOf() {
        assertThat(text("MULTINOMIAL_BG", 3, 1.6, 0.95, "status", 60)).contains("below p_star because n is too small");
        assertThat(outOfRange("MULTINOMIAL_BG", 3, 1.6, 0.95, "n", -4)).startsWith("n is -4");
    }

    @Test
    void withNoFiniteTruncationTheUntruncatedRuleIsDescribed() {
        assertThat(outOfRange("MULTINOMIAL_BG", 2, 3, 0.9)).contains("no finite n reaches");
        assertThat(text("MULTINOMIAL_BG", 2, 3, 0.9, "status"))
                .startsWith("No finite n reaches p_star, so set no limit and ask 3.2 on average,");
    }
}
