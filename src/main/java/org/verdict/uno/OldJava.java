package org.verdict.uno;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.awt.AsyncCallback;
import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XCallback;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.StringPair;
import com.sun.star.frame.InfobarType;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XInfobarProvider;
import com.sun.star.frame.XModel;
import com.sun.star.frame.theDesktop;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;

/** Stands in for the functions and the menu in a Java that is too old, and says what to install. It is Java 8. */
final class OldJava extends WeakBase implements FunctionService.Handler, XJobExecutor, XCallback {
    private static final String ADVICE = "Verdict needs Java 17 or later, but LibreOffice is using Java "
            + System.getProperty("java.specification.version").replace("1.8", "8")
            + ". Install a newer one (Eclipse Temurin, or on Debian and Ubuntu the package openjdk-21-jre or"
            + " openjdk-17-jre), select it under Tools > Options > LibreOffice > Advanced, and restart LibreOffice.";

    private final XComponentContext context;

    OldJava(XComponentContext context) {
        this.context = context;
    }

    /** Functions that give numbers give an error, since other formulas would take a sentence for 0. */
    @Override
    public Object call(String function, Object[] arguments) {
        AsyncCallback.create(context).addCallback(this, arguments[0]);
        boolean givesText = function.equals("VERDICT_VERSION") || function.equals("VERDICT_WHY");
        return givesText ? ADVICE : CellError.VALUE.asResult();
    }

    /** Puts the advice above a document's cells, once Calc has finished calculating or loading it. */
    @Override
    public void notify(Object document) {
        XModel model = queryInterface(XModel.class, document);
        XInfobarProvider bars =
                model == null ? null : queryInterface(XInfobarProvider.class, model.getCurrentController());
        if (bars != null && !bars.hasInfobar(Registration.EXTENSION_ID)) {
            bars.appendInfobar(Registration.EXTENSION_ID, "", ADVICE, InfobarType.WARNING, new StringPair[0], true);
        }
    }

    @Override
    public void trigger(String entry) {
        XFrame frame = theDesktop.get(context).getCurrentFrame();
        XWindowPeer window = queryInterface(XWindowPeer.class, frame.getContainerWindow());
        queryInterface(XMessageBoxFactory.class, window.getToolkit())
                .createMessageBox(window, MessageBoxType.WARNINGBOX, MessageBoxButtons.BUTTONS_OK, "Verdict", ADVICE)
                .execute();
    }
}
