package org.verdict.tools.samples.lifetest;

import org.verdict.report.page.Page;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.kit.Examples;

/** Life tests with periodic inspection: a report, the paper's intervals, a planner, and the paper's tables. */
public final class LifeTestWorkbook {
    private LifeTestWorkbook() {}

    /** Fills the workbook. */
    public static void build(Book book) {
        book.report(Examples.CRACKS);
        book.report(Examples.WARRANTY);
        book.report(Examples.MOTORS);
        book.part("The paper's intervals at work");
        Page test = book.page("Life test", "How long do the units last?");
        Page working = book.page("Working", "The figures behind the sheet Life test");
        Page planner = book.page("Planner", "How many units and inspections do I need?");
        book.part("The paper's tables, recreated");
        Page tables = book.page("Tables 1-3", "How often do the intervals miss?");
        Page printed = book.page("Printed rates", "Tables 1-3 as printed");
        AnalysisSheet.write(test, working);
        PlannerSheet.write(planner);
        CoverageSheet.write(tables, printed);
    }
}
