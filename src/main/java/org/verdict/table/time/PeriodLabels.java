package org.verdict.table.time;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.verdict.table.Column;
import org.verdict.table.Steps;
import org.verdict.table.words.PeriodWords;

/** Reads a column of periods that are named without being dates, in {@link PeriodWords}. */
final class PeriodLabels {

    /** Fewer numbered labels, or ones that recur, may be machines that take turns. */
    private static final int FEWEST_COUNTED = 10;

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
                .or(() -> read(column, PeriodWords::month))
                .or(() -> afterAnyWord(column));
    }

    /** "S52" is a period in any language if the numbers start again or count down, so that their order matters. */
    private static Optional<double[]> afterAnyWord(Column column) {
        String word = column.shown(0).replaceFirst("\\d{1,3}$", "");
        if (!word.matches("\\p{L}+[ .-]*") || column.size() < FEWEST_COUNTED) {
            return Optional.empty();
        }
        Pattern form = Pattern.compile(Pattern.quote(word) + "\\d{1,3}");
        return read(
                        column,
                        text -> form.matcher(text).matches()
                                ? Integer.parseInt(text.substring(word.length()))
                                : Double.NaN)
                .filter(numbers -> new Steps(numbers).share(step -> step == -1) == 1
                        || (Cycles.of(numbers).isPresent()
                                && column.names().labels().size() >= FEWEST_COUNTED
                                && 2 * column.names().labels().size() > column.size()));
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
