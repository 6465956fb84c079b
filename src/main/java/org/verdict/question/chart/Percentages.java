package org.verdict.question.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.question.Combine;
import org.verdict.question.Counts;
import org.verdict.question.SeriesReader;
import org.verdict.question.ValueColumns;
import org.verdict.question.monitor.CountTable;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Derived;
import org.verdict.table.Reading;
import org.verdict.table.grid.Format;
import org.verdict.table.words.Heading;

/**
 * A column of percentages beside the units that they are of, which are counts again.
 *
 * @param whole what stands for all the units: 1, or 100
 */
record Percentages(Column shares, Column sizes, double whole) {
    private static final double POINTS = 100;
    private static final String WORDS = "percent|per cent|percentage|pct|prozent";

    /** Those of a table that has just these two columns, or whose arguments name them. */
    static Optional<Percentages> in(Reading reading, ChartQuestion asked) {
        List<Column> shares =
                chosen(reading, asked.values(), column -> !column.isHeaded(Heading.SIZE_WORDS) || saysSo(column));
        List<Column> sizes = chosen(
                reading,
                asked.sizes(),
                column -> !shares.contains(column)
                        && (column.isHeaded(Heading.SIZE_WORDS) || asked.kind().needsUnits()));
        if (shares.size() != 1
                || sizes.size() != 1
                || !shares.get(0).is(ColumnKind.NUMBERS)
                || asked.subgroups().isNamed()) {
            return Optional.empty();
        }
        return of(shares.get(0), sizes.get(0), asked);
    }

    private static Optional<Percentages> of(Column shares, Column sizes, ChartQuestion asked) {
        Percentages fractions = new Percentages(shares, sizes, 1);
        Percentages points = new Percentages(shares, sizes, POINTS);
        if (!saysSo(shares)) {
            boolean meant = asked.sizes().isNamed() || asked.kind().isOfCounts() || fractions.giveCounts();
            return Optional.of(fractions)
                    .filter(found -> meant && found.arePossible() && !Counts.areWhole(found.shares.numbers()));
        }
        boolean stored = shares.format().meaning() == Format.Meaning.PERCENT
                || (fractions.arePossible() && fractions.giveCounts() && !points.giveCounts());
        return Optional.of(stored ? fractions : points).filter(Percentages::arePossible);
    }

    boolean inPoints() {
        return whole == POINTS;
    }

    /** Reads them as counts out of units. */
    CountTable counted(SeriesReader reader) {
        Reading reading = reader.reading();
        reading.use("values", shares);
        reading.use("sizes", sizes);
        reading.remark(Text.format(
                "%s was taken for %s of %s, and turned into counts.",
                shares.name(), inPoints() ? "percentage points" : "a share", sizes.name()));
        Column counts = Derived.figures(
                shares,
                shares.heading(),
                ColumnKind.NUMBERS,
                Format.GENERAL,
                counts().map(Math::rint).toArray(),
                row -> List.of(new Derived.Place(shares, row)));
        return new CountTable(reader.read(new ValueColumns(counts, Optional.of(sizes)), Combine.SUM), Optional.empty());
    }

    private boolean arePossible() {
        return Counts.areWhole(sizes.lenientNumbers())
                && Arrays.stream(shares.numbers()).noneMatch(share -> share < 0 || share > whole);
    }

    private boolean giveCounts() {
        return counts().noneMatch(count -> Math.abs(count - Math.rint(count)) > 0.1);
    }

    private DoubleStream counts() {
        double[] numbers = shares.numbers();
        double[] units = sizes.lenientNumbers();
        return IntStream.range(0, numbers.length).mapToDouble(row -> numbers[row] / whole * units[row]);
    }

    private static List<Column> chosen(Reading reading, ColumnChoice choice, Predicate<Column> test) {
        return choice.isOmitted()
                ? reading.free(column -> column.is(ColumnKind.NUMBERS) && test.test(column))
                : reading.named(choice).stream().toList();
    }

    private static boolean saysSo(Column column) {
        return column.format().meaning() == Format.Meaning.PERCENT
                || column.heading().contains("%")
                || column.isHeaded(WORDS);
    }
}
