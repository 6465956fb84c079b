package org.verdict.report.page;

/** Pieces of formulas. */
public final class Formulas {
    private Formulas() {}

    /** A text as a formula spells it. */
    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** What stands before an address on another sheet. */
    public static String sheet(String name) {
        return "$'" + name.replace("'", "''") + "'.";
    }

    /**
     * The array formula that shows a call's table in a range, which is not in the first row. Cells past the table,
     * and all cells when the call fails, are blank.
     *
     * @param skipped the number of the table's first rows to leave out, as a piece of a formula
     */
    public static String spill(Range range, String call, String skipped) {
        // Positions count from the cell above, so that they survive the insertion of rows and columns.
        String above = range.header().fixed();
        // A bare ROW() would do, but Calc forgets an array formula's size whenever a name is defined.
        String rows = "ROW(%s)-ROW(%s)".formatted(range.fixed(), above) + (skipped.equals("0") ? "" : "+" + skipped);
        return "=IFERROR(INDEX(%s;%s;COLUMN(%s)-COLUMN(%s)+1);\"\")".formatted(call, rows, range.fixed(), above);
    }
}
