package org.verdict.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A sheet being laid out. An address is a {@link Range}, or text as in "B2" or "A1:C9". Formulas are English, with ;
 * between arguments; in an inline array ; separates columns and | rows. A value is a number, text, a {@link Formula},
 * or null for a blank. Lengths are in centimetres.
 */
public final class Page {
    private final String name;
    private final List<Edit> edits = new ArrayList<>();
    private final Map<Integer, Double> widths = new TreeMap<>();
    private final Map<Integer, Double> leastHeights = new TreeMap<>();
    private final Map<Range, Style> paragraphs = new LinkedHashMap<>();
    private final Map<String, Range> names = new LinkedHashMap<>();
    private final Map<Range, Chart> charts = new LinkedHashMap<>();
    private OptionalDouble rowHeight = OptionalDouble.empty();
    private Optional<Printing> printing = Optional.empty();
    private OptionalInt firstHidden = OptionalInt.empty();
    private int frozenRows;

    /** How a sheet is scaled to the paper, whatever its size. */
    public enum Paper {
        /** One upright page. */
        PORTRAIT,
        /** One page on its side. */
        LANDSCAPE,
        /** Upright pages, one across and as many down as it takes. */
        PORTRAIT_PAGES,
        /** The same on their side. */
        LANDSCAPE_PAGES
    }

    /** What is printed, and how. */
    public record Printing(Range area, Paper paper) {}

    /** Starts an empty sheet. If the workbook has one of that name, the new one gets a number. */
    public Page(String name) {
        this.name = name;
    }

    /** Sets the widths of the first columns. */
    public Page widths(double... centimetres) {
        IntStream.range(0, centimetres.length).forEach(column -> width(column, centimetres[column]));
        return this;
    }

    /** Sets the width of a column, counted from 0. */
    public Page width(int column, double centimetres) {
        widths.put(column, centimetres);
        return this;
    }

    /** Gives all rows one height. Without it, they are fitted once to what they show. */
    public Page evenRows(double centimetres) {
        rowHeight = OptionalDouble.of(centimetres);
        return this;
    }

    /** Keeps each fitted row of a range at least so high, to leave room for a longer text. */
    public Page leastHeight(String range, double centimetres) {
        IntStream.rangeClosed(Range.of(range).top(), Range.of(range).bottom())
                .forEach(row -> leastHeights.put(row, centimetres));
        return this;
    }

    /** Writes values from a top left cell, without changing the style. Rows may differ in length. */
    public Page put(Range topLeft, List<Object[]> rows) {
        int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
        List<List<Object>> padded = rows.stream()
                .map(row -> Arrays.asList(Arrays.copyOf(row, width, Object[].class)))
                .toList();
        return edit(new Edit.Values(topLeft.sized(rows.size(), width), padded));
    }

    /** The same, by address. */
    public Page put(String topLeft, List<Object[]> rows) {
        return put(Range.of(topLeft), rows);
    }

    /** Writes one row of values. */
    public Page row(Range left, Object... values) {
        return put(left, List.<Object[]>of(values));
    }

    /** The same, by address. */
    public Page row(String left, Object... values) {
        return row(Range.of(left), values);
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
        return row(left, titles).style(Range.of(left).sized(1, titles.length), Style.HEADER);
    }

    /** Writes one value over a merged range. If rows are fitted, the last one grows to hold it. */
    public Page across(Range range, Object value, Style style) {
        paragraphs.put(range, style);
        return row(range, value).style(range, style).merge(range);
    }

    /** Merges the cells of a range. */
    public Page merge(Range range) {
        return range.rows() * range.columns() > 1 ? edit(new Edit.Merged(range)) : this;
    }

    /** Writes an explanation, text or a {@link Formula}, wrapped over a merged range. */
    public Page note(String range, Object text) {
        return across(Range.of(range), text, Style.NOTE);
    }

    /** Writes the formula of the answer in a sentence over a merged range. Leave room for a longer sentence. */
    public Page answer(String range, String formula) {
        return across(Range.of(range), new Formula(formula), Style.ANSWER);
    }

    /** Writes a label, and to its right a marked input cell with a workbook-wide name. */
    public Page input(String labelCell, String label, String cellName, Object value) {
        return row(labelCell, label, value).inputArea(rightOf(labelCell), cellName);
    }

    /** As {@link #input}, with a drop-down list whose first entry is chosen. */
    public Page choice(String labelCell, String label, String cellName, Object... choices) {
        return input(labelCell, label, cellName, choices[0]).choices(Range.of(rightOf(labelCell)), List.of(choices));
    }

    /** Gives a cell a drop-down list. */
    public Page choices(Range cell, List<?> choices) {
        return edit(new Edit.Choices(cell, choices));
    }

    /** Marks and names a range for the user's data. */
    public Page inputArea(String range, String rangeName) {
        return style(range, Style.INPUT).name(range, rangeName);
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
        return edit(new Edit.Fill(Range.of(range), formula))
                .style(range, Style.BODY)
                .format(range, format);
    }

    /** Enters an array formula, without changing the style. */
    public Page array(Range range, String formula) {
        return edit(new Edit.ArrayFormula(range, formula));
    }

    /**
     * Fills a table's body with an array result, such as {@code CUSUM_CHART(...)}, whose size depends on the data. The
     * function is called once. Cells past its result, and all cells when it fails, are blank.
     */
    public Page spill(String range, String call, String format) {
        return array(Range.of(range), Formulas.spill(Range.of(range), call, "0"))
                .style(range, Style.BODY)
                .format(range, format);
    }

    /** Gives a range a style. This resets its number format. */
    public Page style(Range range, Style style) {
        return edit(new Edit.Styled(range, style));
    }

    /** The same, by address. */
    public Page style(String range, Style style) {
        return style(Range.of(range), style);
    }

    /** Gives a range a number format such as "0.00", "0.0%" or "0.00E+00". */
    public Page format(String range, String code) {
        return format(Range.of(range), new NumberFormat.Code(code));
    }

    /** Gives a range a number format. */
    public Page format(Range range, NumberFormat format) {
        return edit(new Edit.Formatted(range, format));
    }

    /** Sets text to the left of its cells, and wraps it. */
    public Page wrap(String range) {
        return edit(new Edit.Wrapped(Range.of(range)));
    }

    /** Shows cells in a style while a condition, written for the top left cell and without =, holds. */
    public Page highlight(Range range, String condition, Style style) {
        return edit(new Edit.Highlighted(range, condition, style));
    }

    /** The same, by address. */
    public Page highlight(String range, String condition, Style style) {
        return highlight(Range.of(range), condition, style);
    }

    /** Gives a range a workbook-wide name. A page for a user's workbook has none, since they might be taken. */
    public Page name(String range, String rangeName) {
        names.put(rangeName, Range.of(range));
        return this;
    }

    /** Puts a chart over a range of cells. */
    public Page chart(Range range, Chart chart) {
        charts.put(range, chart);
        return this;
    }

    /** Keeps the first rows in view while the rest scrolls. */
    public Page freeze(int rows) {
        frozenRows = rows;
        return this;
    }

    /**
     * Has every plain formula so far calculated again whenever a cell is, apart from those in some ranges. Calc loads
     * the array formulas of an xlsx file as waiting to be calculated. Until they are, they pass on no change, and what
     * reads only them keeps its saved value.
     */
    public Page follow(Range cell, Collection<Range> except) {
        UnaryOperator<Object> following = value -> value instanceof Formula formula
                ? new Formula("=IF(ISREF(%s);%s)"
                        .formatted(cell.fixed(), formula.text().substring(1)))
                : value;
        edits.replaceAll(edit ->
                edit instanceof Edit.Values values && !values.range().equals(cell) && !except.contains(values.range())
                        ? new Edit.Values(
                                values.range(),
                                values.rows().stream()
                                        .map(row -> row.stream().map(following).toList())
                                        .toList())
                        : edit);
        return this;
    }

    /** Hides the columns that are in use from one on, counted from 0. */
    public Page hideFrom(int column) {
        firstHidden = OptionalInt.of(column);
        return this;
    }

    /** The first of the hidden columns, if there are any. */
    public OptionalInt firstHidden() {
        return firstHidden;
    }

    /** Sets what is printed, and how. */
    public Page print(Range range, Paper paper) {
        printing = Optional.of(new Printing(range, paper));
        return this;
    }

    /** A range as the other sheets of a new workbook refer to it. */
    public String absolute(String range) {
        return Formulas.sheet(name) + Range.of(range).fixed();
    }

    /** The name that the sheet asks for. */
    public String name() {
        return name;
    }

    /** What is done to the cells, in order. */
    public List<Edit> edits() {
        return List.copyOf(edits);
    }

    /** From A1 to the last cell that is edited or lies under a chart. */
    public Range extent() {
        Range cells = edits.stream().map(Edit::range).reduce(Range.cell(0, 0), Range::including);
        return charts.keySet().stream().reduce(cells, Range::including);
    }

    /** The widths that were set, by column. */
    public Map<Integer, Double> columnWidths() {
        return new TreeMap<>(widths);
    }

    /** The height of all rows, unless they are fitted. */
    public OptionalDouble rowHeight() {
        return rowHeight;
    }

    /** The least heights of fitted rows, by row. */
    public Map<Integer, Double> leastHeights() {
        return new TreeMap<>(leastHeights);
    }

    /** The merged ranges, to which Calc does not fit rows by itself. */
    public Map<Range, Style> paragraphs() {
        return new LinkedHashMap<>(paragraphs);
    }

    /** The named ranges. */
    public Map<String, Range> names() {
        return new LinkedHashMap<>(names);
    }

    /** The charts, by the cells that they cover. */
    public Map<Range, Chart> charts() {
        return new LinkedHashMap<>(charts);
    }

    /** The number of rows that stay in view. */
    public int frozenRows() {
        return frozenRows;
    }

    /** What is printed, if that was set. */
    public Optional<Printing> printing() {
        return printing;
    }

    private Page edit(Edit edit) {
        edits.add(edit);
        return this;
    }

    private static String rightOf(String cell) {
        return Range.of(cell).moved(0, 1).toString();
    }
}
