package org.verdict.uno;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.PropertyValue;
import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.FrameSearchFlag;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.frame.theDesktop;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.table.XCellRange;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import org.verdict.uno.why.ErrorExplainer;

/** Carries out the entries of the Verdict menu, which Addons.xcu lists. */
final class Menu extends WeakBase implements XJobExecutor {
    private final XComponentContext context;
    private final XDesktop desktop;

    Menu(XComponentContext context) {
        this.context = context;
        this.desktop = theDesktop.get(context);
    }

    /** The entry is "why", "reference", or the name of a sample workbook. */
    @Override
    public void trigger(String entry) {
        switch (entry) {
            case "why" -> explainSelection();
            case "reference" -> open("reference.fods", "ReadOnly");
            default -> open("samples/" + entry + ".ods", "AsTemplate");
        }
    }

    private void explainSelection() {
        XModel model = queryInterface(XModel.class, desktop.getCurrentComponent());
        XCellRange selection = queryInterface(XCellRange.class, model.getCurrentSelection());
        if (selection == null) {
            say("Select the cell that shows the error, then choose this entry again.");
            return;
        }
        String reason = ErrorExplainer.explain(context, FunctionBridge.CALCULATOR, model, selection);
        say(reason.isEmpty() ? "The selection shows no error." : reason);
    }

    private void open(String workbook, String mode) {
        String extension = PackageInformationProvider.get(context).getPackageLocation(Registration.EXTENSION_ID);
        PropertyValue option = new PropertyValue();
        option.Name = mode;
        option.Value = true;
        try {
            queryInterface(XComponentLoader.class, desktop)
                    .loadComponentFromURL(
                            extension + "/" + workbook, "_default", FrameSearchFlag.AUTO, new PropertyValue[] {option});
        } catch (com.sun.star.io.IOException | com.sun.star.lang.IllegalArgumentException e) {
            say(workbook + " could not be opened; install the extension again. " + e.getMessage());
        }
    }

    private void say(String message) {
        XWindowPeer window =
                queryInterface(XWindowPeer.class, desktop.getCurrentFrame().getContainerWindow());
        queryInterface(XMessageBoxFactory.class, window.getToolkit())
                .createMessageBox(window, MessageBoxType.INFOBOX, MessageBoxButtons.BUTTONS_OK, "Verdict", message)
                .execute();
    }
}
