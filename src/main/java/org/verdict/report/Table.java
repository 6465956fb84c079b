package org.verdict.report;

import java.util.List;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Range;
import org.verdict.table.Column;
import org.verdict.table.Reading;
import org.verdict.table.grid.Grid;

/**
 * A user's table: where it is, and what it holds now.
 *
 * @param range the cells that a report refers to, with any room for new rows
 * @param columns its columns, or none if it cannot be read
 */
public record Table(String sheet, Range range, Grid grid, List<Column> columns) {
    /** Finds the columns. */
    public static Table of(String sheet, Range range, Grid grid) {
        try {
            return new Table(sheet, range, grid, Reading.of(grid, "").columns());
        } catch (InputException e) {
            // The answer to any question gives the reason.
            return new Table(sheet, range, grid, List.of());
        }
    }

    /** The range as a formula on another sheet spells it. */
    String reference() {
        return Formulas.sheet(sheet) + range.fixed();
    }
}
