package org.verdict.table.time;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.verdict.internal.Option;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DateNumbers;

/** The words of {@code per}: the period whose rows are combined. */
public enum Per {
    AUTO(Period.ZERO, ""),
    HOUR(Duration.ofHours(1), "YYYY-MM-DD HH:MM"),
    DAY(Period.ofDays(1), "YYYY-MM-DD"),
    /** From Monday. */
    WEEK(Period.ofWeeks(1), "YYYY-MM-DD"),
    MONTH(Period.ofMonths(1), "YYYY-MM"),
    QUARTER(Period.ofMonths(3), "YYYY-QQ"),
    YEAR(Period.ofYears(1), "YYYY");

    @SuppressWarnings("ImmutableEnumChecker") // Periods and durations never change.
    private final TemporalAmount length;

    private final String code;

    Per(TemporalAmount length, String code) {
        this.length = length;
        this.code = code;
    }

    /** Such as "week". */
    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The advice to ask for it. */
    public Option option() {
        return new Option("per", noun());
    }

    /** The number format, in English, that shows such a period's start. */
    public String code() {
        return code;
    }

    /** The period of each row of a column of dates, as a name that {@code where} takes for it. */
    public Categories names(Column dates) {
        LocalDateTime[] times = dates.dates();
        List<LocalDateTime> starts = Arrays.stream(times)
                .filter(Objects::nonNull)
                .map(this::start)
                .distinct()
                .sorted()
                .toList();
        return new Categories(
                starts.stream()
                        .map(start -> this == WEEK ? isoWeek(start) : label(start))
                        .toList(),
                Arrays.stream(times)
                        .mapToInt(time ->
                                time == null ? Categories.MISSING : Collections.binarySearch(starts, start(time)))
                        .toArray());
    }

    /** The one with that noun, if any. */
    static Optional<Per> named(String noun) {
        return Arrays.stream(values()).filter(per -> per.noun().equals(noun)).findFirst();
    }

    /** The start of the period in which a time lies. */
    LocalDateTime start(LocalDateTime time) {
        LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
        return switch (this) {
            case AUTO -> time;
            case HOUR -> time.truncatedTo(ChronoUnit.HOURS);
            case DAY -> day;
            case WEEK -> day.with(DayOfWeek.MONDAY);
            case MONTH -> day.withDayOfMonth(1);
            case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
            case YEAR -> day.withDayOfYear(1);
        };
    }

    LocalDateTime next(LocalDateTime start) {
        return start.plus(length);
    }

    /** Its mean length in days. */
    public double days() {
        return length instanceof Period period
                ? period.get(ChronoUnit.DAYS) + period.toTotalMonths() * Spacing.DAYS_A_YEAR / 12
                : 1.0 / 24;
    }

    /** The format of a column of such periods' starts. */
    Format format(LocalDate dayZero) {
        return new Format(
                Format.Meaning.DATE,
                code,
                serial -> label(DateNumbers.serial(serial, dayZero).orElseThrow()));
    }

    private String label(LocalDateTime start) {
        return switch (this) {
            case AUTO, HOUR -> start.toString().replace('T', ' ');
            case DAY, WEEK -> start.toLocalDate().toString();
            case MONTH -> YearMonth.from(start).toString();
            case QUARTER -> start.getYear() + "-Q" + start.get(IsoFields.QUARTER_OF_YEAR);
            case YEAR -> Integer.toString(start.getYear());
        };
    }

    private static String isoWeek(LocalDateTime start) {
        String day = DateTimeFormatter.ISO_WEEK_DATE.format(start);
        return day.substring(0, day.length() - 2);
    }
}
