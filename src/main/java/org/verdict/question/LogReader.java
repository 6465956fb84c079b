package org.verdict.question;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.question.DatedValues.Rows;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Derived;
import org.verdict.table.Derived.Place;
import org.verdict.table.Reading;
import org.verdict.table.grid.Format;
import org.verdict.table.time.DateRuns;
import org.verdict.table.time.Per;
import org.verdict.table.time.Periods;
import org.verdict.table.time.Stamps;
import org.verdict.table.time.TimeSeries;

/** Reads a log, which has a row for each event or for each unit that passed or failed, as counts by period. */
record LogReader(Reading reading, ColumnChoice dates, Optional<Per> per) {
    /**
     * The series of a table that has no column of numbers, or is to be read as if it had none: its rows are counted.
     */
    Optional<DatedValues> rows(ColumnChoice values, ColumnChoice sizes) {
        boolean numbers = values.isOmitted()
                && !reading.free(column -> column.is(ColumnKind.NUMBERS)).isEmpty();
        if (numbers
                || reading.named(values)
                        .filter(column -> !column.is(ColumnKind.PASS_FAIL))
                        .isPresent()) {
            return Optional.empty();
        }
        Optional<Column> outcomes = reading.optional(values, column -> column.is(ColumnKind.PASS_FAIL));
        if (sizes.isNamed()) {
            throw new WrongKindException(
                    "sizes is given, but the rows of a log are counted, and have none: leave it out, or name a"
                            + " column of counts as %s.",
                    values.argument());
        }
        Optional<Stamps> stamps = Stamps.choose(reading, dates);
        if (outcomes.isPresent()) {
            return Optional.of(
                    passesAndFailures(stamps, outcomes.get(), outcomes.get().failures()));
        }
        Column when = reading.account()
                .role(dates.argument())
                .map(role -> role.columns().get(0))
                .orElseThrow(() -> reading.absent(values, "numbers"));
        DateRuns runs = new DateRuns(reading, stamps.orElseThrow(), when);
        if (values.isOmitted()
                && per.isEmpty()
                && (runs.usualRows().isPresent() && runs.presence() > SeriesReader.FEW_ABSENT)) {
            // A row for every period is no log of events, but a record whose values were not understood.
            throw reading.absent(values, "numbers");
        }
        double[] ones = new double[reading.rows()];
        Arrays.fill(ones, 1);
        return Optional.of(events(runs, when, "events", ones, "The rows were counted by %s."));
    }

    /** Counts the events of a log. */
    DatedValues events(DateRuns runs, Column source, String heading, double[] counts, String sentence) {
        Periods periods = Periods.ofLog(reading, runs, per.orElse(Per.AUTO), Counts.total(counts));
        reading.announce(Text.format(sentence, periods.noun()));
        Rows rows = new Rows(periods, source);
        double[] totals = rows.each(counts, StatUtils::sum);
        Arrays.setAll(totals, period -> periods.rowsOf(period).length == 0 ? 0 : totals[period]);
        new ShortPeriods(reading, periods).leaveOut(totals, periods.coverage(source, true));
        Column result = periods.column(source, heading, totals);
        return new DatedValues(
                periods.series(reading, result), result, Optional.empty(), Counts.areWhole(counts), Optional.of(rows));
    }

    private DatedValues passesAndFailures(Optional<Stamps> stamps, Column outcomes, double[] failed) {
        Optional<DateRuns> runs = stamps.map(found -> new DateRuns(reading, found, outcomes));
        if (runs.isPresent() && (runs.get().areDated() || runs.get().repeat())) {
            return passesAndFailures(runs.get(), outcomes, failed);
        }
        IntFunction<List<Place>> own = row -> List.of(new Place(outcomes, row));
        Column values = Derived.figures(outcomes, subject(outcomes), ColumnKind.NUMBERS, Format.GENERAL, failed, own);
        double[] ones = Arrays.stream(failed).map(mark -> 0 * mark + 1).toArray();
        Optional<Column> units =
                Optional.of(Derived.figures(outcomes, "units", ColumnKind.NUMBERS, Format.GENERAL, ones, own));
        return runs.map(found ->
                        new DatedValues(TimeSeries.of(reading, found, values), values, units, true, Optional.empty()))
                .orElseGet(() -> DatedValues.undated(reading, per, values, units, true));
    }

    DatedValues passesAndFailures(DateRuns runs, Column outcomes, double[] failed) {
        Periods periods = Periods.ofLog(reading, runs, per.orElse(Per.AUTO), Counts.total(failed));
        Rows rows = new Rows(periods, outcomes);
        String subject = subject(outcomes);
        reading.announce(Text.format(
                "Each row is one unit, and %s were counted by %s.",
                subject.equals(outcomes.heading()) ? "those marked in " + subject : subject, periods.noun()));
        Column values = periods.column(outcomes, subject, rows.each(failed, StatUtils::sum));
        Column units = periods.column(outcomes, "units", rows.each(failed, marks -> marks.length));
        return new DatedValues(periods.series(reading, values), values, Optional.of(units), true, Optional.of(rows));
    }

    /** Yes and 1 answer the heading; pass and fail speak for themselves. */
    private static String subject(Column outcomes) {
        return outcomes.saysPassOrFail() || outcomes.heading().isEmpty() ? "failures" : outcomes.heading();
    }
}
