package org.verdict.uno.report;

import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XPrintAreas;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XViewFreezable;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verdict.report.page.Edit;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Page;
import org.verdict.report.page.Page.Printing;
import org.verdict.report.page.Range;
import org.verdict.uno.api.Uno;

/** Writes {@link Page}s into a workbook as new sheets. It changes no other sheet, and no style that is there. */
public final class PageWriter {
    private static final String UNDOES = "IsUndoEnabled";
    private static final String FITS_ROWS = "IsAdjustHeightEnabled";

    private final XComponentContext context;
    private final XSpreadsheetDocument document;
    private final Styles styles;
    private final Formats formats;
    private final List<String> added = new ArrayList<>();

    /** A writer for one workbook. For a user's own workbook, see {@link Addition}. */
    public PageWriter(XComponentContext context, XSpreadsheetDocument document) {
        this.context = context;
        this.document = document;
        this.styles = new Styles(context, document);
        this.formats = new Formats(document);
    }

    /** Adds pages, which may refer to one another, from a position among the sheets. It returns the new sheets. */
    public List<XSpreadsheet> write(List<Page> pages, int position) {
        List<Sheet> sheets = new ArrayList<>();
        for (Page page : pages) {
            sheets.add(insert(page, position + sheets.size()));
        }
        for (int i = 0; i < pages.size(); i++) {
            fill(pages.get(i), sheets.get(i));
        }
        XCalculatable calculation = Uno.as(XCalculatable.class, document);
        if (!calculation.isAutomaticCalculationEnabled()) {
            calculation.calculate();
        }
        for (int i = 0; i < pages.size(); i++) {
            finish(pages.get(i), sheets.get(i));
        }
        return sheets.stream().map(Sheet::uno).toList();
    }

    /** Sets what a sheet prints. */
    public void print(XSpreadsheet sheet, Printing printing) {
        Uno.set(sheet, "PageStyle", styles.of(printing.paper()));
        Uno.as(XPrintAreas.class, sheet)
                .setPrintAreas(new CellRangeAddress[] {new Sheet(sheet).address(printing.area())});
    }

    /** Brings a sheet into view, if the workbook has one. */
    public void show(XSpreadsheet sheet) {
        if (view() != null) {
            Uno.as(XSpreadsheetView.class, view()).setActiveSheet(sheet);
        }
    }

    XComponentContext context() {
        return context;
    }

    Styles styles() {
        return styles;
    }

    /** Calc's Redo brings back a sheet's cells and charts, but not its sizes, its print range or all of its formats. */
    void dressAgain(Page page, Sheet sheet) {
        setSizes(page, sheet);
        if (sheet.holding(CellFlags.FORMULA | CellFlags.STRING).isEmpty()) {
            fill(page, sheet);
        }
        page.edits().stream()
                .filter(edit ->
                        edit instanceof Edit.Styled || edit instanceof Edit.Formatted || edit instanceof Edit.Wrapped)
                .forEach(new CellWriter(sheet, styles, formats)::apply);
        fitAndPrint(page, sheet);
    }

    /** Takes out whatever is left of the sheets and styles that were added. */
    void removeAll() {
        added.stream()
                .filter(document.getSheets()::hasByName)
                .forEach(name -> Uno.run(() -> document.getSheets().removeByName(name)));
        styles.remove();
    }

    /** Calc makes a revision of each cell that it could undo, so while it records changes the cells are not undone. */
    private void fill(Page page, Sheet sheet) {
        Runnable edits =
                () -> withoutFittingRows(() -> page.edits().forEach(new CellWriter(sheet, styles, formats)::apply));
        if (!(Boolean) Uno.property(document, "RecordChanges") || !(Boolean) Uno.property(document, UNDOES)) {
            edits.run();
            return;
        }
        // Switching Undo off empties the innermost list of steps, which must not be the user's.
        XUndoManager undo = Uno.as(XUndoManagerSupplier.class, document).getUndoManager();
        undo.enterUndoContext(page.name());
        Uno.set(document, UNDOES, false);
        try {
            edits.run();
        } finally {
            Uno.set(document, UNDOES, true);
            Uno.run(undo::leaveUndoContext);
        }
    }

    /** Calc would otherwise measure every row again for each style that is applied. */
    private void withoutFittingRows(Runnable edits) {
        Object before = Uno.property(document, FITS_ROWS);
        Uno.set(document, FITS_ROWS, false);
        try {
            edits.run();
        } finally {
            Uno.set(document, FITS_ROWS, before);
        }
    }

    /** The sizes and names come first: a formula can use only a name that exists. */
    private Sheet insert(Page page, int position) {
        String name = freeName(page.name());
        document.getSheets().insertNewByName(name, (short) position);
        added.add(name);
        Sheet sheet = Sheet.named(document, name);
        setSizes(page, sheet);
        XNamedRanges names = Uno.as(XNamedRanges.class, Uno.property(document, "NamedRanges"));
        page.names()
                .forEach((rangeName, range) ->
                        names.addNewByName(rangeName, Formulas.sheet(name) + range.fixed(), new CellAddress(), 0));
        return sheet;
    }

    private static void setSizes(Page page, Sheet sheet) {
        page.columnWidths()
                .forEach((column, width) -> Uno.set(sheet.column(column), "Width", (int) (width * Sheet.CENTIMETRE)));
        page.rowHeight()
                .ifPresent(height ->
                        Uno.set(sheet.rows(0, page.extent().bottom()), "Height", (int) (height * Sheet.CENTIMETRE)));
    }

    private void fitAndPrint(Page page, Sheet sheet) {
        if (page.rowHeight().isEmpty()) {
            new RowHeights(sheet).fit(page);
        }
        page.printing().ifPresent(printing -> print(sheet.uno(), printing));
        page.firstHidden()
                .ifPresent(first -> Uno.set(
                        Uno.as(
                                        XColumnRowRange.class,
                                        sheet.cells(new Range(
                                                first, 0, page.extent().right(), 0)))
                                .getColumns(),
                        "IsVisible",
                        false));
    }

    private void finish(Page page, Sheet sheet) {
        fitAndPrint(page, sheet);
        page.charts().forEach((range, chart) -> ChartWriter.draw(context, sheet, formats, range, chart));
        if (page.frozenRows() > 0) {
            freeze(sheet, page.frozenRows());
        }
    }

    /** The last of the rows heads a table, so it is repeated on each printed page. */
    private void freeze(Sheet sheet, int rows) {
        Uno.as(XPrintAreas.class, sheet.uno()).setTitleRows(sheet.address(Range.cell(0, rows - 1)));
        if (view() != null) {
            show(sheet.uno());
            Uno.as(XViewFreezable.class, view()).freezeAtPosition(0, rows);
        }
    }

    /** Calc takes names that differ only in case for the same. */
    private String freeName(String wanted) {
        String[] taken = document.getSheets().getElementNames();
        String name = wanted;
        for (int number = 2; Arrays.stream(taken).anyMatch(name::equalsIgnoreCase); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    private XController view() {
        return Uno.as(XModel.class, document).getCurrentController();
    }
}
