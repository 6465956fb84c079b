package org.verdict.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BernoulliSystemsTest {
    private static final int ROWS = 150_000;

    /** From SciPy: brentq on the integral of the conditional normal distribution function. */
    @ParameterizedTest
    @CsvSource({
        "0.79, 0.85, 0.25, 0.4497266737",
        "0.79, 0.85, 0.8, 0.9841633426",
        "0.85, 0.85, 0.99, 0.9999060564",
        "0.2, 0.7, -0.6, -0.8524953645",
        "0.01, 0.02, 0.3, 0.7305944173",
        "0.84, 0.85, 0.95, 0.9985177439"
    })
    void solvesForTheNormalCorrelation(double p, double q, double correlation, double normal) {
        assertThat(new NormalPair(p, q).normalCorrelation(correlation)).isCloseTo(normal, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0", "0.25", "0.5", "-0.08"})
    void samplesHaveTheCommonCorrelation(double correlation) {
        double[] p = {0.73, 0.85, 0.73, 0.79, 0.73};
        double[][] wanted = new double[5][];
        Arrays.setAll(
                wanted,
                i -> IntStream.range(0, 5)
                        .mapToDouble(j -> i == j ? 1 : correlation)
                        .toArray());
        assertMoments(BernoulliSystems.of(p, correlation), p, wanted);
    }

    @Test
    void samplesHaveTheMatrixOfCorrelations() {
        double[] p = {0.2, 0.5, 0.5, 0.7};
        double[][] wanted = {{1, 0.3, 0.3, -0.2}, {0.3, 1, 1, 0.1}, {0.3, 1, 1, 0.1}, {-0.2, 0.1, 0.1, 1}};
        assertMoments(BernoulliSystems.of(p, wanted), p, wanted);
    }

    @Test
    void theEndsOfTheRangeCanBeReached() {
        assertThat(BernoulliSystems.of(new double[] {0.3, 0.7}, -1).sample(500, 1))
                .matches(rows -> Arrays.stream(rows).allMatch(row -> row[0] + row[1] == 1));
        assertThat(BernoulliSystems.of(new double[] {0.2, 0.5}, 0.5).sample(500, 1))
                .matches(rows -> Arrays.stream(rows).allMatch(row -> row[0] <= row[1]));
    }

    /** Pairs are bounded by Fréchet's limits. Three fair coins reach (2 / pi) asin(-1/2) = -1/3. */
    @Test
    void aRefusalGivesTheReachableRange() {
        assertThatThrownBy(() -> BernoulliSystems.of(new double[] {0.79, 0.85}, 0.9))
                .hasMessage("correlation is 0.9, but it must be from -0.216 to 0.814, which is all that these"
                        + " probabilities can reach.");
        assertThatThrownBy(() -> BernoulliSystems.of(new double[] {0.5, 0.5, 0.5}, -0.4))
                .hasMessageContaining("from -0.333 to 1,");
        assertThatThrownBy(() -> BernoulliSystems.of(new double[] {0.5, 1}, 0.1))
                .hasMessageContaining("from 0 to 0,");
        double[] many =
                IntStream.rangeClosed(20, 80).mapToDouble(i -> i / 100.0).toArray();
        assertThatThrownBy(() -> BernoulliSystems.of(many, 0.3))
                .hasMessageContaining("every pair can reach from -0.257 to 0.25,");
    }

    @Test
    void aMatrixMustBeOneOfCorrelations() {
        double[] p = {0.5, 0.5, 0.2};
        assertThatThrownBy(() -> BernoulliSystems.of(p, new double[][] {{1, 0}, {0, 1}}))
                .hasMessageContaining("3 by 3");
        assertThatThrownBy(() -> BernoulliSystems.of(p, new double[][] {{1, 0.2, 0}, {0, 1, 0}, {0, 0, 1}}))
                .hasMessageContaining("across the diagonal");
        assertThatThrownBy(() -> BernoulliSystems.of(p, new double[][] {{1, 0, 0.6}, {0, 1, 0}, {0.6, 0, 1}}))
                .hasMessageStartingWith("correlation of systems 1 and 3 is 0.6, but it must be from -0.5 to 0.5");
        assertThatThrownBy(() -> BernoulliSystems.of(p, new double[][] {{1, 1, 0.3}, {1, 1, 0}, {0.3, 0, 1}}))
                .hasMessageContaining("not all together");
    }

    @Test
    void aSeedFixesTheRows() {
        BernoulliSystems systems = BernoulliSystems.of(new double[] {0.4, 0.6}, 0.3);
        assertThat(Arrays.copyOf(systems.sample(80, 7), 50))
                .isDeepEqualTo(systems.sample(50, 7))
                .isNotEqualTo(systems.sample(50, 8));
    }

    private static void assertMoments(BernoulliSystems systems, double[] p, double[][] wanted) {
        double[][] columns = MatrixUtils.createRealMatrix(systems.sample(ROWS, 1))
                .transpose()
                .getData();
        for (int i = 0; i < p.length; i++) {
            assertThat(StatUtils.mean(columns[i])).isCloseTo(p[i], within(4 * Math.sqrt(p[i] * (1 - p[i]) / ROWS)));
            for (int j = 0; j < i; j++) {
                assertThat(new PearsonsCorrelation().correlation(columns[i], columns[j]))
                        .isCloseTo(wanted[i][j], within(4 / Math.sqrt(ROWS)));
            }
        }
    }
}
