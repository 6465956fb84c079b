package org.verdict.table.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.DateText;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;

/**
 * A table's rows as periods in date order, from the first to the last that has a value. Periods count from 0, and
 * include those that the table lacks. Without dates, the rows are the periods.
 */
public final class TimeSeries {
    private static final int ABSENT = -1;

    private final Column values;
    private final Stamps stamps;
    private final Spacing spacing;
    private final int[] rows;
    private final Optional<Per> per;
    private LocalDateTime[] times;

    private TimeSeries(Column values, Stamps stamps, Spacing spacing, int[] ordered, Optional<Per> per) {
        this.per = per;
        this.values = values;
        this.stamps = stamps;
        this.spacing = spacing;
        this.rows = new int[spacing.length()];
        Arrays.fill(rows, ABSENT);
        for (int i = 0; i < ordered.length; i++) {
            rows[spacing.places()[i]] = ordered[i];
        }
    }

    /** Takes the rows of a table without dates as they come. */
    public static TimeSeries ofRows(Reading reading, Column values) {
        int[] rows = trimmed(
                IntStream.range(0, values.size())
                        .filter(row -> !values.isSummary(row))
                        .toArray(),
                values);
        reading.remark("With no dates, a period is its row number in the sheet.");
        return new TimeSeries(values, null, Spacing.uneven(rows.length), rows, Optional.empty());
    }

    /** Takes rows that each have a period of their own. */
    public static TimeSeries of(Reading reading, DateRuns runs, Column values) {
        return of(reading, runs.stamps(), runs.rows(), values, Optional.empty());
    }

    /** Takes some rows, in order of time, as one step each, however far apart they are. */
    public static TimeSeries ofEvents(Optional<DateRuns> runs, int[] rows, Column values) {
        return new TimeSeries(
                values, runs.map(DateRuns::stamps).orElse(null), Spacing.uneven(rows.length), rows, Optional.empty());
    }

    static TimeSeries of(Reading reading, Stamps stamps, int[] rows, Column values, Optional<Per> per) {
        int[] ordered = trimmed(rows, values);
        double[] keys =
                Arrays.stream(ordered).mapToDouble(row -> stamps.keys()[row]).toArray();
        Optional<Spacing> even = stamps.spacingOf(keys);
        if (even.isEmpty()) {
            reading.remark("The periods are unevenly spaced, so each counts as one step.");
        }
        TimeSeries series = new TimeSeries(values, stamps, even.orElse(Spacing.uneven(keys.length)), ordered, per);
        series.accountForGaps(reading, ordered, keys);
        return series;
    }

    /** The period of the calendar whose rows were combined, if any. */
    public Optional<Per> per() {
        return per;
    }

    /** The first column that says when each period is, unless they are rows. */
    public Optional<Column> dates() {
        return Optional.ofNullable(stamps).map(found -> found.columns().get(0));
    }

    /** The number of periods. */
    public int length() {
        return rows.length;
    }

    /** Whether the table has a row for the period. */
    public boolean isPresent(int period) {
        return rows[period] != ABSENT;
    }

    /** The period's row in the columns, for {@link Column#address} and the like. It must be present. */
    public int row(int period) {
        return rows[period];
    }

    /** Puts a column's values, such as {@link Column#numbers}, in order of periods, with NaN for absent ones. */
    public double[] arrange(double[] byRow) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row == ABSENT ? Double.NaN : byRow[row])
                .toArray();
    }

    /** The period as a result: its date cell's content, or its sheet row; "" if it is absent. */
    public Object content(int period) {
        if (!isPresent(period)) {
            return "";
        }
        return stamps == null ? (Object) (double) values.sheetRow(rows[period]) : stamps.content(rows[period]);
    }

    /** Where a present period lies on an axis: its date as a serial number, its period number, or its sheet row. */
    public double position(int period) {
        return key(period);
    }

    /**
     * The period in a sentence: "1899", "Mar 2024", "week 12" or "row 7". An absent one is named by the next present.
     */
    public String label(int period) {
        int present = period;
        while (!isPresent(present)) {
            present++;
        }
        int row = rows[present];
        if (stamps == null) {
            return "row " + values.sheetRow(row);
        }
        Column column = stamps.columns().get(0);
        if (stamps.areDates()) {
            boolean bare = !stamps.areJoined()
                    && column.text(row) == null
                    && column.format(row).meaning() != Format.Meaning.DATE;
            return bare ? time(present).toLocalDate().toString() : stamps.label(row);
        }
        boolean speaksForItself =
                column.is(ColumnKind.CLOCK, ColumnKind.TEXT, ColumnKind.DATES) || spacing.perYear() <= 1;
        return speaksForItself
                ? stamps.label(row)
                : (column.heading().isEmpty() ? "period" : column.heading()) + " " + stamps.label(row);
    }

    /** The label with its preposition: "on 2024-03-01" for a day, "in 1899", "in the week of 2024-03-04". */
    public String when(int period) {
        String label = label(period);
        boolean namesDay =
                isDated() && label.replaceAll("\\P{Alnum}+", " ").strip().split(" ", -1).length >= 3;
        if (namesDay && List.of("week", "month", "quarter", "year").contains(noun())) {
            return "in the " + noun() + " of " + label;
        }
        return (namesDay ? "on " : "in ") + label;
    }

    /** What one period is called: "day", "week", "month", "quarter", "year", "hour", or else "period". */
    public String noun() {
        return spacing.noun();
    }

    /** Whether the periods have calendar dates, and not just years, numbers or rows. */
    public boolean isDated() {
        return stamps != null && stamps.areDates();
    }

    /** The time of a period of a dated series, absent or not. */
    public LocalDateTime time(int period) {
        if (times == null) {
            times = new LocalDateTime[rows.length];
            for (int i = 0; i < times.length; i++) {
                times[i] = isPresent(i)
                        ? DateNumbers.serial(stamps.keys()[rows[i]], dayZero()).orElseThrow()
                        : spacing.next().apply(times[i - 1]);
            }
        }
        return times[period];
    }

    /** The periods in a week, if it holds several: 7 for days, 5 for working days, 168 for hours. */
    public OptionalDouble periodsPerWeek() {
        return several(spacing.perWeek());
    }

    /** The periods in a year, if it holds several: 12 for months, about 52.18 for weeks. */
    public OptionalDouble periodsPerYear() {
        return several(spacing.perYear());
    }

    /** The last period that is not after the given one. One before the first period is refused. */
    public int lastUpTo(PeriodChoice choice) {
        double limit = keyOf(choice, found -> found.end().minusNanos(1_000_000));
        int last = rows.length - 1;
        while (last >= 0 && (!isPresent(last) || key(last) > limit)) {
            last--;
        }
        if (last < 0) {
            throw outside(choice);
        }
        return last;
    }

    /** The first period that is not before the given one. One after the last period is refused. */
    public int firstFrom(PeriodChoice choice) {
        double limit = keyOf(choice, DateText.Span::start);
        return IntStream.range(0, rows.length)
                .filter(period -> isPresent(period) && key(period) >= limit)
                .findFirst()
                .orElseThrow(() -> outside(choice));
    }

    private InputException outside(PeriodChoice choice) {
        return new InputException(
                "%s is %s, but it must be one of the table's periods, which run from %s to %s.",
                choice.argument(), Cell.describe(choice.given()), label(0), label(rows.length - 1));
    }

    private double key(int period) {
        return stamps == null ? values.sheetRow(rows[period]) : stamps.keys()[rows[period]];
    }

    /** A year, month or day stands for one of its moments. */
    private double keyOf(PeriodChoice choice, Function<DateText.Span, LocalDateTime> moment) {
        String text = Text.format("%s", choice.given());
        double number = choice.given() instanceof Double given
                ? given
                : NumberText.parse(text, true).orElse(Double.NaN);
        OptionalInt same = IntStream.range(0, rows.length)
                .filter(period -> content(period).equals(choice.given()))
                .findFirst();
        if (same.isPresent()) {
            return key(same.getAsInt());
        }
        if (!isDated() && !Double.isNaN(number)) {
            return number;
        }
        Optional<DateText.Span> span = isDated() ? stamps.columns().get(0).span(text) : Optional.empty();
        // A date such as 01/03/24 is settled by being just what a cell shows.
        Supplier<Optional<Double>> shown = () -> IntStream.range(0, rows.length)
                .filter(period -> isPresent(period) && Names.key(label(period)).equals(Names.key(text)))
                .mapToObj(this::key)
                .findFirst();
        return span.map(found -> DateNumbers.serial(moment.apply(found), dayZero()))
                .or(shown)
                .orElseThrow(() -> new WrongKindException(
                        "%s is %s, but it must be a period as the table gives them, such as %s.",
                        choice.argument(), Cell.describe(choice.given()), label(rows.length / 2)));
    }

    private LocalDate dayZero() {
        return values.dayZero();
    }

    private static OptionalDouble several(double periods) {
        return periods >= 2 ? OptionalDouble.of(periods) : OptionalDouble.empty();
    }

    private static int[] trimmed(int[] rows, Column values) {
        int from = 0;
        int to = rows.length;
        while (from < to && values.isMissing(rows[from])) {
            from++;
        }
        while (from < to && values.isMissing(rows[to - 1])) {
            to--;
        }
        if (from == to) {
            throw noValues(values);
        }
        return Arrays.copyOfRange(rows, from, to);
    }

    static WrongKindException noValues(Column values) {
        return new WrongKindException("%s holds no values in rows that have a period.", values.quoted());
    }

    private void accountForGaps(Reading reading, int[] ordered, double[] keys) {
        int absent = rows.length - ordered.length;
        if (absent > 0) {
            reading.remark(Text.format(
                    "%s no row, and %s as missing.",
                    Text.count(absent, noun()) + (absent == 1 ? " has" : " have"), absent == 1 ? "counts" : "count"));
        }
        int last = keys.length - 1;
        for (int end : last >= 10 ? List.of(0, last) : List.<Integer>of()) {
            double gap = Math.abs(keys[end] - keys[end == 0 ? 1 : last - 1]);
            if (2 * gap > keys[last] - keys[0]) {
                reading.doubt(
                        "%s is %s, far from all other periods; check it for a typing error.",
                        stamps.columns().get(0).address(ordered[end]), stamps.label(ordered[end]));
            }
        }
    }
}
