package org.verdict.table.grid;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.verdict.internal.Digests;
import org.verdict.numerics.InputException;

/**
 * A copy of a cell range: values, number formats and formulas. It is held by columns, at 8 to 16 bytes a cell, so that
 * a million rows fit a small heap. Rows and columns count from 0 at the range's corner.
 */
public final class Grid {
    /** The day that Calc numbers 0, unless a document says otherwise. */
    public static final LocalDate USUAL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final long MOST_CELLS = 8_000_000;
    private static final long MOST_TEXT_BYTES = 130_000_000;
    private static final int BYTES_PER_STRING = 48;
    private static final int BYTES_PER_FORMULA = 160;
    private static final int MOST_SHARED_TEXTS = 50_000;
    private static final String ERROR = "#N/A";

    private final int top;
    private final int left;
    private final int rows;
    private final LocalDate dayZero;
    private final double[][] numbers;
    private final String[][] texts;
    private final Format[][] formats;
    private final SortedMap<Long, String> formulas = new TreeMap<>();
    private long textBytes;
    private final BitSet hidden = new BitSet();
    private byte[] digested;

    private Grid(int top, int left, int rows, int columns, LocalDate dayZero) {
        if ((long) rows * columns > MOST_CELLS) {
            throw new InputException(
                    "table has %s rows of %s columns, but it may hold %s cells: give only the columns that matter.",
                    rows, columns, MOST_CELLS);
        }
        this.top = top;
        this.left = left;
        this.rows = rows;
        this.dayZero = dayZero;
        this.numbers = new double[columns][];
        this.texts = new String[columns][];
        this.formats = new Format[columns][];
    }

    /** Fills a grid. */
    public static final class Builder {
        private final Grid grid;
        private final Map<String, String> shared = new HashMap<>();

        /** Starts an empty grid whose corner is at a row and column of the sheet. One that is too large is refused. */
        public Builder(int top, int left, int rows, int columns, LocalDate dayZero) {
            grid = new Grid(top, left, rows, columns, dayZero);
        }

        /** Sets whole rows. A cell is a {@code Double} or a {@code String}, and anything else is an error. */
        public Builder values(int firstRow, Object[][] block) {
            for (int row = 0; row < block.length; row++) {
                for (int column = 0; column < block[row].length; column++) {
                    Object cell = block[row][column];
                    if (cell instanceof Double number && Double.isFinite(number)) {
                        setNumber(firstRow + row, column, number);
                    } else {
                        setText(firstRow + row, column, cell instanceof String text ? Cell.strip(text) : ERROR);
                    }
                }
            }
            return this;
        }

        /** Sets the format of a run of rows, the last included, in one column. */
        public Builder format(int column, int firstRow, int lastRow, Format format) {
            if (grid.formats[column] == null) {
                grid.formats[column] = new Format[grid.rows];
            }
            Arrays.fill(grid.formats[column], firstRow, lastRow + 1, format);
            return this;
        }

        /** Notes a cell's formula, in English with A1 references. */
        public Builder formula(int row, int column, String formula) {
            grid.formulas.put(grid.key(row, column), formula);
            return this;
        }

        /** Notes that the sheet hides a run of rows, the last included. */
        public Builder hide(int firstRow, int lastRow) {
            grid.hidden.set(firstRow, lastRow + 1);
            return this;
        }

        /** The grid, after which the builder must not be used. */
        public Grid build() {
            return grid;
        }

        private void setNumber(int row, int column, double number) {
            if (grid.numbers[column] == null) {
                grid.numbers[column] = new double[grid.rows];
                Arrays.fill(grid.numbers[column], Double.NaN);
            }
            // Adding 0 turns -0 into 0.
            grid.numbers[column][row] = number + 0.0;
        }

        private void setText(int row, int column, String text) {
            if (text.isEmpty()) {
                return;
            }
            if (grid.texts[column] == null) {
                grid.texts[column] = new String[grid.rows];
            }
            String known = shared.size() < MOST_SHARED_TEXTS ? shared.putIfAbsent(text, text) : shared.get(text);
            grid.texts[column][row] = known == null ? text : known;
            grid.textBytes += known == null ? BYTES_PER_STRING + text.length() : 0;
            if (grid.textBytes > MOST_TEXT_BYTES) {
                throw new InputException("table holds too much text to be read: give only the columns that matter.");
            }
        }
    }

    /** About the memory that it takes. */
    public long bytes() {
        long perRow = 0;
        for (int column = 0; column < columns(); column++) {
            perRow += (numbers[column] == null ? 0 : 8)
                    + (texts[column] == null ? 0 : 4)
                    + (formats[column] == null ? 0 : 4);
        }
        return rows * perRow + textBytes + (long) BYTES_PER_FORMULA * formulas.size();
    }

    /** Whether the text of any cell passes a test. */
    public boolean anyText(Predicate<String> test) {
        return Arrays.stream(texts)
                .filter(Objects::nonNull)
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .distinct()
                .anyMatch(test);
    }

    /** A digest of everything that a reading can depend on. */
    public synchronized byte[] digest() {
        if (digested == null) {
            MessageDigest digest = Digests.sha256();
            describe(digest);
            digested = digest.digest();
        }
        return digested.clone();
    }

    private void describe(MessageDigest digest) {
        digest.update(bytes(top + " " + left + " " + rows + " " + columns() + " " + dayZero + formulas
                + Arrays.toString(hidden.toLongArray())));
        ByteBuffer buffer = ByteBuffer.allocate(rows * Double.BYTES);
        for (int column = 0; column < columns(); column++) {
            if (numbers[column] != null) {
                buffer.clear().asDoubleBuffer().put(numbers[column]);
                digest.update(buffer);
            }
            StringBuilder words = new StringBuilder(numbers[column] == null ? "t" : "n");
            for (int row = 0; texts[column] != null && row < rows; row++) {
                describe(row, 't', texts[column][row], words);
            }
            String code = "";
            for (int row = 0; formats[column] != null && row < rows; row++) {
                if (!format(row, column).code().equals(code)) {
                    code = format(row, column).code();
                    describe(row, 'f', code, words);
                }
            }
            digest.update(bytes(words.append(';').toString()));
        }
    }

    private static void describe(int row, char kind, String text, StringBuilder words) {
        if (text != null) {
            words.append(row).append(kind).append(text.length()).append(':').append(text);
        }
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return numbers.length;
    }

    public LocalDate dayZero() {
        return dayZero;
    }

    /** The cell's number, or NaN if it holds none. */
    public double number(int row, int column) {
        return numbers[column] == null ? Double.NaN : numbers[column][row];
    }

    /** The cell's text without outer spaces, or null if it holds none. An error is the text #N/A. */
    public String text(int row, int column) {
        return texts[column] == null ? null : texts[column][row];
    }

    public boolean isNumber(int row, int column) {
        return !Double.isNaN(number(row, column));
    }

    public boolean isBlank(int row, int column) {
        return text(row, column) == null && !isNumber(row, column);
    }

    /** What the cell shows. */
    public String shown(int row, int column) {
        if (isNumber(row, column)) {
            return format(row, column).shown().apply(number(row, column));
        }
        return text(row, column) == null ? "" : text(row, column);
    }

    public Format format(int row, int column) {
        return formats[column] == null || formats[column][row] == null ? Format.GENERAL : formats[column][row];
    }

    /** The formulas of one row, by column. */
    public Map<Integer, String> formulas(int row) {
        if (formulas.isEmpty()) {
            return Map.of();
        }
        Map<Integer, String> found = new HashMap<>();
        formulas.subMap(key(row, 0), key(row + 1, 0))
                .forEach((key, formula) -> found.put((int) (key - key(row, 0)), formula));
        return found;
    }

    /** Whether the sheet hides any of its rows, by a filter or otherwise. */
    public boolean hidesRows() {
        return !hidden.isEmpty();
    }

    /** Whether the sheet hides the row beside which it shows that number. */
    public boolean isHidden(int sheetRow) {
        return hidden.get(sheetRow - top - 1);
    }

    /** The number that the sheet shows beside the row. */
    public int sheetRow(int row) {
        return top + row + 1;
    }

    public String letters(int column) {
        return Address.letters(left + column);
    }

    public String address(int row, int column) {
        return Address.of(top + row, left + column);
    }

    private long key(int row, int column) {
        return (long) row * columns() + column;
    }

    private static ByteBuffer bytes(String text) {
        return ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
    }
}
