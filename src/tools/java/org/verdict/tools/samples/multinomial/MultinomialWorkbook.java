package org.verdict.tools.samples.multinomial;

import org.verdict.tools.samples.kit.Book;

/** The workbook on choosing the most popular option. */
public final class MultinomialWorkbook {
    static final String SOURCE = "G. J. Malone, Ranking and Selection Procedures for Bernoulli and Multinomial Data "
            + "(thesis, Georgia Institute of Technology, 2004), ";

    private MultinomialWorkbook() {}

    /** Fills the book. */
    public static void build(Book book) {
        PlannerSheet.add(book);
        SurveySheet.add(book);
        OneFactorTables.sampleSizes(book);
        OneFactorTables.algebra(book);
        MultifactorTables.table16(book);
        MultifactorTables.tables17And18(book);
        MultifactorTables.tables19And20(book);
        MultifactorTables.truncationNumbers(book);
        MultifactorTables.table21(book);
        OneFactorTables.curtailed(book);
        MultifactorTables.table42(book);
        MultifactorTables.tables43And44(book);
    }
}
