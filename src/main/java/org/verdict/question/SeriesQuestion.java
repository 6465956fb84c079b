package org.verdict.question;

import org.verdict.table.ColumnChoice;
import org.verdict.table.time.TimeSeries;

/** A question about a series. Its table may run across the sheet, or hold several series, or several rows a period. */
public interface SeriesQuestion<D extends SeriesQuestion.Timed, R> extends Question<D, R> {
    /** What such a question reads. */
    interface Timed {
        TimeSeries time();
    }

    /** Its argument of that name. */
    ColumnChoice dates();
}
