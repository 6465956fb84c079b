package org.verdict.table.grid;

/** Spells the place of a cell as Calc does. Rows and columns count from 0. */
public final class Address {
    private static final int LETTERS = 26;

    private Address() {}

    /** A cell's address, such as B2. */
    public static String of(int row, int column) {
        return letters(column) + (row + 1);
    }

    /** A column's letters: A, B, ..., Z, AA. */
    public static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return letters.toString();
    }

    /** The column of these capital letters. */
    public static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1) - 1;
    }
}
