package org.verdict.sheet;

import java.util.OptionalDouble;
import org.verdict.changepoint.AnovaStatistic;

/** Has the level changed? */
final class ChangePointFunctions {
    private ChangePointFunctions() {}

    @SheetFunction(
            name = "CHANGEPOINT_T",
            help = "The ANOVA-type statistic for k changes in the level of a series.",
            example = "=CHANGEPOINT_T({0;0;0;5;5;5};1)",
            gives = "0.43981")
    static double statistic(
            @Arg("The series, in time order: a row or a column.") double[] data,
            @Arg("The number of changes, from 1 to 20.") int k,
            @Arg("A known variance; if omitted, the sample variance.") OptionalDouble variance) {
        return variance.isPresent() ? AnovaStatistic.of(data, k, variance.getAsDouble()) : AnovaStatistic.of(data, k);
    }
}
