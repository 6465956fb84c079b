package org.verdict.uno.dialog;

import com.sun.star.frame.XModel;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.RangeSelectionEvent;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XRangeSelection;
import com.sun.star.sheet.XRangeSelectionListener;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.verdict.numerics.InputException;
import org.verdict.table.grid.Cell;
import org.verdict.uno.api.Uno;

/** Lets the user type or drag a range. */
record RangePicker(XComponentContext context, XSpreadsheetDocument document) {
    /** A range as the dialog shows it, such as Sheet1.A2:D99, or Sheet1.A:D for whole columns. */
    static String spell(XCellRange range) {
        String name = (String) Uno.property(range, "AbsoluteName");
        int dot = name.lastIndexOf('.');
        String cells = name.substring(dot).replace("$", "");
        int lastRow = address(Uno.as(XSheetCellRange.class, range).getSpreadsheet()).EndRow;
        boolean whole = address(range).StartRow == 0 && address(range).EndRow == lastRow;
        return name.substring(1, dot) + (whole ? cells.replaceAll("\\d", "") : cells);
    }

    /** Reads an address in Calc's or Excel's syntax, or a name. Without a sheet it is on that of {@code near}. */
    XCellRange parse(String text, XCellRange near) {
        Object conversion = Uno.get(() -> Uno.as(XMultiServiceFactory.class, document)
                .createInstance("com.sun.star.table.CellRangeAddressConversion"));
        Uno.set(conversion, "ReferenceSheet", (int) address(near).Sheet);
        for (String syntax : List.of("UserInterfaceRepresentation", "XLA1Representation")) {
            try {
                Uno.set(conversion, syntax, text.strip());
                CellRangeAddress at = (CellRangeAddress) Uno.property(conversion, "Address");
                return Uno.get(() -> Uno.as(XCellRangesAccess.class, document.getSheets())
                        .getCellRangeByPosition(at.StartColumn, at.StartRow, at.EndColumn, at.EndRow, at.Sheet));
            } catch (com.sun.star.uno.RuntimeException e) {
                // It may be in the next syntax, or a name.
            }
        }
        try {
            return Uno.as(XSheetCellRange.class, near).getSpreadsheet().getCellRangeByName(text.strip());
        } catch (com.sun.star.uno.RuntimeException e) {
            throw new InputException("The table is %s, but it must be a range such as A1:D50.", Cell.describe(text));
        }
    }

    /** Starts the dragging, and returns. Afterwards the address, or the old one if the user gave up, is passed on. */
    void pick(String old, Consumer<String> then) {
        XRangeSelection selection =
                Uno.as(XRangeSelection.class, Uno.as(XModel.class, document).getCurrentController());
        selection.addRangeSelectionListener(new Listener(selection, old, then));
        selection.startRangeSelection(
                Uno.options(Map.of("Title", "Drag over your table", "CloseOnMouseRelease", true)));
    }

    private static CellRangeAddress address(Object range) {
        return Uno.as(XCellRangeAddressable.class, range).getRangeAddress();
    }

    /** Hears the end of one dragging. */
    private final class Listener extends WeakBase implements XRangeSelectionListener {
        private final XRangeSelection selection;
        private final String old;
        private final Consumer<String> then;
        private boolean ended;

        Listener(XRangeSelection selection, String old, Consumer<String> then) {
            this.selection = selection;
            this.old = old;
            this.then = then;
        }

        @Override
        public void done(RangeSelectionEvent event) {
            end(event.RangeDescriptor.isBlank() ? old : event.RangeDescriptor);
        }

        @Override
        public void aborted(RangeSelectionEvent event) {
            end(old);
        }

        @Override
        public void disposing(EventObject event) {
            ended = true;
        }

        /** Calc is still going through its listeners, and its own dialog is still open. */
        private void end(String address) {
            if (!ended) {
                ended = true;
                MainThread.later(context, () -> {
                    selection.removeRangeSelectionListener(this);
                    then.accept(address);
                });
            }
        }
    }
}
