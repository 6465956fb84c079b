package org.verdict.sheet;

import java.util.Arrays;

/** Small ranges written as text: | ends a row and ; a cell, as in an inline array, but without quotes. */
public final class Typed {
    private Typed() {}

    /** The range, in which plain numbers are numbers and all else is text. */
    public static Object[][] cells(String rows) {
        return Formulas.range(Arrays.stream(rows.split("\\|", -1))
                .map(row -> Arrays.stream(row.split(";", -1))
                        .map(cell -> cell.matches("-?\\d+(\\.\\d+)?") ? (Object) Double.valueOf(cell) : cell)
                        .toArray())
                .toArray(Object[][]::new));
    }
}
