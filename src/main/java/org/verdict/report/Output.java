package org.verdict.report;

import java.util.List;
import org.verdict.report.page.Range;

/** The cells of the workings that show an output that is a table, without its header row. */
public record Output(List<Object> headers, Range body) {
    /** A column by its header. */
    public Range column(String header) {
        if (!headers.contains(header)) {
            throw new IllegalStateException("There is no column " + header + " among " + headers);
        }
        return body.column(headers.indexOf(header));
    }

    /** The first rows. */
    public Output first(int rows) {
        return new Output(headers, body.sized(rows, body.columns()));
    }

    /** A condition that holds when a row, from 0, is in use. */
    public String hasRow(int row) {
        return body.column(0).row(row).fixed() + "<>\"\"";
    }
}
