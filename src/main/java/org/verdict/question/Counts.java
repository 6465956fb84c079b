package org.verdict.question;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.grid.Format;
import org.verdict.table.words.Heading;

/** Tells counts from measurements. NaN stands for a missing number. */
public final class Counts {
    /** Whole numbers whose variance is under this share of their mean are measurements: counts vary more. */
    private static final double STEADY = 0.15;

    /** Where so many numbers are counts, the others are slips, to be refused with their addresses. */
    private static final double NEARLY_ALL = 0.95;

    private Counts() {}

    /**
     * Whether a series is one of counts, and not of measurements to be read as {@link Subgroups}. So is a log, and a
     * table that is neither, which the reader of counts then refuses. No column is taken that was not named.
     */
    public static boolean areMeant(Reading reading, ColumnChoice values, ColumnChoice sizes, ColumnChoice subgroups) {
        if (subgroups.isNamed() || sizes.isNamed() || values.is("none")) {
            return !subgroups.isNamed();
        }
        Optional<Column> named = reading.named(values);
        if (named.filter(column -> column.is(ColumnKind.PASS_FAIL)).isPresent()) {
            return true;
        }
        List<Column> others = Subgroups.candidates(reading);
        List<Column> unsized = others.stream()
                .filter(column -> !column.isHeaded(Heading.SIZE_WORDS))
                .toList();
        List<Column> possible = named.map(List::of).orElse(unsized.isEmpty() ? others : unsized);
        Predicate<Column> sized = column -> sizes.isOmitted()
                && areWhole(column.lenientNumbers())
                && others.stream()
                        .anyMatch(other -> other != column
                                && other.isHeaded(Heading.SIZE_WORDS)
                                && ValueColumns.areSizesOf(other, column));
        return possible.isEmpty()
                || (named.isEmpty()
                        && ValueColumns.pair(reading, values, sizes)
                                .filter(both -> areWhole(both.counts().lenientNumbers()))
                                .isPresent())
                || possible.stream().anyMatch(sized.or(Counts::mayBeIn));
    }

    /** Whether they are counts but for a slip, or running totals of counts. */
    private static boolean mayBeIn(Column values) {
        double[] known =
                Arrays.stream(values.lenientNumbers()).filter(Double::isFinite).toArray();
        double[] whole = Arrays.stream(known)
                .filter(number -> number >= 0 && number % 1 == 0)
                .toArray();
        boolean totals = whole.length > 1
                && whole[whole.length - 1] > whole[0]
                && (values.isHeaded(Heading.CUMULATIVE_WORDS)
                        || IntStream.range(1, whole.length).allMatch(i -> whole[i] >= whole[i - 1]));
        return whole.length >= Math.min(NEARLY_ALL * known.length, Math.max(1, known.length - 1))
                && values.format().meaning() == Format.Meaning.NUMBER
                && (totals || varyAsCounts(whole));
    }

    /** Whether the numbers are whole, not negative, and vary as counts do. */
    public static boolean areIn(Column values) {
        double[] known =
                Arrays.stream(values.numbers()).filter(Double::isFinite).toArray();
        return areWhole(known)
                && values.format().meaning() == Format.Meaning.NUMBER
                && values.unit().isEmpty()
                && varyAsCounts(known);
    }

    private static boolean varyAsCounts(double[] known) {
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
