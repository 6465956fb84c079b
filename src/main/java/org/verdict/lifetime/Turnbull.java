package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verdict.internal.Searches;

/**
 * The distribution that makes the data most likely, of any form: Turnbull (1976), "The empirical distribution function
 * with arbitrarily grouped, censored and truncated data". Its steps lie in the innermost intervals, each of which runs
 * from a start to the very next end. When no failure spans two of them, it is Kaplan and Meier's product, and only then
 * may units enter late.
 */
final class Turnbull {
    /** Smaller steps, as a share of one unit's, are what the iteration has left of none. */
    private static final double SMALLEST_STEP = 1e-6;

    private final LifeData data;
    private final double[] opens;
    private final double[] closes;
    private final int[] firsts;
    private final int[] afters;
    private final double[] counts;

    private Turnbull(LifeData data) {
        this.data = data;
        List<Observation> rows = data.observations();
        double[] starts =
                rows.stream().mapToDouble(Turnbull::openStart).sorted().toArray();
        double[] innerOpens = new double[rows.size()];
        double[] innerCloses = new double[rows.size()];
        int found = 0;
        int passed = 0;
        for (Observation row : rows) {
            int before = passed;
            while (passed < starts.length && starts[passed] < row.end()) {
                passed++;
            }
            if (passed > before) {
                innerOpens[found] = starts[passed - 1];
                innerCloses[found++] = row.end();
            }
        }
        opens = Arrays.copyOf(innerOpens, found);
        closes = Arrays.copyOf(innerCloses, found);
        firsts = rows.stream()
                .mapToInt(row -> Searches.first(-1, opens.length, j -> opens[j] >= openStart(row)))
                .toArray();
        afters = rows.stream()
                .mapToInt(row -> Searches.first(-1, closes.length, j -> closes[j] > row.end()))
                .toArray();
        counts = rows.stream().mapToDouble(Observation::count).toArray();
    }

    /** The steps, in order of age. */
    static List<LifePoint> points(LifeData data) {
        return new Turnbull(data).points();
    }

    private List<LifePoint> points() {
        double[] failed =
                isProductLimit() ? productLimit() : ConvexMinorant.maximise(firsts, afters, counts, opens.length);
        List<LifePoint> points = new ArrayList<>();
        for (int j = 0; j < opens.length && closes[j] < Double.POSITIVE_INFINITY; j++) {
            double top = failed[j + 1];
            if ((top - failed[j]) * data.units() < SMALLEST_STEP) {
                continue;
            }
            if (opens[j] == Math.nextDown(closes[j])) {
                points.add(new LifePoint(closes[j], closes[j], top, (failed[j] + top) / 2));
            } else {
                points.add(new LifePoint(opens[j], closes[j], top, top < 1 ? top : Double.NaN));
            }
        }
        return List.copyOf(points);
    }

    private boolean isProductLimit() {
        for (int i = 0; i < counts.length; i++) {
            if (afters[i] > firsts[i] + 1 && afters[i] < opens.length) {
                return false;
            }
        }
        return true;
    }

    /** The share failed before each innermost interval, and 1 after the last. */
    private double[] productLimit() {
        double[] failing = new double[opens.length];
        double[] withdrawn = new double[opens.length];
        for (int i = 0; i < counts.length; i++) {
            (afters[i] == firsts[i] + 1 ? failing : withdrawn)[firsts[i]] += counts[i];
        }
        double[] failed = new double[opens.length + 1];
        double atRisk = 0;
        for (Observation row : data.observations()) {
            // A unit that entered late joins those at risk at the first step after its entry.
            int joins = row.entry() > 0 ? Searches.first(-1, closes.length, j -> closes[j] > row.entry()) : 0;

            if (joins < opens.length) {
                withdrawn[joins] -= (double) row.count();
            }
        }
        for (int j = 0; j < opens.length; j++) {
            atRisk -= withdrawn[j];
            failed[j + 1] = failed[j] + (1 - failed[j]) * failing[j] / Math.max(1, atRisk);
            atRisk -= failing[j];
        }
        failed[opens.length] = 1;
        return failed;
    }

    /** An exact time is taken as the shortest interval that ends at it. */
    private static double openStart(Observation row) {
        return row.isExact() ? Math.nextDown(row.start()) : row.start();
    }
}
