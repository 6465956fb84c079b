package org.verdict.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.verdict.question.Combine;
import org.verdict.question.Cumulative;
import org.verdict.question.SeriesReader;
import org.verdict.question.ValueColumns;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.TimeSeries;

/** Reads a table as a question would start to. */
public final class Readings {
    private Readings() {}

    public static Reading of(Grid grid, String where, ColumnChoice... choices) {
        List<ColumnChoice> named =
                Arrays.stream(choices).filter(ColumnChoice::isNamed).toList();
        return new Reading(KeptRows.of(Table.of(grid, Table.headingsIn(named)), where), named);
    }

    /** The periods of a column, by the dates that are inferred. */
    public static TimeSeries series(Reading reading, Column values) {
        return new SeriesReader(reading, ColumnChoice.omitted("dates"), Optional.empty(), Cumulative.NO)
                .read(new ValueColumns(values, Optional.empty()), Combine.AUTO)
                .time();
    }

    /** The sentences of a reading's doubts. */
    public static List<String> doubts(Reading reading) {
        return reading.doubts().stream()
                .map(doubt -> doubt.message().toString())
                .toList();
    }
}
