package org.verdict.tools.samples.multinomial;

import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Examples;

/** The workbook on choosing the most popular option. */
public final class MultinomialWorkbook {
    static final String SOURCE = "G. J. Malone, Ranking and Selection Procedures for Bernoulli and Multinomial Data "
            + "(thesis, Georgia Institute of Technology, 2004), ";

    private MultinomialWorkbook() {}

    /** Fills the book. */
    public static void build(Book book) {
        book.report(Examples.STUDENTS);
        book.part("Planning a survey, and stopping it early");
        PlannerSheet.add(book);
        SurveySheet.add(book);
        book.part("The thesis's tables, recreated");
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
