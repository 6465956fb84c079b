package org.verdict.uno;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.uno.XComponentContext;

/**
 * The entry point that LibreOffice's Java loader calls, and the permanent names of the services. This class and those
 * behind {@link OldJava} are shipped for Java 8, so that they load in any Java that LibreOffice accepts.
 */
public final class Registration {
    /** The service whose methods are the spreadsheet functions. Workbooks store this name. */
    public static final String FUNCTIONS_SERVICE = "org.verdict.Functions";

    /** The service behind the Verdict menu. */
    static final String MENU_SERVICE = "org.verdict.Menu";

    /** The job that Jobs.xcu runs on a spreadsheet that has just loaded. */
    static final String REPAIR_SERVICE = "org.verdict.XlsxRepair";

    /** The extension's identifier in the Extension Manager. */
    static final String EXTENSION_ID = "org.verdict";

    private Registration() {}

    /** The factory of a service. LibreOffice fixes this method's name. */
    public static XSingleComponentFactory __getComponentFactory(String service) {
        return new XSingleComponentFactory() {
            @Override
            public Object createInstanceWithContext(XComponentContext context) {
                try {
                    return Services.create(service, context);
                } catch (UnsupportedClassVersionError e) {
                    OldJava standIn = new OldJava(context);
                    return service.equals(FUNCTIONS_SERVICE) ? FunctionService.of(standIn) : standIn;
                }
            }

            @Override
            public Object createInstanceWithArgumentsAndContext(Object[] arguments, XComponentContext context) {
                return createInstanceWithContext(context);
            }
        };
    }
}
