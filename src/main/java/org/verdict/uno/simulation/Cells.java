package org.verdict.uno.simulation;

import com.sun.star.container.XIndexAccess;
import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellContentType;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XText;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.verdict.report.page.Range;
import org.verdict.uno.api.Uno;
import org.verdict.uno.range.Addresses;

/** The cells of a workbook, addressed by {@link Place}s. */
record Cells(XSpreadsheetDocument document) {
    List<String> sheetNames() {
        return List.of(document.getSheets().getElementNames());
    }

    XSpreadsheet sheet(int index) {
        return Uno.as(
                XSpreadsheet.class,
                Uno.get(() -> Uno.as(XIndexAccess.class, document.getSheets()).getByIndex(index)));
    }

    XCellRange range(Place place) {
        Range at = place.range();
        return Uno.get(() -> Uno.as(XCellRangesAccess.class, document.getSheets())
                .getCellRangeByPosition(at.left(), at.top(), at.right(), at.bottom(), place.sheet()));
    }

    /** The top left cell. */
    XCell cell(Place place) {
        return Uno.get(() -> range(place).getCellByPosition(0, 0));
    }

    /** A {@code Double}, a {@code String} that is "" for a blank, or neither for an error. */
    Object value(Place cell) {
        return Uno.as(XCellRangeData.class, range(cell)).getDataArray()[0][0];
    }

    String shown(Place cell) {
        return Uno.as(XText.class, cell(cell)).getString();
    }

    /** The text of the neighbour to the left, or else of that above, or "". */
    String label(Place cell) {
        String left = text(cell.cell(0, -1));
        return left.isEmpty() ? text(cell.cell(-1, 0)) : left;
    }

    /** A cell's text as a name, or "" if it has none or is off the sheet. */
    String text(Place cell) {
        return isOnSheet(cell) && value(cell) instanceof String text
                ? text.strip().replaceFirst("\\h*[:=]$", "")
                : "";
    }

    /** Whether a cell is on the sheet, and holds a number or text that was typed. */
    boolean isTyped(Place cell) {
        return isOnSheet(cell)
                && List.of(CellContentType.VALUE, CellContentType.TEXT)
                        .contains(cell(cell).getType());
    }

    /** The address with its sheet, as in Sheet1.B9. */
    String address(Place place) {
        return Addresses.spell(range(place));
    }

    /** The address as a sentence gives it to one who is looking at a sheet. */
    String address(Place place, int fromSheet) {
        return place.sheet() == fromSheet ? place.range().toString() : address(place);
    }

    /** The blocks of a sheet that hold a kind of content, given as {@code CellFlags}. */
    List<Place> holding(int sheet, int content) {
        return Arrays.stream(Uno.as(XCellRangesQuery.class, sheet(sheet))
                        .queryContentCells((short) content)
                        .getRangeAddresses())
                .map(Place::at)
                .toList();
    }

    /** A place without the empty rows and columns beyond the sheet's last entry. */
    Place trimmed(Place place) {
        XSheetCellCursor cursor = sheet(place.sheet()).createCursor();
        Uno.as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
        Range last = Place.of(cursor).range();
        Range at = place.range();
        return new Place(
                place.sheet(),
                new Range(
                        at.left(),
                        at.top(),
                        Math.max(at.left(), Math.min(at.right(), last.right())),
                        Math.max(at.top(), Math.min(at.bottom(), last.bottom()))));
    }

    /** All the cells of the array formula that a cell is part of. */
    Place array(Place cell) {
        XSheetCellCursor cursor = sheet(cell.sheet()).createCursorByRange(Uno.as(XSheetCellRange.class, range(cell)));
        cursor.collapseToCurrentArray();
        return Place.of(cursor);
    }

    /** What a name stands for in the formulas of a sheet. */
    Optional<String> definition(String name, int sheet) {
        return Stream.of(sheet(sheet), document)
                .map(owner -> Uno.as(XNameAccess.class, Uno.property(owner, "NamedRanges")))
                .filter(names -> names.hasByName(name))
                .findFirst()
                .map(names -> Uno.as(XNamedRange.class, Uno.get(() -> names.getByName(name)))
                        .getContent());
    }

    private static boolean isOnSheet(Place cell) {
        return cell.range().left() >= 0 && cell.range().top() >= 0;
    }
}
