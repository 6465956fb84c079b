package org.verdict.question.changes;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.question.ValueColumns;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.time.TimeSeries;

/** What may have changed: the columns that hold it, in order of periods. */
record Subject(Kind kind, Column values, Optional<Column> sizes, TimeSeries series) {
    static Subject read(Reading reading, Kind asked, ColumnChoice values, ColumnChoice dates, ColumnChoice sizes) {
        if (asked == Kind.SPREAD && sizes.isNamed()) {
            throw new InputException("sizes is given, but it does not apply when kind is \"spread\".");
        }
        Kind kind = sizes.isNamed() ? Kind.RATE : asked;
        ValueColumns columns = kind == Kind.RATE || values.isOmitted()
                ? ValueColumns.choose(reading, values, sizes)
                : new ValueColumns(ValueColumns.single(reading, values), Optional.empty());
        Column column = columns.counts();
        if (kind != Kind.RATE && columns.sizes().isPresent()) {
            Column unused = columns.sizes().get();
            if (Arrays.stream(column.numbers()).anyMatch(value -> value < 0 || value % 1 > 0)) {
                throw reading.ambiguous(values, List.of(column, unused));
            }
            reading.doubt(Text.format(
                    "%s was not allowed for; set kind to \"rate\" to judge %s per %s.",
                    unused.quoted(), column.name(), unused.name()));
        }
        return new Subject(
                kind, column, columns.sizes().filter(any -> kind == Kind.RATE), TimeSeries.of(reading, dates, column));
    }

    /** The values or counts of each period. */
    DoubleBuffer numbers() {
        return DoubleBuffer.wrap(series.arrange(kind == Kind.RATE ? values.counts() : values.numbers()));
    }

    /** The size of each period. */
    Optional<DoubleBuffer> sizeNumbers() {
        return sizes.map(column -> DoubleBuffer.wrap(series.arrange(checked(column, values.counts()))));
    }

    /** Its name within a sentence. */
    String name() {
        String heading = values.heading();
        return switch (kind) {
            case LEVEL -> heading.isEmpty() ? "the level" : heading;
            case SPREAD -> heading.isEmpty() ? "the spread" : "the spread of " + heading;
            case RATE -> heading.isEmpty() ? "the rate" : "the rate of " + heading;
        };
    }

    private static double[] checked(Column column, double[] counts) {
        double[] sizes = column.numbers();
        for (int row = 0; row < sizes.length; row++) {
            if (sizes[row] < 0 || (sizes[row] == 0 && counts[row] > 0)) {
                throw column.refusal(row, "numbers above 0 wherever something was counted");
            }
        }
        return sizes;
    }
}
