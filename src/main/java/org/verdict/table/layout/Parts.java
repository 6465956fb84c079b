package org.verdict.table.layout;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** The first values of a column, and whether a figure that follows them sums them up. */
public final class Parts {
    /** A coincidence this rare is taken for none. */
    public static final double BEYOND_CHANCE = 1e-4;

    private static final double ROUNDING = 1e-9;
    /** Whole numbers below this add up without rounding. */
    private static final double EXACT_COUNTS = 1e13;

    private static final double STANDS_OUT = 2;

    /** Values whose common divisor is below this share of their size lie on no grid. */
    private static final double FINEST_GRID = 1e-6;

    private final double[] values;
    private final int size;
    private final DoubleSummaryStatistics summary;
    private final double largest;

    /** What a row of figures may hold. */
    public enum Aggregate {
        SUM,
        MEAN,
        DEVIATION,
        POPULATION_DEVIATION,
        VARIANCE,
        COUNT,
        MINIMUM,
        MAXIMUM,
        MEDIAN;

        /** Whether its digits may go on, so that a typed figure is rounded. */
        boolean isQuotient() {
            return this != SUM && compareTo(COUNT) < 0;
        }
    }

    Parts(double[] values, int size) {
        this.values = values;
        this.size = size;
        this.summary = Arrays.stream(values, 0, size).summaryStatistics();
        this.largest = Math.max(summary.getMax(), -summary.getMin());
    }

    /**
     * Roughly the chance that a figure would be that statistic of the values by coincidence; empty if it is not, or
     * there are fewer than two.
     */
    public static OptionalDouble chance(Aggregate statistic, double[] values, double figure) {
        double[] all = DoubleStream.concat(Arrays.stream(values).filter(Double::isFinite), DoubleStream.of(figure))
                .toArray();
        Parts parts = new Parts(all, all.length - 1);
        return parts.size >= 2 && Double.isFinite(figure) && parts.agrees(statistic, 0)
                ? OptionalDouble.of(parts.coincidence(statistic, 0))
                : OptionalDouble.empty();
    }

    int size() {
        return size;
    }

    /** The figure so many places after the values. */
    double figure(int offset) {
        return values[size + offset];
    }

    /** Whether the figure is that statistic. A first figure counts as rounded only if it has digits to spare. */
    boolean agrees(Aggregate statistic, int offset) {
        double error = Math.abs(value(statistic) - figure(offset));
        double digit = lastDigit(figure(offset));
        if (statistic == Aggregate.SUM && error >= 1 && largest < EXACT_COUNTS) {
            return false;
        }
        return error <= ROUNDING * (statistic.isQuotient() ? range() : largest)
                || (statistic.isQuotient()
                        && error <= digit / 2
                        && (offset > 0 || (digit < 1 && digit < divisor(largest) / 2)));
    }

    /** Whether the sum is much larger than any of the values, as a total is unless they differ in sign. */
    boolean sumStandsOut() {
        return range() > 0 && Math.abs(summary.getSum()) > STANDS_OUT * largest * (1 + ROUNDING);
    }

    /**
     * Roughly the chance that a further observation would agree with the statistic as this figure does: one in the
     * number of values that it could have had. It is 1 where agreement shows nothing.
     */
    double coincidence(Aggregate statistic, int offset) {
        double figure = figure(offset);
        boolean doubles = statistic == Aggregate.SUM && Math.abs(Math.abs(figure) - 2 * largest) <= ROUNDING * largest;
        boolean recurs =
                Arrays.stream(values, 0, size).anyMatch(value -> Math.abs(value - figure) <= ROUNDING * range());
        if (range() == 0 || doubles || recurs || !(statistic == Aggregate.SUM || statistic.isQuotient())) {
            return 1;
        }
        double step = Math.max(resolution(figure), 2 * Math.abs(value(statistic) - figure));
        return Math.min(1, step / Math.max(range(), statistic == Aggregate.SUM ? Math.abs(figure) : 0));
    }

    private double value(Aggregate statistic) {
        return switch (statistic) {
            case SUM -> summary.getSum();
            case MEAN -> summary.getAverage();
            case DEVIATION -> Math.sqrt(value(Aggregate.VARIANCE));
            case POPULATION_DEVIATION -> Math.sqrt(StatUtils.populationVariance(values, 0, size));
            case VARIANCE -> StatUtils.variance(values, 0, size);
            case COUNT -> size;
            case MINIMUM -> summary.getMin();
            case MAXIMUM -> summary.getMax();
            case MEDIAN -> StatUtils.percentile(values, 0, size, 50);
        };
    }

    private double range() {
        return summary.getMax() - summary.getMin();
    }

    /** The step of the grid that the values and the figure lie on. The logarithms of counts have ties, but no grid. */
    private double resolution(double figure) {
        double divisor = divisor(figure);
        if (divisor > FINEST_GRID * largest) {
            return divisor;
        }
        double[] distinct = Arrays.stream(values, 0, size).sorted().distinct().toArray();
        return distinct.length < size && divisor(largest) <= FINEST_GRID * largest
                ? range() / distinct.length
                : FINEST_GRID * range();
    }

    /** The greatest common divisor of the values and one more number, by Euclid's algorithm. */
    private double divisor(double number) {
        double divisor = largest;
        for (int i = 0; i <= size && divisor > FINEST_GRID * largest; i++) {
            double rest = Math.abs(Math.IEEEremainder(i < size ? values[i] : number, divisor));
            while (rest > ROUNDING * largest) {
                double next = Math.abs(Math.IEEEremainder(divisor, rest));
                divisor = rest;
                rest = next;
            }
            // Rounding errors would otherwise grow with each value.
            divisor = largest / Math.rint(largest / divisor);
        }
        return divisor;
    }

    private static double lastDigit(double figure) {
        return Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(figure).stripTrailingZeros().scale()));
    }
}
