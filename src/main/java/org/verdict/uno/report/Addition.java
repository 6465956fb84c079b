package org.verdict.uno.report;

import com.sun.star.document.XActionLockable;
import com.sun.star.document.XUndoAction;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Page;
import org.verdict.uno.api.Uno;

/** Adds a page to a user's workbook as one step: one Undo takes it out, and a failure leaves nothing behind. */
public final class Addition {
    private Addition() {}

    /**
     * Adds the page as the last sheet, and shows it.
     *
     * @throws InputException with the reason, if the workbook is protected or read-only
     */
    public static XSpreadsheet add(XComponentContext context, XSpreadsheetDocument document, Page page) {
        return add(context, document, List.of(page));
    }

    /** The same for several pages, of which the first is shown and returned. */
    public static XSpreadsheet add(XComponentContext context, XSpreadsheetDocument document, List<Page> pages) {
        checkWritable(document);
        PageWriter writer = new PageWriter(context, document);
        XUndoManager undo = Uno.as(XUndoManagerSupplier.class, document).getUndoManager();
        boolean wasModified = Uno.as(XModifiable.class, document).isModified();
        String title = "Add " + pages.get(0).name();
        XSpreadsheet sheet = null;
        try {
            sheet = writeAsOneStep(document, undo, title, writer, pages);
        } finally {
            if (sheet == null) {
                rollBack(undo, title, writer);
                Uno.run(() -> Uno.as(XModifiable.class, document).setModified(wasModified));
            }
        }
        writer.show(sheet);
        return sheet;
    }

    /**
     * Checks that a sheet can be added.
     *
     * @throws InputException with the reason, if it cannot
     */
    public static void checkWritable(XSpreadsheetDocument document) {
        if (Uno.as(XStorable.class, document).isReadonly()) {
            throw new InputException("This workbook is read-only, so no sheet can be added. Choose Edit > Edit Mode,"
                    + " or save a copy, and try again.");
        }
        if (Uno.as(XProtectable.class, document).isProtected()) {
            throw new InputException("This workbook's structure is protected, so no sheet can be added. Lift that"
                    + " under Tools > Protect Spreadsheet Structure, and try again.");
        }
    }

    private static XSpreadsheet writeAsOneStep(
            XSpreadsheetDocument document, XUndoManager undo, String title, PageWriter writer, List<Page> pages) {
        XModel model = Uno.as(XModel.class, document);
        XActionLockable painting = Uno.as(XActionLockable.class, document);
        undo.enterUndoContext(title);
        model.lockControllers();
        painting.addActionLock();
        try {
            // Calc does not record styles, which must be there before the sheet is redone.
            undo.addUndoAction(new Step(title, writer.styles()::remove, writer.styles()::restore));
            int last = document.getSheets().getElementNames().length;
            List<XSpreadsheet> sheets = writer.write(pages, last);
            List<String> names =
                    sheets.stream().map(sheet -> new Sheet(sheet).name()).toList();
            Runnable dress = () -> IntStream.range(0, pages.size())
                    .forEach(i -> writer.dressAgain(pages.get(i), Sheet.named(document, names.get(i))));
            undo.addUndoAction(new Step(title, () -> {}, new AfterRedo(writer.context(), undo, title, dress)::request));
            return sheets.get(0);
        } finally {
            painting.removeActionLock();
            model.unlockControllers();
            Uno.run(undo::leaveUndoContext);
        }
    }

    /** The user may have switched Undo off, and then the sheet is removed directly. */
    private static void rollBack(XUndoManager undo, String title, PageWriter writer) {
        Uno.run(() -> {
            if (undo.isUndoPossible() && undo.getCurrentUndoActionTitle().equals(title)) {
                undo.undo();
                undo.clearRedo();
            }
        });
        writer.removeAll();
    }

    /** A part of the step that Calc does not record by itself. */
    private static final class Step extends WeakBase implements XUndoAction {
        private final String title;
        private final Runnable undoing;
        private final Runnable redoing;

        Step(String title, Runnable undoing, Runnable redoing) {
            this.title = title;
            this.undoing = undoing;
            this.redoing = redoing;
        }

        @Override
        public String getTitle() {
            return title;
        }

        @Override
        public void undo() {
            undoing.run();
        }

        @Override
        public void redo() {
            redoing.run();
        }
    }
}
