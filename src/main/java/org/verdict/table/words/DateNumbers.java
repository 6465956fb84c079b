package org.verdict.table.words;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import org.verdict.table.grid.Grid;

/** Reads dates that are numbers: a cell's serial number, 20240301, 202403, and Unix time. */
public final class DateNumbers {
    private static final double MILLIS_A_DAY = 86_400_000;

    /** The serial numbers of 1927 to 2119, which a column that has lost its date format shows. */
    private static final int EARLIEST_SERIAL = 10_000;

    private static final int LATEST_SERIAL = 80_000;

    /** About the year 9999. */
    private static final double LARGEST_SERIAL = 2_958_000;

    private DateNumbers() {}

    public static boolean isYear(double value) {
        return value >= 1500 && value <= 2200 && value == Math.rint(value);
    }

    /** Whether numbers without a date format, under a heading such as "date" or "month", are dates all the same. */
    public static boolean areDates(double[] values, Heading heading) {
        return heading != Heading.YEAR
                && Arrays.stream(values)
                        .allMatch(value ->
                                unformatted(value, heading, Grid.USUAL_DAY_ZERO).isPresent());
    }

    /** The date in a number that has no date format. */
    public static Optional<LocalDateTime> unformatted(double value, Heading heading, LocalDate dayZero) {
        int digits = (int) value;
        try {
            if (digits == value && isYear(Math.floor(value / 10_000))) {
                return Optional.of(DateText.day(digits / 10_000, digits / 100 % 100, digits % 100)
                        .start());
            }
            if (digits == value && isYear(Math.floor(value / 100)) && heading != Heading.PERIOD) {
                DateText.Span span = heading == Heading.WEEK
                        ? DateText.week(digits / 100, digits % 100)
                        : DateText.months(digits / 100, digits % 100, 1);
                return Optional.of(span.start());
            }
        } catch (DateTimeException e) {
            return Optional.empty();
        }
        return value >= EARLIEST_SERIAL && value <= LATEST_SERIAL ? serial(value, dayZero) : unixTime(value);
    }

    /** The time, from 2001 to 2039, of so many seconds or milliseconds since 1970. */
    public static Optional<LocalDateTime> unixTime(double value) {
        double seconds = value >= 1e12 ? value / 1000 : value;
        return seconds >= 1e9 && seconds < 2.2e9
                ? serial(seconds * 1000 / MILLIS_A_DAY, LocalDate.EPOCH)
                : Optional.empty();
    }

    /** The time of a date cell's number, to the millisecond. */
    public static Optional<LocalDateTime> serial(double value, LocalDate dayZero) {
        return Math.abs(value) <= LARGEST_SERIAL
                ? Optional.of(dayZero.atStartOfDay().plus(Math.round(value * MILLIS_A_DAY), ChronoUnit.MILLIS))
                : Optional.empty();
    }

    /** The number that a date cell would hold. */
    public static double serial(LocalDateTime time, LocalDate dayZero) {
        return ChronoUnit.MILLIS.between(dayZero.atStartOfDay(), time) / MILLIS_A_DAY;
    }
}
