package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.verdict.tools.data.Csv;

/**
 * Calls spreadsheet functions as Calc would, without Calc and without a cache. An argument may be any number, text,
 * null (skipped), a {@code double[]} (a column), an {@code Object[][]}, or a table from {@code Grids}.
 */
public final class Formulas {
    private Formulas() {}

    public static Object call(String function, Object... arguments) {
        Object[] cells = Arrays.stream(arguments).map(Formulas::asCalcPasses).toArray();
        return new Calculator().call(Family.find(function).orElseThrow(), cells);
    }

    public static double number(String function, Object... arguments) {
        return expect(Double.class, call(function, arguments));
    }

    public static String text(String function, Object... arguments) {
        return expect(String.class, call(function, arguments));
    }

    public static Object[][] table(String function, Object... arguments) {
        return expect(Object[][].class, call(function, arguments));
    }

    /** The reason for #NUM!. */
    public static String outOfRange(String function, Object... arguments) {
        return reason(false, call(function, arguments));
    }

    /** The reason for #VALUE!. */
    public static String wrongKind(String function, Object... arguments) {
        return reason(true, call(function, arguments));
    }

    /** A column of cells. */
    public static Object[][] column(Object... cells) {
        return Arrays.stream(cells).map(cell -> row(asCalcPasses(cell))).toArray(Object[][]::new);
    }

    /** One row, for {@link #range}. */
    public static Object[] row(Object... cells) {
        return Arrays.stream(cells).map(Formulas::asCalcPasses).toArray();
    }

    /** A range; short rows are filled with blanks. */
    public static Object[][] range(Object[]... rows) {
        int width = Arrays.stream(rows).mapToInt(row -> row.length).max().orElseThrow();
        Object[][] range = new Object[rows.length][width];
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(range[i], "");
            System.arraycopy(rows[i], 0, range[i], 0, rows[i].length);
        }
        return range;
    }

    /** A data set with its header. */
    public static Object[][] range(Csv data) {
        return data.cells();
    }

    private static Object asCalcPasses(Object argument) {
        if (argument instanceof double[] series) {
            return column(Arrays.stream(series).boxed().toArray());
        }
        return argument instanceof Number number ? (Object) number.doubleValue() : argument;
    }

    private static <T> T expect(Class<T> type, Object result) {
        assertThat(result).isInstanceOf(type);
        return type.cast(result);
    }

    private static String reason(boolean wrongKind, Object result) {
        Refusal refusal = expect(Refusal.class, result);
        assertThat(refusal.reason()).doesNotContain("a fault in Verdict");
        assertThat(refusal.wrongKind()).as(refusal.reason()).isEqualTo(wrongKind);
        return refusal.reason();
    }
}
