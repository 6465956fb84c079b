package org.verdict.table;

import java.util.BitSet;
import java.util.Optional;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Grid;

/** One column of a grid. */
record SheetCells(Grid grid, int column, BitSet summaries) implements ColumnCells {
    @Override
    public String text(int row) {
        return grid.text(row, column);
    }

    @Override
    public double number(int row) {
        return grid.number(row, column);
    }

    @Override
    public Format format(int row) {
        return grid.format(row, column);
    }

    @Override
    public String address(int row) {
        return grid.address(row, column);
    }

    @Override
    public int sheetRow(int row) {
        return grid.sheetRow(row);
    }

    @Override
    public boolean isSummary(int row) {
        return summaries.get(row);
    }

    @Override
    public Optional<String> formula(int row) {
        return Optional.ofNullable(grid.formulas(row).get(column));
    }
}
