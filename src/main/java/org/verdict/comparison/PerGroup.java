package org.verdict.comparison;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A costly figure of each group, found when it is first needed. Planning a second stage needs it of just two. */
final class PerGroup implements IntToDoubleFunction {
    private final IntToDoubleFunction figure;
    private final double[] known;

    PerGroup(int groups, IntToDoubleFunction figure) {
        this.figure = figure;
        known = new double[groups];
        Arrays.fill(known, Double.NaN);
    }

    @Override
    public double applyAsDouble(int group) {
        if (Double.isNaN(known[group])) {
            known[group] = figure.applyAsDouble(group);
        }
        return known[group];
    }
}
