package org.verdict.comparison;

import java.util.List;
import java.util.stream.IntStream;

/** The groups, with the method and the confidence by which they are to be judged. */
record ComparedGroups(Method method, List<Summary> groups, double confidence) {
    double alpha() {
        return 1 - confidence;
    }

    Margins margins() {
        return method.margins(groups, alpha());
    }

    /** The degrees of freedom of a pooled variance. */
    double pooledDf() {
        return groups.stream().mapToDouble(Summary::df).sum();
    }

    IntStream rivalsOf(int group) {
        return IntStream.range(0, groups.size()).filter(rival -> rival != group);
    }
}
