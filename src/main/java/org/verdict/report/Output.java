package org.verdict.report;

import java.util.List;
import org.verdict.report.page.Range;

/** The cells of the workings that show an output that is a table, without its header row. */
record Output(List<Object> headers, Range body) {
    /** A column by its place, from 0. The first columns of each table are promised to stay. */
    Range column(int index) {
        return body.column(index);
    }

    /** A column by its header. */
    Range column(String header) {
        if (!headers.contains(header)) {
            throw new IllegalStateException("There is no column " + header + " among " + headers);
        }
        return column(headers.indexOf(header));
    }

    /** The first rows. */
    Output first(int rows) {
        return new Output(headers, body.sized(rows, body.columns()));
    }

    /** A condition that holds when a row, from 0, is in use. */
    String hasRow(int row) {
        return column(0).row(row).fixed() + "<>\"\"";
    }
}
