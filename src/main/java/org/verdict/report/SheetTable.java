package org.verdict.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.verdict.report.page.Formula;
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
 * @param beside the number of entries in the next column to the right, if the sheet has one
 */
public record SheetTable(String sheet, Range range, Grid grid, List<Column> columns, OptionalLong beside) {
    /** Finds the columns. */
    public static SheetTable of(String sheet, Range range, Grid grid, OptionalLong beside) {
        return new SheetTable(sheet, range, grid, Table.of(grid, Set.of()).columns(), beside);
    }

    /** A condition that holds once more has been entered just to the right of the table. */
    Optional<String> grown() {
        // Calc 7.4 counts a column past the last in use as if it were that last one.
        String wider = Formulas.sheet(sheet)
                + range.sized(range.rows(), range.columns() + 1).fixed();
        return beside.stream()
                .mapToObj(entries -> "IFERROR(COUNTA(%s)-COUNTA(%s)>%s;0)".formatted(wider, reference(), entries + 1))
                .findFirst();
    }

    /** A formula for a column's number in the range, which follows the column if others are inserted. */
    Formula numberOf(int column) {
        return new Formula("=COLUMN(%s)-COLUMN(INDEX(%s;1;1))+1"
                .formatted(cell(range.left() + column - 1, range.top()), reference()));
    }

    /** A formula for the number of a row of the sheet, which follows the row likewise. */
    Formula rowOf(int number) {
        return new Formula("=ROW(%s)".formatted(cell(range.left(), number - 1)));
    }

    private String cell(int column, int row) {
        return Formulas.sheet(sheet) + Range.cell(column, row).fixed();
    }

    /** The range as a formula on another sheet spells it. */
    String reference() {
        return Formulas.sheet(sheet) + range.fixed();
    }
}
