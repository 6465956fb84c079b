package org.verdict.uno.report;

import com.sun.star.frame.XModel;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.UnoRuntime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.verdict.numerics.InputException;
import org.verdict.report.StackedTables;
import org.verdict.report.page.Range;
import org.verdict.uno.api.Uno;

/** Finds the table that a user means. It reaches as far down as it can, so that new rows belong to it. */
public final class TableFinder {
    static final int CONTENT = CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA;

    /** A block of text with fewer rows may be a title or a note. */
    private static final int FEWEST_ROWS = 4;

    private static final Range FIRST_WORKINGS = Range.of("G1:L8");
    private static final Pattern STATUS_CALL = Pattern.compile("(?i)VERDICT_\\w+\\((\\$.+[\\dA-Z]);\"status\"");

    private final Sheet sheet;
    private final int lastRow;

    private TableFinder(Sheet sheet) {
        this.sheet = sheet;
        this.lastRow = Sheet.rangeOf(sheet.uno()).bottom();
    }

    /**
     * The selected rows and columns, or else the table round the cursor. On a report it is that report's table.
     *
     * @throws InputException with the reason, if there is none
     */
    public static XCellRange atSelection(XSpreadsheetDocument document) {
        Object selection = selection(document);
        Sheet sheet = Sheet.of(selection);
        Optional<XCellRange> reported = Styles.marks(sheet) ? tableOfReport(document, sheet) : Optional.empty();
        return reported.orElseGet(() -> {
            Range selected = Sheet.rangeOf(selection);
            return selected.rows() > 1 && !isOneMergedCell(sheet, selected)
                    ? growing(sheet.cells(selected))
                    : sheet.cells(new TableFinder(sheet).around(selected));
        });
    }

    /** The range, taken down to the end of the sheet if nothing stands below it. */
    public static XCellRange growing(XCellRange range) {
        TableFinder finder = new TableFinder(Sheet.of(range));
        Range given = Sheet.rangeOf(range);
        Range longest = finder.rows(given, given.top(), finder.lastRow);
        return finder.sheet.holding(longest, CONTENT).stream().allMatch(cells -> cells.bottom() <= given.bottom())
                ? finder.sheet.cells(longest)
                : range;
    }

    /** The selected cells, which must be one range. */
    static Object selection(XSpreadsheetDocument document) {
        Object selection = Uno.as(XModel.class, document).getCurrentSelection();
        if (UnoRuntime.queryInterface(XCellRangeAddressable.class, selection) == null) {
            throw new InputException("Click one cell in your table, or select the table, and try again.");
        }
        return selection;
    }

    private static boolean isOneMergedCell(Sheet sheet, Range range) {
        XSheetCellCursor cursor = cursor(sheet, range.sized(1, 1));
        cursor.collapseToMergedArea();
        return Sheet.rangeOf(cursor).equals(range);
    }

    private static Optional<XCellRange> tableOfReport(XSpreadsheetDocument document, Sheet report) {
        XCellRangesAccess sheets = Uno.as(XCellRangesAccess.class, document.getSheets());
        return Arrays.stream(Uno.as(XCellRangeFormula.class, report.cells(FIRST_WORKINGS))
                        .getFormulaArray())
                .flatMap(Arrays::stream)
                .flatMap(formula -> STATUS_CALL.matcher(formula).results())
                .findFirst()
                .map(call -> sheets.getCellRangesByName(call.group(1))[0]);
    }

    private Range around(Range cursor) {
        Range region = region(cursor);
        if (sheet.holding(rows(region, 0, lastRow), CONTENT).isEmpty()) {
            region = region(sheet.holding(CONTENT).stream()
                    .min(Comparator.comparingInt(cells -> Math.abs(cells.left() - cursor.left())))
                    .orElseThrow(() -> new InputException("This sheet is empty. Click a cell in your table first.")));
        }
        Range table = isAside(region) ? nearestBody(region) : region;
        int top = 0;
        StackedTables stack = new StackedTables();
        for (Range block : blocks(table)) {
            if (stack.startsAnother(sheet.values(block.sized(Math.min(block.rows(), FEWEST_ROWS), block.columns())))) {
                if (block.top() > table.top()) {
                    return rows(table, top, block.top() - 1);
                }
                top = block.top();
            }
        }
        return rows(table, top, lastRow);
    }

    private boolean isAside(Range region) {
        return region.rows() == 1
                || (region.rows() < FEWEST_ROWS
                        && sheet.holding(region, CellFlags.VALUE).isEmpty());
    }

    /** The cursor may be on a title or a note, which an empty row parts from the table. */
    private Range nearestBody(Range small) {
        return blocks(small).stream()
                .filter(block -> block.rows() >= FEWEST_ROWS)
                .min(Comparator.comparingInt(
                        block -> Math.max(block.top() - small.bottom(), small.top() - block.bottom())))
                .or(() -> blocks(small).stream().max(Comparator.comparingInt(Range::rows)))
                .map(this::region)
                .orElse(small);
    }

    /** The runs of rows that hold something in a range's columns, from the top. */
    private List<Range> blocks(Range columns) {
        List<Range> filled = new ArrayList<>(sheet.holding(rows(columns, 0, lastRow), CONTENT));
        filled.sort(Comparator.comparingInt(Range::top));
        List<Range> blocks = new ArrayList<>();
        for (Range cells : filled) {
            Range block = rows(columns, cells.top(), cells.bottom());
            int last = blocks.size() - 1;
            if (last >= 0 && block.top() <= blocks.get(last).bottom() + 1) {
                blocks.set(last, blocks.get(last).including(block));
            } else {
                blocks.add(block);
            }
        }
        return blocks;
    }

    private Range region(Range range) {
        XSheetCellCursor cursor = cursor(sheet, range);
        cursor.collapseToCurrentRegion();
        return Sheet.rangeOf(cursor);
    }

    private Range rows(Range columns, int top, int bottom) {
        return new Range(columns.left(), top, columns.right(), bottom);
    }

    private static XSheetCellCursor cursor(Sheet sheet, Range range) {
        return sheet.uno().createCursorByRange(Uno.as(XSheetCellRange.class, sheet.cells(range)));
    }
}
