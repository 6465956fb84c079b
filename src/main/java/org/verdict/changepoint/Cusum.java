package org.verdict.changepoint;

import org.verdict.internal.Checks;
import org.verdict.numerics.InputException;

/** The cusum plot, whose slope changes where the level of a series does. */
public final class Cusum {
    private Cusum() {}

    /** Y_r for r = 1 to n: the sum of the first r deviations from the mean. The series may be constant. */
    public static double[] of(double[] data) {
        int n = Checks.finite("data", data).length;
        double excess = 0;
        for (double value : data) {
            excess += value - data[0];
        }
        double[] sums = new double[n];
        double sum = 0;
        for (int r = 1; r <= n; r++) {
            sum += data[r - 1] - data[0];
            sums[r - 1] = sum - excess * ((double) r / n);
            if (!Double.isFinite(sums[r - 1])) {
                throw new InputException("The sums of data are too large for a number: use a larger unit.");
            }
        }
        return sums;
    }
}
