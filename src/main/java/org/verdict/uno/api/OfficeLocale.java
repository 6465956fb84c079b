package org.verdict.uno.api;

import com.sun.star.uno.XComponentContext;
import com.sun.star.util.NumberFormatsSupplier;
import com.sun.star.util.NumberFormatter;
import com.sun.star.util.XNumberFormatter2;

/** The locale that is set in LibreOffice, which may differ from the system's and from Java's. */
public final class OfficeLocale {
    private static final int GENERAL = 0;

    private OfficeLocale() {}

    /** Whether Calc now writes one and a half as 1,5. */
    public static boolean hasDecimalComma(XComponentContext context) {
        XNumberFormatter2 formatter = NumberFormatter.create(context);
        formatter.attachNumberFormatsSupplier(NumberFormatsSupplier.createWithDefaultLocale(context));
        return formatter.convertNumberToString(GENERAL, 1.5).contains(",");
    }
}
