package org.verdict.table.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.verdict.table.Steps;

/** Counts on through period numbers that start again, such as the weeks 21 to 52 and then 1 to 16. */
final class Cycles {
    /** A series starts again only from near the end of its range, and goes back to near the start. */
    private static final double LEAST_DROP = 0.6;

    /** The hours of a day, the days of a year, and all between. */
    private static final int LONGEST = 366;

    private Cycles() {}

    /**
     * For each row, the number of times that the count has started again before it in time, if it ever does. Apart
     * from those rows the numbers must run one way, forwards or backwards, and mostly without gaps.
     */
    static Optional<int[]> of(double[] numbers) {
        double[] known = Arrays.stream(numbers).filter(Double::isFinite).toArray();
        DoubleSummaryStatistics range = Arrays.stream(known).summaryStatistics();
        if (known.length < 3
                || range.getMin() < 0
                || range.getMin() > 1 + range.getMax() / 4
                || range.getMax() > LONGEST) {
            return Optional.empty();
        }
        Steps steps = new Steps(known);
        double way = steps.share(step -> step == 1) >= steps.share(step -> step == -1) ? 1 : -1;
        double drop = Math.max(2, LEAST_DROP * (range.getMax() - range.getMin()));
        double restarts = steps.share(step -> way * step <= -drop);
        if (restarts == 0
                || steps.share(step -> way * step < 0) > restarts
                || steps.share(step -> way * step == 1) < Math.max(restarts, steps.share(step -> way * step > 1))) {
            return Optional.empty();
        }
        int[] cycles = new int[numbers.length];
        double last = Double.NaN;
        int cycle = 0;
        for (int i = 0; i < numbers.length; i++) {
            int row = way > 0 ? i : numbers.length - 1 - i;
            cycle += numbers[row] < last ? 1 : 0;
            cycles[row] = cycle;
            last = Double.isNaN(numbers[row]) ? last : numbers[row];
        }
        return Optional.of(cycles);
    }
}
