package org.verdict.table.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.verdict.internal.AdviceException;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Derived;
import org.verdict.table.Derived.Place;
import org.verdict.table.Reading;
import org.verdict.table.Steps;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DateNumbers;

/** Rows gathered into periods, and the columns that combining them gives, each with a row for every period. */
public final class Periods {
    /** Fewer leave too little to learn from and to watch. */
    private static final int FEWEST = 20;

    /** With fewer events in a period, on average, most periods say nothing. */
    private static final double ENOUGH_EVENTS = 2;

    /** A weekday that so many days of a log avoid is closed: at random, one in 70 logs would seem to have one. */
    private static final int DAYS_TO_SEE_CLOSING = 40;

    /** So many gaps between events show their pace at an end of a log. */
    private static final int NEAR_AN_END = 5;

    private final DateRuns runs;
    private final Optional<Per> per;
    private final Stamps stamps;

    /** Where each period's runs start, and where the last one's end. */
    private final int[] firstRuns;

    /** The keys at which the periods start, and the last one ends; none unless they are of the calendar. */
    private final double[] edges;

    private final double[] span;

    private Periods(DateRuns runs, Optional<Per> per, Stamps stamps, int[] firstRuns, double[] edges, double[] span) {
        this.runs = runs;
        this.per = per;
        this.stamps = stamps;
        this.firstRuns = firstRuns;
        this.edges = edges;
        this.span = span;
    }

    /**
     * Gathers rows that were kept period by period. With {@link Per#AUTO} the periods are the table's own.
     */
    public static Periods ofRecords(DateRuns runs, Per per) {
        double[] keys = runs.keys();
        if (per == Per.AUTO
                || (!runs.areDated()
                        && runs.spacing()
                                .filter(even -> even.noun().equals(per.noun()))
                                .isPresent())) {
            int[] first = IntStream.range(0, keys.length)
                    .map(run -> runs.rowsOf(run)[0])
                    .toArray();
            return new Periods(
                    runs,
                    Optional.empty(),
                    runs.stamps().select(first),
                    IntStream.rangeClosed(0, keys.length).toArray(),
                    new double[0],
                    new double[0]);
        }
        return ofCalendar(runs, per, new double[] {keys[0], keys[keys.length - 1]});
    }

    /**
     * Gathers a log, with the periods that have no row. With {@link Per#AUTO} they are just long enough to tell
     * something.
     *
     * @param events the number of events in the whole log
     */
    public static Periods ofLog(Reading reading, DateRuns runs, Per per, double events) {
        double[] span = runs.stamps().span(reading);
        if (runs.areDated()) {
            return ofCalendar(runs, per == Per.AUTO ? choose(runs, span, events) : per, span);
        }
        Periods present = ofRecords(runs, per);
        Column numbers = runs.stamps().columns().get(0);
        double[] keys = runs.keys();
        int count = (int) Math.min(Spacing.MOST_PERIODS, span[1] - span[0] + 1);
        boolean fillable = count > keys.length
                && count < Spacing.MOST_PERIODS
                && Arrays.stream(runs.rows())
                        .allMatch(row ->
                                numbers.stored(row) == runs.stamps().keys()[row] && numbers.stored(row) % 1 == 0);
        if (!fillable) {
            return present;
        }
        double[] starts =
                IntStream.range(0, count).mapToDouble(i -> keys[0] + i).toArray();
        return startingAt(runs, Optional.empty(), starts, keys[0] + count, span);
    }

    /** The number of periods. */
    public int count() {
        return firstRuns.length - 1;
    }

    /** The period of the calendar, unless they are the table's own. */
    public Optional<Per> per() {
        return per;
    }

    /** What one is called, such as "week". */
    public String noun() {
        return per.map(Per::noun).or(() -> runs.spacing().map(Spacing::noun)).orElse("period");
    }

    /** A period's name. */
    public String label(int period) {
        return stamps.label(period);
    }

    /** The rows of a period. */
    public int[] rowsOf(int period) {
        return IntStream.range(firstRuns[period], firstRuns[period + 1])
                .flatMap(run -> Arrays.stream(runs.rowsOf(run)))
                .toArray();
    }

    /** For each period, the numbers of its rows that are not NaN. */
    public double[][] gather(double[] byRow) {
        return IntStream.range(0, count())
                .mapToObj(period -> Arrays.stream(rowsOf(period))
                        .mapToDouble(row -> byRow[row])
                        .filter(number -> !Double.isNaN(number))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A column with a figure for each period, which remembers the cells of {@code source} that gave it. */
    public Column column(Column source, String heading, double[] figures) {
        Format format = source.is(ColumnKind.NUMBERS, ColumnKind.CLOCK) ? source.format() : Format.GENERAL;
        return Derived.figures(
                source,
                heading,
                ColumnKind.NUMBERS,
                format,
                figures,
                period -> places(runs, firstRuns, source, period));
    }

    /** The periods in order, from the first to the last in which a column of theirs has a value. */
    public TimeSeries series(Reading reading, Column values) {
        return TimeSeries.of(reading, stamps, IntStream.range(0, count()).toArray(), values, per);
    }

    /**
     * The share of each period that the table covers. It is below 1 where the table starts or ends within a period,
     * and, if it is no log, where rows or their values are missing.
     */
    public double[] coverage(Column values, boolean log) {
        double[] present = new double[count()];
        double[] due = new double[count()];
        OptionalInt usual = log ? OptionalInt.empty() : runs.usualRows();
        for (int period = 0; period < count(); period++) {
            for (int run = firstRuns[period]; run < firstRuns[period + 1]; run++) {
                long valued = Arrays.stream(runs.rowsOf(run))
                        .filter(row -> !values.isMissing(row))
                        .count();
                present[period] += Math.min(1, valued / (double) usual.orElse(1));
                due[period]++;
            }
        }
        if (!log) {
            addAbsent(due);
        }
        double[] shares = IntStream.range(0, count())
                .mapToDouble(period -> log || due[period] == 0 ? 1 : present[period] / due[period])
                .toArray();
        if (per.isPresent()) {
            int last = count() - 1;
            shares[0] *= coveredAtEnd(0, span[0] - edges[0], log);
            shares[last] *= coveredAtEnd(last, edges[last + 1] - span[1] - step(), log);
        }
        return shares;
    }

    /** The least and the greatest number of the table's own periods that one of these holds, apart from the ends. */
    public IntSummaryStatistics lengths() {
        return IntStream.range(1, count() - 1)
                .map(period -> firstRuns[period + 1] - firstRuns[period])
                .filter(length -> length > 0)
                .summaryStatistics();
    }

    /** A gap at an end shows nothing if such gaps are usual, or if the period has as many dates as the others. */
    private double coveredAtEnd(int period, double gap, boolean log) {
        double[] keys = runs.keys();
        int near = Math.min(NEAR_AN_END, keys.length - 1);
        double usualGap = (period == 0 ? keys[near] - keys[0] : keys[keys.length - 1] - keys[keys.length - 1 - near])
                / Math.max(1, near);
        boolean full = runs.areRegular()
                && lengths().getCount() > 0
                && firstRuns[period + 1] - firstRuns[period] >= lengths().getMin();
        double length = edges[period + 1] - edges[period];
        boolean unusual = gap >= (log && !runs.areRegular() ? 2 * usualGap : 0.9 * step());
        return full || !unusual ? 1 : Math.max(0, 1 - gap / length);
    }

    /** The time that one row of the table stands for, in days. */
    private double step() {
        boolean timed = Arrays.stream(runs.keys()).anyMatch(key -> key % 1 != 0);
        return runs.areRegular() ? new Steps(runs.keys()).median() : timed ? 0 : 1;
    }

    /** Counts, in the periods where they would fall, the table's own periods that have no row. */
    private void addAbsent(double[] due) {
        if (per.isEmpty() || !runs.areRegular()) {
            return;
        }
        Spacing spacing = runs.spacing().orElseThrow();
        LocalDate dayZero = stamps.columns().get(0).dayZero();
        for (int run = 1; run < runs.keys().length; run++) {
            LocalDateTime time =
                    DateNumbers.serial(runs.keys()[run - 1], dayZero).orElseThrow();
            for (int place = spacing.places()[run - 1] + 1; place < spacing.places()[run]; place++) {
                time = spacing.next().apply(time);
                int found = Arrays.binarySearch(edges, DateNumbers.serial(time, dayZero));
                due[Math.min(count() - 1, found >= 0 ? found : -found - 2)]++;
            }
        }
    }

    /** The table's own period if most have a row; else the shortest that holds enough, while there are enough. */
    private static Per choose(DateRuns runs, double[] span, double events) {
        Optional<Per> own = runs.spacing().flatMap(even -> Per.named(even.noun()));
        boolean timed = Arrays.stream(runs.keys()).anyMatch(key -> key % 1 != 0);
        boolean stamped = runs.presence() >= 0.5;
        if (own.isPresent()
                && stamped
                && (!runs.repeat()
                        || events
                                >= ENOUGH_EVENTS * runs.spacing().orElseThrow().length())) {
            return own.get();
        }
        double days = span[1] - span[0];
        Per chosen = own.filter(any -> stamped).orElse(timed && days < FEWEST ? Per.HOUR : Per.DAY);
        for (Per longer : EnumSet.range(chosen, Per.YEAR)) {
            if (events < ENOUGH_EVENTS * days / chosen.days() && days / longer.days() + 1 >= FEWEST) {
                chosen = longer;
            }
        }
        return chosen;
    }

    private static Periods ofCalendar(DateRuns runs, Per per, double[] span) {
        Column dates = runs.stamps().columns().get(0);
        if (!runs.areDated()) {
            throw new WrongKindException(
                    "per is \"%s\", but %s holds no dates: leave per out, or name a column of dates as dates.",
                    per.noun(), dates.quoted());
        }
        Optional<Per> own = runs.spacing()
                .filter(any -> runs.areRegular() && runs.keys().length > 2)
                .flatMap(even -> Per.named(even.noun()));
        if (own.isPresent() && own.get().compareTo(per) > 0) {
            throw new AdviceException(
                    "per is \"%s\", but the table has a date for each %s only: give %s, or a longer period.",
                    per.noun(), own.get().noun(), own.get().option());
        }
        if ((span[1] - span[0]) / per.days() > Spacing.MOST_PERIODS / 2.0) {
            throw new InputException(
                    "per is \"%s\", which gives over a million periods: give a longer one, or check the dates.",
                    per.noun());
        }
        LocalDate dayZero = dates.dayZero();
        Set<DayOfWeek> open = openDays(runs, per, dayZero);
        DoubleStream.Builder starts = DoubleStream.builder();
        LocalDateTime time = per.start(DateNumbers.serial(span[0], dayZero).orElseThrow());
        for (LocalDateTime last = DateNumbers.serial(span[1], dayZero).orElseThrow();
                !time.isAfter(last);
                time = per.next(time)) {
            if (open.contains(time.getDayOfWeek())) {
                starts.add(DateNumbers.serial(time, dayZero));
            }
        }
        return startingAt(runs, Optional.of(per), starts.build().toArray(), DateNumbers.serial(time, dayZero), span);
    }

    private static Set<DayOfWeek> openDays(DateRuns runs, Per per, LocalDate dayZero) {
        List<DayOfWeek> seen = Arrays.stream(runs.keys())
                .map(Math::floor)
                .distinct()
                .mapToObj(day -> dayZero.plusDays((long) day).getDayOfWeek())
                .toList();
        Set<DayOfWeek> open = EnumSet.copyOf(seen);
        boolean plain = seen.size() >= DAYS_TO_SEE_CLOSING
                || (runs.areRegular() && open.equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)));
        return per.compareTo(Per.DAY) <= 0 && plain ? open : EnumSet.allOf(DayOfWeek.class);
    }

    private static Periods startingAt(DateRuns runs, Optional<Per> per, double[] starts, double end, double[] span) {
        double[] keys = runs.keys();
        int[] firstRuns = new int[starts.length + 1];
        for (int period = 1, run = 0; period <= starts.length; period++) {
            while (run < keys.length && (period == starts.length || keys[run] < starts[period])) {
                run++;
            }
            firstRuns[period] = run;
        }
        Column source = runs.stamps().columns().get(0);
        Column column = Derived.figures(
                source,
                source.heading(),
                per.isPresent() ? ColumnKind.DATES : ColumnKind.SEQUENCE,
                per.map(unit -> unit.format(source.dayZero())).orElse(Format.GENERAL),
                starts,
                period -> places(runs, firstRuns, source, period));
        double[] edges =
                DoubleStream.concat(Arrays.stream(starts), DoubleStream.of(end)).toArray();
        return new Periods(runs, per, Stamps.ofNumbers(column), firstRuns, edges, span);
    }

    /** A period with no row is found by the nearest one. */
    private static List<Place> places(DateRuns runs, int[] firstRuns, Column source, int period) {
        int first = Math.min(firstRuns[period], runs.keys().length - 1);
        return IntStream.range(first, Math.max(first + 1, firstRuns[period + 1]))
                .flatMap(run -> Arrays.stream(runs.rowsOf(run)))
                .mapToObj(row -> new Place(source, row))
                .toList();
    }
}
