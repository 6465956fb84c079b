package org.verdict.question;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Derived;
import org.verdict.table.Doubt;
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

    /** Repeats lie within so many interquartile ranges of each other. */
    private static final double ALIKE = 1.5;

    /** Reads the measurements. Call it after choosing all other columns. */
    public static Subgroups read(SeriesReader reader, ColumnChoice values, ColumnChoice subgroups) {
        Reading reading = reader.reading();
        reading.named(values);
        Optional<Column> names = subgroups.isOmitted()
                        && reader.per().isEmpty()
                        && !reader.dates().isNamed()
                ? samples(reading).map(column -> reading.use(subgroups.argument(), column))
                : subgroups.is("rows") ? Optional.empty() : reading.named(subgroups);
        List<Column> repeats =
                values.isOmitted() && !subgroups.is("none") ? repeats(reading, values, subgroups) : List.of();
        if (subgroups.is("rows") && repeats.isEmpty()) {
            throw new WrongKindException(
                    "subgroups is \"rows\", which needs two or more columns of like measurements, and %s left out.",
                    values.argument());
        }
        List<Column> columns = repeats.isEmpty() ? List.of(single(reading, values)) : repeats;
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

    /**
     * The columns that repeat one measurement, now in use; or none. Their headings differ only by a number, or else
     * their values are alike, which is a guess.
     */
    private static List<Column> repeats(Reading reading, ColumnChoice values, ColumnChoice subgroups) {
        List<Column> all = candidates(reading).stream()
                .filter(column -> !column.sumsUpRow())
                .toList();
        List<Column> numbered = all.stream()
                .map(one -> all.stream()
                        .filter(other -> stem(other).equals(stem(one)))
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        List<Column> pool = numbered.size() > 1 ? numbered : all;
        List<Column> alike = alike(pool);
        boolean asked = subgroups.is("rows");
        List<Column> chosen = asked && (numbered.size() > 1 || alike.size() < 2) ? pool : alike;
        boolean plain =
                numbered.size() > 1 ? alike.size() == pool.size() : alike.size() > 2 && alike.size() + 1 >= pool.size();
        if (chosen.size() < 2 || !(asked || plain)) {
            return List.of();
        }
        chosen.forEach(column -> reading.use(values.argument(), column));
        reading.announce(Text.format(
                "Each row is a subgroup, from %s to %s.",
                chosen.get(0).name(), chosen.get(chosen.size() - 1).name()));
        if (!asked && numbered.size() < 2) {
            reading.doubt(Doubt.of(
                    "The columns were taken for repeats of one measurement; give %s if they are, or %s if each is a"
                            + " series of its own.",
                    new Option(subgroups.argument(), "rows"), Grouping.EACH_COLUMN));
        }
        return chosen;
    }

    /** Those whose medians lie near the middle one. */
    private static List<Column> alike(List<Column> columns) {
        double[] medians =
                columns.stream().mapToDouble(column -> percentile(column, 50)).toArray();
        double[] ranges = columns.stream()
                .mapToDouble(column -> percentile(column, 75) - percentile(column, 25))
                .toArray();
        double middle = StatUtils.percentile(medians, 50);
        double reach = ALIKE * StatUtils.percentile(ranges, 50);
        return IntStream.range(0, medians.length)
                .filter(i -> Math.abs(medians[i] - middle) <= reach)
                .mapToObj(columns::get)
                .toList();
    }

    private static double percentile(Column column, double percent) {
        return StatUtils.percentile(
                Arrays.stream(column.lenientNumbers()).filter(Double::isFinite).toArray(), percent);
    }

    /** The heading without its numbers. */
    private static String stem(Column column) {
        return column.heading().replaceAll("[\\h_#.-]*\\d+", "").strip();
    }

    private static Column meansAcross(List<Column> columns, double[][] numbers) {
        Column first = columns.get(0);
        boolean named = stem(first).length() > 1
                && columns.stream()
                                .map(Subgroups::stem)
                                .collect(Collectors.toSet())
                                .size()
                        == 1;
        return Derived.figures(
                first,
                named ? stem(first) : "measurement",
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
