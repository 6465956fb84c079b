package org.verdict.uno.api;

import com.sun.star.configuration.theDefaultProvider;
import com.sun.star.uno.XComponentContext;
import java.util.Map;

/** The version of LibreOffice. */
public final class OfficeVersion {
    private OfficeVersion() {}

    /** Its first number, such as 7 or 26. */
    public static int major(XComponentContext context) {
        Object product = Uno.get(() -> theDefaultProvider
                .get(context)
                .createInstanceWithArguments(
                        "com.sun.star.configuration.ConfigurationAccess",
                        Uno.options(Map.of("nodepath", "/org.openoffice.Setup/Product"))));
        return Integer.parseInt(
                Uno.property(product, "ooSetupVersion").toString().split("\\.", -1)[0]);
    }
}
