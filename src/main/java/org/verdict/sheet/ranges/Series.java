package org.verdict.sheet.ranges;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.WrongKindException;
import org.verdict.table.NumberText;

/** One row or one column of a range, found below any titles and after any heading. */
public final class Series {
    private final Cells cells;
    private final int firstRow;
    private final int firstColumn;
    private final boolean across;

    private Series(Cells cells, int firstRow, int firstColumn) {
        this.cells = cells;
        this.firstRow = firstRow;
        this.firstColumn = firstColumn;
        this.across = firstRow == cells.rows() - 1;
    }

    /** Finds the series, which starts at the first number. */
    public static Series in(Cells cells) {
        int row = cells.firstDataRow(candidate -> firstDatum(cells, candidate).isPresent());
        if (row == cells.rows()) {
            throw new WrongKindException(
                    "%s holds no numbers, but it must be a row or a column of them.", cells.name());
        }
        int column = firstDatum(cells, row).orElseThrow();
        // Below a header, "about 12" is a first value that cannot be read, not a second header.
        boolean annotated =
                row >= 2 && NumberText.isAnnotatedNumber(cells.get(row - 1, column)) && !cells.isBlank(row - 2, column);
        return new Series(cells, annotated ? row - 1 : row, column).alone();
    }

    /** The number of entries, up to the last that is not blank. */
    public int length() {
        if (!across) {
            return cells.rows() - firstRow;
        }
        int end = cells.columns();
        while (cells.isBlank(firstRow, end - 1)) {
            end--;
        }
        return end - firstColumn;
    }

    /** All the entries. */
    public double[] numbers() {
        return numbers(length());
    }

    /** The first entries. A blank or text among them is refused with its position. */
    public double[] numbers(int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            OptionalDouble number = number(i);
            if (number.isEmpty()) {
                throw NumberText.refusal(Checks.element(cells.name(), i), cells.get(row(i), column(i)), "a number");
            }
            numbers[i] = number.getAsDouble();
        }
        return numbers;
    }

    /** One entry, if it is a number. */
    public OptionalDouble number(int index) {
        return cells.number(row(index), column(index));
    }

    private static OptionalInt firstDatum(Cells cells, int row) {
        return IntStream.range(0, cells.columns())
                .filter(column -> cells.isDatum(row, column))
                .findFirst();
    }

    private int row(int index) {
        return across ? firstRow : firstRow + index;
    }

    private int column(int index) {
        return across ? firstColumn + index : firstColumn;
    }

    private Series alone() {
        if (across || cells.columns() == 1) {
            return this;
        }
        for (int row = firstRow; row < cells.rows(); row++) {
            if (cells.filled(row) > (cells.isBlank(row, firstColumn) ? 0 : 1)) {
                throw new WrongKindException(
                        "%s has entries in several rows and several columns, but it must be one row or one column.",
                        cells.name());
            }
        }
        return this;
    }
}
