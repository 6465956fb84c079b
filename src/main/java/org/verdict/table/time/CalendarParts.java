package org.verdict.table.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.Steps;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.Heading;
import org.verdict.table.words.PeriodWords;

/** Finds the columns of years, and of months, weeks, quarters and days within them, under any heading or none. */
record CalendarParts(Reading reading, Column chosen) {
    private static final double MOSTLY = 0.8;
    private static final int MONTHS = 12;
    private static final int WEEKS = 52;
    private static final int SHORTEST_MONTH = 28;
    private static final int LONGEST_MONTH = 31;

    /** Whether it holds years, by its heading or else by its numbers. */
    static boolean holdsYears(Column column) {
        return column.said().isPresent()
                ? column.said().get() == Heading.YEAR
                : column.is(ColumnKind.SEQUENCE)
                        && Arrays.stream(stored(column))
                                .allMatch(year -> Double.isNaN(year) || DateNumbers.isYear(year));
    }

    /** The column that holds such periods: the one that was chosen for the dates, or else a free one. */
    Optional<Column> find(Heading unit) {
        return Stream.concat(
                        Stream.of(chosen),
                        reading.free(column -> column.is(ColumnKind.SEQUENCE, ColumnKind.TEXT)).stream())
                .filter(column -> unit == Heading.YEAR
                        ? holdsYears(column)
                        : column.said().map(unit::equals).orElseGet(() -> holds(column, unit)))
                .filter(column -> unit != Heading.DAY || column.is(ColumnKind.SEQUENCE))
                .findFirst();
    }

    /** Numbers must count up to the end of a year or month, and start again. */
    private static boolean holds(Column column, Heading unit) {
        if (column.is(ColumnKind.TEXT)) {
            return IntStream.range(0, column.size())
                    .filter(row -> !column.isMissing(row))
                    .allMatch(row -> PeriodWords.unitOf(column.shown(row)).equals(Optional.of(unit)));
        }
        double[] numbers =
                Arrays.stream(stored(column)).filter(Double::isFinite).toArray();
        double last = StatUtils.max(numbers);
        boolean ends =
                switch (unit) {
                    case MONTH -> last == MONTHS;
                    case WEEK -> last == WEEKS || last == WEEKS + 1;
                    case DAY -> last >= SHORTEST_MONTH && last <= LONGEST_MONTH;
                    default -> false;
                };
        return ends
                && StatUtils.min(numbers) == 1
                && new Steps(numbers).share(step -> Math.abs(step) <= 1) >= MOSTLY
                && Cycles.of(numbers).isPresent();
    }

    private static double[] stored(Column column) {
        return IntStream.range(0, column.size()).mapToDouble(column::stored).toArray();
    }
}
