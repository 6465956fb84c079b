package org.verdict.sheet.ranges;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.verdict.internal.WrongKindException;

/** Notices a row of totals below the data, which a generous range takes in and which would pass for an observation. */
public final class Totals {
    /** Below this many values, the last may well equal the sum of the others by chance. */
    private static final int ENOUGH = 12;

    private static final double ROUNDING = 1e-9;
    private static final double STANDS_OUT = 2;

    private Totals() {}

    /** Refuses observations in which every column ends in its own sum. */
    public static void refuse(String name, double[]... columns) {
        if (Arrays.stream(columns).mapToInt(column -> column.length).sum() >= ENOUGH
                && Arrays.stream(columns).allMatch(Totals::endsInTotal)) {
            throw new WrongKindException(
                    "%s ends at position %s in the sum of the values before it, but a total must be left out of the"
                            + " range.",
                    name, columns[0].length);
        }
    }

    private static boolean endsInTotal(double[] column) {
        if (column.length < 2) {
            return false;
        }
        double last = column[column.length - 1];
        DoubleSummaryStatistics others =
                Arrays.stream(column, 0, column.length - 1).summaryStatistics();
        return others.getMin() < others.getMax()
                && last > STANDS_OUT * Math.abs(others.getMax())
                && Math.abs(others.getSum() - last) <= ROUNDING * last;
    }
}
