package org.verdict.cusum;

import java.util.OptionalDouble;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** The reference values of a design: those given, or rounded ones for a shift of one standard deviation. */
record References(double upper, double lower) {
    /** In hundredths. */
    private static final int[] STEPS = {100, 50, 10, 5, 1};

    static double upper(CountProcess process, OptionalDouble given, int coarsestStep) {
        double mean = process.mean();
        double k = given.orElseGet(() -> rounded(mean, mean + Math.sqrt(process.variance()), coarsestStep));
        CusumChart.checkSetting("k_upper", k);
        return Checks.that("k_upper", k, k >= mean, Text.format("at least the mean, %s", mean));
    }

    /** A small mean cannot fall by a standard deviation, so it is taken to fall to a quarter. */
    static double lower(CountProcess process, OptionalDouble given, int coarsestStep) {
        double mean = process.mean();
        double shifted = Math.max(mean - Math.sqrt(process.variance()), mean / 4);
        double k = given.orElseGet(() -> rounded(mean, shifted, coarsestStep));
        CusumChart.checkSetting("k_lower", k);
        return Checks.that("k_lower", k, k > 0 && k <= mean, Text.format("above 0 and at most the mean, %s", mean));
    }

    private static double rounded(double mean, double shiftedMean, int coarsestStep) {
        double exact = CusumChart.referenceValue(mean, shiftedMean);
        for (int step : STEPS) {
            double rounded = Math.rint(exact * CusumSide.SCALE / step) * step / CusumSide.SCALE;
            boolean onItsSide = rounded > 0 && (rounded - mean) * (exact - mean) > 0;
            boolean near = step == 1 || Math.abs(rounded - exact) <= Math.abs(exact - mean) / 2;
            if (step <= coarsestStep && onItsSide && near) {
                return rounded;
            }
        }
        throw new InputException(
                "mean is %s, too small for a k with two decimals: add the counts up over longer periods%s.",
                mean, shiftedMean < mean ? ", or use side \"upper\"" : "");
    }
}
