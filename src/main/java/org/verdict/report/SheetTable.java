package org.verdict.report;

import java.util.List;
import java.util.Set;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Range;
import org.verdict.table.Column;
import org.verdict.table.Table;
import org.verdict.table.grid.Grid;

/**
 * A user's table: where it is, and what it holds now.
 *
 * @param range the cells that a report refers to, with any room for new rows
 * @param columns its columns
 */
public record SheetTable(String sheet, Range range, Grid grid, List<Column> columns) {
    /** Finds the columns. */
    public static SheetTable of(String sheet, Range range, Grid grid) {
        return new SheetTable(sheet, range, grid, Table.of(grid, Set.of()).columns());
    }

    /** The range as a formula on another sheet spells it. */
    String reference() {
        return Formulas.sheet(sheet) + range.fixed();
    }
}
