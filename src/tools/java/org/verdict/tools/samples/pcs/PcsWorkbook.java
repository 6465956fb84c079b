package org.verdict.tools.samples.pcs;

import org.verdict.tools.samples.kit.Book;

/** The workbook of bounds on the probability of a correct selection. */
public final class PcsWorkbook {
    private PcsWorkbook() {}

    /** Adds the sheets. */
    public static void build(Book book) {
        GroupsSheet.build(book);
        WhatIfSheet.build(book);
        PaperSheets.build(book);
    }
}
