package org.verdict.tools.samples.cusum;

import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Examples;

/** Monitoring counts: a report, two sheets for designing a chart, then the tables of Yontay's thesis. */
public final class CusumWorkbook {
    private CusumWorkbook() {}

    /** Fills the book. */
    public static void build(Book book) {
        book.report(Examples.SALMONELLA);
        book.part("Designing a chart");
        WhatIfSheet.addTo(book);
        CurvesSheet.addTo(book);
        book.part("The thesis's tables, recreated");
        ThesisTables.addTo(book);
    }
}
