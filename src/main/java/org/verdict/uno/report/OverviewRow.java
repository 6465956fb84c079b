package org.verdict.uno.report;

import com.sun.star.sheet.XSpreadsheetDocument;
import java.util.Arrays;
import java.util.List;
import org.verdict.numerics.InputException;
import org.verdict.report.OverviewReport;
import org.verdict.report.page.Range;
import org.verdict.sheet.MenuAddress;

/**
 * The row of an overview report in which the cursor stands.
 *
 * @param address the menu address that gives the report's question and settings as they are now
 * @param rank that of the row's group, from 0
 */
public record OverviewRow(MenuAddress address, int rank) {
    /** The labels of the workings, and their values. */
    private static final Range WORKINGS = Range.of("H1:I80");

    /**
     * Finds it.
     *
     * @throws InputException with what to do, if the cursor is elsewhere
     */
    public static OverviewRow atSelection(XSpreadsheetDocument document) {
        Object selection = TableFinder.selection(document);
        Sheet sheet = Sheet.of(selection);
        Object[][] workings = sheet.values(WORKINGS);
        List<Object> labels = Arrays.stream(workings).map(row -> row[0]).toList();
        int address = labels.indexOf(OverviewReport.ADDRESS);
        int first = labels.indexOf(OverviewReport.FIRST_ROW);
        int row = Sheet.rangeOf(selection).top() + 1;
        if (!Styles.marks(sheet)
                || address < 0
                || first < 0
                || !(workings[first][1] instanceof Double top)
                || row < top) {
            throw new InputException("Click a group's row in a report that lists several groups, and try again.");
        }
        return new OverviewRow(MenuAddress.parse(workings[address][1].toString()), (int)
                ((row - top) / (Double) workings[first + 1][1]));
    }
}
