package org.verdict.uno.report;

import com.sun.star.awt.AsyncCallback;
import com.sun.star.awt.XCallback;
import com.sun.star.document.XUndoManager;
import com.sun.star.lang.DisposedException;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import org.verdict.sheet.FaultLog;
import org.verdict.uno.api.Uno;

/**
 * Edits that complete a step once it has been redone, and then belong to it. Calc records every edit, even while Undo
 * is locked, and so deletes the steps that wait to be redone. In the middle of a Redo that makes it crash.
 */
final class AfterRedo extends WeakBase implements XCallback {
    private final XComponentContext context;
    private final XUndoManager undo;
    private final String step;
    private final Runnable edits;

    AfterRedo(XComponentContext context, XUndoManager undo, String step, Runnable edits) {
        this.context = context;
        this.undo = undo;
        this.step = step;
        this.edits = edits;
    }

    /** Makes the edits when Calc is next idle. */
    void request() {
        AsyncCallback.create(context).addCallback(this, Any.VOID);
    }

    @Override
    public void notify(Object nothing) {
        FaultLog.watch("Redoing " + step, this::edit);
    }

    private void edit() {
        if (isLastStep()) {
            Uno.run(undo::enterHiddenUndoContext);
            try {
                edits.run();
            } finally {
                Uno.run(undo::leaveUndoContext);
            }
        }
    }

    /** If the user can redo later work, that matters more than the edits. */
    private boolean isLastStep() {
        try {
            return undo.isUndoPossible()
                    && !undo.isRedoPossible()
                    && Uno.get(undo::getCurrentUndoActionTitle).equals(step);
        } catch (DisposedException closed) {
            return false;
        }
    }
}
