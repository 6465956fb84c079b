package org.verdict.uno.range;

import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import java.util.List;
import java.util.Optional;
import org.verdict.uno.api.Uno;

/** Addresses as users type and read them. */
public final class Addresses {
    private Addresses() {}

    /** A range as a dialog shows it, such as Sheet1.A2:D99, or Sheet1.A:D for whole columns. */
    public static String spell(XCellRange range) {
        String name = (String) Uno.property(range, "AbsoluteName");
        int dot = name.lastIndexOf('.');
        String cells = name.substring(dot).replace("$", "");
        int lastRow = address(Uno.as(XSheetCellRange.class, range).getSpreadsheet()).EndRow;
        boolean whole = address(range).StartRow == 0 && address(range).EndRow == lastRow;
        return name.substring(1, dot) + (whole ? cells.replaceAll("\\d", "") : cells);
    }

    /** Reads an address in Calc's or Excel's syntax, or a name. Without a sheet it is on that of {@code near}. */
    public static Optional<XCellRange> parse(XSpreadsheetDocument document, String text, XCellRange near) {
        Object conversion = Uno.get(() -> Uno.as(XMultiServiceFactory.class, document)
                .createInstance("com.sun.star.table.CellRangeAddressConversion"));
        Uno.set(conversion, "ReferenceSheet", (int) address(near).Sheet);
        for (String syntax : List.of("UserInterfaceRepresentation", "XLA1Representation")) {
            try {
                Uno.set(conversion, syntax, text.strip());
                CellRangeAddress at = (CellRangeAddress) Uno.property(conversion, "Address");
                return Optional.of(Uno.get(() -> Uno.as(XCellRangesAccess.class, document.getSheets())
                        .getCellRangeByPosition(at.StartColumn, at.StartRow, at.EndColumn, at.EndRow, at.Sheet)));
            } catch (com.sun.star.uno.RuntimeException e) {
                // It may be in the next syntax, or a name.
            }
        }
        try {
            return Optional.of(
                    Uno.as(XSheetCellRange.class, near).getSpreadsheet().getCellRangeByName(text.strip()));
        } catch (com.sun.star.uno.RuntimeException e) {
            return Optional.empty();
        }
    }

    private static CellRangeAddress address(Object range) {
        return Uno.as(XCellRangeAddressable.class, range).getRangeAddress();
    }
}
