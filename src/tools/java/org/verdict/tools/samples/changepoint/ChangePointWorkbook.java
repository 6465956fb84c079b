package org.verdict.tools.samples.changepoint;

import org.verdict.tools.samples.kit.Book;

/** Has the level changed: the user's own series, the paper's examples, and its tables. */
public final class ChangePointWorkbook {
    static final String PAPER = "The paper on an ANOVA-type test for multiple change points";

    private ChangePointWorkbook() {}

    /** Fills the workbook. */
    public static void build(Book book) {
        SeriesSheets.yourSeries(book);
        SeriesSheets.allTests(book);
        SeriesSheets.drivers(book);
        LimitLawSheets.examples(book);
        LimitLawSheets.criticalValues(book);
        LimitLawSheets.variances(book);
        PowerSheets.build(book);
    }
}
