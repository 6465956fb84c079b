package org.verdict.question;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.question.DatedValues.Rows;
import org.verdict.table.Account;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.time.DateRuns;
import org.verdict.table.time.Per;
import org.verdict.table.time.Periods;
import org.verdict.table.time.Stamps;
import org.verdict.table.time.TimeSeries;

/**
 * Reads a series from a table as it is kept: with a row a period or several, or as a log of events or of passes and
 * failures.
 *
 *
 */
public record SeriesReader(Reading reading, ColumnChoice dates, Optional<Per> per, Cumulative cumulative) {
    /** Where so many counts are 1 and none is 0, the periods with nothing to count have no row. */
    private static final double MANY_ONES = 0.2;

    /** A few absent periods may just have been missed. */
    static final double FEW_ABSENT = 0.9;

    /** One with a question's arguments. */
    public SeriesReader(Reading reading, SeriesQuestion<?, ?> asked) {
        this(reading, asked.dates(), asked.per(), asked.cumulative());
    }

    /** The series of a table that has no column of numbers, or whose values are "none": its rows are counted. */
    public Optional<DatedValues> log(ColumnChoice values, ColumnChoice sizes) {
        return logs().rows(values, sizes);
    }

    /** The series in some columns. Call it after choosing all others, so that none of them is taken for dates. */
    public DatedValues read(ValueColumns given, Combine combine) {
        return read(given, combine, Stamps.choose(reading, dates));
    }

    /** The same, where the periods are already known. */
    DatedValues read(ValueColumns given, Combine combine, Optional<Stamps> periods) {
        Optional<DateRuns> dated = periods.map(stamps -> new DateRuns(reading, stamps, given.counts()));
        ValueColumns columns = perPeriod(
                given,
                dated.map(DateRuns::rows)
                        .orElseGet(() -> IntStream.range(0, reading.rows()).toArray()));
        Column values = columns.counts();
        if (dated.isEmpty()) {
            return DatedValues.undated(reading, per, values, columns.sizes(), false);
        }
        DateRuns runs = dated.get();
        boolean asked = per.isPresent() && (per.get() != Per.AUTO || runs.repeat() || !runs.areRegular());
        boolean mayBeLog = Counts.areWhole(values.numbers()) && columns.sizes().isEmpty() && combine != Combine.MEAN;
        return (mayBeLog ? asLog(runs, values, asked) : Optional.<DatedValues>empty())
                .orElseGet(() -> asRecords(runs, columns, combine, asked));
    }

    /** Where the counts are running totals, so may their sizes be. */
    private ValueColumns perPeriod(ValueColumns given, int[] order) {
        RunningTotals totals = new RunningTotals(reading, cumulative);
        return totals.differences(given.counts(), order)
                .map(counts -> new ValueColumns(counts, given.sizes().map(sizes -> totals.ofSizes(sizes, order))))
                .orElse(given);
    }

    private Optional<DatedValues> asLog(DateRuns runs, Column values, boolean asked) {
        double[] numbers = values.numbers();
        if ((runs.repeat() || asked) && arePassOrFail(numbers, runs)) {
            return Optional.of(logs().passesAndFailures(runs, values, numbers));
        }
        if (isLog(numbers, runs)) {
            return Optional.of(logs().events(
                            runs,
                            values,
                            values.heading(),
                            numbers,
                            "The counts were added by %s, with 0 where there is no row."));
        }
        if (!asked && Counts.least(numbers) == 1 && runs.presence() > 0 && runs.presence() < 1) {
            reading.doubt(
                    "No count is 0, and some periods have no row; if nothing happened then, give %s to count them"
                            + " as 0.",
                    Per.AUTO.option());
        }
        return Optional.empty();
    }

    private DatedValues asRecords(DateRuns runs, ValueColumns columns, Combine combine, boolean asked) {
        Column values = columns.counts();
        if (!asked && !runs.repeat()) {
            return new DatedValues(
                    TimeSeries.of(reading, runs, values), values, columns.sizes(), false, Optional.empty());
        }
        if (!asked && runs.areRegular() && runs.typicalRows() == 1) {
            throw runs.repeated();
        }
        return combined(runs, columns, combine);
    }

    private DatedValues combined(DateRuns runs, ValueColumns columns, Combine combine) {
        Column values = columns.counts();
        double[] numbers = values.numbers();
        boolean added =
                combine == Combine.AUTO ? columns.sizes().isPresent() || Counts.areIn(values) : combine == Combine.SUM;
        boolean totals = added && columns.sizes().isEmpty();
        if (totals && !runs.areRegular()) {
            doubtEvents(values);
            return logs().events(
                            runs,
                            values,
                            values.heading(),
                            numbers,
                            "The values were added by %s, with 0 where there is no row.");
        }
        Per asked = per.orElse(Per.AUTO);
        Periods periods = asked == Per.AUTO && !runs.areRegular() && (added || !runs.repeat())
                ? Periods.ofLog(reading, runs, asked, added ? Counts.total(numbers) : numbers.length)
                : Periods.ofRecords(runs, asked);
        Rows rows = new Rows(periods, values);
        announce(periods, added);
        double[] figures = rows.each(numbers, added ? StatUtils::sum : StatUtils::mean);
        if (totals) {
            new ShortPeriods(reading, periods).leaveOut(figures, periods.coverage(values, false));
            new ShortPeriods(reading, periods).doubtLengths(figures);
        }
        Column result = periods.column(values, values.heading(), figures);
        return new DatedValues(
                periods.series(reading, result), result, columns.sizes().map(rows::total), false, Optional.of(rows));
    }

    /** Subgroups that a column names speak for themselves. */
    private void announce(Periods periods, boolean added) {
        if (per.isPresent() || reading.account().role("subgroups").isEmpty()) {
            reading.announce(Text.format("The rows of each %s were %s.", periods.noun(), added ? "added" : "averaged"));
        }
    }

    /** The only numbers in a log may be something about each event, such as its cost. */
    private void doubtEvents(Column values) {
        reading.account().roles().stream()
                .filter(role -> role.columns().contains(values) && role.certainty() != Account.Certainty.NAMED)
                .forEach(role -> reading.doubt(Doubt.ifItMatters(
                        "%s was added up; if each row is one event, give %s to count the rows.",
                        values.quoted(), new Option(role.argument(), "none"))));
    }

    private LogReader logs() {
        return new LogReader(reading, dates, per);
    }

    /** Whether there is a row only where something happened. */
    private boolean isLog(double[] counts, DateRuns runs) {
        if (Counts.least(counts) != 1
                || (runs.presence() == 1 && runs.usualRows().isPresent())) {
            return false;
        }
        long ones = Arrays.stream(counts).filter(count -> count == 1).count();
        boolean sparse = runs.presence() < FEW_ABSENT && (runs.areDated() || runs.presence() > 0);
        return per.isPresent() || (sparse && ones >= MANY_ONES * counts.length);
    }

    /** A 1 or 0 for each day of a calendar is a count, but among several rows a day it is one unit's result. */
    private static boolean arePassOrFail(double[] numbers, DateRuns runs) {
        return Counts.least(numbers) == 0
                && Arrays.stream(numbers).noneMatch(number -> number > 1)
                && !runs.usualRows().equals(OptionalInt.of(1));
    }
}
