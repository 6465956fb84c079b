package org.verdict.question.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.charts.ChartKind;
import org.verdict.charts.Observations;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.Counts;
import org.verdict.question.Data;
import org.verdict.question.DatedValues;
import org.verdict.question.ValueColumns;
import org.verdict.sheet.declare.Words;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Derived;
import org.verdict.table.Reading;
import org.verdict.table.grid.Format;
import org.verdict.table.time.DateRuns;
import org.verdict.table.time.Stamps;
import org.verdict.table.time.TimeSeries;

/** Reads the times, or the cases, between rare events: from a column of them, or from a log. */
record Gaps(Reading reading, ChartQuestion asked) {
    /** Events that are fewer days apart, on average, are better counted by period. */
    private static final double RARE = 2;

    private static final String BETWEEN = "between|since (?:the )?(?:last|previous)|zwischen";
    private static final String TIME = "time|days?|hours?|minutes?|weeks?|months?|years?|zeit|tage|stunden";

    /** The gaps, if they were asked for or the table calls for them. */
    Optional<ChartTable> read() {
        ChartKind kind = asked.kind();
        boolean wanted = kind == ChartKind.T || kind == ChartKind.G;
        if (!wanted && !isLeftOpen()) {
            return Optional.empty();
        }
        if (asked.per().isPresent()) {
            throw new WrongKindException(
                    "A %s chart has a point for each event, so per must be left out.", Words.of(kind));
        }
        List<Column> offered = asked.values().is("none")
                ? List.of()
                : reading.named(asked.values()).map(List::of).orElseGet(this::offered);
        if (offered.isEmpty()) {
            return times(wanted);
        }
        return inColumns(offered, wanted);
    }

    private Optional<ChartTable> inColumns(List<Column> offered, boolean wanted) {
        Column first = offered.get(0);
        if (offered.size() == 1
                && (first.is(ColumnKind.PASS_FAIL) || (asked.kind() == ChartKind.G && areMarks(first)))) {
            return wanted || hasNoPeriods() ? Optional.of(failures(reading.use("values", first))) : Optional.empty();
        }
        return wanted || (offered.size() == 1 && first.isHeaded(BETWEEN))
                ? Optional.of(given(wanted))
                : Optional.empty();
    }

    /** Whether no argument speaks for another kind. */
    private boolean isLeftOpen() {
        return asked.kind() == ChartKind.AUTO
                && asked.data() == Data.AUTO
                && asked.per().isEmpty()
                && !asked.sizes().isNamed()
                && !asked.subgroups().isNamed();
    }

    /** Whether there is nothing to count passes and failures by. */
    private boolean hasNoPeriods() {
        return !asked.dates().isNamed()
                && reading.free(column -> column.is(ColumnKind.DATES)
                                || (column.said().isPresent()
                                        && 2 * column.names().labels().size() <= column.size()))
                        .isEmpty();
    }

    /** A column that holds the gaps. */
    private ChartTable given(boolean wanted) {
        Column gaps = ValueColumns.single(reading, asked.values());
        boolean cases = wanted ? asked.kind() == ChartKind.G : !gaps.isHeaded(TIME) && Counts.areWhole(gaps.numbers());
        double[] numbers = cases ? gaps.counts() : gaps.numbers();
        IntStream.range(0, numbers.length)
                .filter(row -> numbers[row] < 0)
                .findFirst()
                .ifPresent(row -> {
                    throw gaps.refusal(row, "times of 0 or more");
                });
        Optional<DateRuns> runs = runs(gaps);
        int[] rows = IntStream.of(inOrder(runs))
                .filter(row -> !Double.isNaN(numbers[row]))
                .toArray();
        return table(cases ? ChartKind.G : ChartKind.T, runs, rows, gaps);
    }

    private List<Column> offered() {
        List<Column> numbers = reading.free(column -> column.is(ColumnKind.NUMBERS));
        return numbers.isEmpty() ? reading.free(column -> column.is(ColumnKind.PASS_FAIL)) : numbers;
    }

    private static boolean areMarks(Column column) {
        return Arrays.stream(column.lenientNumbers())
                .noneMatch(number -> number != 0 && number != 1 && !Double.isNaN(number));
    }

    /** A log with a row for each event. Its dates are not put to use unless they are to be charted. */
    private Optional<ChartTable> times(boolean wanted) {
        List<Column> dated = reading.named(asked.dates())
                .map(List::of)
                .orElseGet(() -> reading.free(column -> column.is(ColumnKind.DATES)));
        if (!wanted && (dated.size() != 1 || !dated.get(0).is(ColumnKind.DATES) || !areRare(dated.get(0)))) {
            return Optional.empty();
        }
        if (asked.kind() == ChartKind.G) {
            throw new WrongKindException(
                    "A g chart needs the cases between events, or a pass or fail for each case; for the dates of"
                            + " events, give %s.",
                    new Option("kind", "t"));
        }
        if (dated.isEmpty()) {
            throw reading.absent(asked.values(), "times between events, or of their dates");
        }
        Optional<DateRuns> runs = runs(dated.get(0));
        return Optional.of(between(runs.orElseThrow(), runs.get().rows(), dated.get(0)));
    }

    /** Dates at even steps are no events, but a record whose values were not understood. */
    private static boolean areRare(Column dates) {
        double[] days =
                Arrays.stream(dates.serials()).filter(Double::isFinite).sorted().toArray();
        double[] gaps = IntStream.range(1, days.length)
                .mapToDouble(i -> days[i] - days[i - 1])
                .toArray();
        return gaps.length > 1
                && StatUtils.mean(gaps) >= RARE
                && Math.sqrt(StatUtils.variance(gaps)) > StatUtils.mean(gaps) / 10;
    }

    private ChartTable between(DateRuns runs, int[] events, Column source) {
        double[] gaps = new double[reading.rows()];
        boolean whole = IntStream.of(events).allMatch(row -> runs.keyOf(row) % 1 == 0);
        boolean tied = false;
        for (int i = 1; i < events.length; i++) {
            double gap = runs.keyOf(events[i]) - runs.keyOf(events[i - 1]);
            tied |= gap == 0 && whole;
            gaps[events[i]] = gap == 0 && whole ? 0.5 : gap;
        }
        String unit = runs.areDated() ? "day" : "period";
        if (tied) {
            reading.remark(Text.format("Events of one %s were taken to be half a %s apart.", unit, unit));
        }
        return table(
                ChartKind.T,
                Optional.of(runs),
                IntStream.of(events).skip(1).toArray(),
                derived(source, unit + "s between events", gaps));
    }

    /** A row for each case, with whether it failed. */
    private ChartTable failures(Column outcomes) {
        double[] failed = outcomes.failures();
        Optional<DateRuns> runs = runs(outcomes);
        int[] rows = inOrder(runs);
        int[] events = IntStream.of(rows).filter(row -> failed[row] == 1).toArray();
        if (asked.kind() == ChartKind.T) {
            return between(runs.orElseThrow(() -> reading.absent(asked.dates(), "dates")), events, outcomes);
        }
        double[] gaps = new double[failed.length];
        int passed = 0;
        for (int row : rows) {
            gaps[row] = passed;
            passed = failed[row] == 1 ? 0 : passed + (failed[row] == 0 ? 1 : 0);
        }
        if (passed > 0) {
            reading.announce(Text.format(
                    "Since the last failure, %s passed.", passed == 1 ? "1 case has" : passed + " cases have"));
        }
        return table(ChartKind.G, runs, events, derived(outcomes, "cases between failures", gaps));
    }

    private Optional<DateRuns> runs(Column values) {
        return Stamps.choose(reading, asked.dates()).map(stamps -> new DateRuns(reading, stamps, values));
    }

    private int[] inOrder(Optional<DateRuns> runs) {
        return runs.map(DateRuns::rows)
                .orElseGet(() -> IntStream.range(0, reading.rows()).toArray());
    }

    private static Column derived(Column source, String heading, double[] gaps) {
        return Derived.figures(
                source,
                heading,
                ColumnKind.NUMBERS,
                Format.GENERAL,
                gaps,
                row -> List.of(new Derived.Place(source, row)));
    }

    private static ChartTable table(ChartKind kind, Optional<DateRuns> runs, int[] rows, Column gaps) {
        if (rows.length < 2) {
            throw new InputException(
                    "A %s chart needs at least 2 gaps between events, and 25 are better.", Words.of(kind));
        }
        TimeSeries time = TimeSeries.ofEvents(runs, rows, gaps);
        return new ChartTable(
                new DatedValues(time, gaps, Optional.empty(), false, Optional.empty()),
                Observations.of(Observations.single(time.arrange(gaps.numbers()))),
                kind,
                false);
    }
}
