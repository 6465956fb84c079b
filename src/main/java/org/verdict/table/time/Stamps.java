package org.verdict.table.time;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.DateText;
import org.verdict.table.words.Heading;

/** Says when each row is, from a column of dates or period numbers, or from several such as year and month. */
final class Stamps {
    private final List<Column> columns;
    private final double[] keys;
    private final boolean dated;
    private final IntFunction<String> joinedLabel;

    private Stamps(List<Column> columns, double[] keys, boolean dated, IntFunction<String> joinedLabel) {
        this.columns = columns;
        this.keys = keys;
        this.dated = dated;
        this.joinedLabel = joinedLabel;
    }

    /** The stamps that the argument names or the table offers; empty if rows have only their places. */
    static Optional<Stamps> choose(Reading reading, ColumnChoice dates) {
        Optional<Column> first = reading.optional(dates, candidates(reading)::contains);
        Optional<Stamps> stamps = first.map(column -> of(reading, column));
        stamps.ifPresent(chosen -> chosen.columns.forEach(column -> reading.use(dates.argument(), column)));
        return stamps;
    }

    /** The columns that are read, the most significant first. */
    List<Column> columns() {
        return columns;
    }

    /** For each row a period number, or a date as its serial number; NaN where it is missing. */
    double[] keys() {
        return keys;
    }

    boolean areDates() {
        return dated;
    }

    /** Whether a period is spelled from several cells, as text. */
    boolean areJoined() {
        return joinedLabel != null;
    }

    Object content(int row) {
        return areJoined() ? joinedLabel.apply(row) : columns.get(0).content(row);
    }

    String label(int row) {
        return areJoined() ? joinedLabel.apply(row) : columns.get(0).shown(row);
    }

    /** The best kind of column on offer: dates, then years, then other periods, then numbers that run in order. */
    private static List<Column> candidates(Reading reading) {
        List<Predicate<Column>> preferences = List.of(
                column -> column.is(ColumnKind.DATES),
                column -> column.is(ColumnKind.SEQUENCE) && isHeaded(column, Heading.YEAR),
                column -> column.is(ColumnKind.SEQUENCE) && Heading.namesPeriod(column.heading()) && !repeats(column),
                column -> column.is(ColumnKind.SEQUENCE) && Heading.namesPeriod(column.heading()),
                column -> column.is(ColumnKind.TEXT) && PeriodLabels.of(column).isPresent(),
                column -> column.is(ColumnKind.SEQUENCE) && !repeats(column),
                column -> column.is(ColumnKind.CLOCK) && steps(column).allMatch(sign -> sign > 0));
        return preferences.stream()
                .map(reading::free)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean repeats(Column column) {
        Categories names = column.names();
        return names.labels().size() < column.filled();
    }

    private static IntStream steps(Column column) {
        return IntStream.range(1, column.size())
                .map(row -> (int) Math.signum(column.stored(row) - column.stored(row - 1)));
    }

    private static boolean isHeaded(Column column, Heading heading) {
        return Heading.of(column.heading()).equals(Optional.of(heading));
    }

    private static Stamps of(Reading reading, Column column) {
        Optional<Stamps> labelled = PeriodLabels.of(column).map(keys -> new Stamps(List.of(column), keys, false, null));
        if (column.is(ColumnKind.DATES)) {
            return labelled.orElseGet(() -> ofDates(reading, column));
        }
        Optional<Column> year = isHeaded(column, Heading.YEAR) ? Optional.of(column) : part(reading, Heading.YEAR);
        for (Heading unit : List.of(Heading.MONTH, Heading.WEEK, Heading.QUARTER)) {
            Optional<Column> within = isHeaded(column, unit) ? Optional.of(column) : part(reading, unit);
            boolean involved = isHeaded(column, Heading.YEAR) || isHeaded(column, unit);
            if (involved && year.isPresent() && within.isPresent()) {
                return ofParts(
                        year.get(),
                        within.get(),
                        unit,
                        unit == Heading.MONTH ? part(reading, Heading.DAY) : Optional.empty());
            }
        }
        if (column.is(ColumnKind.TEXT, ColumnKind.PASS_FAIL)) {
            return labelled.orElseGet(() -> ofDates(reading, column));
        }
        return new Stamps(List.of(column), column.numbers(), false, null);
    }

    private static Optional<Column> part(Reading reading, Heading heading) {
        return reading
                .free(column -> isHeaded(column, heading) && column.is(ColumnKind.SEQUENCE, ColumnKind.TEXT))
                .stream()
                .filter(column -> heading != Heading.DAY || column.is(ColumnKind.SEQUENCE))
                .findFirst();
    }

    /** Where dates repeat, a column of clock times completes them. */
    private static Stamps ofDates(Reading reading, Column column) {
        double[] keys = Arrays.stream(column.dates())
                .mapToDouble(time -> time == null
                        ? Double.NaN
                        : DateNumbers.serial(time, column.grid().dayZero()))
                .toArray();
        List<Column> clocks = reading.free(other -> other.is(ColumnKind.CLOCK));
        if (clocks.size() != 1 || !repeats(column)) {
            return new Stamps(List.of(column), keys, true, null);
        }
        Column clock = clocks.get(0);
        double[] times = clock.numbers();
        Arrays.setAll(keys, row -> keys[row] + times[row] % 1);
        return new Stamps(List.of(column, clock), keys, true, row -> column.shown(row) + " " + clock.shown(row));
    }

    /** A year may stand only beside its first month. Weeks are ISO weeks. */
    private static Stamps ofParts(Column years, Column within, Heading unit, Optional<Column> days) {
        double[] year = years.numbers();
        double[] day = days.map(Column::numbers).orElse(null);
        double[] keys = new double[year.length];
        String[] labels = new String[year.length];
        for (int row = 0; row < keys.length; row++) {
            year[row] = Double.isNaN(year[row]) && row > 0 ? year[row - 1] : year[row];
            if (Double.isNaN(year[row]) || within.isMissing(row) || (day != null && Double.isNaN(day[row]))) {
                keys[row] = Double.NaN;
                continue;
            }
            if (!DateNumbers.isYear(year[row])) {
                throw years.refusal(row, "years of four digits, to go with " + within.name());
            }
            int number = numberWithin(within, row);
            LocalDateTime start;
            try {
                start = start((int) year[row], unit, number, day == null ? 1 : (int) day[row]);
            } catch (DateTimeException e) {
                throw (day == null ? within : days.orElseThrow())
                        .refusal(row, "periods that " + Text.number(year[row]) + " has");
            }
            keys[row] = DateNumbers.serial(start, years.grid().dayZero());
            labels[row] = label(start, (int) year[row], unit, number, day != null);
        }
        List<Column> columns = new ArrayList<>(List.of(years, within));
        days.ifPresent(columns::add);
        return new Stamps(columns, keys, true, row -> labels[row]);
    }

    /** Such as 3, "Mar", "Q3" or "W03"; 0 for anything else. */
    private static int numberWithin(Column within, int row) {
        String text = Text.format("%s", within.content(row));
        return text.matches("(?i)(q|m|w|kw)? ?\\d{1,2}")
                ? Integer.parseInt(text.replaceAll("\\D", ""))
                : DateText.month(text);
    }

    private static LocalDateTime start(int year, Heading unit, int number, int day) {
        return switch (unit) {
            case MONTH -> DateText.day(year, number, day).start();
            case QUARTER -> DateText.months(year, 3 * number - 2, 3).start();
            default -> DateText.week(year, number).start();
        };
    }

    private static String label(LocalDateTime start, int year, Heading unit, int number, boolean hasDay) {
        return switch (unit) {
            case MONTH -> start.toLocalDate().toString().substring(0, hasDay ? 10 : 7);
            case QUARTER -> year + "-Q" + number;
            default -> year + (number < 10 ? "-W0" : "-W") + number;
        };
    }
}
