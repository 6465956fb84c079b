package org.verdict.sheet.ranges;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Outcome;

/** A range argument, without the blank rows and columns after its last entry. Indexes count from 0. */
public final class Cells {
    private final String name;
    private final Object[][] cells;
    private final int rows;
    private final int columns;
    private final boolean pointIsDecimal;

    /** Wraps a range or a single cell. It is not copied, because a whole column has a million rows. */
    public Cells(String name, Object given) {
        this.name = name;
        this.cells = given instanceof Object[][] range ? range : new Object[][] {{given}};
        int height = 0;
        int width = 0;
        boolean decimalPoint = false;
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                Object cell = cells[row][column];
                if (!Cell.isBlank(cell)) {
                    height = row + 1;
                    width = Math.max(width, column + 1);
                    decimalPoint = decimalPoint || (cell instanceof String text && NumberText.showsDecimalPoint(text));
                }
            }
        }
        this.rows = height;
        this.columns = width;
        this.pointIsDecimal = decimalPoint;
    }

    /** A single row as a column; anything else as it is. */
    public Cells upright() {
        if (rows != 1) {
            return this;
        }
        return new Cells(
                name,
                Arrays.stream(cells[0], 0, columns)
                        .map(cell -> new Object[] {cell})
                        .toArray(Object[][]::new));
    }

    /** The argument's name, for reasons. */
    public String name() {
        return name;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** A {@code Double} or a {@code String}. */
    public Object get(int row, int column) {
        return cells[row][column];
    }

    boolean isBlank(int row, int column) {
        return Cell.isBlank(get(row, column));
    }

    /** The cell's number, which may be stored as text. */
    public OptionalDouble number(int row, int column) {
        Object cell = get(row, column);
        if (cell instanceof String text) {
            return NumberText.parse(text, pointIsDecimal);
        }
        return cell instanceof Double value && Double.isFinite(value)
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
    }

    /** Whether the cell is a number, or text in the place of one, rather than a blank or a heading. */
    public boolean isDatum(int row, int column) {
        Object cell = get(row, column);
        return cell instanceof Double || (cell instanceof String text && NumberText.standsForNumber(text));
    }

    /**
     * The first row that holds data, or the number of rows if none does. A title may hold a number, as in "Exported on"
     * beside a date: rows that start with text are titles if a row of headers follows them.
     */
    int firstDataRow(IntPredicate holdsData) {
        int first = rows;
        for (int row = 0; row < rows; row++) {
            if (holdsData.test(row)) {
                first = Math.min(first, row);
                if (!startsWithLabel(row)) {
                    break;
                }
            } else if (filled(row) > 0) {
                first = rows;
            }
        }
        return first;
    }

    /** The number of cells in a row that are not blank. */
    public int filled(int row) {
        int count = 0;
        for (int column = 0; column < columns; column++) {
            count += isBlank(row, column) ? 0 : 1;
        }
        return count;
    }

    private boolean startsWithLabel(int row) {
        int column = 0;
        while (isBlank(row, column)) {
            column++;
        }
        return !isDatum(row, column)
                && Outcome.plainValue((String) get(row, column)).isEmpty();
    }
}
