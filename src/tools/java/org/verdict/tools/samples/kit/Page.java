package org.verdict.tools.samples.kit;

import com.sun.star.sheet.ConditionOperator;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.ValidationType;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSheetConditionalEntries;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.CellVertJustify2;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XMergeable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/**
 * A sheet being built. Addresses are as in "B2" or "A1:C9". Formulas are English, with ; between arguments; in an
 * inline array ; separates columns and | rows. A value is a number, text, a {@link Formula}, or null for a blank.
 */
public final class Page {
    private static final int LETTERS = 26;

    private final Book book;
    private final Worksheet sheet;
    private final RowHeights heights;

    private final List<Runnable> drawings = new ArrayList<>();

    Page(Book book, Worksheet sheet) {
        this.book = book;
        this.sheet = sheet;
        this.heights = new RowHeights(sheet);
    }

    /** The letters of a column, counted from 0. */
    public static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    /** The sheet itself, for what this class does not offer. */
    public Worksheet sheet() {
        return sheet;
    }

    /** Sets the widths of the first columns, in centimetres. */
    public Page widths(double... centimetres) {
        for (int i = 0; i < centimetres.length; i++) {
            Object column =
                    Uno.as(XColumnRowRange.class, sheet.range(letters(i) + 1)).getColumns();
            Uno.set(column, "Width", (int) (1000 * centimetres[i]));
        }
        return this;
    }

    /** Keeps each row of a range at least so high, in centimetres, to leave room for a longer text. */
    public Page leastHeight(String range, double centimetres) {
        CellRangeAddress at = address(range);
        heights.reserve(at.StartRow, at.EndRow, (int) (1000 * centimetres));
        return this;
    }

    /** Writes values from a top left cell, without changing the style. Rows may differ in length. */
    public Page put(String topLeft, List<Object[]> rows) {
        int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
        String[][] typed = rows.stream()
                .map(row -> Arrays.stream(Arrays.copyOf(row, width))
                        .map(Page::typed)
                        .toArray(String[]::new))
                .toArray(String[][]::new);
        Uno.as(XCellRangeFormula.class, sheet.range(sized(topLeft, rows.size(), width)))
                .setFormulaArray(typed);
        return this;
    }

    /** Writes one row of values. */
    public Page row(String left, Object... values) {
        return put(left, List.<Object[]>of(values));
    }

    /** Writes one column of numbers. */
    public Page column(String top, double... values) {
        return put(
                top,
                Arrays.stream(values).mapToObj(value -> new Object[] {value}).toList());
    }

    /** Writes one line of plain text, such as a label. It must fit its column, or have blanks to its right. */
    public Page text(String cell, String text) {
        return row(cell, text);
    }

    /** Writes the heading of a part of the sheet. */
    public Page heading(String cell, String text) {
        return text(cell, text).style(cell, Style.HEADING);
    }

    /** Writes a table's header row. */
    public Page header(String left, Object... titles) {
        return row(left, titles).style(sized(left, 1, titles.length), Style.HEADER);
    }

    /** Writes an explanation, text or a {@link Formula}, wrapped over a merged range whose last row grows to fit. */
    public Page note(String range, Object text) {
        paragraph(range, text, Style.NOTE);
        Uno.set(sheet.range(range), "VertJustify", CellVertJustify2.TOP);
        return this;
    }

    /** Writes the formula of the answer in a sentence over a merged range. Leave room for a longer sentence. */
    public Page answer(String range, String formula) {
        paragraph(range, new Formula(formula), Style.ANSWER);
        Uno.set(sheet.range(range), "ParaIndent", (short) 150);
        return this;
    }

    /** Writes a label, and to its right a marked input cell with a workbook-wide name. */
    public Page input(String labelCell, String label, String name, Object value) {
        String cell = rightOf(labelCell);
        return row(labelCell, label, value).style(cell, Style.INPUT).name(cell, name);
    }

    /** As {@link #input}, with a drop-down list whose first entry is chosen. */
    public Page choice(String labelCell, String label, String name, Object... choices) {
        Object range = sheet.range(rightOf(labelCell));
        Object validation = Uno.property(range, "Validation");
        Uno.set(validation, "Type", ValidationType.LIST);
        Uno.as(XSheetCondition.class, validation)
                .setFormula1(Arrays.stream(choices)
                        .map(choice -> choice instanceof String ? "\"" + choice + "\"" : choice.toString())
                        .collect(Collectors.joining(";")));
        Uno.set(range, "Validation", validation);
        return input(labelCell, label, name, choices[0]);
    }

    /** Marks and names a range for the user's data. */
    public Page inputArea(String range, String name) {
        return style(range, Style.INPUT).name(range, name);
    }

    /** Writes a label, and to its right a highlighted formula in a number format such as "0.00" or "General". */
    public Page result(String labelCell, String label, String formula, String format) {
        String cell = rightOf(labelCell);
        return row(labelCell, label, new Formula(formula))
                .style(cell, Style.RESULT)
                .format(cell, format);
    }

    /** Fills a table's body with a formula that is written for its top left cell. */
    public Page fill(String range, String formula, String format) {
        CellRangeAddress at = address(range);
        sheet.enter(range, formula);
        String firstRow = sized(range, 1, at.EndColumn - at.StartColumn + 1);
        if (at.EndColumn > at.StartColumn) {
            Uno.as(XCellSeries.class, sheet.range(firstRow)).fillAuto(FillDirection.TO_RIGHT, 1);
        }
        if (at.EndRow > at.StartRow) {
            Uno.as(XCellSeries.class, sheet.range(range)).fillAuto(FillDirection.TO_BOTTOM, 1);
        }
        return style(range, Style.BODY).format(range, format);
    }

    /**
     * Fills a table's body with an array result, such as {@code CUSUM_CHART(...)}, whose size depends on the data. The
     * function is called once. Cells past its result, and all cells when it fails, are blank.
     */
    public Page spill(String range, String call, String format) {
        CellRangeAddress at = address(range);
        // Positions count from the cell above, so that they survive the insertion of rows and columns.
        String above = "$" + letters(at.StartColumn) + "$" + at.StartRow;
        // A bare ROW() would do, but Calc forgets an array formula's size whenever a name is defined.
        String positions = "ROW(%1$s)-ROW(%2$s);COLUMN(%1$s)-COLUMN(%2$s)+1".formatted(absolute(range), above);
        sheet.enterArray(range, "=IFERROR(INDEX(" + call + ";" + positions + ");\"\")");
        return style(range, Style.BODY).format(range, format);
    }

    /** Gives a range a style. This resets its number format. */
    public Page style(String range, Style style) {
        Uno.set(sheet.range(range), "CellStyle", style.styleName());
        return this;
    }

    /** Gives a range a number format such as "0.00", "0.0%" or "0.00E+00". */
    public Page format(String range, String code) {
        Uno.set(sheet.range(range), "NumberFormat", book.numberFormat(code));
        return this;
    }

    /** Sets text to the left of its cells, and wraps it. */
    public Page wrap(String range) {
        Uno.set(sheet.range(range), "HoriJustify", CellHoriJustify.LEFT);
        Uno.set(sheet.range(range), "IsTextWrapped", true);
        return this;
    }

    /** Shows cells in a style while a condition, written for the top left cell and without =, holds. */
    public Page highlight(String range, String condition, Style style) {
        CellRangeAddress at = address(range);
        Object entries = Uno.property(sheet.range(range), "ConditionalFormat");
        Uno.as(XSheetConditionalEntries.class, entries)
                .addNew(Uno.options(Map.of(
                        "Operator",
                        ConditionOperator.FORMULA,
                        "Formula1",
                        condition,
                        "SourcePosition",
                        new CellAddress(at.Sheet, at.StartColumn, at.StartRow),
                        "StyleName",
                        style.styleName())));
        Uno.set(sheet.range(range), "ConditionalFormat", entries);
        return this;
    }

    /** Gives a range a workbook-wide name. */
    public Page name(String range, String name) {
        book.defineName(name, absolute(range));
        return this;
    }

    /** A range as other sheets refer to it. */
    public String absolute(String range) {
        return (String) Uno.property(sheet.range(range), "AbsoluteName");
    }

    /** Keeps the first rows in view while the rest scrolls. */
    public Page freeze(int rows) {
        book.freeze(sheet, rows);
        return this;
    }

    Book book() {
        return book;
    }

    void whenFitted(Runnable drawing) {
        drawings.add(drawing);
    }

    void finish() {
        heights.settle();
        drawings.forEach(Runnable::run);
    }

    CellRangeAddress address(String range) {
        return Uno.as(XCellRangeAddressable.class, sheet.range(range)).getRangeAddress();
    }

    private Page paragraph(String range, Object content, Style style) {
        row(range, content).style(range, style).wrap(range);
        Uno.as(XMergeable.class, sheet.range(range)).merge(true);
        heights.fit(range, address(range).EndRow, style);
        return this;
    }

    private String sized(String topLeft, int rows, int columns) {
        CellRangeAddress at = address(topLeft);
        return letters(at.StartColumn) + (at.StartRow + 1) + ":" + letters(at.StartColumn + columns - 1)
                + (at.StartRow + rows);
    }

    private String rightOf(String cell) {
        CellRangeAddress at = address(cell);
        return letters(at.EndColumn + 1) + (at.StartRow + 1);
    }

    /** A leading apostrophe keeps text from being read as a number or a formula. */
    private static String typed(Object value) {
        if (value instanceof Formula formula) {
            return formula.text();
        }
        if (value instanceof String text) {
            return text.isEmpty() ? "" : "'" + text;
        }
        return value == null ? "" : value.toString();
    }
}
