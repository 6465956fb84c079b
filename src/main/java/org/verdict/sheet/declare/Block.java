package org.verdict.sheet.declare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** A result of several cells. Each entry is a number or text; null and NaN show as blanks. */
public final class Block {
    private final List<Object[]> rows = new ArrayList<>();

    private Block() {}

    /** A block to be filled by {@link #add}. */
    public static Block empty() {
        return new Block();
    }

    /** A single row, or the header of a table to be filled by {@link #add}. */
    public static Block row(Object... entries) {
        return new Block().add(entries);
    }

    /** A single row of numbers. */
    public static Block rowOf(double[] numbers) {
        return row(Arrays.stream(numbers).boxed().toArray());
    }

    /** A single column of numbers. */
    public static Block columnOf(double[] numbers) {
        Block block = new Block();
        Arrays.stream(numbers).forEach(block::add);
        return block;
    }

    /** A single column of whole numbers. */
    public static Block columnOf(int[] numbers) {
        return columnOf(Arrays.stream(numbers).asDoubleStream().toArray());
    }

    /** Adds a row, as wide as the others. */
    public Block add(Object... entries) {
        if (!rows.isEmpty() && entries.length != rows.get(0).length) {
            throw new IllegalStateException("The rows of a block differ in width");
        }
        Object[] cells = new Object[entries.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = toCell(entries[i]);
        }
        rows.add(cells);
        return this;
    }

    public int size() {
        return rows.size() * rows.get(0).length;
    }

    public Object[][] cells() {
        return rows.toArray(Object[][]::new);
    }

    /** The block as one cell: its only entry, or all its entries in a list. */
    public Object inOneCell() {
        if (size() == 1) {
            return rows.get(0)[0];
        }
        return rows.stream()
                .flatMap(Arrays::stream)
                .map(cell -> Text.format("%s", cell))
                .collect(Collectors.joining(", "));
    }

    private static Object toCell(Object entry) {
        if (entry instanceof Number number) {
            double value = number.doubleValue();
            if (Double.isInfinite(value)) {
                throw new InputException("A result is too large for a cell: use less extreme arguments.");
            }
            return Double.isNaN(value) ? "" : (Object) value;
        }
        return entry == null ? "" : (String) entry;
    }
}
