package org.verdict.question;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Derived;
import org.verdict.table.Reading;
import org.verdict.table.time.Stamps;
import org.verdict.table.time.TimeSeries;
import org.verdict.table.words.Heading;

/**
 * A series of measurements, with one or several in each period. A subgroup is the rows that share a date, a period or a
 * sample number, or the repeats across a row. {@link Counts#areMeant} says whether a table is to be read so.
 *
 * @param read the series of the subgroups' means
 * @param values for each period of that series, its measurements; none where it is missing
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays go to a method, and into the key of its analysis.
public record Subgroups(DatedValues read, double[][] values) implements SeriesQuestion.Timed {
    /** A column with fewer names marks stages, and not samples. */
    private static final int FEWEST_SAMPLES = 5;

    /** Reads the measurements. Call it after choosing all other columns. */
    public static Subgroups read(SeriesReader reader, ColumnChoice values, ColumnChoice subgroups) {
        Reading reading = reader.reading();
        reading.named(values);
        Optional<Column> names = subgroups.isOmitted()
                        && reader.per().isEmpty()
                        && !reader.dates().isNamed()
                ? samples(reading)
                : subgroups.is("rows") ? Optional.empty() : reading.named(subgroups);
        List<Column> repeats = values.isOmitted() && !subgroups.is("none")
                ? Repeats.in(reading).use(reading, values, subgroups)
                : List.of();
        if (subgroups.is("rows") && repeats.isEmpty()) {
            throw new WrongKindException(
                    "subgroups is \"rows\", which needs two or more columns of like measurements, and %s left out.",
                    values.argument());
        }
        List<Column> columns = repeats.isEmpty() ? List.of(single(reading, values)) : repeats;
        names = names.filter(column -> !columns.contains(column))
                .map(column -> reading.use(subgroups.argument(), column));
        double[][] numbers = columns.stream().map(Column::numbers).toArray(double[][]::new);
        Column measured = repeats.isEmpty() ? columns.get(0) : meansAcross(columns, numbers);
        Optional<Stamps> when = Stamps.choose(reading, reader.dates());
        Optional<Stamps> periods = names.filter(any -> reader.per().isEmpty())
                .map(column -> Stamps.ofSubgroups(column, when))
                .or(() -> when);
        DatedValues read = reader.read(new ValueColumns(measured, Optional.empty()), Combine.MEAN, periods);
        if (subgroups.is("none") && read.combined().isPresent() && reader.per().isEmpty()) {
            throw new WrongKindException(
                    "subgroups is \"none\", but several rows share a period: give %s to take the rows one by one.",
                    new Option("dates", "none"));
        }
        // A single column may have become the differences of running totals.
        return gathered(
                read,
                repeats.isEmpty()
                        ? new double[][] {
                            read.combined()
                                    .map(DatedValues.Rows::values)
                                    .orElse(read.values())
                                    .numbers()
                        }
                        : numbers);
    }

    /**
     * Whether the table has columns such as x1 to x5, with like values, which may be repeats even if they are whole.
     */
    public static boolean areNumberedAcross(Reading reading) {
        Repeats repeats = Repeats.in(reading);
        return repeats.numbered() && repeats.arePlain();
    }

    /** Whether no period has more than one measurement. */
    public boolean areSingle() {
        return Arrays.stream(values).allMatch(subgroup -> subgroup.length <= 1);
    }

    /** The mean in each period, or NaN. */
    public double[] means() {
        return Arrays.stream(values).mapToDouble(StatUtils::mean).toArray();
    }

    /** The free columns of numbers, less those that number the subgroups or their members. */
    static List<Column> candidates(Reading reading) {
        List<Column> all = ValueColumns.candidates(reading);
        List<Column> measured =
                all.stream().filter(column -> !numbersRows(column)).toList();
        return measured.isEmpty() ? all : measured;
    }

    private static Subgroups gathered(DatedValues read, double[][] columns) {
        TimeSeries time = read.time();
        double[][] values = new double[time.length()][0];
        for (int period = 0; period < values.length; period++) {
            if (time.isPresent(period)) {
                int row = time.row(period);
                values[period] = across(
                        columns,
                        read.combined().map(rows -> rows.periods().rowsOf(row)).orElse(new int[] {row}));
            }
        }
        return new Subgroups(read, values);
    }

    private static double[] across(double[][] columns, int... rows) {
        return Arrays.stream(rows)
                .boxed()
                .flatMapToDouble(row -> Arrays.stream(columns).mapToDouble(column -> column[row]))
                .filter(number -> !Double.isNaN(number))
                .toArray();
    }

    private static Column single(Reading reading, ColumnChoice values) {
        List<Column> candidates = candidates(reading);
        return values.isOmitted() && candidates.size() == 1
                ? reading.use(values.argument(), candidates.get(0))
                : ValueColumns.single(reading, values);
    }

    /** The column of sample numbers: the finest in which each name has one run of rows. Dates rank above batches. */
    private static Optional<Column> samples(Reading reading) {
        boolean dated = !reading.free(column -> column.is(ColumnKind.DATES) || Heading.namesPeriod(column.heading()))
                .isEmpty();
        return reading
                .free(column -> column.isHeaded("samples?|subgroups?|stichprobe")
                        || (!dated
                                && (column.said().isPresent()
                                        || column.is(ColumnKind.TEXT, ColumnKind.SEQUENCE)
                                        || numbersRows(column))))
                .stream()
                .filter(Subgroups::runsInBlocks)
                .max(Comparator.comparingInt(column -> column.groups().labels().size()));
    }

    private static boolean runsInBlocks(Column column) {
        int[] codes =
                Arrays.stream(column.groups().codes()).filter(code -> code >= 0).toArray();
        int names = column.groups().labels().size();
        long runs = IntStream.range(0, codes.length)
                .filter(i -> i == 0 || codes[i] != codes[i - 1])
                .count();
        boolean headed = column.isHeaded("samples?|subgroups?|stichprobe");
        return names >= (headed ? 2 : FEWEST_SAMPLES)
                && (runs == names || (headed && !column.is(ColumnKind.NUMBERS)))
                && 3 * names <= 2 * codes.length;
    }

    /** Whether it starts at 1, and then only stays, goes up by 1, or starts again. */
    private static boolean numbersRows(Column column) {
        return column.size() >= 2 * FEWEST_SAMPLES
                && IntStream.range(0, column.size()).allMatch(row -> {
                    double step = row == 0 ? Double.NaN : column.stored(row) - column.stored(row - 1);
                    return column.stored(row) == 1 || step == 0 || step == 1;
                });
    }

    private static Column meansAcross(List<Column> columns, double[][] numbers) {
        Column first = columns.get(0);
        boolean named = Repeats.stem(first).length() > 1
                && columns.stream()
                                .map(Repeats::stem)
                                .collect(Collectors.toSet())
                                .size()
                        == 1;
        return Derived.figures(
                first,
                named ? Repeats.stem(first) : "measurement",
                ColumnKind.NUMBERS,
                first.format(),
                IntStream.range(0, first.size())
                        .mapToDouble(row -> StatUtils.mean(across(numbers, row)))
                        .toArray(),
                row -> columns.stream()
                        .map(column -> new Derived.Place(column, row))
                        .toList());
    }
}
