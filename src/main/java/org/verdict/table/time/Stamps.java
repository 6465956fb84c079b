package org.verdict.table.time;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.CalendarNames;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.DateText;
import org.verdict.table.words.Heading;

/** Says when each row is, from a column of dates or period numbers, or from several such as year and month. */
public final class Stamps {
    private static final int FEWEST_IN_CYCLE = 7;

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
    public static Optional<Stamps> choose(Reading reading, ColumnChoice dates) {
        return asWritten(reading, dates).map(stamps -> stamps.countedOn(reading));
    }

    /** The same, but period numbers that start again are the same periods again. */
    static Optional<Stamps> asWritten(Reading reading, ColumnChoice dates) {
        Optional<Stamps> stamps =
                reading.optional(dates, candidates(reading)::contains).map(column -> of(reading, column));
        stamps.ifPresent(chosen -> {
            reading.use(dates.argument(), chosen.columns.get(0));
            chosen.columns.stream().skip(1).forEach(column -> reading.useToo(dates.argument(), column));
        });
        return stamps;
    }

    /** Those of a column that holds a date, or a period number, for each row. */
    static Stamps ofNumbers(Column column) {
        return new Stamps(List.of(column), column.numbers(), column.is(ColumnKind.DATES), null);
    }

    /**
     * Those of the subgroups that a column names. A subgroup is a run of rows with one name, in order of time, or all
     * the rows with that name if they lie apart. It goes by its date if no other subgroup has the same.
     */
    public static Stamps ofSubgroups(Column names, Optional<Stamps> when) {
        int[] codes = names.groups().codes();
        double[] times = when.map(Stamps::keys).orElseGet(() -> new double[codes.length]);
        int[] rows = IntStream.range(0, codes.length)
                .filter(row -> codes[row] != Categories.MISSING)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(row -> row)
                .toArray();
        IntPredicate starts = i -> i == 0 || codes[rows[i]] != codes[rows[i - 1]];
        boolean inRuns = 3 * IntStream.range(0, rows.length).filter(starts).count() <= 2L * rows.length;
        Map<Integer, Integer> firstRows = new LinkedHashMap<>();
        int[] first = new int[codes.length];
        Arrays.fill(first, -1);
        for (int i = 0, run = 0; i < rows.length; i++) {
            int row = rows[i];
            run += starts.test(i) ? 1 : 0;
            first[row] = firstRows.computeIfAbsent(inRuns ? run : codes[row], any -> row);
        }
        List<Integer> heads = List.copyOf(firstRows.values());
        Predicate<IntToDoubleFunction> tellApart = key -> heads.stream()
                        .mapToDouble(key::applyAsDouble)
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                == heads.size();
        Function<IntToDoubleFunction, double[]> spread = key -> Arrays.stream(first)
                .mapToDouble(head -> head < 0 ? Double.NaN : key.applyAsDouble(head))
                .toArray();
        if (when.filter(Stamps::areDates).isPresent() && tellApart.test(row -> times[row])) {
            return new Stamps(when.get().columns, spread.apply(row -> times[row]), true, when.get().joinedLabel);
        }
        boolean rising = IntStream.range(1, heads.size())
                .allMatch(i -> names.stored(heads.get(i)) > names.stored(heads.get(i - 1)));
        double[] places = new double[codes.length];
        IntStream.range(0, heads.size()).forEach(i -> places[heads.get(i)] = i + 1);
        boolean numbered = (rising || !inRuns) && tellApart.test(names::stored);
        return new Stamps(List.of(names), spread.apply(numbered ? names::stored : row -> places[row]), false, null);
    }

    /** Only some of the rows. */
    Stamps select(int[] rows) {
        return new Stamps(
                columns.stream().map(column -> column.select(rows)).toList(),
                Arrays.stream(rows).mapToDouble(row -> keys[row]).toArray(),
                dated,
                areJoined() ? row -> joinedLabel.apply(rows[row]) : null);
    }

    /** The rhythm of some of its keys, which rise, if they have one. */
    Optional<Spacing> spacingOf(double[] rising) {
        Column first = columns.get(0);
        return dated ? Spacing.ofDates(rising, first.dayZero()) : Spacing.ofNumbers(rising, first.said());
    }

    /** The first and last key of all the time that the question is about. */
    double[] span(Reading reading) {
        DoubleSummaryStatistics own =
                Arrays.stream(keys).filter(Double::isFinite).summaryStatistics();
        Column first = columns.get(0);
        if (!first.is(ColumnKind.DATES) || !dated) {
            return new double[] {own.getMin(), own.getMax()};
        }
        double[] all = reading.span(first, Column::serials);
        return new double[] {Math.min(all[0], own.getMin()), Math.max(all[1], own.getMax())};
    }

    /** Numbers that start again keep their order, unless each run of them is a series of its own. */
    private Stamps countedOn(Reading reading) {
        Optional<int[]> found = dated ? Optional.empty() : Cycles.of(keys);
        if (found.isEmpty() || runSideBySide(reading)) {
            return this;
        }
        int[] cycles = found.get();
        DoubleSummaryStatistics range =
                Arrays.stream(keys).filter(Double::isFinite).summaryStatistics();
        double length = range.getMax() + 1 - Math.min(1, range.getMin());
        Column column = columns.get(0);
        reading.remark("The numbers in " + column.name() + " start again, so the rows keep their order.");
        double[] counted = IntStream.range(0, keys.length)
                .mapToDouble(row -> keys[row] + length * cycles[row])
                .toArray();
        boolean recur = Arrays.stream(counted).distinct().count()
                > Arrays.stream(keys).distinct().count();
        return new Stamps(
                columns,
                counted,
                false,
                recur
                        ? row -> column.shown(row) + (cycles[row] == 0 ? "" : " (round " + (cycles[row] + 1) + ")")
                        : null);
    }

    private boolean runSideBySide(Reading reading) {
        return !ParallelSeries.parting(reading, keys).isEmpty();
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
                column -> column.is(ColumnKind.SEQUENCE)
                        && CalendarParts.holdsYears(column)
                        && (repeats(column) || 2 * column.filled() < column.size()),
                column -> column.is(ColumnKind.SEQUENCE) && Heading.namesPeriod(column.heading()) && !repeats(column),
                column -> column.is(ColumnKind.SEQUENCE) && Heading.namesPeriod(column.heading()),
                column -> column.is(ColumnKind.TEXT) && PeriodLabels.of(column).isPresent(),
                column -> column.is(ColumnKind.SEQUENCE) && !repeats(column),
                column -> column.is(ColumnKind.SEQUENCE) && column.said().isEmpty() && wraps(column),
                column -> column.is(ColumnKind.CLOCK) && steps(column).allMatch(sign -> sign > 0));
        return preferences.stream()
                .map(reading::free)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean repeats(Column column) {
        return column.names().labels().size() < column.filled();
    }

    /** Numbers that start again after a week or more are periods. Fewer may be the codes of groups that take turns. */
    private static boolean wraps(Column column) {
        return column.names().labels().size() >= FEWEST_IN_CYCLE
                && Cycles.of(IntStream.range(0, column.size())
                                .mapToDouble(column::stored)
                                .toArray())
                        .isPresent();
    }

    private static IntStream steps(Column column) {
        return IntStream.range(1, column.size())
                .map(row -> (int) Math.signum(column.stored(row) - column.stored(row - 1)));
    }

    private static boolean isHeaded(Column column, Heading heading) {
        return column.said().equals(Optional.of(heading));
    }

    private static Stamps of(Reading reading, Column column) {
        Optional<Stamps> labelled = PeriodLabels.of(column).map(keys -> new Stamps(List.of(column), keys, false, null));
        if (column.is(ColumnKind.DATES)) {
            return labelled.orElseGet(() -> ofDates(reading, column));
        }
        CalendarParts parts = new CalendarParts(reading, column);
        Optional<Column> year = parts.find(Heading.YEAR);
        for (Heading unit :
                year.isPresent() ? List.of(Heading.MONTH, Heading.WEEK, Heading.QUARTER) : List.<Heading>of()) {
            Optional<Column> within = parts.find(unit).filter(part -> part == column || year.get() == column);
            if (within.isPresent()) {
                return ofParts(
                        year.get(),
                        within.get(),
                        unit,
                        unit == Heading.MONTH ? parts.find(Heading.DAY) : Optional.empty());
            }
        }
        if (column.is(ColumnKind.TEXT, ColumnKind.PASS_FAIL)) {
            return labelled.orElseGet(() -> ofDates(reading, column));
        }
        return new Stamps(List.of(column), column.numbers(), false, null);
    }

    /** Where dates repeat, a column of clock times completes them. */
    private static Stamps ofDates(Reading reading, Column column) {
        double[] keys = column.serials();
        List<Column> clocks = reading.free(other -> other.is(ColumnKind.CLOCK));
        if (clocks.size() != 1 || Arrays.stream(keys).distinct().count() == keys.length) {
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
            keys[row] = DateNumbers.serial(start, years.dayZero());
            labels[row] = label(start, (int) year[row], unit, number, day != null);
        }
        List<Column> columns = new ArrayList<>(List.of(years, within));
        days.ifPresent(columns::add);
        return new Stamps(columns, keys, true, row -> labels[row]);
    }

    /** Such as 3, "Mar", "Q3" or "W03"; 0 for anything else. */
    private static int numberWithin(Column within, int row) {
        String text = Text.format("%s", within.content(row));
        return text.matches("(?i)(q|m|w|kw|week|wk|woche|month|monat)?[ .-]?\\d{1,2}")
                ? Integer.parseInt(text.replaceAll("\\D", ""))
                : CalendarNames.month(text);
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
