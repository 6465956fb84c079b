package org.verdict.question.chart;

import org.verdict.charts.NormalRunLength;
import org.verdict.cusum.CusumDesign.Side;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.SheetFunction;

/** How soon do the charts for measurements signal? */
public final class RunLengthFunctions {
    private static final String SHIFT = "The move of the mean, in standard deviations.";

    private RunLengthFunctions() {}

    @SheetFunction(
            name = "NORMAL_CUSUM_ARL",
            help = "The exact average number of periods until a CUSUM chart for normal values signals (the ARL).",
            notes = "The values are independent, and the sums start at 0. At least eight digits are right.",
            example = "=NORMAL_CUSUM_ARL(0.5;5)",
            gives = "465.44")
    static double cusum(
            @Arg("The allowance, in standard deviations: usually half the shift to be found.") double k,
            @Arg("The limit, from 0 to 300 standard deviations.") double h,
            @Arg(value = SHIFT, otherwise = "0", keepsZero = true) double shift,
            @Arg(value = "Whether the chart watches for rises, falls or both.", otherwise = "both") Side side) {
        return finite(
                switch (side) {
                    case UPPER -> NormalRunLength.ofUpperCusum(k, h, shift);
                    case LOWER -> NormalRunLength.ofUpperCusum(k, h, -shift);
                    case BOTH -> NormalRunLength.ofCusum(k, h, shift);
                });
    }

    @SheetFunction(
            name = "EWMA_ARL",
            help = "The exact average number of periods until an EWMA chart for normal values signals (the ARL).",
            notes = "The values are independent, the average starts at the centre, and the limits are fixed, on both"
                    + " sides. At least eight digits are right.",
            example = "=EWMA_ARL(0.2;3)",
            gives = "559.87")
    static double ewma(
            @Arg("The weight of the latest value, from 0.001 to 1.") double lambda,
            @Arg("The distance of the limits, in long-run standard deviations of the average.") double width,
            @Arg(value = SHIFT, otherwise = "0", keepsZero = true) double shift) {
        return finite(NormalRunLength.ofEwma(lambda, width, shift));
    }

    private static double finite(double arl) {
        if (!Double.isFinite(arl)) {
            throw new InputException("The ARL is above 1E+300, so the chart never signals: give narrower limits.");
        }
        return arl;
    }
}
