package org.verdict.table;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** The differences between neighbouring numbers, which tell a column that counts rows from one of observations. */
public final class Steps {
    private static final double MOSTLY = 0.8;

    private final double[] steps;

    public Steps(double[] values) {
        steps = new double[Math.max(0, values.length - 1)];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = values[i + 1] - values[i];
        }
    }

    public double share(DoublePredicate test) {
        int count = 0;
        for (double step : steps) {
            count += test.test(step) ? 1 : 0;
        }
        return count / Math.max(1.0, steps.length);
    }

    boolean areMostly(double size) {
        return share(step -> step == size) >= MOSTLY;
    }

    /** Whether the numbers only rise or only fall, and are not all the same. */
    boolean areSorted() {
        return vary() && (share(step -> step >= 0) == 1 || share(step -> step <= 0) == 1);
    }

    boolean areStrictlySorted() {
        return areSorted() && share(step -> step == 0) == 0;
    }

    /** Like 1, 2, 3, 1, 2, 3 in a long list. */
    boolean restart() {
        return share(step -> step == 1) >= 0.5
                && share(step -> step == 1 || step <= 0) == 1
                && Arrays.stream(steps).filter(step -> step < 0).distinct().count() <= 2;
    }

    /** Like 3, 4, 1, 2, 3, 4, 1, with nothing else. */
    boolean wrap() {
        return restart() && share(step -> step == 1) > 2.0 / 3 && share(step -> step == 0) == 0;
    }

    /** Like 2001, 2001, 2002, 2002 beside months or groups. */
    boolean creep() {
        return vary() && share(step -> Math.abs(step) <= 1) >= MOSTLY;
    }

    /** The lower median, or 1 where there is no step. */
    public double median() {
        return steps.length == 0 ? 1 : Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
    }

    private boolean vary() {
        return share(step -> step == 0) < 1;
    }
}
