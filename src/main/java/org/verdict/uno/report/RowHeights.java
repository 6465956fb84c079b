package org.verdict.uno.report;

import java.util.stream.IntStream;
import org.verdict.report.page.Page;
import org.verdict.uno.api.Uno;

/**
 * Fits a calculated sheet's rows to their text, and then fixes their heights. Calc recalculates add-in formulas after
 * loading, but only when their values are needed. Automatic heights would need them all at once, so that a workbook
 * would open no faster than it recalculates.
 */
record RowHeights(Sheet sheet) {
    private static final int PADDING = 40;

    void fit(Page page) {
        int lastRow = page.extent().bottom();
        Uno.set(sheet.rows(0, lastRow), "OptimalHeight", true);
        page.leastHeights().forEach((row, least) -> grow(row, least * Sheet.CENTIMETRE - height(row)));
        page.paragraphs().forEach((range, style) -> {
            double width = (double) sheet.frame(range).Width / Sheet.CENTIMETRE;
            double needed = style.heightOf(sheet.shown(range), width) * Sheet.CENTIMETRE;
            grow(range.bottom(), needed - sheet.frame(range).Height);
        });
        int[] heights = IntStream.rangeClosed(0, lastRow).map(this::height).toArray();
        int first = 0;
        for (int row = 1; row <= heights.length; row++) {
            if (row == heights.length || heights[row] != heights[first]) {
                Uno.set(sheet.rows(first, row - 1), "Height", heights[first] + PADDING);
                first = row;
            }
        }
    }

    private void grow(int row, double lacking) {
        if (lacking > 0) {
            Uno.set(sheet.rows(row, row), "Height", height(row) + (int) lacking);
        }
    }

    private int height(int row) {
        return (Integer) Uno.property(sheet.rows(row, row), "Height");
    }
}
