package org.verdict.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Quantity;

/**
 * A column of counts or successes, and the column of units, exposure or trials that goes with it, if there is one.
 */
public record ValueColumns(Column counts, Optional<Column> sizes) {
    private static final double FAR_ABOVE = 2;
    private static final double MOSTLY = 0.75;
    private static final int SHORTEST_STAGE = 5;
    /** The one column of a series: the named one, or else the only one of numbers. */
    public static Column single(Reading reading, ColumnChoice values) {
        List<Column> candidates = candidates(reading);
        if (values.isOmitted() && candidates.size() > 1) {
            throw ambiguous(reading, values, candidates);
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
                .filter(i -> areSizesOf(two.get(i), two.get(1 - i)))
                .mapToObj(i -> new ValueColumns(two.get(1 - i), Optional.of(two.get(i))))
                .findFirst();
    }

    /** Both columns. */
    public static ValueColumns choose(Reading reading, ColumnChoice counts, ColumnChoice sizes) {
        List<Column> candidates = candidates(reading);
        Column counted = pair(reading, counts, sizes)
                .map(both -> reading.use(counts.argument(), both.counts()))
                .orElseGet(() -> single(reading, counts));
        return new ValueColumns(
                counted, reading.optional(sizes, column -> candidates.contains(column) && areSizesOf(column, counted)));
    }

    /** Whether one column can be the units or trials of another. */
    public static boolean areSizesOf(Column sizes, Column counts) {
        double[] above = sizes.numbersExcept(text -> Quantity.parse(text).isEmpty());
        double[] below = counts.numbers();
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

    /** The free columns of numbers. Beside others, one that is nearly empty or only marks a stage is not meant. */
    private static List<Column> candidates(Reading reading) {
        List<Column> numeric = reading.free(column -> column.is(ColumnKind.NUMBERS));
        if (numeric.size() < 2) {
            return numeric;
        }
        int fullest = numeric.stream().mapToInt(Column::filled).max().orElseThrow();
        List<Column> likely = numeric.stream()
                .filter(column -> 10 * column.filled() > fullest && !marksStages(column))
                .toList();
        return likely.isEmpty() ? numeric : likely;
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
