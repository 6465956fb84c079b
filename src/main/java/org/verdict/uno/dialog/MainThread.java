package org.verdict.uno.dialog;

import com.sun.star.awt.AsyncCallback;
import com.sun.star.awt.XCallback;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import org.verdict.sheet.FaultLog;

/** Hands work to the thread of LibreOffice's user interface, which alone may touch dialogs and documents. */
final class MainThread extends WeakBase implements XCallback {
    private final Runnable work;

    private MainThread(Runnable work) {
        this.work = work;
    }

    /** Runs the work after the events that are waiting. Any thread may ask. */
    static void later(XComponentContext context, Runnable work) {
        AsyncCallback.create(context).addCallback(new MainThread(work), Any.VOID);
    }

    @Override
    public void notify(Object unused) {
        FaultLog.watch("The dialog", work);
    }
}
