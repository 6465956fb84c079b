package org.verdict.cusum;

import java.util.Arrays;
import org.verdict.internal.Alternative;
import org.verdict.internal.Checks;
import org.verdict.internal.CountDistribution;

/**
 * The distribution of the next count within a range, equation (2.6), with a row for each phase. The phase is the last
 * count, or is always 0 for independent counts. One more row, {@link #stationaryRow}, holds the distribution of the
 * first count.
 */
final class Transitions {
    private static final double MOST_ENTRIES = 8e6;
    private static final double MOST_STEPS = 2e9;

    private final CountProcess process;
    private final double[][] rows;
    private final double[] outside;
    private double[][] columns;

    Transitions(CountProcess process, CountDistribution stationary, CountRange range, double tail) {
        int phases = process.isIndependent() ? 0 : range.width();
        if (phases > 0) {
            String remedy = "use smaller counts or less dispersion";
            Checks.work((double) phases * phases, MOST_ENTRIES, remedy, Alternative.SIMULATED_RUN_LENGTH);
            Checks.work(
                    (double) range.highest() * range.highest(), MOST_STEPS, remedy, Alternative.SIMULATED_RUN_LENGTH);
        }
        this.process = process;
        rows = new double[phases + 1][];
        outside = new double[phases + 1];
        rows[phases] = stationary.between(range.lowest(), range.highest());
        outside[phases] = stationary.below(range.lowest()) + stationary.above(range.highest());
        if (phases > 0) {
            fill(InarDistributions.innovations(process, tail), process.autocorrelation(), range);
        }
    }

    /** After a count of 0 comes an innovation alone, and each further unit survives or does not. */
    private void fill(CountDistribution innovations, double survival, CountRange range) {
        int highest = range.highest();
        double[] distribution = innovations.between(0, highest);
        double above = innovations.above(highest);
        for (int last = 0; last <= highest; last++) {
            int phase = last - range.lowest();
            if (phase >= 0) {
                rows[phase] = Arrays.copyOfRange(distribution, range.lowest(), highest + 1);
                outside[phase] = above;
                for (int count = 0; count < range.lowest(); count++) {
                    outside[phase] += distribution[count];
                }
            }
            above += survival * distribution[highest];
            for (int count = highest; count > 0; count--) {
                distribution[count] = (1 - survival) * distribution[count] + survival * distribution[count - 1];
            }
            distribution[0] *= 1 - survival;
        }
    }

    CountProcess process() {
        return process;
    }

    int stationaryRow() {
        return rows.length - 1;
    }

    /** The expectation of values that depend on the next count, and are {@code beyond} outside the range. */
    double expect(int row, double[] values, double beyond) {
        return Vectors.dot(rows[row], values) + beyond * outside[row];
    }

    /** The probabilities of the counts in the range, by row. The caller must not change them. */
    double[][] rows() {
        return rows;
    }

    /** The same probabilities by count and then by phase, made when first needed. */
    double[][] columns() {
        if (columns == null) {
            columns = new double[rows[0].length][stationaryRow()];
            for (int phase = 0; phase < stationaryRow(); phase++) {
                for (int i = 0; i < columns.length; i++) {
                    columns[i][phase] = rows[phase][i];
                }
            }
        }
        return columns;
    }

    /** The probability of a count outside the range. */
    double outside(int row) {
        return outside[row];
    }
}
