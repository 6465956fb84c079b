package org.verdict.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;

/**
 * A column of counts or successes, and the column of units, exposure or trials that goes with it, if there is one.
 */
public record ValueColumns(Column counts, Optional<Column> sizes) {
    private static final double FAR_ABOVE = 2;
    private static final double MOSTLY = 0.75;
    private static final int SHORTEST_STAGE = 5;

    /** Among more columns of numbers, there is a choice to be made in any case. */
    private static final int MOST_COMPARED = 8;

    /** The one column of a series: the named one, or else the only one of numbers. */
    public static Column single(Reading reading, ColumnChoice values) {
        List<Column> all = candidates(reading);
        List<Column> varying = all.stream()
                .filter(column -> !DerivedColumns.isConstant(column))
                .toList();
        List<Column> candidates = varying.isEmpty() ? all : varying;
        if (values.isOmitted() && candidates.size() > 1) {
            // Sizes are never the example, since to follow it would watch how much was inspected.
            List<Column> likely = candidates.stream()
                    .filter(column -> !column.isHeaded(Heading.SIZE_WORDS)
                            && !candidates.stream().allMatch(other -> other == column || areSizesOf(column, other)))
                    .toList();
            if (likely.size() == 1
                    && candidates.stream()
                            .allMatch(column -> likely.contains(column) || column.isHeaded(Heading.SIZE_WORDS))) {
                return reading.use(values.argument(), likely.get(0));
            }
            throw ambiguous(
                    reading,
                    values,
                    likely.size() > 1
                            ? likely
                            : Stream.concat(likely.stream(), candidates.stream())
                                    .distinct()
                                    .toList());
        }
        return reading.required(values, "numbers", candidates::contains);
    }

    /** The question which of several columns holds the values. */
    public static WrongKindException ambiguous(Reading reading, ColumnChoice values, List<Column> candidates) {
        return new WrongKindException(
                "%s To answer for each, give %s.", reading.whichOf(values, candidates), Grouping.EACH_COLUMN);
    }

    /**
     * Of just two columns, neither named, one that is never below the other, and mostly far above it or so headed, is
     * the sizes. Neither is put to use.
     */
    public static Optional<ValueColumns> pair(Reading reading, ColumnChoice counts, ColumnChoice sizes) {
        List<Column> two = candidates(reading);
        return IntStream.range(0, counts.isOmitted() && sizes.isOmitted() && two.size() == 2 ? 2 : 0)
                .filter(i -> areSizesOf(two.get(i), two.get(1 - i))
                        && (Counts.areWhole(two.get(1 - i).lenientNumbers())
                                || two.get(i).isHeaded(Heading.SIZE_WORDS)))
                .mapToObj(i -> new ValueColumns(two.get(1 - i), Optional.of(two.get(i))))
                .findFirst();
    }

    /** Both columns. Sizes that no heading vouches for are a guess. */
    public static ValueColumns choose(Reading reading, ColumnChoice counts, ColumnChoice sizes) {
        List<Column> candidates = candidates(reading);
        boolean vouched = showsRate(reading);
        Column counted = pair(reading, counts, sizes)
                .map(both -> reading.use(counts.argument(), both.counts()))
                .orElseGet(() -> single(reading, counts));
        Optional<Column> sized =
                reading.optional(sizes, column -> candidates.contains(column) && areSizesOf(column, counted));
        sized.filter(column -> sizes.isOmitted() && !vouched && !column.isHeaded(Heading.SIZE_WORDS))
                .ifPresent(column -> reading.doubt(Doubt.ifItMatters(
                        "%s was taken for the units or exposure of %s, for its size alone; if it is not, give %s"
                                + " and %s.",
                        column.quoted(),
                        counted.name(),
                        counted.as(counts.argument()),
                        new Option(sizes.argument(), "none"))));
        return new ValueColumns(counted, sized);
    }

    /** Whether the table has counts, their sizes, and a column that divides the one by the other. */
    public static boolean showsRate(Reading reading) {
        List<Column> numeric = numeric(reading);
        return numeric.stream().anyMatch(column -> isRatio(column, numeric));
    }

    /** Whether one column can be the units or trials of another. */
    public static boolean areSizesOf(Column sizes, Column counts) {
        double[] above = sizes.lenientNumbers();
        double[] below = counts.lenientNumbers();
        int pairs = 0;
        int far = 0;
        int lower = 0;
        for (int row = 0; row < above.length; row++) {
            if (!Double.isNaN(above[row] + below[row])) {
                pairs++;
                far += above[row] > 0 && above[row] >= FAR_ABOVE * below[row] ? 1 : 0;
                lower += above[row] < below[row] ? 1 : 0;
            }
        }
        // A column that is headed as sizes stays so despite a slip, so that the slip is refused with its address.
        boolean headed = sizes.isHeaded(Heading.SIZE_WORDS) && !counts.isHeaded(Heading.SIZE_WORDS);
        return pairs > 0 && (headed ? lower <= (1 - MOSTLY) * pairs : lower == 0 && far >= MOSTLY * pairs);
    }

    /**
     * The free columns of numbers. Beside others, one is not meant if it is nearly empty, only marks a stage, or is a
     * rate or a running total of another. Nor is a constant one, unless it can be the sizes of just one other.
     */
    static List<Column> candidates(Reading reading) {
        List<Column> free = reading.free(column -> column.is(ColumnKind.NUMBERS));
        List<Column> all = numeric(reading);
        if (all.size() < 2) {
            return free;
        }
        int fullest = all.stream().mapToInt(Column::filled).max().orElseThrow();
        boolean noneNamed = free.size() == all.size();
        // Where nothing else varies, 0 and then 1 is the series itself.
        boolean staged = !noneNamed
                || all.stream()
                                .filter(column -> !DerivedColumns.isConstant(column))
                                .count()
                        > 1;
        List<Column> likely = free.stream()
                .filter(column ->
                        10 * column.filled() > fullest && !(staged && marksStages(column)) && !restates(column, all))
                .toList();
        List<Column> varying = likely.stream()
                .filter(column -> !DerivedColumns.isConstant(column) || column.isHeaded(Heading.SIZE_WORDS))
                .toList();
        return varying.size() > 1 ? varying : likely.isEmpty() && noneNamed ? free : likely;
    }

    private static List<Column> numeric(Reading reading) {
        return reading.columns().stream()
                .filter(column -> column.is(ColumnKind.NUMBERS) && !reading.isFixed(column))
                .toList();
    }

    private static boolean restates(Column column, List<Column> all) {
        return all.size() <= MOST_COMPARED
                && (isRatio(column, all)
                        || all.stream()
                                .anyMatch(other -> other != column
                                        && (DerivedColumns.addsUp(column, other)
                                                || DerivedColumns.isRateOf(column, other)
                                                || (DerivedColumns.mayBeRateOf(column, other)
                                                        && !areSizesOf(column, other)))));
    }

    private static boolean isRatio(Column column, List<Column> all) {
        return all.size() <= MOST_COMPARED
                && all.stream()
                        .anyMatch(counts -> all.stream()
                                .anyMatch(sizes -> counts != column
                                        && sizes != column
                                        && counts != sizes
                                        && DerivedColumns.isRatio(column, counts, sizes)));
    }

    /** Whether it is 0 up to some row and 1 from there on, or the reverse. */
    private static boolean marksStages(Column column) {
        int switches = 0;
        int ones = 0;
        for (int row = 0; row < column.size(); row++) {
            double value = column.stored(row);
            if (value != 0 && value != 1) {
                return false;
            }
            ones += (int) value;
            switches += row > 0 && value != column.stored(row - 1) ? 1 : 0;
        }
        return switches == 1 && Math.min(ones, column.size() - ones) >= SHORTEST_STAGE;
    }
}
