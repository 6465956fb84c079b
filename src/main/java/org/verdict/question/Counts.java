package org.verdict.question;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.table.Column;
import org.verdict.table.grid.Format;

/** Tells counts from measurements. NaN stands for a missing number. */
public final class Counts {
    /** Whole numbers whose variance is under this share of their mean are measurements: counts vary more. */
    private static final double STEADY = 0.15;

    private Counts() {}

    /** Whether the numbers are whole, not negative, and vary as counts do. */
    public static boolean areIn(Column values) {
        double[] known =
                Arrays.stream(values.numbers()).filter(Double::isFinite).toArray();
        if (!areWhole(known)
                || values.format().meaning() != Format.Meaning.NUMBER
                || !values.unit().isEmpty()) {
            return false;
        }
        double steps = IntStream.range(1, known.length)
                .mapToDouble(i -> Math.abs(known[i] - known[i - 1]))
                .sorted()
                .skip((known.length - 1L) * 3 / 4)
                .findFirst()
                .orElse(0);
        // Three steps in four of a count are within 1.6 standard deviations, and a shift moves only one.
        return known.length < 2 || Math.pow((steps + 1) / 1.6, 2) >= STEADY * StatUtils.mean(known);
    }

    /** Whether all are whole, and none is negative. */
    public static boolean areWhole(double[] numbers) {
        return Arrays.stream(numbers).noneMatch(number -> number < 0 || number % 1 > 0);
    }

    static double least(double[] numbers) {
        return Arrays.stream(numbers).filter(Double::isFinite).min().orElse(0);
    }

    static double total(double[] numbers) {
        return Arrays.stream(numbers).filter(Double::isFinite).sum();
    }
}
