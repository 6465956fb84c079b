package org.verdict.tools.samples.kit;

import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XSpreadsheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Page.Printing;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;
import org.verdict.uno.report.PageWriter;

/** A sample workbook being built, by the code that writes a user's reports. */
public final class Book {
    private final Workbook workbook;
    private final PageWriter writer;
    private final String blankSheet;
    private final List<Page> pages = new ArrayList<>();

    /** Starts on a new, empty workbook. */
    public Book(Office office, Workbook workbook, String title) {
        this.workbook = workbook;
        this.writer = new PageWriter(office.context(), workbook.uno());
        this.blankSheet = workbook.firstSheet().name();
        Uno.as(XDocumentPropertiesSupplier.class, workbook.uno())
                .getDocumentProperties()
                .setTitle(title);
    }

    /**
     * Adds a sheet with its title in A1.
     *
     * @param widths the widths of the first columns, in centimetres
     */
    public Page page(String name, String title, double... widths) {
        Page page = new Page(name).widths(widths).text("A1", title).style("A1", Style.TITLE);
        pages.add(page);
        return page;
    }

    /** Writes and calculates the sheets, and leaves the first in view. */
    public void finish() {
        XCalculatable calculation = Uno.as(XCalculatable.class, workbook.uno());
        calculation.enableAutomaticCalculation(false);
        List<XSpreadsheet> sheets = writer.write(pages, 1);
        calculation.enableAutomaticCalculation(true);
        Uno.run(() -> workbook.uno().getSheets().removeByName(blankSheet));
        for (int i = 0; i < pages.size(); i++) {
            writer.print(sheets.get(i), new Printing(shownArea(pages.get(i)), Paper.LANDSCAPE_PAGES));
        }
        for (Worksheet sheet : workbook.sheets()) {
            writer.show(sheet.uno());
            Uno.set(Uno.as(XModel.class, workbook.uno()).getCurrentController(), "ShowGrid", false);
        }
        writer.show(workbook.firstSheet().uno());
    }

    /** The page without the empty rows at its end, which are room for more data. */
    private Range shownArea(Page page) {
        Range extent = page.extent();
        Object[][] values = workbook.sheet(page.name()).values(extent.toString());
        int rows = values.length;
        while (Arrays.stream(values[rows - 1]).allMatch(""::equals)) {
            rows--;
        }
        return page.charts().keySet().stream().reduce(extent.sized(rows, extent.columns()), Range::including);
    }
}
