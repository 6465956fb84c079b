package org.verdict.report.page;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.table.grid.Address;

/** A rectangle of cells. Columns and rows count from 0, and both ends belong to it. */
public record Range(int left, int top, int right, int bottom) {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]+)(\\d+)(?::([A-Z]+)(\\d+))?");

    /** Reads an address such as "B2" or "A1:C9". */
    public static Range of(String address) {
        Matcher parts = ADDRESS.matcher(address.replace("$", ""));
        if (!parts.matches()) {
            throw new IllegalArgumentException(address + " is not the address of a range");
        }
        int end = parts.group(3) == null ? 1 : 3;
        return new Range(
                Address.column(parts.group(1)),
                Integer.parseInt(parts.group(2)) - 1,
                Address.column(parts.group(end)),
                Integer.parseInt(parts.group(end + 1)) - 1);
    }

    /** One cell. */
    public static Range cell(int column, int row) {
        return new Range(column, row, column, row);
    }

    /** The number of rows. */
    public int rows() {
        return bottom - top + 1;
    }

    /** The number of columns. */
    public int columns() {
        return right - left + 1;
    }

    /** The range of that size with the same top left cell. */
    public Range sized(int rows, int columns) {
        return new Range(left, top, left + columns - 1, top + rows - 1);
    }

    /** One of its rows, counted from 0. */
    public Range row(int index) {
        return moved(index, 0).sized(1, columns());
    }

    /** One of its columns, counted from 0. */
    public Range column(int index) {
        return moved(0, index).sized(rows(), 1);
    }

    /** The cell above its top left one, which heads a column. */
    public Range header() {
        return cell(left, top - 1);
    }

    /** The same range, so many rows down and columns to the right. */
    public Range moved(int rows, int columns) {
        return new Range(left + columns, top + rows, right + columns, bottom + rows);
    }

    /** The smallest range that holds both. */
    public Range including(Range other) {
        return new Range(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** The address that stays as it is when a formula is copied, as in "$A$1:$C$9". */
    public String fixed() {
        return address("$");
    }

    /** The address, as in "A1:C9". */
    @Override
    public String toString() {
        return address("");
    }

    private String address(String mark) {
        String first = mark + Address.letters(left) + mark + (top + 1);
        return rows() == 1 && columns() == 1
                ? first
                : first + ":" + mark + Address.letters(right) + mark + (bottom + 1);
    }
}
