package org.verdict.cusum;

import org.verdict.internal.Alternative;
import org.verdict.internal.Checks;
import org.verdict.internal.CountDistribution;

/**
 * The distribution of the next count within a range, equation (2.6), in each phase. The phase is the last count, or is
 * always 0 for independent counts. The first count of all has the stationary distribution.
 */
final class Transitions {
    private static final double MOST_ENTRIES = 8e6;
    private static final double MOST_STEPS = 2e9;

    private final CountProcess process;
    private final double[] first;
    private final double firstOutside;
    private final double[][] columns;
    private final double[] outside;

    Transitions(CountProcess process, CountDistribution stationary, CountRange range, double tail) {
        int width = range.width();
        if (!process.isIndependent()) {
            String remedy = "use smaller counts or less dispersion";
            Checks.work((double) width * width, MOST_ENTRIES, remedy, Alternative.SIMULATED_RUN_LENGTH);
            Checks.work(
                    (double) range.highest() * range.highest(), MOST_STEPS, remedy, Alternative.SIMULATED_RUN_LENGTH);
        }
        this.process = process;
        first = stationary.between(range.lowest(), range.highest());
        firstOutside = stationary.below(range.lowest()) + stationary.above(range.highest());
        outside = new double[process.isIndependent() ? 1 : width];
        columns = new double[width][outside.length];
        if (process.isIndependent()) {
            setPhase(0, first, 0, firstOutside);
        } else {
            fill(InarDistributions.innovations(process, tail), process.autocorrelation(), range);
        }
    }

    /** After a count of 0 comes an innovation alone, and each further unit survives or does not. */
    private void fill(CountDistribution innovations, double survival, CountRange range) {
        int highest = range.highest();
        double[] distribution = innovations.between(0, highest);
        double above = innovations.above(highest);
        for (int last = 0; last <= highest; last++) {
            if (last >= range.lowest()) {
                setPhase(last - range.lowest(), distribution, range.lowest(), above);
            }
            above += survival * distribution[highest];
            addUnit(distribution, survival);
        }
    }

    private static void addUnit(double[] distribution, double survival) {
        for (int count = distribution.length - 1; count > 0; count--) {
            distribution[count] = (1 - survival) * distribution[count] + survival * distribution[count - 1];
        }
        distribution[0] *= 1 - survival;
    }

    /** The range starts at an index of the distribution, and what lies before that is outside it too. */
    private void setPhase(int phase, double[] distribution, int start, double beyond) {
        outside[phase] = beyond;
        for (int i = 0; i < start; i++) {
            outside[phase] += distribution[i];
        }
        for (int i = 0; i < columns.length; i++) {
            columns[i][phase] = distribution[start + i];
        }
    }

    CountProcess process() {
        return process;
    }

    /** The expectation of values that depend on the first count, and are {@code beyond} outside the range. */
    double expectFirst(double[] values, double beyond) {
        return expectLow(values, first.length) + beyond * firstOutside;
    }

    /** The part of that expectation that comes from so many of the lowest counts. */
    double expectLow(double[] values, int counts) {
        return Vectors.dot(first, values, counts);
    }

    /** The probabilities of the counts in the range, by count and then by phase. The caller must not change them. */
    double[][] columns() {
        return columns;
    }

    /** The probability of a count outside the range, by phase. The caller must not change it. */
    double[] outside() {
        return outside;
    }
}
