package org.verdict.tools.samples.pcs;

import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Examples;

/** The workbook of bounds on the probability of a correct selection. */
public final class PcsWorkbook {
    private PcsWorkbook() {}

    /** Adds the sheets. */
    public static void build(Book book) {
        book.report(Examples.PLANTS);
        book.part("The paper's bounds at work");
        GroupsSheet.build(book);
        WhatIfSheet.build(book);
        book.part("The paper's tables, recreated");
        PaperSheets.build(book);
    }
}
