package org.verdict.uno;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XEnumeration;
import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.FrameSearchFlag;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.frame.theDesktop;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.verdict.numerics.InputException;
import org.verdict.report.Topic;
import org.verdict.sheet.FaultLog;
import org.verdict.sheet.MenuAddress;
import org.verdict.sheet.declare.Binding;
import org.verdict.uno.api.Uno;
import org.verdict.uno.dialog.PlanDialog;
import org.verdict.uno.dialog.QuestionDialog;
import org.verdict.uno.dialog.SimulationDialog;
import org.verdict.uno.dialog.WhatIfDialog;
import org.verdict.uno.report.Addition;
import org.verdict.uno.report.OverviewRow;
import org.verdict.uno.report.Reports;
import org.verdict.uno.report.ValuesCopy;
import org.verdict.uno.why.ErrorExplainer;

/** Carries out the entries of the Verdict menu, which Addons.xcu lists. */
final class Menu extends WeakBase implements XJobExecutor {
    private final XComponentContext context;
    private final XDesktop desktop;

    Menu(XComponentContext context) {
        this.context = context;
        this.desktop = theDesktop.get(context);
    }

    /**
     * The entry is "ask=NAME", "report=NAME", "plan=NAME", "simulate", "plan", "group", "whatif", "values", "why",
     * "reference", or the name of a sample workbook. The first four may go on with arguments, as in
     * "report=monitor&side=upper".
     */
    @Override
    public void trigger(String entry) {
        guarded(entry, () -> carryOut(entry));
    }

    /** Tells the user if a step is refused or fails, since LibreOffice would not. */
    private void guarded(String entry, Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            say(e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            say(FaultLog.report("The menu entry " + entry, e));
        }
    }

    private void carryOut(String entry) {
        MenuAddress address = MenuAddress.parse(entry);
        switch (address.command()) {
            case "plan" -> PlanDialog.open(reports(), address);
            case "report" -> addReport(address);
            case "ask" -> ask(address, step -> guarded(entry, step));
            case "simulate" -> SimulationDialog.carryOut(reports(), address, step -> guarded(entry, step));
            default -> carryOutPlain(address);
        }
    }

    /** An entry that takes no arguments. */
    private void carryOutPlain(MenuAddress address) {
        address.argumentsAmong(List.of());
        switch (address.command()) {
            case "group" -> addGroupReport();
            case "whatif" -> WhatIfDialog.open(reports());
            case "values" -> ValuesCopy.open(context, workbook());
            case "why" -> explainSelection();
            case "reference" -> open("reference.fods", "ReadOnly");
            default -> open("samples/" + address.command() + ".ods", "AsTemplate");
        }
    }

    private void addReport(MenuAddress address) {
        Topic question = preloaded(address.subject());
        Reports reports = reports();
        reports.add(reports.atSelection(question, settings(question, address)));
    }

    private void addGroupReport() {
        Reports reports = reports();
        OverviewRow row = OverviewRow.atSelection(reports.document());
        Topic question = Topic.named(row.address().subject());
        reports.add(
                reports.atSelection(question, settings(question, row.address())).ofGroup(row.rank()));
    }

    private void ask(MenuAddress address, Consumer<Runnable> guard) {
        Topic question = preloaded(address.subject());
        QuestionDialog.open(reports(), question, settings(question, address), guard);
    }

    private Map<String, Object> settings(Topic question, MenuAddress address) {
        // With none, do not wait for the declaration that another thread is reading.
        return address.arguments().isEmpty()
                ? Map.of()
                : Binding.settings(
                        question.function(),
                        address.arguments(),
                        FunctionBridge.calculator(context).notation());
    }

    /** The question of that name, whose declaration is read while the table is found and copied. */
    private static Topic preloaded(String name) {
        Topic question = Topic.named(name);
        Preloader.start(question::function);
        return question;
    }

    /** The way to add a sheet to the workbook in front, which must allow that. */
    private Reports reports() {
        XSpreadsheetDocument workbook = workbook();
        Addition.checkWritable(workbook);
        return new Reports(context, FunctionBridge.calculator(context), workbook);
    }

    /** The workbook in front. A macro may run from another window, and then there must be only one. */
    private XSpreadsheetDocument workbook() {
        XSpreadsheetDocument current = queryInterface(XSpreadsheetDocument.class, desktop.getCurrentComponent());
        if (current != null) {
            return current;
        }
        List<XSpreadsheetDocument> open = new ArrayList<>();
        XEnumeration documents = desktop.getComponents().createEnumeration();
        while (documents.hasMoreElements()) {
            open.add(queryInterface(XSpreadsheetDocument.class, Uno.get(documents::nextElement)));
        }
        open.removeIf(Objects::isNull);
        if (open.size() != 1) {
            throw new InputException("Bring the workbook with your table to the front, and try again.");
        }
        return open.get(0);
    }

    private void explainSelection() {
        XModel model = queryInterface(XModel.class, desktop.getCurrentComponent());
        XCellRange selection = queryInterface(XCellRange.class, model.getCurrentSelection());
        if (selection == null) {
            say("Select the cell that shows the error, then choose this entry again.");
            return;
        }
        String reason = ErrorExplainer.explain(context, FunctionBridge.calculator(context), model, selection);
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

    /** With no window to show it in, the message goes to the macro that called. */
    private void say(String message) {
        if (desktop.getCurrentFrame() == null) {
            throw new com.sun.star.uno.RuntimeException(message);
        }
        XWindowPeer window =
                queryInterface(XWindowPeer.class, desktop.getCurrentFrame().getContainerWindow());
        queryInterface(XMessageBoxFactory.class, window.getToolkit())
                .createMessageBox(window, MessageBoxType.INFOBOX, MessageBoxButtons.BUTTONS_OK, "Verdict", message)
                .execute();
    }
}
