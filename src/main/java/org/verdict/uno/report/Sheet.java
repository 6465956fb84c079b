package org.verdict.uno.report;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.container.XNamed;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XText;
import java.util.Arrays;
import java.util.List;
import org.verdict.report.page.Range;
import org.verdict.uno.api.Uno;

/** A sheet of a workbook, addressed by {@link Range}s. */
record Sheet(XSpreadsheet uno) {
    /** UNO's lengths are in hundredths of a millimetre. */
    static final int CENTIMETRE = 1000;

    static Sheet named(XSpreadsheetDocument document, String name) {
        return new Sheet(
                Uno.as(XSpreadsheet.class, Uno.get(() -> document.getSheets().getByName(name))));
    }

    static List<Sheet> all(XSpreadsheetDocument document) {
        return Arrays.stream(document.getSheets().getElementNames())
                .map(name -> named(document, name))
                .toList();
    }

    static Sheet of(Object cells) {
        return new Sheet(Uno.as(XSheetCellRange.class, cells).getSpreadsheet());
    }

    static Range rangeOf(Object cells) {
        return rangeAt(Uno.as(XCellRangeAddressable.class, cells).getRangeAddress());
    }

    static Range rangeAt(CellRangeAddress at) {
        return new Range(at.StartColumn, at.StartRow, at.EndColumn, at.EndRow);
    }

    String name() {
        return Uno.as(XNamed.class, uno).getName();
    }

    XCellRange cells(Range range) {
        return Uno.get(() -> uno.getCellRangeByPosition(range.left(), range.top(), range.right(), range.bottom()));
    }

    /** The top left cell of a range. */
    XCell cell(Range range) {
        return Uno.get(() -> uno.getCellByPosition(range.left(), range.top()));
    }

    String shown(Range range) {
        return Uno.as(XText.class, cell(range)).getString();
    }

    Object[][] values(Range range) {
        return Uno.as(XCellRangeData.class, cells(range)).getDataArray();
    }

    /** The ranges that hold a kind of content, given as {@code CellFlags}. */
    List<Range> holding(int content) {
        return holding(rangeOf(uno), content);
    }

    /** The same within a range. */
    List<Range> holding(Range within, int content) {
        XCellRangesQuery query = Uno.as(XCellRangesQuery.class, cells(within));
        return Arrays.stream(query.queryContentCells((short) content).getRangeAddresses())
                .map(Sheet::rangeAt)
                // Asked about a column past the last in use, Calc 7.4 answers for that last one.
                .filter(found -> found.right() >= within.left())
                .toList();
    }

    CellRangeAddress address(Range range) {
        return Uno.as(XCellRangeAddressable.class, cells(range)).getRangeAddress();
    }

    Object rows(int first, int last) {
        return Uno.as(XColumnRowRange.class, cells(new Range(0, first, 0, last)))
                .getRows();
    }

    Object column(int column) {
        return Uno.as(XColumnRowRange.class, cells(Range.cell(column, 0))).getColumns();
    }

    /** Where a range lies on the sheet. */
    Rectangle frame(Range range) {
        Point corner = (Point) Uno.property(cells(range), "Position");
        Size size = (Size) Uno.property(cells(range), "Size");
        return new Rectangle(corner.X, corner.Y, size.Width, size.Height);
    }
}
