package org.verdict.comparison;

import java.util.List;
import java.util.OptionalInt;

/**
 * Groups whose means are independent, with the method and the confidence by which they are to be judged.
 *
 * @param pooledDf the degrees of freedom of a pooled variance
 */
record ComparedGroups(Method method, List<Summary> groups, double confidence, double pooledDf) implements Evidence {
    ComparedGroups(Method method, List<Summary> groups, double confidence) {
        this(
                method,
                groups,
                confidence,
                groups.stream().mapToDouble(Summary::df).sum());
    }

    @Override
    public Margins margins(double alpha) {
        return method.margins(groups, alpha, pooledDf);
    }

    @Override
    public double pcsBound(Margins margins, int leader) {
        return new PcsBound(this, margins, leader).value();
    }

    @Override
    public OptionalInt more(int[] contenders, double delta) {
        return new SecondStage(this, contenders).size(delta);
    }
}
