package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.verdict.internal.Checks;
import org.verdict.internal.Internal;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** The lifetimes of a set of units: exact, or censored on the right, on the left or to an interval, in any mix. */
public final class LifeData {
    /** The largest number of units. */
    public static final int MOST_UNITS = 1_000_000_000;

    static final double EARLIEST = 1e-50;
    static final double LATEST = 1e50;

    private final List<Observation> observations;
    private final int units;
    private final int failures;
    private Likelihood likelihood;

    LifeData(List<Observation> given) {
        units = (int) Checks.between("The number of units", (double) count(given), 1, MOST_UNITS);
        observations = merged(given);
        failures =
                (int) count(observations.stream().filter(Observation::isFailure).toList());
    }

    /**
     * Groups of units, in any order.
     *
     * @param starts the age at which each group was last seen working; 0 if it never was
     * @param ends the age at which it was found failed: equal to the start for an exact time, and infinite for units
     *     that are still running
     * @param counts the number of units in each group
     * @throws InputException if a time or count is negative, or an end is 0 or before its start
     */
    public static LifeData of(double[] starts, double[] ends, int[] counts) {
        return of(starts, ends, counts, new double[starts.length], new double[starts.length]);
    }

    /**
     * The same for units that were watched only from some age, or were under stress.
     *
     * @param entries the age at which watching began, which is at most the start
     * @param stresses a figure in proportion to which the log life moves, and which is 0 in use
     */
    @Internal
    public static LifeData of(double[] starts, double[] ends, int[] counts, double[] entries, double[] stresses) {
        checkLength("ends", ends.length, starts.length);
        checkLength("counts", counts.length, starts.length);
        List<Observation> given = new ArrayList<>(starts.length);
        for (int i = 0; i < starts.length; i++) {
            if (counts[i] < 0) {
                Checks.notNegative(Checks.element("counts", i), counts[i]);
            } else if (counts[i] > 0) {
                checkTimes(i, starts[i], ends[i]);
                given.add(new Observation(starts[i] + 0.0, ends[i], counts[i], entries[i] + 0.0, stresses[i] + 0.0));
            }
        }
        return new LifeData(given);
    }

    /** One entry per unit: its age when it failed, or when it was last seen running. */
    public static LifeData ofUnits(double[] times, boolean[] failed) {
        checkLength("failed", failed.length, times.length);
        double[] ends = new double[times.length];
        int[] counts = new int[times.length];
        for (int i = 0; i < times.length; i++) {
            ends[i] = failed[i] ? times[i] : Double.POSITIVE_INFINITY;
            counts[i] = 1;
        }
        return of(times, ends, counts);
    }

    /**
     * One entry per inspection of units that all started at age 0.
     *
     * @param times the increasing ages at the inspections
     * @param failed the units found failed since the inspection before
     * @param removed the units taken off the test unfailed; the last entry includes the survivors
     */
    public static LifeData ofInspections(double[] times, int[] failed, int[] removed) {
        int inspections = times.length;
        checkLength("failed", failed.length, inspections);
        checkLength("removed", removed.length, inspections);
        double[] starts = new double[2 * inspections];
        double[] ends = new double[2 * inspections];
        int[] counts = new int[2 * inspections];
        for (int i = 0; i < inspections; i++) {
            starts[i] = i == 0 ? 0 : times[i - 1];
            Checks.that(Checks.element("times", i), times[i], times[i] > starts[i], Text.format("above %s", starts[i]));
            ends[i] = times[i];
            counts[i] = failed[i];
            starts[inspections + i] = times[i];
            ends[inspections + i] = Double.POSITIVE_INFINITY;
            counts[inspections + i] = (int) Checks.notNegative(Checks.element("removed", i), removed[i]);
        }
        return of(starts, ends, counts);
    }

    /** The number of units. */
    public int units() {
        return units;
    }

    /** The number of units that are known to have failed. */
    public int failures() {
        return failures;
    }

    /** The least age at which a unit was found failed, or the last time if none was. */
    public double firstFailure() {
        return Math.min(observations.get(0).end(), lastTime());
    }

    /** The greatest age at which a unit was seen, failed or running. */
    public double lastTime() {
        return observations.stream()
                .mapToDouble(row -> row.isFailure() ? row.end() : row.start())
                .max()
                .orElseThrow();
    }

    /** The distinct observations, in order of end and then of start, so that the failures come first. */
    List<Observation> observations() {
        return observations;
    }

    /** The likelihood, which all fits share. */
    synchronized Likelihood likelihood() {
        if (likelihood == null) {
            likelihood = new Likelihood(this);
        }
        return likelihood;
    }

    boolean hasStress() {
        return observations.stream().anyMatch(row -> row.stress() != 0);
    }

    boolean failsAtSeveralStresses() {
        return observations.stream()
                .anyMatch(row ->
                        row.isFailure() && row.stress() != observations.get(0).stress());
    }

    /** The units at each stress, each as if it were that in use. */
    List<LifeData> levels() {
        return observations.stream()
                .collect(Collectors.groupingBy(
                        Observation::stress,
                        TreeMap::new,
                        Collectors.mapping(row -> row.scaled(1, 0), Collectors.toList())))
                .values()
                .stream()
                .map(LifeData::new)
                .toList();
    }

    /** The model-free estimate of the share failed, among units that lived to the first entry. */
    @Internal
    public List<LifePoint> points() {
        return Turnbull.points(this);
    }

    /** The ages that these units would have reached in use, if the log life has this slope in the stress. */
    LifeData inUse(double slope) {
        return hasStress()
                ? new LifeData(observations.stream()
                        .map(row -> row.scaled(Math.exp(-slope * row.stress()), 0))
                        .toList())
                : this;
    }

    /** The least age at which a unit was watched. */
    @Internal
    public double firstEntry() {
        return observations.stream().mapToDouble(Observation::entry).min().orElseThrow();
    }

    /** Whether one age agrees with every observation, so that the data show no spread from which to find a shape. */
    boolean allowsOneAge() {
        double firstEnd = observations.get(0).end();
        return observations.stream().allMatch(row -> row.start() <= firstEnd);
    }

    private static long count(List<Observation> rows) {
        return rows.stream().mapToLong(Observation::count).sum();
    }

    private static List<Observation> merged(List<Observation> given) {
        List<Observation> sorted = new ArrayList<>(given);
        sorted.sort(Comparator.comparingDouble(Observation::end)
                .thenComparingDouble(Observation::start)
                .thenComparingDouble(Observation::stress)
                .thenComparingDouble(Observation::entry));
        List<Observation> merged = new ArrayList<>();
        for (Observation row : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).isLike(row)) {
                long count = merged.get(last).count() + row.count();
                merged.set(last, new Observation(row.start(), row.end(), count, row.entry(), row.stress()));
            } else {
                merged.add(row);
            }
        }
        return List.copyOf(merged);
    }

    private static void checkTimes(int index, double start, double end) {
        if (start != 0 && !(start >= EARLIEST && start <= LATEST)) {
            Checks.between(Checks.element("The time", index), start, EARLIEST, LATEST);
        }
        double earliest = Math.max(start, EARLIEST);
        if (end != Double.POSITIVE_INFINITY && !(end >= earliest && end <= LATEST)) {
            Checks.between(Checks.element("The time of failure", index), end, earliest, LATEST);
        }
    }

    private static void checkLength(String name, int length, int times) {
        Checks.that("The length of " + name, length, length == times, times + ", the number of times");
    }
}
