package org.verdict.uno;

import com.sun.star.beans.NamedValue;
import com.sun.star.beans.PropertyValue;
import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJob;
import com.sun.star.uno.XComponentContext;
import org.verdict.sheet.FaultLog;
import org.verdict.uno.api.OfficeVersion;
import org.verdict.uno.api.Uno;

/**
 * Hands a spreadsheet that has just loaded to {@link XlsxRepair}, if it may need that. The job starts Java, so in a
 * LibreOffice that needs no repairs it turns itself off for good. A Basic macro could choose without Java, but where
 * macros are forbidden it would raise a warning for every document.
 */
final class LoadJob extends WeakBase implements XJob {
    private static final int FIRST_TO_READ_SHORT_NAMES = 25;

    /** The program that saved a file, as in "LibreOffice/26.8.3.1$Linux", if its version is a year. */
    private static final String NEW_OFFICE = ".*/\\d\\d\\..*";

    private final XComponentContext context;

    LoadJob(XComponentContext context) {
        this.context = context;
    }

    @Override
    public Object execute(NamedValue[] arguments) {
        if (OfficeVersion.major(context) >= FIRST_TO_READ_SHORT_NAMES) {
            return new NamedValue[] {new NamedValue("Deactivate", true)};
        }
        try {
            XModel document = Uno.as(XModel.class, named("Model", (NamedValue[]) named("Environment", arguments)));
            if (isXlsx(document) && generator(document).matches(NEW_OFFICE)) {
                new XlsxRepair().run(document);
            }
        } catch (RuntimeException e) {
            FaultLog.report("Repairing an xlsx file", e);
        }
        return new NamedValue[0];
    }

    private static boolean isXlsx(XModel document) {
        for (PropertyValue option : document.getArgs()) {
            if (option.Name.equals("FilterName")) {
                return option.Value.toString().matches("Calc .*XML.*");
            }
        }
        return false;
    }

    private static String generator(XModel document) {
        return Uno.as(XDocumentPropertiesSupplier.class, document)
                .getDocumentProperties()
                .getGenerator();
    }

    private static Object named(String name, NamedValue[] values) {
        for (NamedValue value : values) {
            if (value.Name.equals(name)) {
                return value.Value;
            }
        }
        throw new IllegalArgumentException("A job was given no " + name);
    }
}
