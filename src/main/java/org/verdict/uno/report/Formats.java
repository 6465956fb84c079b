package org.verdict.uno.report;

import com.sun.star.lang.Locale;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.HashMap;
import java.util.Map;
import org.verdict.report.page.NumberFormat;
import org.verdict.uno.api.Uno;

/** Finds a workbook's key for a number format. */
final class Formats {
    private static final Locale ENGLISH = new Locale("en", "US", "");

    private final XSpreadsheetDocument document;
    private final Map<NumberFormat, Integer> keys = new HashMap<>(Map.of(NumberFormat.GENERAL, 0));

    Formats(XSpreadsheetDocument document) {
        this.document = document;
    }

    int key(NumberFormat format) {
        return keys.computeIfAbsent(format, this::find);
    }

    private int find(NumberFormat format) {
        if (format instanceof NumberFormat.Like like) {
            return (Integer) Uno.property(Sheet.named(document, like.sheet()).cell(like.cell()), "NumberFormat");
        }
        XNumberFormats formats = Uno.as(XNumberFormatsSupplier.class, document).getNumberFormats();
        // Calc reads a code in a locale. The empty one is the reader's own, whoever opens the workbook.
        return Uno.get(() -> formats.addNewConverted(((NumberFormat.Code) format).code(), ENGLISH, new Locale()));
    }
}
