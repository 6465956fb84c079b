package org.verdict.tools.samples.kit;

import com.sun.star.awt.Size;
import com.sun.star.table.XColumnRowRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/**
 * Fits a calculated sheet's rows to their text, and then fixes their heights. Calc recalculates add-in formulas after
 * loading, but only when their values are needed. Automatic heights would need them all at once, so that a workbook
 * would open no faster than it recalculates. Rows count from 0, and heights are in hundredths of a millimetre.
 */
final class RowHeights {
    private static final int PADDING = 40;

    private final Worksheet sheet;
    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final Map<Integer, Integer> least = new HashMap<>();

    private record Paragraph(String range, int lastRow, Style style) {}

    RowHeights(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** Notes a merged range, which Calc does not fit by itself. */
    void fit(String range, int lastRow, Style style) {
        paragraphs.add(new Paragraph(range, lastRow, style));
    }

    void reserve(int firstRow, int lastRow, int height) {
        IntStream.rangeClosed(firstRow, lastRow).forEach(row -> least.put(row, height));
    }

    void settle() {
        int lastRow = sheet.usedArea().EndRow;
        Uno.set(rows(0, lastRow), "OptimalHeight", true);
        least.forEach((row, height) -> grow(row, height - height(row)));
        for (Paragraph paragraph : paragraphs) {
            Size size = (Size) Uno.property(sheet.range(paragraph.range()), "Size");
            int needed = paragraph.style().heightOf(sheet.shown(paragraph.range()), size.Width);
            grow(paragraph.lastRow(), needed - size.Height);
        }
        int[] heights = IntStream.rangeClosed(0, lastRow).map(this::height).toArray();
        int first = 0;
        for (int row = 1; row <= heights.length; row++) {
            if (row == heights.length || heights[row] != heights[first]) {
                Uno.set(rows(first, row - 1), "Height", heights[first] + PADDING);
                first = row;
            }
        }
    }

    private void grow(int row, int lacking) {
        if (lacking > 0) {
            Uno.set(rows(row, row), "Height", height(row) + lacking);
        }
    }

    private int height(int row) {
        return (Integer) Uno.property(rows(row, row), "Height");
    }

    private Object rows(int first, int last) {
        return Uno.as(XColumnRowRange.class, sheet.range("A" + (first + 1) + ":A" + (last + 1)))
                .getRows();
    }
}
