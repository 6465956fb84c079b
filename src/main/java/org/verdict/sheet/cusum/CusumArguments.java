package org.verdict.sheet.cusum;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.OptionalDouble;
import org.verdict.cusum.CountProcess;
import org.verdict.cusum.CusumChart;
import org.verdict.cusum.RunLength;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.ranges.Cells;
import org.verdict.sheet.ranges.Observations;
import org.verdict.sheet.ranges.TableFunction;

/** The arguments that the functions for monitoring counts share. */
final class CusumArguments {
    private static final String EXPECTED_COUNTS = "VERDICT_MONITOR takes a column of expected counts";

    private CusumArguments() {}

    /** The {@code counts} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("A row or a column of whole numbers, one for every period, oldest first." + Observations.NEEDS_ARRAY_FORMULA)
    @interface Counts {}

    /** The {@code counts} argument, read. */
    static Observations read(Cells counts) {
        return new Observations(counts, TableFunction.VERDICT_MONITOR);
    }

    /** The {@code dispersion} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg(value = "The variance of the counts over their mean: 1 for Poisson counts, or more.", otherwise = "1")
    @interface Dispersion {}

    /** The mean and autocorrelation of a process. */
    record Level(
            @Arg("The mean of the counts.") double mean,

            @Arg("The correlation of each count with the next: at least 0 and below 1.")
            double autocorrelation) {
        CountProcess process(double dispersion) {
            return new CountProcess(mean, autocorrelation, dispersion);
        }
    }

    /** The reference values and decision intervals of a chart. */
    record DecisionIntervals(
            @Arg(
                    value = "The upper reference value: the upper sum grows by each count's excess over it.",
                    keepsZero = true,
                    ifSeveral = EXPECTED_COUNTS)
            OptionalDouble kUpper,

            @Arg(value = "The upper sum signals when it reaches this; 0 turns the side off.", otherwise = "0")
            double hUpper,

            @Arg(
                    value = "The lower reference value: the lower sum grows by each count's shortfall.",
                    keepsZero = true,
                    ifSeveral = EXPECTED_COUNTS)
            OptionalDouble kLower,

            @Arg(value = "The lower sum signals when it reaches this; 0 turns the side off.", otherwise = "0")
            double hLower) {
        CusumChart chart() {
            return CusumChart.twoSided(given(kUpper, hUpper, "upper"), hUpper, given(kLower, hLower, "lower"), hLower);
        }

        private static double given(OptionalDouble k, double h, String side) {
            if (k.isEmpty() && h > 0) {
                throw new InputException("k_%s is missing, but it must be given when h_%s is.", side, side);
            }
            return k.orElse(0);
        }
    }

    /** A chart with its head starts. */
    record Settings(
            DecisionIntervals limits,

            @Arg(value = "The head start of the upper sum, below h_upper.", otherwise = "0")
            double startUpper,

            @Arg(value = "The head start of the lower sum, below h_lower.", otherwise = "0")
            double startLower) {
        CusumChart chart() {
            return limits.chart().withHeadStart(startUpper, startLower);
        }
    }

    /** A chart on a process. */
    record Scheme(
            Level level, Settings settings, @Dispersion double dispersion) {
        RunLength runLength() {
            return new RunLength(level.process(dispersion), settings.chart());
        }
    }
}
