package org.verdict.table;

import java.util.Optional;
import org.verdict.table.grid.Format;

/** What a {@link Column} is read from: cells of the sheet, or figures that were worked out from them. */
public interface ColumnCells {
    /** The cell's text, or null. */
    String text(int row);

    /** The cell's number, or NaN. */
    double number(int row);

    Format format(int row);

    /** Where a message sends the user, such as "B7", or "B2:B8" for a sum. */
    String address(int row);

    /** The first of the cells in that address. */
    default String firstAddress(int row) {
        return address(row);
    }

    /** The number that the sheet shows beside the row, or beside the first that it came from. */
    int sheetRow(int row);

    /** Whether the cell is a formula that sums up its column. */
    default boolean isSummary(int row) {
        return false;
    }

    /** The cell's formula, if it has one and that was read. */
    default Optional<String> formula(int row) {
        return Optional.empty();
    }
}
