package org.verdict.uno.dialog;

import com.sun.star.frame.XModel;
import com.sun.star.lang.EventObject;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.RangeSelectionEvent;
import com.sun.star.sheet.XRangeSelection;
import com.sun.star.sheet.XRangeSelectionListener;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.function.Consumer;
import org.verdict.numerics.InputException;
import org.verdict.table.grid.Cell;
import org.verdict.uno.api.Uno;
import org.verdict.uno.range.Addresses;

/** Lets the user type or drag a range. */
record RangePicker(XComponentContext context, XSpreadsheetDocument document) {
    /** Reads the address of a table. Without a sheet it is on that of {@code near}. */
    XCellRange parse(String text, XCellRange near) {
        return Addresses.parse(document, text, near)
                .orElseThrow(() -> new InputException(
                        "The table is %s, but it must be a range such as A1:D50.", Cell.describe(text)));
    }

    /** Starts the dragging, and returns. Afterwards the address, or the old one if the user gave up, is passed on. */
    void pick(String title, String old, Consumer<String> then) {
        XRangeSelection selection =
                Uno.as(XRangeSelection.class, Uno.as(XModel.class, document).getCurrentController());
        selection.addRangeSelectionListener(new Listener(selection, old, then));
        selection.startRangeSelection(Uno.options(Map.of("Title", title, "CloseOnMouseRelease", true)));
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
