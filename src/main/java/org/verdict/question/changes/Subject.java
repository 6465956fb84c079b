package org.verdict.question.changes;

import java.util.Optional;
import org.verdict.changes.ChangeAnalysis.Kind;
import org.verdict.numerics.InputException;
import org.verdict.question.Combine;
import org.verdict.question.Counts;
import org.verdict.question.DatedValues;
import org.verdict.question.SeriesQuestion;
import org.verdict.question.SeriesReader;
import org.verdict.question.ValueColumns;
import org.verdict.table.Column;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;

/** What may have changed: the columns that hold it, in order of periods, and the first period after any known event. */
record Subject(Kind kind, DatedValues read, Optional<Integer> event) implements SeriesQuestion.Timed {
    static Subject read(Reading reading, ChangesQuestion asked) {
        if (asked.kind() == Kind.SPREAD && asked.sizes().isNamed()) {
            throw new InputException("sizes is given, but it does not apply when kind is \"spread\".");
        }
        boolean shown = asked.kind() == Kind.LEVEL
                && asked.values().isOmitted()
                && asked.sizes().isOmitted()
                && ValueColumns.showsRate(reading);
        Kind kind = asked.sizes().isNamed() || shown ? Kind.RATE : asked.kind();
        SeriesReader reader = new SeriesReader(reading, asked);
        Combine combine = kind == Kind.RATE ? Combine.SUM : asked.combine();
        DatedValues read = reader.log(asked.values(), asked.sizes())
                .orElseGet(() -> reader.read(columns(reading, asked, kind), combine));
        boolean rate = kind == Kind.LEVEL && read.counted();
        return new Subject(rate ? Kind.RATE : kind, read, asked.at().map(read.time()::firstFrom));
    }

    Column values() {
        return read.values();
    }

    Optional<Column> sizes() {
        return read.sizes().filter(any -> kind == Kind.RATE);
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
        if (!Counts.areWhole(column.numbers())) {
            return new ValueColumns(ValueColumns.single(reading, asked.values()), Optional.empty());
        }
        if (kind == Kind.LEVEL) {
            reading.doubt(Doubt.ifItMatters(
                    "%s was not allowed for; give %s to judge %s per %s.",
                    unused.quoted(), unused.as("sizes"), column.name(), unused.name()));
        }
        return new ValueColumns(reading.use(asked.values().argument(), column), Optional.empty());
    }

    /** The values or counts of each period. */
    double[] numbers() {
        return time().arrange(kind == Kind.RATE ? values().counts() : values().numbers());
    }

    /** The size of each period. */
    Optional<double[]> sizeNumbers() {
        return sizes().map(column -> time().arrange(checked(column, values().counts())));
    }

    /** Its name within a sentence. */
    String name() {
        String heading = values().heading();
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
