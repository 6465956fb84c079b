package org.verdict.tools.calc;

import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.CellAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XText;
import org.verdict.uno.api.Uno;

/** A sheet of a {@link Workbook}, addressed as in "B2" or "A1:C9". Formulas are English, with ; between arguments. */
public record Worksheet(String name, XSpreadsheet uno) {
    /** A range or a cell. */
    public XCellRange range(String address) {
        return uno.getCellRangeByName(address);
    }

    /** A cell, or the top left one of a range. */
    public XCell cell(String address) {
        return Uno.get(() -> range(address).getCellByPosition(0, 0));
    }

    /** Enters a formula, or a number, as if typed. */
    public Worksheet enter(String address, String formula) {
        cell(address).setFormula(formula);
        return this;
    }

    /** Enters an array formula over a range. */
    public Worksheet enterArray(String address, String formula) {
        Uno.as(XArrayFormulaRange.class, range(address)).setArrayFormula(formula);
        return this;
    }

    /** Writes rows of {@code Double}s and {@code String}s from a top left cell. Text stays text, and "" is a blank. */
    public Worksheet put(String topLeft, Object[][] rows) {
        CellAddress at = Uno.as(XCellAddressable.class, cell(topLeft)).getCellAddress();
        XCellRange range = Uno.get(() -> uno.getCellRangeByPosition(
                at.Column, at.Row, at.Column + rows[0].length - 1, at.Row + rows.length - 1));
        Uno.as(XCellRangeData.class, range).setDataArray(rows);
        return this;
    }

    /** The values of a range: {@code Double}s and {@code String}s, with "" for a blank. */
    public Object[][] values(String address) {
        return Uno.as(XCellRangeData.class, range(address)).getDataArray();
    }

    /** A cell's number. It fails if the cell holds anything else. */
    public double number(String address) {
        if (values(address)[0][0] instanceof Double number) {
            return number;
        }
        throw new IllegalStateException(address + " is not a number: " + shown(address));
    }

    /** What a cell shows, such as "0.25" or "#NUM!". */
    public String shown(String address) {
        return Uno.as(XText.class, cell(address)).getString();
    }
}
