package org.verdict.lifetest;

import java.util.Arrays;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/**
 * The outcome of a life test whose units all start at time 0 and are inspected at times t<sub>1</sub> to
 * t<sub>k</sub>. The units fall into k + 1 classes: those found failed at each inspection, then the survivors.
 */
public final class InspectionData {
    /** The largest number of units in a test. */
    public static final int MOST_UNITS = 1_000_000_000;

    private static final int MOST_INSPECTIONS = 10_000;
    private static final double EARLIEST = 1e-50;
    private static final double LATEST = 1e50;

    private final double[] times;
    private final double[] logTimes;
    private final int[] counts;
    private final int units;

    private InspectionData(double[] times, double[] logTimes, int[] counts) {
        this.times = times;
        this.logTimes = logTimes;
        this.counts = counts;
        this.units = (int) sum(counts);
    }

    private static double sum(int[] counts) {
        double sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    /**
     * Checks and copies the data.
     *
     * @param times the k increasing inspection times, in any unit
     * @param counts the k numbers of units newly found failed, then the number of survivors
     * @throws InputException if the times do not increase, a count is negative, or there are not k + 1 counts
     */
    public static InspectionData of(double[] times, int[] counts) {
        checkTimes(times);
        if (counts.length != times.length + 1) {
            throw new InputException(
                    "counts has %s, but with %s it must have %s: the failures found at each inspection, then the"
                            + " survivors (0 if none), who have no time.",
                    Text.count(counts.length, "number"), Text.count(times.length, "inspection time"), times.length + 1);
        }
        double[] numbers = new double[counts.length];
        Arrays.setAll(numbers, i -> counts[i]);
        Checks.whole("counts", numbers, 0, MOST_UNITS);
        Checks.between("The sum of counts", sum(counts), 1, MOST_UNITS);
        double[] logTimes = new double[times.length];
        Arrays.setAll(logTimes, i -> Math.log(times[i]));
        return new InspectionData(times.clone(), logTimes, counts.clone());
    }

    /** The number of inspections, k. */
    public int inspections() {
        return times.length;
    }

    /** The time of an inspection, counted from 0. */
    public double time(int inspection) {
        return times[inspection];
    }

    /** The number of units in a class, counted from 0. Class k holds the survivors. */
    public int count(int index) {
        return counts[index];
    }

    /** The number of units on test, n. */
    public int units() {
        return units;
    }

    /** The number of units that failed by the last inspection. */
    public int failures() {
        return units - counts[times.length];
    }

    /** Whether no unit failed, or all had by the first inspection, so that the rate is bounded on one side only. */
    public boolean isOneSided() {
        return failures() == 0 || counts[0] == units;
    }

    double logTime(int inspection) {
        return logTimes[inspection];
    }

    /** Another outcome of the same inspections. The counts are neither checked nor copied. */
    InspectionData withCounts(int[] others) {
        return new InspectionData(times, logTimes, others);
    }

    private static void checkTimes(double[] times) {
        Checks.between("The number of times", times.length, 1, MOST_INSPECTIONS);
        for (int i = 0; i < times.length; i++) {
            double earlier = i == 0 ? 0 : times[i - 1];
            if (!(times[i] > earlier && times[i] >= EARLIEST && times[i] <= LATEST)) {
                String name = Checks.element("times", i);
                String before = i == 0 ? "the start of the test" : "the time before it";
                Checks.that(name, times[i], times[i] > earlier, Text.format("above %s, %s", earlier, before));
                Checks.between(name, times[i], EARLIEST, LATEST);
            }
        }
    }
}
