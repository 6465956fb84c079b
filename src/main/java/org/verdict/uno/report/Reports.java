package org.verdict.uno.report;

import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.OptionalLong;
import org.verdict.report.Inquiry;
import org.verdict.report.SheetTable;
import org.verdict.report.Topic;
import org.verdict.report.page.Range;
import org.verdict.sheet.Calculator;
import org.verdict.uno.range.RangeReader;

/**
 * The way from a table in a workbook to its report. Each step that is refused throws an {@code InputException}, whose
 * message is for the user.
 *
 * <pre>{@code
 * Inquiry inquiry = reports.atSelection(Topic.POLL, Map.of("answers", "exercise")).with("confidence", 0.9);
 * String preview = inquiry.refusal().orElseGet(() -> inquiry.text("status"));
 * reports.add(inquiry);
 * }</pre>
 *
 * @param calculator the one that Calc's formulas use, so that a report finds its answer in the cache
 */
public record Reports(XComponentContext context, Calculator calculator, XSpreadsheetDocument document) {
    /** Puts a question to the table at the selection. Of several columns that could serve, it takes the cursor's. */
    public Inquiry atSelection(Topic question, Map<String, Object> choices) {
        Inquiry inquiry = ask(question, TableFinder.atSelection(document));
        for (Map.Entry<String, Object> choice : choices.entrySet()) {
            inquiry = inquiry.with(choice.getKey(), choice.getValue());
        }
        return inquiry.preferring(Sheet.rangeOf(TableFinder.selection(document)).left());
    }

    /** Puts a question to a range, which is read now. {@link TableFinder#growing} gives it room for new rows. */
    public Inquiry ask(Topic question, XCellRange range) {
        Sheet sheet = Sheet.of(range);
        Range cells = Sheet.rangeOf(range);
        OptionalLong beside = cells.right() == Sheet.rangeOf(sheet.uno()).right()
                ? OptionalLong.empty()
                : OptionalLong.of(sheet.holding(cells.column(cells.columns()), TableFinder.CONTENT).stream()
                        .mapToLong(Range::rows)
                        .sum());
        SheetTable table = SheetTable.of(sheet.name(), cells, RangeReader.read(context, document, range), beside);
        return Inquiry.of(calculator, question, table);
    }

    /** Adds the report as a new sheet, in one step that can be undone, and shows it. */
    public XSpreadsheet add(Inquiry inquiry) {
        return Addition.add(context, document, inquiry.report());
    }
}
