package org.verdict.question;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.Reading;
import org.verdict.table.time.Per;
import org.verdict.table.time.Periods;
import org.verdict.table.time.TimeSeries;

/**
 * A series: its values, and any sizes, on their calendar. Where rows were combined, these are columns with a row for
 * each period.
 *
 * @param counted whether the values are known to be counts of events, as those of a log are
 * @param combined the periods into which the rows were gathered, and the values of those rows
 */
public record DatedValues(
        TimeSeries time, Column values, Optional<Column> sizes, boolean counted, Optional<Rows> combined) {
    /** The rows behind a combined series. */
    public record Rows(Periods periods, Column values) {
        /** A column's total in each period, over the rows that have a value; NaN where none has. */
        Column total(Column column) {
            double[] numbers = column.numbers();
            for (int row = 0; row < numbers.length; row++) {
                if (!values.isMissing(row) && Double.isNaN(numbers[row])) {
                    throw column.refusal(row, "a number wherever " + values.name() + " has one");
                }
                numbers[row] = values.isMissing(row) ? Double.NaN : numbers[row];
            }
            return periods.column(column, column.heading(), each(numbers, StatUtils::sum));
        }

        /** A figure from the numbers in each period; NaN where there are none. */
        double[] each(double[] byRow, ToDoubleFunction<double[]> figure) {
            return Arrays.stream(periods.gather(byRow))
                    .mapToDouble(numbers -> numbers.length == 0 ? Double.NaN : figure.applyAsDouble(numbers))
                    .toArray();
        }
    }

    /** A series whose periods are its rows. */
    static DatedValues undated(
            Reading reading, Optional<Per> per, Column values, Optional<Column> sizes, boolean counted) {
        if (per.filter(asked -> asked != Per.AUTO).isPresent()) {
            throw new WrongKindException(
                    "per is \"%s\", but the table has no column of dates: leave per out.",
                    per.get().noun());
        }
        return new DatedValues(TimeSeries.ofRows(reading, values), values, sizes, counted, Optional.empty());
    }

    /** What is measured, such as "Rejects per Inspected". */
    public String subject() {
        return values.name() + sizes.map(column -> " per " + column.name()).orElse("");
    }

    /** Another of the table's columns of amounts, combined as the sizes are. */
    public Column alongside(Column column) {
        return combined.map(rows -> rows.total(column)).orElse(column);
    }

    /** For each period, the code of its first name in another of the table's columns, or {@link Categories#MISSING}. */
    public int[] codes(Column names) {
        double[] codes = Arrays.stream(names.groups().codes())
                .mapToDouble(code -> code == Categories.MISSING ? Double.NaN : code)
                .toArray();
        return Arrays.stream(time.arrange(combined.map(rows -> rows.each(codes, found -> found[0]))
                        .orElse(codes)))
                .mapToInt(code -> Double.isNaN(code) ? Categories.MISSING : (int) code)
                .toArray();
    }
}
