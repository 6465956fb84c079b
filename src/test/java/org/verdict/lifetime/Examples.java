package org.verdict.lifetime;

import java.util.Arrays;
import org.verdict.tools.data.Csv;

/** Data with known results. */
final class Examples {
    static final double RUNNING = Double.POSITIVE_INFINITY;

    private Examples() {}

    /** Nelson's turbine parts, in months. */
    static LifeData cracks() {
        return LifeData.ofInspections(
                new double[] {6.12, 19.92, 29.64, 35.4, 39.72, 45.24, 52.32, 63.48},
                new int[] {5, 16, 12, 18, 18, 2, 6, 17},
                new int[] {0, 0, 0, 0, 0, 0, 0, 73});
    }

    /** In R, {@code Surv(hours, status)} of {@code survival::genfan}. */
    static LifeData fans() {
        Csv fans = Csv.series("generator_fans");
        boolean[] failed = new boolean[fans.rows().size()];
        for (int i = 0; i < failed.length; i++) {
            failed[i] = fans.rows().get(i).whole("failed") == 1;
        }
        return LifeData.ofUnits(fans.column("hours"), failed);
    }

    /** Every kind of row. In R, {@code Surv(starts, ends, type = "interval2")} with NA for 0 and ∞, and weights. */
    static LifeData mixed(double unit) {
        double[] starts = {0, 0, 12, 30, 30, 45, 61, 61, 20, 88, 100, 100, 140, 7.5, 150, 5};
        double[] ends = {25, 60, 12, 30, 55, 45, RUNNING, 90, 70, 88, RUNNING, 130, 140, 7.5, RUNNING, RUNNING};
        return LifeData.of(
                Arrays.stream(starts).map(time -> time * unit).toArray(),
                Arrays.stream(ends).map(time -> time * unit).toArray(),
                new int[] {3, 2, 1, 2, 4, 1, 3, 5, 2, 1, 6, 2, 1, 1, 4, 2});
    }

    /** Units that failed at these times, and others that were still running at {@code stop}. */
    static LifeData stopped(double stop, int running, double... failures) {
        double[] times = Arrays.copyOf(failures, failures.length + running);
        Arrays.fill(times, failures.length, times.length, stop);
        boolean[] failed = new boolean[times.length];
        Arrays.fill(failed, 0, failures.length, true);
        return LifeData.ofUnits(times, failed);
    }
}
