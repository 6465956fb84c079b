package org.verdict.uno.simulation;

import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.table.CellRangeAddress;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.report.page.Range;
import org.verdict.uno.api.Uno;

/** A range on a sheet, which is counted from 0. It means the same in a workbook and in its copy. */
record Place(int sheet, Range range) {
    static Place of(Object cells) {
        return at(Uno.as(XCellRangeAddressable.class, cells).getRangeAddress());
    }

    static Place at(CellRangeAddress at) {
        return new Place(at.Sheet, new Range(at.StartColumn, at.StartRow, at.EndColumn, at.EndRow));
    }

    long size() {
        return (long) range.rows() * range.columns();
    }

    /** One of its cells, or a neighbour, counted from the top left. */
    Place cell(int row, int column) {
        return new Place(sheet, Range.cell(range.left() + column, range.top() + row));
    }

    /** Its cells, row by row. */
    List<Place> cells() {
        return IntStream.range(0, Math.toIntExact(size()))
                .mapToObj(i -> cell(i / range.columns(), i % range.columns()))
                .toList();
    }

    boolean meets(Place other) {
        return sheet == other.sheet
                && range.left() <= other.range.right()
                && other.range.left() <= range.right()
                && range.top() <= other.range.bottom()
                && other.range.top() <= range.bottom();
    }
}
