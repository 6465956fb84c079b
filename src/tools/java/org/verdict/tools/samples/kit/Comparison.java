package org.verdict.tools.samples.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.verdict.internal.Text;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Page;
import org.verdict.report.page.Style;
import org.verdict.table.grid.Address;

/**
 * A table sheet: a paper's printed figures beside live formulas, with each difference flagged and the agreements
 * counted. It has a row for each item. In a formula, <code>{Title}</code> stands for the row's cell in the column of
 * that title, such as <code>{Mean}</code> or <code>{ARL computed}</code>.
 */
public final class Comparison<T> {
    /** The cell of a table sheet that counts the printed figures that agree. */
    public static final String AGREEING = "A5";

    /** The cell of a table sheet that counts the printed figures. */
    public static final String COMPARED = "B5";

    /** The header of {@link #AGREEING}, which marks a sheet as a table sheet. */
    public static final String MARK = "Figures that agree";

    private static final double WIDTH = 2.3;
    private static final double NOTE_WIDTH = 8;
    private static final int LEAST_SPAN = 9;

    private final List<T> items;
    private final List<Column<T>> columns = new ArrayList<>();
    private final List<Integer> flags = new ArrayList<>();
    private int headerRow = 7;
    private int noteColumn = -1;

    private record Column<T>(String title, String format, double width, Function<T, Object> value) {}

    /** Starts a table of these rows. */
    public Comparison(List<T> items) {
        this.items = items;
    }

    /** Moves the header down from row 7, to leave room for inputs or a chart from row 7 on. */
    public Comparison<T> headerAt(int row) {
        headerRow = row;
        return this;
    }

    /** Adds a column of numbers, text or {@link Formula}s. */
    public Comparison<T> column(String title, Function<T, Object> value) {
        return column(title, "General", WIDTH, value);
    }

    /** Adds a column with a number format, and a width in centimetres. */
    public Comparison<T> column(String title, String format, double width, Function<T, Object> value) {
        columns.add(new Column<>(title, format, width, value));
        return this;
    }

    /**
     * Adds the columns "<i>title</i> printed", "<i>title</i> computed" and "<i>title</i> agrees".
     *
     * @param printed a number or a {@link Formula}; where it is null or not a number, nothing is compared
     * @param computed the live formula, or null
     * @param tolerance the largest difference that agrees, as a part of a formula: "0.005" or "3.5*{Standard error}"
     */
    public Comparison<T> figure(
            String title,
            String format,
            Function<T, Object> printed,
            Function<T, String> computed,
            Function<T, String> tolerance) {
        column(title + " printed", format, WIDTH, printed);
        column(title + " computed", format, WIDTH, computed.andThen(text -> text == null ? null : new Formula(text)));
        flags.add(columns.size());
        String flag = "=IF(ISNUMBER({%1$s printed});IF(IFERROR(ABS({%1$s computed}-{%1$s printed})<=%2$s;0);"
                + "\"yes\";\"no\");\"\")";
        return column(title + " agrees", item -> new Formula(flag.formatted(title, tolerance.apply(item))));
    }

    /** Adds a wide column of remarks, such as the known misprints. */
    public Comparison<T> notes(Function<T, String> note) {
        noteColumn = columns.size();
        return column("Note", "General", NOTE_WIDTH, note::apply);
    }

    /** The address of a column's body, for a chart. */
    public String rangeOf(String title) {
        return body(columns.stream().map(Column::title).toList().indexOf(title));
    }

    /**
     * Writes the table below a page's title, and sets the page's column widths.
     *
     * @param source the paper, by author and title, and the table
     * @param explanation what is computed, what counts as agreeing, and why some figures differ
     */
    public void writeTo(Page page, String source, String explanation) {
        String last = Address.letters(Math.max(columns.size(), LEAST_SPAN) - 1);
        page.widths(columns.stream().mapToDouble(Column::width).toArray())
                .note("A2:" + last + 2, source)
                .note("A3:" + last + 3, explanation)
                .header("A" + headerRow, columns.stream().map(Column::title).toArray());
        List<Object[]> rows = new ArrayList<>();
        for (T item : items) {
            int row = headerRow + 1 + rows.size();
            rows.add(columns.stream()
                    .map(column -> inRow(column.value().apply(item), row))
                    .toArray());
        }
        page.put("A" + (headerRow + 1), rows);
        for (int i = 0; i < columns.size(); i++) {
            page.style(body(i), Style.BODY).format(body(i), columns.get(i).format());
        }
        if (noteColumn >= 0) {
            page.wrap(body(noteColumn));
        }
        for (int flag : flags) {
            page.highlight(body(flag), Address.letters(flag) + (headerRow + 1) + "=\"no\"", Style.ALERT);
        }
        page.header("A4", MARK, "Figures printed")
                .row(AGREEING, new Formula("=" + count("yes")), new Formula("=" + AGREEING + "+" + count("no")))
                .style(AGREEING + ":" + COMPARED, Style.RESULT)
                .answer(
                        "C4:" + last + 5,
                        Text.format(
                                "=%s&\" of \"&%s&\" printed figures agree with the live formulas.\"",
                                AGREEING, COMPARED));
        if (headerRow <= 12) {
            page.freeze(headerRow);
        }
    }

    private String count(String answer) {
        return flags.stream()
                .map(flag -> "COUNTIF(" + body(flag) + ";\"" + answer + "\")")
                .collect(Collectors.joining("+"));
    }

    private String body(int column) {
        String letters = Address.letters(column);
        return letters + (headerRow + 1) + ":" + letters + (headerRow + items.size());
    }

    private Object inRow(Object value, int row) {
        if (!(value instanceof Formula formula)) {
            return value;
        }
        String text = formula.text();
        for (int i = 0; i < columns.size(); i++) {
            text = text.replace("{" + columns.get(i).title() + "}", Address.letters(i) + row);
        }
        return new Formula(text);
    }
}
