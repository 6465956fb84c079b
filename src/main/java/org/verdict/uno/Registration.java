package org.verdict.uno;

import com.sun.star.container.NoSuchElementException;
import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.PathSubstitution;
import java.net.URI;
import java.nio.file.Path;
import org.verdict.sheet.FaultLog;

/** The entry point that LibreOffice's Java loader calls, and the permanent names of the services. */
public final class Registration {
    /** The service whose methods are the spreadsheet functions. Workbooks store this name. */
    public static final String FUNCTIONS_SERVICE = "org.verdict.Functions";

    /** The interface of that service, which the build generates from the declarations. */
    static final String FUNCTIONS_INTERFACE = "org.verdict.XFunctions";

    /** The service behind the Verdict menu. */
    private static final String MENU_SERVICE = "org.verdict.Menu";

    /** The extension's identifier in the Extension Manager. */
    static final String EXTENSION_ID = "org.verdict";

    private Registration() {}

    /** The factory of a service. LibreOffice fixes this method's name. */
    public static XSingleComponentFactory __getComponentFactory(String service) {
        return new XSingleComponentFactory() {
            @Override
            public Object createInstanceWithContext(XComponentContext context) {
                FaultLog.keepIn(() -> profileFolder(context));
                return service.equals(MENU_SERVICE) ? new Menu(context) : FunctionBridge.create(context);
            }

            @Override
            public Object createInstanceWithArgumentsAndContext(Object[] arguments, XComponentContext context) {
                return createInstanceWithContext(context);
            }
        };
    }

    private static Path profileFolder(XComponentContext context) {
        try {
            return Path.of(URI.create(PathSubstitution.create(context).getSubstituteVariableValue("$(user)")));
        } catch (NoSuchElementException e) {
            throw new IllegalStateException("LibreOffice has no user profile", e);
        }
    }
}
