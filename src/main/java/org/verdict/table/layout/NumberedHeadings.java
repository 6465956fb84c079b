package org.verdict.table.layout;

import java.util.DoubleSummaryStatistics;
import org.verdict.table.Steps;

/** The signs that a row of numbers, such as years or doses, heads its columns: in a table, and in a bare range. */
public final class NumberedHeadings {
    private NumberedHeadings() {}

    /** Whether each number is above the one before, by no more than a step. */
    public static boolean rise(double[] row, double longestStep) {
        return row.length < 2 || new Steps(row).share(step -> step > 0 && step <= longestStep) == 1;
    }

    /** Whether a number lies outside those below it by more than so many times their range. */
    public static boolean liesApart(double number, DoubleSummaryStatistics below, double ranges) {
        return Math.max(number - below.getMax(), below.getMin() - number) > ranges * (below.getMax() - below.getMin());
    }
}
