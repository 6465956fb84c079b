package org.verdict.question.changes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.internal.Option;
import org.verdict.numerics.InputException;
import org.verdict.question.Combine;
import org.verdict.question.DatedValues;
import org.verdict.question.SeriesQuestion;
import org.verdict.question.SeriesReader;
import org.verdict.question.ValueColumns;
import org.verdict.table.Column;
import org.verdict.table.Reading;
import org.verdict.table.time.TimeSeries;

/** What may have changed: the columns that hold it, in order of periods. */
record Subject(Kind kind, Column values, Optional<Column> sizes, TimeSeries time) implements SeriesQuestion.Timed {
    static Subject read(Reading reading, ChangesQuestion asked) {
        if (asked.kind() == Kind.SPREAD && asked.sizes().isNamed()) {
            throw new InputException("sizes is given, but it does not apply when kind is \"spread\".");
        }
        Kind kind = asked.sizes().isNamed() ? Kind.RATE : asked.kind();
        SeriesReader reader = new SeriesReader(reading, asked.dates(), asked.per());
        Combine combine = kind == Kind.RATE ? Combine.SUM : asked.combine();
        DatedValues read = reader.log(asked.values(), asked.sizes())
                .orElseGet(() -> reader.read(columns(reading, asked, kind), combine));
        boolean rate = kind == Kind.LEVEL && read.counted();
        return new Subject(
                rate ? Kind.RATE : kind, read.values(), read.sizes().filter(any -> kind != Kind.SPREAD), read.time());
    }

    /** Sizes serve only for a rate. */
    private static ValueColumns columns(Reading reading, ChangesQuestion asked, Kind kind) {
        if (kind == Kind.RATE) {
            return ValueColumns.choose(reading, asked.values(), asked.sizes());
        }
        Optional<ValueColumns> pair = ValueColumns.pair(reading, asked.values(), asked.sizes());
        if (pair.isEmpty()) {
            return new ValueColumns(ValueColumns.single(reading, asked.values()), Optional.empty());
        }
        Column column = pair.get().counts();
        Column unused = pair.get().sizes().orElseThrow();
        if (Arrays.stream(column.numbers()).anyMatch(value -> value < 0 || value % 1 > 0)) {
            throw ValueColumns.ambiguous(reading, asked.values(), List.of(column, unused));
        }
        reading.doubt(
                "%s was not allowed for; give %s to judge %s per %s.",
                unused.quoted(), new Option("kind", "rate"), column.name(), unused.name());
        return new ValueColumns(reading.use(asked.values().argument(), column), Optional.empty());
    }

    /** The values or counts of each period. */
    double[] numbers() {
        return time.arrange(kind == Kind.RATE ? values.counts() : values.numbers());
    }

    /** The size of each period. */
    Optional<double[]> sizeNumbers() {
        return sizes.map(column -> time.arrange(checked(column, values.counts())));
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
