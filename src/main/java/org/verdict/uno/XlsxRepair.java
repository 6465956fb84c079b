package org.verdict.uno;

import com.sun.star.container.XEnumeration;
import com.sun.star.container.XEnumerationAccess;
import com.sun.star.document.XActionLockable;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XModifiable2;
import com.sun.star.util.XSearchDescriptor;
import com.sun.star.util.XSearchable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.verdict.sheet.FunctionIndex;
import org.verdict.uno.api.Uno;

/**
 * Makes an xlsx file from a new LibreOffice calculate in an old one. From 25.2 the file holds a function's short name,
 * which older versions do not look up while loading. They keep it in lower case, and know it once the formula is
 * entered again.
 */
final class XlsxRepair {
    private final Pattern unknownCall = Pattern.compile(new FunctionIndex()
            .names().stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining("|", "\\b(", ")\\s*\\(")));

    /** Repairs a document that has just loaded, and leaves it unmodified, with nothing to undo. */
    void run(Object document) {
        XUndoManager undo = Uno.as(XUndoManagerSupplier.class, document).getUndoManager();
        XModifiable2 modified = Uno.as(XModifiable2.class, document);
        XActionLockable rowHeights = Uno.as(XActionLockable.class, document);
        Object changesReadOnly = Uno.property(document, "IsChangeReadOnlyEnabled");
        Uno.set(document, "IsChangeReadOnlyEnabled", true);
        undo.lock();
        modified.disableSetModified();
        rowHeights.addActionLock();
        try {
            repair(Uno.as(XSpreadsheetDocument.class, document));
        } finally {
            rowHeights.removeActionLock();
            modified.enableSetModified();
            Uno.run(undo::unlock);
            Uno.set(document, "IsChangeReadOnlyEnabled", changesReadOnly);
        }
    }

    private void repair(XSpreadsheetDocument document) {
        repairNames(document);
        for (XSpreadsheet sheet : elements(XSpreadsheet.class, document.getSheets())) {
            repairNames(sheet);
            suspects(sheet).forEach(cell -> repairCell(sheet, cell));
        }
    }

    private void repairNames(Object owner) {
        for (XNamedRange name : elements(XNamedRange.class, Uno.property(owner, "NamedRanges"))) {
            if (unknownCall.matcher(name.getContent()).find()) {
                name.setContent(name.getContent());
            }
        }
    }

    /** Calc's own search is far quicker than a visit to every formula. */
    private List<XCell> suspects(XSpreadsheet sheet) {
        XSearchable formulas = Uno.as(
                XSearchable.class, Uno.as(XCellRangesQuery.class, sheet).queryContentCells((short) CellFlags.FORMULA));
        XSearchDescriptor search = formulas.createSearchDescriptor();
        search.setSearchString(unknownCall.pattern());
        Uno.set(search, "SearchRegularExpression", true);
        Uno.set(search, "SearchCaseSensitive", true);
        Uno.set(search, "SearchFiltered", true);
        XSheetCellRanges found = UnoRuntime.queryInterface(XSheetCellRanges.class, formulas.findAll(search));
        return found == null ? List.of() : elements(XCell.class, found.getCells());
    }

    /** An array is entered whole at its first cell, and its other cells then no longer match. */
    private void repairCell(XSpreadsheet sheet, XCell cell) {
        String formula = cell.getFormula();
        if (!unknownCall.matcher(formula).find()) {
            return;
        }
        if (formula.startsWith("{")) {
            XSheetCellCursor array = sheet.createCursorByRange(Uno.as(XSheetCellRange.class, cell));
            array.collapseToCurrentArray();
            Uno.as(XArrayFormulaRange.class, array).setArrayFormula(formula.substring(1, formula.length() - 1));
        } else {
            cell.setFormula(formula);
        }
    }

    private static <T> List<T> elements(Class<T> type, Object container) {
        XEnumeration each = Uno.as(XEnumerationAccess.class, container).createEnumeration();
        List<T> elements = new ArrayList<>();
        while (each.hasMoreElements()) {
            elements.add(Uno.as(type, Uno.get(each::nextElement)));
        }
        return elements;
    }
}
