package org.verdict.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import org.verdict.internal.Text;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Format.Meaning;
import org.verdict.table.grid.Grid;
import org.verdict.table.words.DateNumbers;
import org.verdict.tools.data.Csv;

/**
 * Tables for tests, at A1. A cell is a number, text, null (blank), a {@code Boolean}, a {@code LocalDate},
 * {@code LocalDateTime} or {@code LocalTime} (a cell in that format), or a {@link Formula}.
 */
public final class Grids {
    private static final Format DATE = new Format(
            Meaning.DATE, "date", serial -> time(serial).toLocalDate().toString());
    private static final Format STAMP =
            new Format(Meaning.DATE, "stamp", serial -> time(serial).toString());
    private static final Format CLOCK = new Format(
            Meaning.TIME, "clock", serial -> time(serial).toLocalTime().toString());
    private static final Format LOGICAL =
            new Format(Meaning.LOGICAL, "logical", value -> value == 0 ? "FALSE" : "TRUE");

    private Grids() {}

    /** A formula with its result. */
    public record Formula(String text, double value) {}

    /** Short rows are filled with blanks. */
    public static Grid of(Object[]... rows) {
        int width = Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0);
        Grid.Builder grid = new Grid.Builder(0, 0, rows.length, width, Grid.USUAL_DAY_ZERO);
        for (int row = 0; row < rows.length; row++) {
            Object[] cells = new Object[rows[row].length];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = stored(rows[row][column], grid, row, column);
            }
            grid.values(row, new Object[][] {cells});
        }
        return grid.build();
    }

    public static Grid of(List<Object[]> rows) {
        return of(rows.toArray(Object[][]::new));
    }

    /** A data set with its header. */
    public static Grid of(Csv data) {
        return of(data.cells());
    }

    /**
     * A table written as lines with | between cells. Plain numbers and ISO dates are read as Calc would; ' keeps text.
     */
    public static Grid parse(String... lines) {
        return of(Arrays.stream(lines)
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(Grids::typed).toArray())
                .toArray(Object[][]::new));
    }

    /** The number that a date cell holds. */
    public static double serial(LocalDate date) {
        return DateNumbers.serial(date.atStartOfDay(), Grid.USUAL_DAY_ZERO);
    }

    private static Object typed(String text) {
        if (text.matches("-?\\d+(\\.\\d+)?")) {
            return Double.valueOf(text);
        }
        return text.matches("\\d{4}-\\d\\d-\\d\\d") ? LocalDate.parse(text) : text.replaceFirst("^'", "");
    }

    private static Object stored(Object cell, Grid.Builder grid, int row, int column) {
        if (cell instanceof Formula formula) {
            grid.formula(row, column, formula.text());
            return formula.value();
        }
        if (cell instanceof LocalDate date) {
            grid.format(column, row, row, DATE);
            return serial(date);
        }
        if (cell instanceof LocalDateTime time) {
            grid.format(column, row, row, STAMP);
            return DateNumbers.serial(time, Grid.USUAL_DAY_ZERO);
        }
        if (cell instanceof LocalTime time) {
            grid.format(column, row, row, CLOCK);
            return time.toSecondOfDay() / 86_400.0;
        }
        if (cell instanceof Boolean truth) {
            grid.format(column, row, row, LOGICAL);
            return truth ? 1.0 : 0.0;
        }
        return cell instanceof Number number
                ? (Object) number.doubleValue()
                : Text.format("%s", cell == null ? "" : cell);
    }

    private static LocalDateTime time(double serial) {
        return DateNumbers.serial(serial, Grid.USUAL_DAY_ZERO).orElseThrow();
    }
}
