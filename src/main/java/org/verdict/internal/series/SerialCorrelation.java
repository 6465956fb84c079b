package org.verdict.internal.series;

import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Estimates of the autocorrelation at lag 1. They differ in how they treat the ends, and are NaN without spread. */
public final class SerialCorrelation {
    private SerialCorrelation() {}

    /** The usual estimate, from deviations about a fit. Several series are pooled, with no pair across two of them. */
    public static double ofResiduals(double[]... series) {
        double products = 0;
        double squares = 0;
        for (double[] residuals : series) {
            products += Sums.ofProducts(residuals, 1);
            squares += Sums.ofSquares(residuals);
        }
        return products / squares;
    }

    /** Von Neumann's ratio, as a correlation. For independent values it has mean 0 and variance (n - 2) / (n² - 1). */
    public static double vonNeumann(double[] values) {
        double steps = 0;
        for (int i = 1; i < values.length; i++) {
            steps += (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
        }
        return 1 - steps / (2 * Moments.of(values).squares());
    }

    /** Pearson's correlation of each value with the next. */
    public static double pearson(double[] values) {
        return new PearsonsCorrelation()
                .correlation(Arrays.copyOf(values, values.length - 1), Arrays.copyOfRange(values, 1, values.length));
    }
}
