package org.verdict.tools.samples.selection;

import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Examples;

/** The workbook for choosing the best system. */
public final class SelectionWorkbook {
    static final String THESIS = "Malone, Ranking and Selection Procedures for Bernoulli and Multinomial Data (2004)";

    private SelectionWorkbook() {}

    /** Fills the book. */
    public static void build(Book book) {
        book.report(Examples.CHICKS);
        book.part("Sampling until the best is clear");
        RunSheet.addTo(book);
        PlannerSheet.addTo(book);
        NewsvendorSheet.addTo(book);
        RegionsSheet.addTo(book);
        book.part("The thesis's tables, recreated");
        WorkedExamples.addTo(book);
        SimulatedTables.addTo(book);
    }
}
