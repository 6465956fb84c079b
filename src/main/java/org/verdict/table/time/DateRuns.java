package org.verdict.table.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.Reading;
import org.verdict.table.words.Listing;

/** A table's rows in order of time, in runs that share a date or a period number. */
public final class DateRuns {
    /** With so many of its periods present, a table is kept period by period, and is no log of events. */
    private static final double REGULAR = 0.75;

    private static final double MOSTLY = 0.8;

    private final Stamps stamps;
    private final int[] rows;
    private final int[] starts;
    private final double[] keys;
    private final Optional<Spacing> spacing;

    /** Sorts the rows that have a period. A value without one is doubted. */
    public DateRuns(Reading reading, Stamps stamps, Column values) {
        this.stamps = stamps;
        double[] all = stamps.keys();
        int[] data = IntStream.range(0, all.length)
                .filter(row -> !values.isSummary(row))
                .toArray();
        int[] undated = Arrays.stream(data)
                .filter(row -> Double.isNaN(all[row]) && !values.isMissing(row))
                .toArray();
        if (undated.length > 0) {
            reading.doubt(
                    "%s left out for lack of a date (%s); give each value its date.",
                    undated.length == 1 ? "1 value was" : undated.length + " values were",
                    Listing.of(undated.length, i -> values.address(undated[i])));
        }
        int[] dated = Arrays.stream(data).filter(row -> !Double.isNaN(all[row])).toArray();
        if (dated.length == 0) {
            throw TimeSeries.noValues(values);
        }
        boolean inOrder = IntStream.range(1, dated.length).allMatch(i -> all[dated[i - 1]] <= all[dated[i]]);
        this.rows = inOrder
                ? dated
                : Arrays.stream(dated)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> all[row]))
                        .mapToInt(row -> row)
                        .toArray();
        if (!inOrder) {
            reading.remark("The rows were put in date order.");
        }
        this.starts = IntStream.rangeClosed(0, rows.length)
                .filter(i -> i == 0 || i == rows.length || all[rows[i]] != all[rows[i - 1]])
                .toArray();
        this.keys = IntStream.range(0, starts.length - 1)
                .mapToDouble(run -> all[rows[starts[run]]])
                .toArray();
        this.spacing = stamps.spacingOf(keys);
    }

    /** Whether some period has several rows. */
    public boolean repeat() {
        return keys.length < rows.length;
    }

    /** Whether the periods are dates, and not just years or numbers. */
    public boolean areDated() {
        return stamps.areDates();
    }

    /** The share of the periods from the first to the last that have a row; 0 if they have no even spacing. */
    public double presence() {
        return spacing.map(even -> keys.length / (double) even.length()).orElse(0.0);
    }

    /** Whether nearly every period has a row. */
    public boolean areRegular() {
        return presence() >= REGULAR;
    }

    /** The lower median of the number of rows that a period has. */
    public int typicalRows() {
        return sizes().sorted().toArray()[(keys.length - 1) / 2];
    }

    /** That number, if the table is regular and nearly every period has just so many. */
    public OptionalInt usualRows() {
        int typical = typicalRows();
        boolean alike = sizes().filter(size -> size == typical).count() >= MOSTLY * keys.length;
        return areRegular() && alike ? OptionalInt.of(typical) : OptionalInt.empty();
    }

    /** The refusal of the first period that has two rows, where the others have one. */
    public WrongKindException repeated() {
        int run = IntStream.range(0, keys.length)
                .filter(i -> rowsOf(i).length > 1)
                .findFirst()
                .orElseThrow();
        int[] both = rowsOf(run);
        Column dates = stamps.columns().get(stamps.columns().size() - 1);
        return new WrongKindException(
                "%s and %s are both %s, but other periods have one row: correct them, or give %s to combine such rows.",
                dates.address(both[0]), dates.address(both[1]), stamps.label(both[1]), Per.AUTO.option());
    }

    Stamps stamps() {
        return stamps;
    }

    /** All the rows, in order. */
    public int[] rows() {
        return rows;
    }

    /** A row's date as a serial number, or its period number. */
    public double keyOf(int row) {
        return stamps.keys()[row];
    }

    /** The different periods, in order. */
    double[] keys() {
        return keys;
    }

    int[] rowsOf(int run) {
        return Arrays.copyOfRange(rows, starts[run], starts[run + 1]);
    }

    Optional<Spacing> spacing() {
        return spacing;
    }

    private IntStream sizes() {
        return IntStream.range(0, keys.length).map(run -> starts[run + 1] - starts[run]);
    }
}
