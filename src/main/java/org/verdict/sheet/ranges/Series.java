package org.verdict.sheet.ranges;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.NumberText;

/** One row or one column of a range, found below any titles and after any heading. */
public final class Series {
    /** A heading may stand twice, above a group of columns and above its own. */
    private static final int MOST_REPEATED_HEADINGS = 2;

    private final Cells cells;
    private final int firstRow;
    private final int firstColumn;
    private final boolean across;

    private Series(Cells cells, int firstRow, int firstColumn, boolean across) {
        this.cells = cells;
        this.firstRow = firstRow;
        this.firstColumn = firstColumn;
        this.across = across;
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
        int first = annotated ? row - 1 : row;
        Series series = new Series(cells, first, column, first == cells.rows() - 1);
        int back = series.repeatsBefore() > MOST_REPEATED_HEADINGS ? -series.repeatsBefore() : 0;
        return new Series(cells, series.row(back), series.column(back), series.across).alone();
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
                throw NumberText.refusal(Checks.element(cells.name(), i), entry(i), "a number");
            }
            numbers[i] = number.getAsDouble();
        }
        return numbers;
    }

    /** One entry, if it is a number. */
    public OptionalDouble number(int index) {
        return cells.number(row(index), column(index));
    }

    /** One entry as it was typed. A negative index reaches the cells before the first. */
    public Object entry(int index) {
        return cells.get(row(index), column(index));
    }

    /** The nearest text before the first entry, or "". */
    public String heading() {
        int blanks = blanksBefore();
        return blanks < start() && entry(-blanks - 1) instanceof String text ? Cell.strip(text) : "";
    }

    /** Whether this series has a blank beside the first entry of another, and starts beside its second. */
    public boolean isOneLaterThan(Series other) {
        return start() == other.start() + 1 && blanksBefore() > 0;
    }

    /** A clause on cells before the first value that may be missing values, since they shift every position. */
    Optional<String> describeSkipped() {
        int blanks = blanksBefore();
        if (blanks == 0 && repeatsBefore() < 2) {
            return Optional.empty();
        }
        return Optional.of(Text.format(
                "positions count from the first value, leaving out the %s before it",
                blanks > 0
                        ? Text.count(blanks, "blank cell")
                        : Text.count(repeatsBefore(), "cell") + " of " + Cell.describe(entry(-1))));
    }

    private int start() {
        return across ? firstColumn : firstRow;
    }

    private int blanksBefore() {
        return countBefore(Cell::isBlank);
    }

    /** Text that repeats, such as "pending", stands for missing values and is no heading. */
    private int repeatsBefore() {
        return countBefore(cell -> cell instanceof String && !Cell.isBlank(cell) && cell.equals(entry(-1)));
    }

    private int countBefore(Predicate<Object> holds) {
        int count = 0;
        while (count < start() && holds.test(entry(-count - 1))) {
            count++;
        }
        return count;
    }

    private static OptionalInt firstDatum(Cells cells, int row) {
        for (int column = 0; column < cells.columns(); column++) {
            if (cells.isDatum(row, column)) {
                return OptionalInt.of(column);
            }
        }
        return OptionalInt.empty();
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
