package org.verdict.tools.samples.cusum;

import org.verdict.tools.samples.kit.Book;

/** The workbook for monitoring counts: three sheets to work in, then the tables of Yontay's thesis. */
public final class CusumWorkbook {
    private CusumWorkbook() {}

    /** Fills the book. */
    public static void build(Book book) {
        MonitorSheet.addTo(book);
        WhatIfSheet.addTo(book);
        CurvesSheet.addTo(book);
        ThesisTables.addTo(book);
    }
}
