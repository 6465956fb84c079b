package org.verdict.sheet.declare;

import org.verdict.table.grid.Grid;

/** A table argument that is still in the spreadsheet. Reading it may be refused, as any argument may. */
@FunctionalInterface
public interface GridSource {
    /** Copies the cells. */
    Grid read();
}
