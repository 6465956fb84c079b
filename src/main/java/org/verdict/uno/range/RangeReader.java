package org.verdict.uno.range;

import com.sun.star.container.XIndexAccess;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XUniqueCellFormatRangesSupplier;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.verdict.internal.WrongKindException;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Grid;
import org.verdict.uno.api.Uno;

/** Copies the used part of a cell range into a {@link Grid}, in a few large calls. */
public final class RangeReader {
    /** The reason for a range such as Jan.A1:Feb.B8. */
    public static final String SEVERAL_SHEETS =
            "table is %s, which spans several sheets: copy their rows below one another on one sheet.";

    private static final short CONTENT = CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA;

    /** Calc builds each block as objects, at about 50 bytes a cell. */
    private static final int CELLS_PER_BLOCK = 100_000;

    /** Past this many formulas only those at the ends of each run are read, which is where totals stand. */
    private static final long MOST_FORMULAS = 20_000;

    private static final int ROWS_AT_AN_END = 12;

    private final XCellRange range;
    private final CellRangeAddress corner;
    private final int rows;
    private final int columns;

    private RangeReader(XCellRange range) {
        this.range = range;
        this.corner = Uno.as(XCellRangeAddressable.class, range).getRangeAddress();
        CellRangeAddress[] used = cells(range, CONTENT);
        this.rows = Arrays.stream(used)
                .mapToInt(area -> area.EndRow - corner.StartRow + 1)
                .max()
                .orElse(0);
        this.columns = Arrays.stream(used)
                .mapToInt(area -> area.EndColumn - corner.StartColumn + 1)
                .max()
                .orElse(0);
    }

    /** Reads a range of a document. One that is too large, or spans sheets, is refused before any cell is read. */
    public static Grid read(XComponentContext context, Object document, Object range) {
        // Calc passes the first sheet alone, and only the name shows the others.
        Reference name = new Reference((String) Uno.property(range, "AbsoluteName"));
        if (name.spansSheets()) {
            throw new WrongKindException(SEVERAL_SHEETS, name.text());
        }
        return new RangeReader(Uno.as(XCellRange.class, range)).read(new Formats(context, document));
    }

    private Grid read(Formats formats) {
        Grid.Builder grid = new Grid.Builder(corner.StartRow, corner.StartColumn, rows, columns, formats.dayZero());
        if (rows > 0) {
            int height = Math.max(1, CELLS_PER_BLOCK / columns);
            for (int row = 0; row < rows; row += height) {
                XCellRange block = part(row, Math.min(rows, row + height) - 1, 0, columns - 1);
                grid.values(row, Uno.as(XCellRangeData.class, block).getDataArray());
            }
            // After the values, because a formula's cell takes its date format when it is first calculated.
            readFormats(grid, formats);
            readHidden(grid);
            readFormulas(grid);
        }
        return grid.build();
    }

    private void readFormats(Grid.Builder grid, Formats formats) {
        XIndexAccess groups = Uno.as(XUniqueCellFormatRangesSupplier.class, part(0, rows - 1, 0, columns - 1))
                .getUniqueCellFormatRanges();
        for (int i = groups.getCount() - 1; i >= 0; i--) {
            int index = i;
            Object group = Uno.get(() -> groups.getByIndex(index));
            formats.of((Integer) Uno.property(group, "NumberFormat")).ifPresent(format -> {
                for (CellRangeAddress area :
                        Uno.as(XSheetCellRanges.class, group).getRangeAddresses()) {
                    setFormat(grid, area, format);
                }
            });
        }
    }

    /** A column that is hidden has no visible cells, so a row is hidden if no column shows it. */
    private void readHidden(Grid.Builder grid) {
        BitSet visible = new BitSet();
        for (CellRangeAddress area : Uno.as(XCellRangesQuery.class, part(0, rows - 1, 0, columns - 1))
                .queryVisibleCells()
                .getRangeAddresses()) {
            visible.set(area.StartRow - corner.StartRow, area.EndRow - corner.StartRow + 1);
        }
        IntStream.range(0, visible.isEmpty() ? 0 : rows)
                .filter(row -> !visible.get(row))
                .forEach(row -> grid.hide(row, row));
    }

    private void setFormat(Grid.Builder grid, CellRangeAddress area, Format format) {
        for (int column = area.StartColumn; column <= area.EndColumn; column++) {
            grid.format(
                    column - corner.StartColumn,
                    area.StartRow - corner.StartRow,
                    area.EndRow - corner.StartRow,
                    format);
        }
    }

    private void readFormulas(Grid.Builder grid) {
        CellRangeAddress[] areas = cells(part(0, rows - 1, 0, columns - 1), (short) CellFlags.FORMULA);
        long count = Arrays.stream(areas)
                .mapToLong(area -> (area.EndRow - area.StartRow + 1L) * (area.EndColumn - area.StartColumn + 1))
                .sum();
        for (CellRangeAddress area : areas) {
            if (count <= MOST_FORMULAS || area.EndRow - area.StartRow < 2 * ROWS_AT_AN_END) {
                readFormulas(grid, area, area.StartRow, area.EndRow);
            } else {
                readFormulas(grid, area, area.StartRow, area.StartRow + ROWS_AT_AN_END - 1);
                readFormulas(grid, area, area.EndRow - ROWS_AT_AN_END + 1, area.EndRow);
            }
        }
    }

    private void readFormulas(Grid.Builder grid, CellRangeAddress area, int firstSheetRow, int lastSheetRow) {
        int top = firstSheetRow - corner.StartRow;
        int left = area.StartColumn - corner.StartColumn;
        XCellRange block = part(top, lastSheetRow - corner.StartRow, left, area.EndColumn - corner.StartColumn);
        String[][] formulas = Uno.as(XCellRangeFormula.class, block).getFormulaArray();
        for (int row = 0; row < formulas.length; row++) {
            for (int column = 0; column < formulas[row].length; column++) {
                grid.formula(top + row, left + column, formulas[row][column]);
            }
        }
    }

    private static CellRangeAddress[] cells(XCellRange within, short flags) {
        return Uno.as(XCellRangesQuery.class, within).queryContentCells(flags).getRangeAddresses();
    }

    private XCellRange part(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        return Uno.get(() -> range.getCellRangeByPosition(firstColumn, firstRow, lastColumn, lastRow));
    }
}
