package org.verdict.monitoring;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.verdict.internal.CountDistribution;

/** Turns a standard normal score into the count of the same rank. */
@FunctionalInterface
interface CountQuantiles {
    double at(double score);

    /** Replaces the scores at {@code from}, and at every {@code stride} after it, by their counts. */
    default void replace(double[] scores, int from, int stride) {
        for (int i = from; i < scores.length; i += stride) {
            scores[i] = at(scores[i]);
        }
    }

    /** The counts of a table, found through a guide to its steps in place of a search. */
    final class Tabulated implements CountQuantiles {
        /** The guide's cells are of equal width, and reach so many standard deviations each way. */
        private static final int CELLS = 128;

        private static final double REACH = 4;

        private final int lowest;

        /** The scores at which the count rises by one; the last is infinite. */
        private final double[] steps;

        /** For each cell, the number of steps in the cells before it. */
        private final int[] guide = new int[CELLS];

        Tabulated(CountDistribution table, int highest) {
            lowest = Math.min(table.lowest(), highest);
            steps = new double[highest - lowest + 1];
            int filled = 0;
            for (int i = 0; i < steps.length; i++) {
                steps[i] = lowest + i == highest
                        ? Double.POSITIVE_INFINITY
                        : -Math.sqrt(2) * InverseErfc.value(2 * Math.min(1, table.below(lowest + i + 1)));
                for (int last = cell(Math.min(steps[i], REACH)); filled <= last; filled++) {
                    guide[filled] = i;
                }
            }
        }

        @Override
        public double at(double score) {
            int passed = guide[cell(score)];
            // A cell seldom has more than one step, which the sign bit passes with no branch to mispredict.
            passed += (int) (Double.doubleToRawLongBits(steps[passed] - score) >>> 63);
            while (steps[passed] <= score) {
                passed++;
            }
            return lowest + passed;
        }

        private static int cell(double score) {
            return Math.max(0, Math.min(CELLS - 1, (int) ((score + REACH) * (CELLS / (2 * REACH)))));
        }
    }

    /** A shifted gamma distribution with the same three moments, rounded. */
    final class Smooth implements CountQuantiles {
        private final double mean;
        private final double ceiling;
        private final double scale;
        private final UnitGamma gamma;

        Smooth(PeriodDistribution period) {
            mean = period.mean();
            ceiling = period.ceiling();
            double deviation = Math.sqrt(period.variance());
            double skewness = Math.max(1e-3, period.thirdCumulant() / (period.variance() * deviation));
            double shape = 4 / (skewness * skewness);
            scale = deviation * Math.sqrt(shape);
            gamma = UnitGamma.withShape(shape);
        }

        @Override
        public double at(double score) {
            double count = Math.rint(mean + scale * (gamma.at(score) - 1));
            return count < 0 ? 0 : count > ceiling ? ceiling : count;
        }
    }
}
