package org.verdict.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.verdict.question.ReportOutput;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;

/**
 * The cells beside a report's page that call Verdict and prepare the charts. Each call reads the whole table again, so
 * there are few: the status, one list of all single outputs, and one array for each table.
 */
public final class Workings {
    private static final int LABELS = Report.COLUMNS + 1;
    private static final int HEADER_ROW = 2;
    private static final int SPARE_OUTPUTS = 12;

    private static final double WIDTH = 2.1;

    private final Page page;
    private final Inquiry inquiry;
    private final List<Consumer<Settings>> calls = new ArrayList<>();
    private final Map<String, Range> outputs = new HashMap<>();
    private final Range all;
    private int nextRow = HEADER_ROW;
    private int nextColumn = LABELS + 2;

    Workings(Page page, Inquiry inquiry) {
        this.inquiry = inquiry;
        this.page = page;
        page.width(LABELS, 1.5 * WIDTH).width(LABELS + 1, WIDTH);
        page.hideFrom(LABELS)
                .row(Range.cell(LABELS, 0), "Workings, which are not printed")
                .style(Range.cell(LABELS, 0), Style.SECTION);
        all = spill(
                ReportOutput.NAME,
                List.of("output", "value", "passed"),
                inquiry.tableOutput(ReportOutput.NAME).length + SPARE_OUTPUTS,
                "0");
    }

    /** A condition that holds while the table has an answer for each of several groups. */
    String hasGroups() {
        return "N(" + output("groups").fixed() + ")>0";
    }

    /**
     * The piece of a formula that gives 1 if the check of a number, from 1, passed; 0 if not; and "" if there is none.
     */
    String passed(int check) {
        return lookUp(ReportOutput.CHECK + check, 2);
    }

    /** The sheet, for workings of other shapes. */
    public Page page() {
        return page;
    }

    /** A cell that holds a value, or a {@link Formula}. */
    public Range value(String label, Object value) {
        Range line = new Range(LABELS, nextRow, LABELS + 1, nextRow);
        nextRow++;
        page.style(line, Style.WORKING).row(line, label, value);
        return line.moved(0, 1).sized(1, 1);
    }

    /** A cell with a formula that works on whole ranges, written without its =. */
    public Range reduced(String label, String formula) {
        Range cell = value(label, null);
        page.array(cell, "=" + formula);
        return cell;
    }

    /** A cell that calls the function for an output, within a formula where %s stands for the call. */
    Range call(String label, String output, String formula) {
        Range cell = value(label, null);
        calls.add(settings -> page.row(cell, new Formula(formula.formatted(settings.call(output)))));
        return cell;
    }

    /** A cell with the menu address of a report that has this one's settings. */
    Range address(String label) {
        Range cell = value(label, null);
        calls.add(settings -> page.row(cell, new Formula("=" + settings.address())));
        return cell;
    }

    /** A cell that repeats a setting while that is of the same kind, text or number, as the value to use otherwise. */
    public Range setting(String argument, Object otherwise) {
        Range cell = value(argument, otherwise);
        String formula = otherwise instanceof String text
                ? "=IF(ISTEXT(%1$s);%1$s;" + Formulas.quoted(text) + ")"
                : "=IF(ISNUMBER(%1$s);%1$s;" + otherwise + ")";
        calls.add(settings ->
                settings.cell(argument).ifPresent(input -> page.row(cell, new Formula(formula.formatted(input)))));
        return cell;
    }

    /** A cell with the number of decimals that show a difference, given as a formula, to three digits. */
    public Range decimals(String difference) {
        return reduced("decimals", "IFERROR(MAX(0;2-INT(LOG10(%s)));3)".formatted(difference));
    }

    /** The cell of a single output. It is "" if the call fails, and holds the reason if just this output does. */
    public Range output(String name) {
        return outputs.computeIfAbsent(name, any -> reduced(name, lookUp(name, 1)));
    }

    /**
     * An output that is a table. Rows past its end are "".
     *
     * @param skipped the number of its first rows to leave out, as a piece of a formula; its header is one
     */
    public Output table(String output, int rows, String skipped) {
        List<Object> headers = List.of(inquiry.tableOutput(output)[0]);
        return new Output(headers, spill(output, headers, rows, skipped));
    }

    /** A column that an array formula, written without its =, fills. */
    public Range column(Object header, int rows, String formula) {
        Range body = columns(List.of(header), rows);
        page.array(body, "=" + formula);
        return body;
    }

    /** Empty columns under their headers. */
    public Range columns(List<Object> headers, int rows) {
        Range header = Range.cell(nextColumn, HEADER_ROW).sized(1, headers.size());
        while (nextColumn <= header.right()) {
            page.width(nextColumn++, WIDTH);
        }
        page.style(header.sized(rows + 1, headers.size()), Style.WORKING).row(header, headers.toArray());
        return header.moved(1, 0).sized(rows, headers.size());
    }

    /** Enters the calls, once it is known where the settings are. */
    void connect(Settings settings) {
        calls.forEach(pending -> pending.accept(settings));
    }

    private String lookUp(String name, int column) {
        return "IFERROR(INDEX(%s;MATCH(1;EXACT(%s;\"%s\")*1;0));\"\")"
                .formatted(all.column(column).fixed(), all.column(0).fixed(), name);
    }

    private Range spill(String output, List<Object> headers, int rows, String skipped) {
        nextColumn++;
        Range body = columns(headers, rows);
        calls.add(settings -> page.array(body, Formulas.spill(body, settings.call(output), skipped)));
        return body;
    }
}
