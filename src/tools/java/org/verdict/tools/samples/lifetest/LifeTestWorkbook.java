package org.verdict.tools.samples.lifetest;

import org.verdict.report.page.Page;
import org.verdict.tools.samples.kit.Book;

/** Life tests with periodic inspection: the user's own test, a planner, and the paper's tables. */
public final class LifeTestWorkbook {
    private LifeTestWorkbook() {}

    /** Fills the workbook. */
    public static void build(Book book) {
        Page test = book.page("Life test", "How long do the units last?");
        Page planner = book.page("Planner", "How many units and inspections do I need?");
        Page tables = book.page("Tables 1-3", "How often do the intervals miss?");
        Page printed = book.page("Printed rates", "Tables 1-3 as printed");
        Page working = book.page("Working", "The figures behind the sheet Life test");
        AnalysisSheet.write(test, working);
        PlannerSheet.write(planner);
        CoverageSheet.write(tables, printed);
    }
}
