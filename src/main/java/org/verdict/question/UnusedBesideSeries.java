package org.verdict.question;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.Option;
import org.verdict.internal.series.Association;
import org.verdict.internal.series.Sums;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.words.Heading;

/** Examines the columns that a question about a series did not use. */
record UnusedBesideSeries(SeriesQuestion<?, ?> asked, DatedValues read) {
    /** The level is followed over so many rows, so that a change in it is not put down to a column. */
    private static final int WINDOW = 15;

    Optional<Doubt> examine(Unused unused) {
        Column column = unused.column();
        if (unused.looksLikeDates()
                && read.time().dates().isEmpty()
                && asked.dates().isOmitted()) {
            return Optional.of(Doubt.of(
                    "%s looks like dates, but could not be read, so the rows were taken from the top down; write"
                            + " dates as 2024-03-01, or give %s if that order is right.",
                    column.quoted(), new Option("dates", "none")));
        }
        Column values = read.combined().map(DatedValues.Rows::values).orElse(read.values());
        if (!values.is(ColumnKind.NUMBERS)) {
            return Optional.empty();
        }
        double[] numbers = values.numbers();
        boolean unsized = read.sizes().isEmpty() && asked.sizes().isOmitted() && Counts.areWhole(numbers);
        if (unsized
                && (unused.looksLikeExposureOf(numbers) || isHeadedSizes(column))
                && !DerivedColumns.follows(column, values)) {
            return Optional.of(Doubt.ifItMatters(
                    "%s was not allowed for; if it is the units or the exposure, give %s to judge %s per %s.",
                    column.quoted(), column.as("sizes"), values.name(), column.name()));
        }
        return asked.by().isOmitted()
                        && unused.isLabels()
                        && !DerivedColumns.follows(column, values)
                        && unused.splits(aroundTheLevel(numbers))
                ? Optional.of(unused.asGroups("values"))
                : Optional.empty();
    }

    private static boolean isHeadedSizes(Column column) {
        return column.is(ColumnKind.NUMBERS) && column.isHeaded(Heading.SIZE_WORDS);
    }

    /** The ranks of what is left when the level of the neighbouring rows is taken off. */
    private double[] aroundTheLevel(double[] numbers) {
        double[] rates = numbers.clone();
        read.sizes()
                .filter(any -> read.combined().isEmpty())
                .map(Column::numbers)
                .ifPresent(sizes -> Arrays.setAll(rates, row -> sizes[row] > 0 ? rates[row] / sizes[row] : Double.NaN));
        int[] known = IntStream.range(0, rates.length)
                .filter(row -> !Double.isNaN(rates[row]))
                .toArray();
        double[] ranks = Association.ranks(Association.at(rates, known));
        double[] sums = Sums.partial(ranks);
        for (int i = 0; i < known.length; i++) {
            int from = Math.max(0, i - WINDOW / 2);
            int to = Math.min(known.length, i + WINDOW / 2 + 1);
            rates[known[i]] = ranks[i] - (sums[to] - sums[from]) / (to - from);
        }
        return rates;
    }
}
