package org.verdict.question.life;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.life.LifeLayout.Group;
import org.verdict.question.life.LifeRows.Row;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.words.DateNumbers;
import org.verdict.table.words.Listing;

/** Lives from the dates on which units started and ended, in days. A unit with no end is still running. */
final class DatedLives {
    /** So many dates, all on the first of a month, stand for their months. */
    private static final int FEWEST_MONTHS = 3;

    private static final double DAYS_IN_MONTH = 30;

    private final Reading reading;
    private final LifeQuestion asked;
    private final Column began;
    private final Column ended;

    private DatedLives(Reading reading, LifeQuestion asked, Column began, Column ended) {
        this.reading = reading;
        this.asked = asked;
        this.began = reading.use("began", began);
        this.ended = reading.use("ended", ended);
    }

    /** The lives, if the dates are named, or if two columns are such dates and none could hold every unit's age. */
    static Optional<LifeLayout> in(Reading reading, LifeQuestion asked, Optional<Column> causes) {
        Optional<LifeLayout> shipments = Shipments.dated(reading, asked);
        if (shipments.isPresent()) {
            return shipments;
        }
        if (asked.began().isNamed() || asked.ended().isNamed()) {
            if (asked.times().isNamed() || asked.starts().isNamed()) {
                throw new WrongKindException(
                        "The lives come from began and ended, so times and starts must be left out.");
            }
            Column began = reading.required(asked.began(), "dates of starting", column -> column.is(ColumnKind.DATES));
            Column ended = reading.required(asked.ended(), "dates of failure", column -> column.is(ColumnKind.DATES));
            return Optional.of(new DatedLives(reading, asked, began, ended).read(causes));
        }
        List<Column> dates = reading.free(column -> column.is(ColumnKind.DATES));
        if (dates.size() != 2
                || !Stream.of(asked.times(), asked.starts(), asked.began(), asked.ended())
                        .allMatch(choice -> choice.isOmitted())) {
            return Optional.empty();
        }
        int first = couldBe(dates.get(0), dates.get(1)) ? 0 : 1;
        Column ended = dates.get(1 - first);
        int[] open = IntStream.range(0, ended.size()).filter(ended::isMissing).toArray();
        List<Column> ages = reading.free(column -> LifeColumns.mayHoldAges(column)
                && (open.length == 0 || Arrays.stream(open).anyMatch(row -> !column.isMissing(row))));
        return ages.isEmpty() && couldBe(dates.get(first), ended)
                ? Optional.of(new DatedLives(reading, asked, dates.get(first), ended).read(causes))
                : Optional.empty();
    }

    /** Whether both hold dates, and most ends come after their starts. */
    static boolean couldBe(Column began, Column ended) {
        if (!began.is(ColumnKind.DATES) || !ended.is(ColumnKind.DATES)) {
            return false;
        }
        try {
            double[] starts = began.unfiltered().serials();
            double[] ends = ended.unfiltered().serials();
            return 2
                            * IntStream.range(0, ends.length)
                                    .filter(row -> ends[row] > starts[row])
                                    .count()
                    > ended.unfiltered().filled();
        } catch (WrongKindException notAllDates) {
            // The cell is named when the column is used.
            return began.number() < ended.number();
        }
    }

    /** The last day of the time that {@code until} covers, or its moment if it has a time of day. */
    static LocalDateTime until(PeriodChoice until, Column dates) {
        LocalDateTime end = dates.span(Text.format("%s", until.given()))
                .orElseThrow(() -> new WrongKindException(
                        "until is %s, but it must be a date, such as 2024-06-30.", Cell.describe(until.given())))
                .end();
        return end.toLocalTime().equals(LocalTime.MIDNIGHT) ? end.minusDays(1) : end;
    }

    /** Whether the dates stand for whole months, since all have one day of the month. */
    static boolean areMonths(Column... columns) {
        List<LocalDateTime> dates = Arrays.stream(columns)
                .flatMap(column -> Arrays.stream(column.unfiltered().dates()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return dates.size() >= FEWEST_MONTHS
                && (dates.stream().map(LocalDateTime::getDayOfMonth).distinct().count() == 1
                        || dates.stream().allMatch(date -> date.plusDays(1).getDayOfMonth() == 1));
    }

    private LifeLayout read(Optional<Column> causes) {
        double[] starts = began.serials();
        double[] ends = ended.serials();
        double[] marks = marks(causes);
        double[] counts = reading.optional(asked.counts(), LifeComparison::countsUnits)
                .map(Column::counts)
                .orElseGet(() ->
                        IntStream.range(0, starts.length).mapToDouble(row -> 1).toArray());
        double until = until();
        // A return known only by its month came in the month of age that ended then.
        LocalDateTime[] months = areMonths(began, ended) ? ended.dates() : null;
        List<Group> groups = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        List<String> omitted = new ArrayList<>();
        for (int row = 0; row < starts.length; row++) {
            check(row, starts[row], ends[row], marks[row]);
            if (!(starts[row] <= until && counts[row] > 0)) {
                omitted.addAll(Double.isNaN(starts[row]) || counts[row] == 0 ? List.of() : List.of(began.address(row)));
                continue;
            }
            boolean over = Math.floor(ends[row]) <= until;
            boolean failed = over && marks[row] != 0;
            double age = (over ? ends[row] : until) - starts[row];
            groups.add(
                    failed
                            ? failure(row, starts[row], age, months, counts[row])
                            : Group.of(row, age, Double.POSITIVE_INFINITY, counts[row]));
            rows.add(new Row(row, age, failed ? counts[row] : 0, failed ? 0 : counts[row]));
        }
        account(rows, omitted, until, months != null);
        return new LifeLayout(List.copyOf(groups), "days", 0, List.copyOf(rows), Optional.empty());
    }

    /** A failure on the first date came within the first day or month. */
    private Group failure(int row, double start, double age, LocalDateTime[] months, double count) {
        if (age == 0) {
            return Group.of(row, 0, months == null ? 1 : DAYS_IN_MONTH, count);
        }
        double since = months == null ? age : DateNumbers.serial(months[row].minusMonths(1), ended.dayZero()) - start;
        return Group.of(row, Math.max(0, since), age, count);
    }

    private void account(List<Row> rows, List<String> omitted, double until, boolean monthly) {
        double[] ends = ended.serials();
        if (rows.stream().noneMatch(row -> row.time() > 0)) {
            throw new InputException(
                    "No unit has run for any time since its date in %s: give a later date as until.", began.quoted());
        }
        if (!omitted.isEmpty()) {
            reading.doubt(
                    "Left out %s with a start after until, or with no count (%s).",
                    Text.count(omitted.size(), "row"), Listing.of(omitted));
        }
        long atLast = Arrays.stream(ends).filter(end -> end == until).count();
        if (!monthly
                && rows.stream().allMatch(row -> row.failed() > 0)
                && atLast >= UnitList.FEWEST_IN_A_PILE
                && 4 * atLast >= rows.size()) {
            reading.doubt(
                    "Every unit is taken to have failed, %s of them on the last date; if those were still"
                            + " running, clear their ends.",
                    atLast);
        }
        reading.keepBlanks(ended);
        reading.remark(Text.format(
                "Lives are the days from %s to %s%s.",
                began.name(), ended.name(), monthly ? ", known to the month" : ""));
        if (Arrays.stream(ends).anyMatch(Double::isNaN) && asked.until().isEmpty()) {
            reading.announce(Text.format(
                    "Units with no end are taken to have run until %s, the table's latest date; give until if"
                            + " they ran longer.",
                    DateNumbers.serial(until, began.dayZero()).orElseThrow().toLocalDate()));
        }
    }

    private double until() {
        return asked.until()
                .map(given -> DateNumbers.serial(until(given, began), began.dayZero()))
                .orElseGet(() -> Stream.of(began, ended)
                        .flatMapToDouble(
                                column -> Arrays.stream(column.unfiltered().serials()))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow(() -> new WrongKindException("%s holds no date.", began.quoted())));
    }

    /** For each row 1 if it is marked as failed, 0 if as not failed, or NaN: an end may be the day it was last seen. */
    private double[] marks(Optional<Column> causes) {
        Optional<double[]> failed = reading.optional(
                        asked.failed(),
                        column -> column.saysPassOrFail()
                                || (LifeHeading.of(column) == LifeHeading.FAILED && LifeColumns.isPassFail(column)))
                .map(Column::failures);
        return failed.or(() -> reading.optional(
                                asked.removed(),
                                column ->
                                        LifeHeading.of(column) == LifeHeading.REMOVED && LifeColumns.isPassFail(column))
                        .map(column -> Arrays.stream(column.successes())
                                .map(mark -> 1 - mark)
                                .toArray()))
                .orElseGet(() -> IntStream.range(0, began.size())
                        .mapToDouble(row -> causes.filter(column ->
                                                !column.isMissing(row) && FailureModes.isNoCause(column.shown(row)))
                                        .isPresent()
                                ? 0
                                : Double.NaN)
                        .toArray());
    }

    private void check(int row, double start, double end, double mark) {
        if (Double.isNaN(start) && !Double.isNaN(end)) {
            throw began.refusal(row, "a date for every unit that has an end");
        }
        if (end < start) {
            throw new InputException(
                    "%s is %s, but a unit cannot end before it began, on the %s in %s.",
                    ended.address(row), ended.shown(row), began.shown(row), began.address(row));
        }
        if (mark == 1 && Double.isNaN(end)) {
            throw ended.refusal(row, "a date for every unit that failed");
        }
    }
}
