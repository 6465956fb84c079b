package org.verdict.pcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The corners: 1,000 groups and more, 1 to 100,000 degrees of freedom, and confidences from 0.5 to 1 - 1e-15. The
 * values come from mpmath and SciPy by other methods; reference_values.py, beside the CSV files, writes them.
 */
class AccuracyTest {
    /** Relative, so that it also holds a PCS of 1e-290 to its digits. The promise is 1e-8. */
    private static final double TOLERANCE = 1e-10;

    @ParameterizedTest
    @CsvFileSource(resources = "means.csv", numLinesToSkip = 1)
    void means(int k, int t, double shift, double expected) {
        assertClose(NormalMeans.pcs(k, t, shift), expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "variances.csv", numLinesToSkip = 1)
    void variances(int k, int t, double df, double ratio, double expected) {
        assertClose(NormalVariances.pcs(k, t, df, ratio), expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "h.csv", numLinesToSkip = 1)
    void h(double w, double confidence, Double df, double expected) {
        assertClose(df == null ? NormalMeans.h(w, confidence) : NormalMeans.h(w, confidence, df), expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "d.csv", numLinesToSkip = 1)
    void d(double w, double confidence, double df, double expected) {
        assertClose(NormalVariances.d(w, confidence, df), expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "bounds.csv", numLinesToSkip = 1)
    void bounds(String kind, int k, int t, int size, double gap, double confidence, double expected) {
        assertClose(
                kind.equals("means")
                        ? NormalMeans.bound(k, t, size, gap, 1, confidence)
                        : NormalVariances.bound(k, t, size, gap, confidence),
                expected);
    }

    /** Both functions leave the threshold like a square root, so the last bit of w counts, and only 1e-8 is asked. */
    @ParameterizedTest
    @CsvFileSource(resources = "edge.csv", numLinesToSkip = 1)
    void justPastTheThreshold(String function, double w, double confidence, double df, double expected) {
        assertThat(function.equals("h") ? NormalMeans.h(w, confidence, df) : NormalVariances.d(w, confidence, df))
                .isCloseTo(expected, within(1e-8));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(TOLERANCE * expected));
    }
}
