package org.verdict.table.time;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.verdict.table.Column;
import org.verdict.table.words.PeriodWords;

/** Reads a column of periods that are named without being dates, in {@link PeriodWords}. */
final class PeriodLabels {

    private PeriodLabels() {}

    /** A number for each row, with NaN where it is missing, if all of a column's entries are labels of one kind. */
    static Optional<double[]> of(Column column) {
        if (column.filled() < 2) {
            return Optional.empty();
        }
        List<ToDoubleFunction<String>> kinds = List.of(PeriodWords::numbered, PeriodWords::fiscalYear);
        return kinds.stream()
                .flatMap(kind -> read(column, kind).stream())
                .findFirst()
                .or(() -> read(column, PeriodWords::month));
    }

    private static Optional<double[]> read(Column column, ToDoubleFunction<String> kind) {
        double[] numbers = new double[column.size()];
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = column.text(row) == null ? Double.NaN : kind.applyAsDouble(column.text(row));
            if (Double.isNaN(numbers[row]) && !column.isMissing(row)) {
                return Optional.empty();
            }
        }
        return Optional.of(numbers);
    }
}
