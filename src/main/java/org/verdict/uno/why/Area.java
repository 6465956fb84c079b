package org.verdict.uno.why;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.container.XNamed;
import com.sun.star.lang.IndexOutOfBoundsException;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verdict.table.grid.Address;

/** A rectangle of cells in the document, only ever read. Rows and columns count from 0. */
record Area(XSpreadsheet sheet, int row, int column, int rows, int columns) {
    private static final Map<Integer, String> ERRORS =
            Map.of(503, "#NUM!", 519, "#VALUE!", 524, "#REF!", 525, "#NAME?", 532, "#DIV/0!", 32_767, "#N/A");

    static Area of(Object range) {
        CellRangeAddress address =
                queryInterface(XCellRangeAddressable.class, range).getRangeAddress();
        return at(queryInterface(XSheetCellRange.class, range).getSpreadsheet(), address);
    }

    private static Area at(XSpreadsheet sheet, CellRangeAddress address) {
        int rows = address.EndRow - address.StartRow + 1;
        return new Area(
                sheet, address.StartRow, address.StartColumn, rows, address.EndColumn - address.StartColumn + 1);
    }

    /** The area of that size whose corner is so far from this one's. */
    Area offset(int down, int right, int height, int width) {
        return new Area(sheet, row + down, column + right, height, width);
    }

    /** The smallest area that holds both. */
    Area span(Area other) {
        int top = Math.min(row, other.row);
        int left = Math.min(column, other.column);
        int bottom = Math.max(row + rows, other.row + other.rows);
        return new Area(
                sheet, top, left, bottom - top, Math.max(column + columns, other.column + other.columns) - left);
    }

    /** Whether all of the other lies within it. */
    boolean holds(Area other) {
        return row <= other.row
                && other.row + other.rows <= row + rows
                && column <= other.column
                && other.column + other.columns <= column + columns
                && sheetName().equals(other.sheetName());
    }

    /** The rectangles of formulas in it. */
    List<Area> formulaRuns() {
        return Arrays.stream(as(XCellRangesQuery.class)
                        .queryContentCells((short) CellFlags.FORMULA)
                        .getRangeAddresses())
                .map(address -> at(sheet, address))
                .toList();
    }

    boolean isCell() {
        return rows == 1 && columns == 1;
    }

    /** The cell of this area in line with a formula's cell, which Calc takes where one value belongs. */
    Optional<Area> inLineWith(Area formula) {
        int down = rows == 1 ? 0 : formula.row - row;
        int right = columns == 1 ? 0 : formula.column - column;
        boolean inside = down >= 0 && down < rows && right >= 0 && right < columns && (rows == 1 || columns == 1);
        return inside ? Optional.of(offset(down, right, 1, 1)) : Optional.empty();
    }

    /** The whole range of the array formula that this cell is part of. */
    Area wholeArray() {
        XSheetCellCursor cursor = sheet.createCursorByRange(as(XSheetCellRange.class));
        cursor.collapseToCurrentArray();
        return of(cursor);
    }

    /** The values, down to the end of the sheet's used area, with "" for a blank and void for an error. */
    Object[][] values() {
        return used().as(XCellRangeData.class).getDataArray();
    }

    /** What was typed into the same cells. */
    String[][] formulas() {
        return used().as(XCellRangeFormula.class).getFormulaArray();
    }

    /** The top left cell's error as Calc spells it in English. During a calculation its own text is only "...". */
    String error() {
        int code = cell().getError();
        return ERRORS.getOrDefault(code, "Err:" + code);
    }

    boolean hasHiddenCells() {
        CellRangeAddress[] visible =
                as(XCellRangesQuery.class).queryVisibleCells().getRangeAddresses();
        return visible.length != 1 || !at(sheet, visible[0]).equals(this);
    }

    /** The first cell that shows an error, reading by rows. */
    Optional<Area> firstError() {
        if (isCell()) {
            return cell().getError() == 0 ? Optional.empty() : Optional.of(this);
        }
        return Arrays.stream(as(XCellRangesQuery.class)
                        .queryFormulaCells(FormulaResult.ERROR)
                        .getRangeAddresses())
                .map(address -> at(sheet, address).offset(0, 0, 1, 1))
                .min(Comparator.comparingInt(Area::row).thenComparingInt(Area::column));
    }

    /** The top left cell. */
    XCell cell() {
        try {
            return sheet.getCellByPosition(column, row);
        } catch (IndexOutOfBoundsException e) {
            throw new Untraceable();
        }
    }

    /** The top left cell's address, such as Sheet1.B2. */
    String address() {
        return sheetName() + "." + Address.of(row, column);
    }

    private String sheetName() {
        return queryInterface(XNamed.class, sheet).getName();
    }

    private Area used() {
        if (isCell()) {
            return this;
        }
        XSheetCellCursor cursor = sheet.createCursor();
        queryInterface(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
        // Two rows and columns stay, so that a range does not turn into a single value.
        Area end = of(cursor);
        int height = Math.min(rows, Math.max(2, end.row - row + 1));
        return offset(0, 0, height, Math.min(columns, Math.max(2, end.column - column + 1)));
    }

    <T> T as(Class<T> type) {
        try {
            return queryInterface(
                    type, sheet.getCellRangeByPosition(column, row, column + columns - 1, row + rows - 1));
        } catch (IndexOutOfBoundsException e) {
            throw new Untraceable();
        }
    }
}
