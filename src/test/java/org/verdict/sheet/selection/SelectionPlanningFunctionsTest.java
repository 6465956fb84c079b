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
import org.junit.jupiter.api.Test;

class SelectionPlanningFunctionsTest {
    private static final double[] THREE = {0.79, 0.79, 0.85};

    /** Section 3.3 of the thesis prints the EC, and an odds ratio of about 2. */
    @Test
    void givesTheConfigurationsOfTheThesis() {
        assertThat(configuration(3, 0.06, null)).containsExactly(THREE, within(1e-15));
        assertThat(configuration(4, 0.06, "mfc")).containsExactly(new double[] {0.73, 0.73, 0.79, 0.85}, within(1e-15));
        assertThat(configuration(5, 0.11, "EC"))
                .containsExactly(new double[] {0.26, 0.42, 0.59, 0.74, 0.85}, within(0.006));
        assertThat(number("BERNOULLI_ODDS_RATIO", 0.85, 0.11)).isCloseTo(0.85 / 0.15 / (0.74 / 0.26), within(1e-14));
        assertThat(outOfRange("BERNOULLI_CONFIG", 3, 0.3, 0.2, "MFC"))
                .startsWith("delta is 0.2")
                .endsWith("0.15.");
    }

    @Test
    void theSingleStageProceduresTakeTheirSizeFromTable1() {
        assertThat(number("BERNOULLI_SIM", "SH", THREE, 0.2, 0.95, "expected_total", 0, null, 10))
                .isEqualTo(3 * 46);
    }

    /**
     * In SciPy, with y = arange(n + 1), 786 is the first n at which (binom.pmf(y, n, .02) * (binom.cdf(y - 1, n, .01) +
     * binom.pmf(y, n, .01) / 2)).sum() reaches 0.95.
     */
    @Test
    void aKnownBaselineSavesMostResults() {
        assertThat(number("BERNOULLI_N", 2, 0.01, 0.95)).isEqualTo(27_056 / 2);
        assertThat(number("BERNOULLI_N", 2, 0.01, 0.95, 0.01)).isEqualTo(786);
        assertThat(number("BERNOULLI_N", 2, 0.01, 0.95, 0.98)).isEqualTo(786);
        assertThat(outOfRange("BERNOULLI_N", 2, 0.01, 0.95, 0.995)).startsWith("baseline is 0.995");
    }

    @Test
    void readsACorrelationMatrixBelowItsHeader() {
        Object[][] matrix = range(row("A", "B"), row(1, 1), row(1, 1));
        assertThat(Arrays.asList(table("BERNOULLI_SAMPLE", 50, new double[] {0.5, 0.5}, matrix)))
                .allMatch(row -> row[0].equals(row[1]));
        assertThat(wrongKind("BERNOULLI_SAMPLE", 5, THREE, "high")).contains("a number or a matrix");
    }

    /** Table 23 has 0.913 for these systems. */
    @Test
    void saysWhenTheChanceFallsShort() {
        assertThat(text("BERNOULLI_SIM", "KNPP", THREE, 0.06, 0.95, "status", 0.5, null, 2000))
                .contains("short of the wanted 95%");
        assertThat(text("BERNOULLI_SIM", "KNPP", THREE, 0.06, 0.95, "status", 0, null, 2000))
                .doesNotContain("short");
    }

    @Test
    void checksArgumentsThatTheProcedureDoesNotUse() {
        double[] chances = {0.7, 0.8};
        assertThat(outOfRange("BERNOULLI_SIM", "BKS", chances, 2, 0.9, "pcs", 0, -1))
                .startsWith("n0 is -1");
    }

    @Test
    void refusesAZoneOfTheOtherKind() {
        assertThat(outOfRange("BERNOULLI_SIM", "PAULSON", THREE, 0.06, 0.95)).contains("zone is 0.06", "odds ratio");
        assertThat(outOfRange("BERNOULLI_SIM", "KNPP", THREE, 1.5, 0.95)).contains("zone is 1.5", "difference");
    }

    private static double[] configuration(int k, double delta, String kind) {
        return Arrays.stream(table("BERNOULLI_CONFIG", k, 0.85, delta, kind)[0])
                .mapToDouble(chance -> (Double) chance)
                .toArray();
    }
}
