package org.verdict.tools.calc;

import com.sun.star.container.XNameAccess;
import com.sun.star.container.XNameContainer;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.table.XCellRange;
import com.sun.star.util.XCloseable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.verdict.uno.api.Uno;

/** A spreadsheet document open in an {@link Office}. */
public final class Workbook implements AutoCloseable {
    private static final Map<String, String> FILTERS = Map.of(
            "ods",
            "calc8",
            "fods",
            "OpenDocument Spreadsheet Flat XML",
            "xlsx",
            "Calc MS Excel 2007 XML",
            "pdf",
            "calc_pdf_Export");

    private final XSpreadsheetDocument document;

    /** Wraps a UNO document. */
    public Workbook(Object document) {
        this.document = Uno.as(XSpreadsheetDocument.class, document);
    }

    /** The UNO document. */
    public XSpreadsheetDocument uno() {
        return document;
    }

    /** The sheets, in order. */
    public List<Worksheet> sheets() {
        return Arrays.stream(document.getSheets().getElementNames())
                .map(this::sheet)
                .toList();
    }

    /** The first sheet. */
    public Worksheet firstSheet() {
        return sheet(document.getSheets().getElementNames()[0]);
    }

    /** The sheet of that name. */
    public Worksheet sheet(String name) {
        return new Worksheet(
                name,
                Uno.as(XSpreadsheet.class, Uno.get(() -> document.getSheets().getByName(name))));
    }

    /** Adds a sheet after the others. */
    public Worksheet addSheet(String name) {
        document.getSheets().insertNewByName(name, (short) document.getSheets().getElementNames().length);
        return sheet(name);
    }

    /** Calculates every formula afresh. */
    public void recalculate() {
        Uno.as(XCalculatable.class, document).calculateAll();
    }

    /** The addresses of the cells that show an error, one entry for each sheet that has any. */
    public List<String> errors() {
        return sheets().stream()
                .map(sheet -> Uno.as(XCellRangesQuery.class, sheet.uno())
                        .queryFormulaCells(FormulaResult.ERROR)
                        .getRangeAddressesAsString())
                .filter(addresses -> !addresses.isEmpty())
                .toList();
    }

    /** A named cell or range. */
    public XCellRange named(String name) {
        XNameAccess names = Uno.as(XNameAccess.class, Uno.property(document, "NamedRanges"));
        return Uno.as(XCellRangeReferrer.class, Uno.get(() -> names.getByName(name)))
                .getReferredCells();
    }

    /** The styles of a family, "CellStyles" or "PageStyles". */
    public XNameContainer styles(String family) {
        XNameAccess families = Uno.as(XStyleFamiliesSupplier.class, document).getStyleFamilies();
        return Uno.as(XNameContainer.class, Uno.get(() -> families.getByName(family)));
    }

    /** Saves a copy as ods, fods, xlsx or pdf, by the file's extension. */
    public void save(Path file) {
        String name = file.getFileName().toString();
        Map<String, String> options = Map.of("FilterName", FILTERS.get(name.substring(name.lastIndexOf('.') + 1)));
        Uno.run(() -> Uno.as(XStorable.class, document).storeToURL(file.toUri().toString(), Uno.options(options)));
    }

    @Override
    public void close() {
        Uno.run(() -> Uno.as(XCloseable.class, document).close(true));
    }
}
