package org.verdict.sheet.ranges;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Outcome;

/** A table of numbers with one column per group or system. Titles and wholly empty rows are skipped. */
public final class Columns {
    private final Cells cells;
    private final boolean passOrFail;
    private final int headerRow;
    private final int[] dataRows;
    private final int count;

    /** Whether no number is other than 0 or 1. Among measurements, a word such as "broken" is a remark. */
    private final boolean onlyPassOrFail;

    private Columns(Cells cells, boolean passOrFail) {
        this.cells = cells;
        this.passOrFail = passOrFail;
        int first = WordRows.firstAbove(cells, cells.firstDataRow(this::holdsData));
        this.headerRow = findHeader(first);
        this.dataRows = IntStream.range(first, cells.rows())
                .filter(row -> cells.filled(row) > 0)
                .toArray();
        int width = cells.columns();
        while (width > 0 && isUnused(width - 1)) {
            width--;
        }
        this.count = width;
        this.onlyPassOrFail = passOrFail
                && Arrays.stream(dataRows)
                        .allMatch(row -> IntStream.range(0, count)
                                .mapToDouble(column -> cells.number(row, column).orElse(0))
                                .allMatch(number -> number == 0 || number == 1));
    }

    /** A table of measurements. */
    public static Columns ofNumbers(Cells cells) {
        return new Columns(cells, false);
    }

    /** A table of measurements or of pass/fail results, where words such as yes and fail are read as 1 and 0. */
    public static Columns ofOutcomes(Cells cells) {
        return new Columns(cells, true);
    }

    /** Each column's header, or "column 2" where it has none. A column with only a header counts. */
    public List<String> names() {
        return IntStream.range(0, count)
                .mapToObj(column -> hasHeader(column) ? header(headerRow, column) : "column " + (column + 1))
                .toList();
    }

    /** The argument's name, for reasons. */
    String argument() {
        return cells.name();
    }

    boolean isHeaded() {
        return headerRow >= 0;
    }

    /** Each column down to its last entry. A blank above that, or text, is NaN, for the caller to judge. */
    public double[][] withGaps() {
        return read(true);
    }

    /** Each column down to its last entry. A blank above that, or text, is refused with its position. */
    public double[][] withoutGaps() {
        return read(false);
    }

    /** The reason why an entry, counted from 0 down its column, is not a value. */
    public WrongKindException refusal(int column, int index) {
        String place = Text.format("%s at observation %s of %s", cells.name(), index + 1, names().get(column));
        return NumberText.refusal(
                place, cells.get(dataRows[index], column), passOrFail ? "a number, pass or fail" : "a number");
    }

    private double[][] read(boolean gapsAllowed) {
        double[][] values = new double[count][];
        Arrays.setAll(values, column -> read(column, gapsAllowed));
        return values;
    }

    private double[] read(int column, boolean gapsAllowed) {
        double[] values = new double[length(column)];
        for (int i = 0; i < values.length; i++) {
            OptionalDouble value = value(dataRows[i], column);
            if (value.isEmpty() && !gapsAllowed) {
                throw refusal(column, i);
            }
            values[i] = value.orElse(Double.NaN);
        }
        return values;
    }

    private int length(int column) {
        int length = dataRows.length;
        while (length > 0 && cells.isBlank(dataRows[length - 1], column)) {
            length--;
        }
        return length;
    }

    private OptionalDouble value(int row, int column) {
        OptionalDouble number = cells.number(row, column);
        if (number.isPresent() || !passOrFail || !(cells.get(row, column) instanceof String text)) {
            return number;
        }
        OptionalDouble usual = Outcome.plainValue(text);
        return usual.isEmpty() && onlyPassOrFail ? WordRows.outcome(text) : usual;
    }

    /** A single letter does not start the data, because columns are often headed X, Y, Z. */
    private boolean holdsData(int row) {
        IntStream columns = IntStream.range(0, cells.columns()).filter(column -> !cells.isBlank(row, column));
        int[] filled = columns.toArray();
        return Arrays.stream(filled).anyMatch(column -> cells.isDatum(row, column) || isOutcomeWord(row, column))
                || (filled.length > 0 && Arrays.stream(filled).allMatch(column -> isUsualWord(row, column)));
    }

    private boolean isOutcomeWord(int row, int column) {
        return isUsualWord(row, column) && header(row, column).length() > 1;
    }

    /** Other pass/fail words, such as "good" and "running", may well be headers. */
    private boolean isUsualWord(int row, int column) {
        return passOrFail && Outcome.plainValue(header(row, column)).isPresent();
    }

    /** The lowest row above the data with two or more different entries: not a title, nor a row of units. */
    private int findHeader(int firstDataRow) {
        for (int row = firstDataRow - 1; row >= 0; row--) {
            Set<String> names = new HashSet<>();
            for (int column = 0; column < cells.columns(); column++) {
                names.add(header(row, column));
            }
            names.remove("");
            if (names.size() >= Math.min(2, cells.columns())) {
                return row;
            }
        }
        return -1;
    }

    private String header(int row, int column) {
        return cells.get(row, column) instanceof String text ? Cell.strip(text) : "";
    }

    private boolean hasHeader(int column) {
        return headerRow >= 0 && !cells.isBlank(headerRow, column);
    }

    private boolean isUnused(int column) {
        return !hasHeader(column) && length(column) == 0;
    }
}
