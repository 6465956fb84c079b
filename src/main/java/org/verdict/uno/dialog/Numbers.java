package org.verdict.uno.dialog;

import com.sun.star.uno.XComponentContext;
import com.sun.star.util.NotNumericException;
import com.sun.star.util.NumberFormatter;
import com.sun.star.util.XNumberFormatsSupplier;
import com.sun.star.util.XNumberFormatter2;
import java.util.OptionalDouble;
import org.verdict.table.words.NumberText;
import org.verdict.uno.api.Uno;

/** Reads and shows numbers in a dialog as the user's cells do, with their decimal mark. */
final class Numbers {
    private static final int GENERAL = 0;

    private final XNumberFormatter2 formatter;

    Numbers(XComponentContext context, Object document) {
        XNumberFormatsSupplier supplier = Uno.as(XNumberFormatsSupplier.class, document);
        formatter = NumberFormatter.create(context);
        formatter.attachNumberFormatsSupplier(supplier);
    }

    String shown(double number) {
        return formatter.convertNumberToString(GENERAL, number);
    }

    /** The number in the text. Only "1,000" and the like need the user's language to settle them. */
    OptionalDouble parse(String text) {
        if (!NumberText.isAmbiguous(text)) {
            return NumberText.parse(text, false);
        }
        try {
            return OptionalDouble.of(formatter.convertStringToNumber(GENERAL, text.strip()));
        } catch (NotNumericException e) {
            return OptionalDouble.empty();
        }
    }
}
