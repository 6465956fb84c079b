package org.verdict.question;

import java.util.Optional;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Doubt;
import org.verdict.table.time.Per;
import org.verdict.table.time.TimeSeries;

/**
 * A question about a series. Its table may run across the sheet, or hold several series, or several rows a period. Its
 * methods are the arguments that every such question has.
 */
public interface SeriesQuestion<D extends SeriesQuestion.Timed, R> extends Question<D, R> {
    /** What such a question reads. */
    interface Timed {
        DatedValues read();

        default TimeSeries time() {
            return read().time();
        }
    }

    ColumnChoice dates();

    ColumnChoice sizes();

    ColumnChoice by();

    Optional<Per> per();

    Cumulative cumulative();

    /** Only a question that takes {@link Subgroups} has this argument. */
    default ColumnChoice subgroups() {
        return ColumnChoice.omitted("subgroups");
    }

    @Override
    default Optional<Doubt> examine(Unused column, D data) {
        return new UnusedBesideSeries(this, data.read()).examine(column);
    }
}
