package org.verdict.tools.samples.changepoint;

import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Examples;

/** Has the level changed: a report, the paper's tests and examples, and its tables. */
public final class ChangePointWorkbook {
    static final String PAPER = "The paper on an ANOVA-type test for multiple change points";

    private ChangePointWorkbook() {}

    /** Fills the workbook. */
    public static void build(Book book) {
        book.report(Examples.NILE);
        book.part("The paper's tests at work");
        SeriesSheets.yourSeries(book);
        SeriesSheets.allTests(book);
        SeriesSheets.drivers(book);
        book.part("The paper's tables, recreated");
        LimitLawSheets.examples(book);
        LimitLawSheets.criticalValues(book);
        LimitLawSheets.variances(book);
        PowerSheets.build(book);
    }
}
